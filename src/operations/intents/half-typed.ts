/** Text that ends inside a skip word. The grammar does not know that one can stand anywhere. */
import type { Budget } from "../../budget.ts";
import type { Expectation, Prefixes, Wanted } from "../../forest/prefixes.ts";
import type { Input } from "../../text/input.ts";
import type { Lattice } from "../../text/lattice.ts";
import { readKey } from "../../text/phrases.ts";
import { incrementalPrefixes } from "../pmcfg/incremental-search.ts";
import type { Loaded } from "../pmcfg/notation.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** In characters. */
export const LONGEST_FILLER = 40;

/** The skip words that the rest of the text begins. */
export function fillersBegun(
  { own }: Vocabulary,
  input: Input,
  from: number,
  budget: Budget,
): string[] {
  const typed = input.length - from;
  if (typed === 0 || typed > LONGEST_FILLER || !input.isBoundary(from)) return [];
  budget.spend(own.fillers.items.length / 3);
  return own.fillers.items
    .filter(({ key }) => readKey(key, input, from).to === input.length)
    .map(({ text }) => text);
}

/** Expects a skip word wherever one is half typed and anything else is expected. */
export class FillerPrefixes implements Prefixes {
  private readonly plain: Prefixes;

  /** `nodes` are where those skip words begin. */
  constructor(
    private readonly nodes: number[],
    private readonly filler: number,
    private readonly context: Loaded,
    lattice: Lattice,
    budget: Budget,
  ) {
    this.plain = incrementalPrefixes(context, lattice, budget);
  }

  get items(): number | undefined {
    return this.plain.items;
  }

  furthest(): number {
    return this.plain.furthest();
  }

  *expect(wanted: Wanted[], hasty: boolean): Generator<Expectation> {
    yield* this.plain.expect(wanted, hasty);
    for (const node of this.nodes) {
      if (!wanted.some((one) => one.node === node)) continue;
      const anything = { node, low: 0, high: this.context.lexicon.writtenCount };
      const [first] = this.plain.expect([anything], hasty);
      if (first !== undefined) yield { ...first, terminal: this.filler };
    }
  }
}
