/** The lattice's nodes: the places in a text between which terminals can lie. */
import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import type { Spelling } from "../tables/lexicon.ts";
import { needsNoSpace, SPACE } from "./fold.ts";
import type { Input } from "./input.ts";
import { BIND_JOINT, type Node, SOFT_JOINT, SPACE_JOINT } from "./lattice.ts";
import type { Match } from "./matches.ts";
import type { Word } from "./words.ts";

const STEPS_PER_PLACE = 4;

type Gap = "space" | "none" | "either";

export interface Places {
  nodes: Node[];
  /** The node at which terminals arrive, for a position at which a word or a match begins or ends. */
  arrival: (position: number) => number;
}

/** A gap is one place, named by the position at which it ends. */
export function findPlaces(
  input: Input,
  { words, matches }: { words: readonly Word[]; matches: readonly Match[] },
  { joining }: Spelling,
  unfinished: boolean,
  budget: Budget,
): Places {
  // Each place is marked with 0 first, and then gets its node.
  const arrivals = budget.ints(input.length + 1, NONE);
  arrivals[input.skipGap(0)] = arrivals[input.length] = 0;
  for (const { from } of words) arrivals[input.skipGap(from)] = 0;
  for (const { from, to } of matches)
    arrivals[input.skipGap(from)] = arrivals[input.skipGap(to)] = 0;

  const nodes: Node[] = [];
  const unusual = joining === "characters" ? "space" : "none";
  for (let position = 0; position <= input.length; position++) {
    if (arrivals[position] === NONE) continue;
    budget.spend(STEPS_PER_PLACE);
    arrivals[position] = nodes.length;
    const atEdge = nodes.length === 0 || (position === input.length && !unfinished);
    const gap = atEdge ? "either" : gapAt(input, position);
    const joints =
      SOFT_JOINT | (gap === "space" ? 0 : BIND_JOINT) | (gap === "none" ? 0 : SPACE_JOINT);
    if (gap === unusual && joining !== "words") nodes.push({ position, joints, needsJoint: true });
    nodes.push({ position, joints, needsJoint: false });
  }
  return { nodes, arrival: (position) => arrivals[input.skipGap(position)]! };
}

/** Whether the text has a space before a position. Beside punctuation nobody is held to it. */
function gapAt(input: Input, position: number): Gap {
  if (input.tokenized) return input.kind(position - 1) === SPACE ? "either" : "none";
  const spaced = input.kind(position - 1) === SPACE;
  if (input.strict && (spaced || !input.isGap(position - 1))) return spaced ? "space" : "none";
  const before = input.baseKind(spaced ? position - 2 : position - 1);
  if (needsNoSpace(before) || needsNoSpace(input.kind(position))) return "either";
  return spaced ? "space" : "none";
}
