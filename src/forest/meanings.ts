/** Sums over forests whose parses are bags of parts, so that many derivations mean the same. */
import type { Budget } from "../budget.ts";
import { offerExemplar } from "../support/exemplars.ts";
import type { Derivation } from "./derivation.ts";
import type { Forest } from "./forest.ts";
import { Fingerprint, type Identity } from "./identity.ts";
import { insideWeights } from "./inside.ts";
import { KBest } from "./k-best.ts";
import { Order } from "./order.ts";
import { keep, type Property, split } from "./split.ts";

/** Tells an identity from the number of a part. */
const IDENTITY = "p";

/** How many different meanings there are. They must be listed, so the budget bounds the count. */
export function countMeanings(order: Order, identity: Identity, budget: Budget): bigint {
  const best = new KBest(order, Fingerprint.printer(identity), budget);
  let count = 0;
  while (best.get(count) !== undefined) count++;
  return BigInt(count);
}

/** Minus the log of the summed probability of all derivations that mean what this one does. */
export function meaningWeight(
  order: Order,
  identity: Identity,
  derivation: Derivation,
  budget: Budget,
): number {
  const meanings = new Meanings(identity, budget);
  const target = meanings.learn(derivation);
  const same = keep(split(order, meanings, budget), (state) => state === target);
  return insideWeights(new Order(same, budget), budget)?.[same.root] ?? Infinity;
}

/**
 * The meaning of a run, as the sorted list of its parts, for as long as it could be a piece of one
 * given meaning. A part is numbered by its identity and its own parts. Until its phrase is closed,
 * a run also lists the identity of its production.
 */
class Meanings implements Property<string | undefined> {
  readonly empty = "";
  private readonly parts = new Map<string, string>();
  /** How often each part occurs in the given meaning. */
  private readonly supply = new Map<string, number>();

  constructor(
    private readonly identity: Identity,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  learn({ production, words, args }: Derivation): string {
    const note = (key: string): string => {
      const part = this.parts.get(key) ?? `${this.parts.size}`;
      this.parts.set(key, part);
      this.supply.set(part, (this.supply.get(part) ?? 0) + 1);
      return part;
    };
    const own = words.map((edge) => this.identity.word(edge)).filter((word) => word !== 0);
    // An empty phrase with the same identity may stand for a word.
    for (const word of own) this.supply.set(IDENTITY + word, 1);
    const children = args.flatMap((child) =>
      child === undefined ? [] : partsOf(this.learn(child)),
    );
    const run = [...own.map((word) => note(IDENTITY + word)), ...children].sort().join(" ");
    const label = this.identity.production(production);
    if (label === 0) return run;
    this.supply.set(IDENTITY + label, 1);
    return note([...partsOf(run), IDENTITY + label].sort().join(" "));
  }

  word(edge: number): string | undefined {
    const word = this.identity.word(edge);
    return word === 0 ? "" : this.parts.get(IDENTITY + word);
  }

  production(production: number): string {
    const label = this.identity.production(production);
    return label === 0 ? "" : IDENTITY + label;
  }

  join(left: string | undefined, right: string | undefined): string | undefined {
    if (left === undefined || right === undefined) return undefined;
    const parts = [...partsOf(left), ...partsOf(right)].sort();
    this.budget.spend(2 * parts.length);
    const plenty = parts.every((part, at) => parts[at - (this.supply.get(part) ?? 0)] !== part);
    return plenty ? parts.join(" ") : undefined;
  }

  phrase(_forest: Forest, _node: number, children: string | undefined): string | undefined {
    return children?.includes(IDENTITY) ? this.parts.get(children) : children;
  }
}

function partsOf(run: string): string[] {
  return run === "" ? [] : run.split(" ");
}
