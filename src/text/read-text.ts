import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import type { Lexicon, Spelling } from "../tables/lexicon.ts";
import { needsNoSpace, SPACE } from "./fold.ts";
import { Input, type TextFields } from "./input.ts";
import { BIND_JOINT, type Edge, Lattice, type Node, SOFT_JOINT, SPACE_JOINT } from "./lattice.ts";
import { dropPunctuation, findMatches, type Match, type Recogniser } from "./matches.ts";
import { type Repairs, Respeller } from "./respell.ts";
import type { Reviser } from "./reviser.ts";
import { SKIP_COST, withSkips } from "./skips.ts";
import { findWords } from "./words.ts";

/** Covers a token's share of the reply too. */
const STEPS_PER_WORD = 16;
const STEPS_PER_START = 2;
const STEPS_PER_NODE = 4;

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

  // A gap is one place, named by the position at which it ends.
  const placeOf = (position: number): number => input.skipGap(position);
  const lastWord = unfinished ? (words.at(-1)?.from ?? 0) : input.length;
  const matches = withoutDeadEnds(input, found.matches, lastWord).filter(
    ({ from, to }) => placeOf(from) < placeOf(to),
  );
  // Each place is marked here first, and then gets the node at which terminals arrive there.
  const arrival = budget.ints(input.length + 1, NONE);
  arrival[placeOf(0)] = arrival[input.length] = 0;
  for (const { from } of words) arrival[placeOf(from)] = 0;
  for (const { from, to } of matches) arrival[placeOf(from)] = arrival[placeOf(to)] = 0;

  const nodes: Node[] = [];
  for (let position = 0; position <= input.length; position++) {
    if (arrival[position] === NONE) continue;
    budget.spend(STEPS_PER_NODE);
    arrival[position] = nodes.length;
    const atEdge = nodes.length === 0 || (position === input.length && !unfinished);
    addNodes(nodes, position, atEdge ? "either" : gapAt(input, position), lexicon.spelling);
  }
  const departure = (position: number): number => {
    const node = arrival[placeOf(position)]!;
    return nodes[node]!.needsJoint ? node + 1 : node;
  };
  let edges: Edge[] = matches.map((match) => ({
    from: departure(match.from),
    to: arrival[placeOf(match.to)]!,
    terminal: match.terminal,
    weight: match.weight,
    match,
    skipped: undefined,
  }));
  const layout = { input, words, nodes, unfinished };
  edges = reviser?.revise(edges, layout) ?? edges;
  if (skip > 0) {
    const wordNodes = words.map(({ from }) => departure(from));
    edges = withSkips(
      edges,
      wordNodes,
      nodes,
      { most: skip, cost: repairs.skipCost ?? SKIP_COST },
      budget,
    );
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

type Gap = "space" | "none" | "either";

/** Whether the text has a space before a position. Beside punctuation nobody is held to it. */
function gapAt(input: Input, position: number): Gap {
  if (input.tokenized) return input.kind(position - 1) === SPACE ? "either" : "none";
  const spaced = input.kind(position - 1) === SPACE;
  if (input.strict && (spaced || !input.isGap(position - 1))) return spaced ? "space" : "none";
  const before = input.baseKind(spaced ? position - 2 : position - 1);
  if (needsNoSpace(before) || needsNoSpace(input.kind(position))) return "either";
  return spaced ? "space" : "none";
}

function addNodes(nodes: Node[], position: number, gap: Gap, { joining }: Spelling): void {
  const joints =
    SOFT_JOINT | (gap === "space" ? 0 : BIND_JOINT) | (gap === "none" ? 0 : SPACE_JOINT);
  const unusual = joining === "characters" ? "space" : "none";
  if (gap === unusual && joining !== "words") nodes.push({ position, joints, needsJoint: true });
  nodes.push({ position, joints, needsJoint: false });
}
