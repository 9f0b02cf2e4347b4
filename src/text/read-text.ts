import type { Budget } from "../budget.ts";
import type { Lexicon } from "../tables/lexicon.ts";
import { Input, type TextFields } from "./input.ts";
import { departure, type Edge, Lattice } from "./lattice.ts";
import { dropPunctuation, findMatches, type Match, type Recogniser } from "./matches.ts";
import { findPlaces } from "./places.ts";
import { type Repairs, Respeller } from "./respell.ts";
import type { Reviser } from "./reviser.ts";
import { SKIP_COST, withSkips } from "./skips.ts";
import { findWords } from "./words.ts";

/** Covers a token's share of the reply too. */
const STEPS_PER_WORD = 16;
const STEPS_PER_START = 2;

export interface Reading {
  recognisers?: readonly Recogniser[];
  reviser?: Reviser;
  /** The most words in a row that may be skipped. */
  skip?: number;
  /** Whether to try other spellings of unknown words. */
  spelling?: boolean;
  /** What repairs cost, and what else can be respelt, where the grammar has its own say. */
  repairs?: Repairs;
  /** Whether more may be typed, so that a piece of a word is kept even if nothing follows it. */
  unfinished?: boolean;
}

/** Text to lattice: the one way in for text. */
export function readText(
  fields: TextFields,
  lexicon: Lexicon,
  { recognisers = [], reviser, skip = 0, spelling, repairs = {}, unfinished = false }: Reading,
  budget: Budget,
): Lattice {
  const input = new Input(fields, lexicon.spelling, budget);
  dropPunctuation(input, lexicon, budget);
  let found = findMatches(input, lexicon, recognisers, budget);
  budget.spend(found.starts.length * STEPS_PER_START);
  const words = findWords(input, lexicon, found.matches);
  budget.spend(words.length * STEPS_PER_WORD);
  if (spelling) {
    const respeller = new Respeller(input, lexicon, words, repairs, budget);
    found = findMatches(input, lexicon, [...recognisers, respeller.recognise], budget);
  }

  const lastWord = unfinished ? (words.at(-1)?.from ?? 0) : input.length;
  const matches = withoutDeadEnds(input, found.matches, lastWord).filter(
    ({ from, to }) => input.skipGap(from) < input.skipGap(to),
  );
  const { nodes, arrival } = findPlaces(
    input,
    { words, matches },
    lexicon.spelling,
    unfinished,
    budget,
  );
  let edges: Edge[] = matches.map((match) => ({
    from: departure(nodes, arrival(match.from)),
    to: arrival(match.to),
    terminal: match.terminal,
    weight: match.weight,
    match,
    skipped: undefined,
  }));
  const layout = { input, words, nodes, unfinished };
  edges = reviser?.revise(edges, layout) ?? edges;
  if (skip > 0) {
    const wordNodes = words.map(({ from }) => departure(nodes, arrival(from)));
    const cost = repairs.skipCost ?? SKIP_COST;
    edges = withSkips(edges, wordNodes, nodes, { most: skip, cost }, budget);
  }
  reviser?.reweigh(edges, layout);
  if (!edges.every((edge, n) => n === 0 || inOrder(edges[n - 1]!, edge) <= 0)) edges.sort(inOrder);
  return new Lattice(input, lexicon, words, nodes, edges, found.starts);
}

function inOrder(a: Edge, b: Edge): number {
  return a.from - b.from || a.terminal - b.terminal;
}

/** Leaves out pieces of a word after which no other piece fits, up to position `until`. */
function withoutDeadEnds(input: Input, matches: readonly Match[], until: number): readonly Match[] {
  if (matches.every(({ to }) => input.isBoundary(to))) return matches;
  const continued = new Set<number>();
  const kept: Match[] = [];
  for (let index = matches.length - 1; index >= 0; index--) {
    const match = matches[index]!;
    if (match.to <= until && !input.isBoundary(match.to) && !continued.has(match.to)) continue;
    continued.add(match.from);
    kept.push(match);
  }
  return kept.reverse();
}
