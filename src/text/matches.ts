import type { Budget } from "../budget.ts";
import { LIMITS, overLimit } from "../limits.ts";
import type { Lexicon, TerminalRange } from "../tables/lexicon.ts";
import { PUNCTUATION, SPACE } from "./fold.ts";
import { comparable, type Input } from "./input.ts";

const STEPS_PER_UNIT = 1.2;
const STEPS_PER_START = 1;
const STEPS_PER_MATCH = 10;
const BYTES_PER_MATCH = 250;

/** A terminal found between two positions of the input. */
export interface Match {
  from: number;
  to: number;
  terminal: number;
  /** Zero or more. */
  weight: number;
  /** What a recogniser read there, for the grammar's notation to use. */
  value?: unknown;
  /** Whether it takes any text at all, so that the words it covers are still unknown. */
  catchAll?: boolean;
  /** Whether an open terminal's text is one token of the reply, like "3.14". */
  token?: boolean;
  /** For a repair: the spelling that was matched in place of the text, and what that cost. */
  respelt?: { as: string; cost: number };
}

/**
 * Finds open terminals: literals, list entries, unknown words. It is called at every position
 * where a terminal could begin, which includes dropped punctuation and, in a grammar with glue,
 * the inside of a word. A match must be longer than nothing and must not end in a space; one that
 * ends where the grammar cannot cut the text is ignored. It charges the budget for its own work.
 */
export type Recogniser = (input: Input, from: number, add: (match: Match) => void) => void;

export function checkEdgeCount(edges: number): void {
  if (edges <= LIMITS.latticeEdges) return;
  throw overLimit("The number of edges in the lattice", LIMITS.latticeEdges);
}

/** Everything that matches in the input, in order of where it starts. */
export function findMatches(
  input: Input,
  lexicon: Lexicon,
  recognisers: readonly Recogniser[],
  budget: Budget,
): { matches: Match[]; starts: number[] } {
  const matches: Match[] = [];
  const starts: number[] = [];
  const reached = budget.ints(input.length + 1);
  const add = (match: Match): void => {
    if (match.to <= match.from || !input.canCut(match.to)) return;
    budget.spend(STEPS_PER_MATCH);
    budget.claim(BYTES_PER_MATCH);
    checkEdgeCount(matches.push(match));
    reached[match.to] = 1;
  };
  for (let from = 0; from < input.length; from++) {
    if (input.kind(from) === SPACE || !(input.isBoundary(from) || reached[from] === 1)) continue;
    budget.spend(STEPS_PER_START * (1 + recognisers.length));
    starts.push(from);
    walkLexicon(input, lexicon, from, budget, (terminal, to) => {
      if (!input.strict || isSpeltExactly(input, lexicon, terminal, from, to)) {
        add({ from, to, terminal, weight: 0 });
      }
    });
    for (const recognise of recognisers) recognise(input, from, add);
  }
  return { matches, starts };
}

/**
 * Reports each terminal whose key the input has at `from`. Returns the terminals whose keys begin
 * with all the rest of the input, which is what completion offers.
 */
export function walkLexicon(
  input: Input,
  lexicon: Lexicon,
  from: number,
  budget: Budget,
  found?: (terminal: number, to: number) => void,
): TerminalRange {
  const range = { low: 0, high: lexicon.writtenCount };
  for (let at = from; at < input.length && range.low < range.high; at++) {
    if (input.tokenized && input.kind(at) === SPACE) return { low: 0, high: 0 };
    budget.spend(STEPS_PER_UNIT);
    lexicon.keys.narrow(range, at - from, input.folded.charCodeAt(at));
    for (let terminal = range.low; terminal < range.high; terminal++) {
      if (lexicon.keys.length(terminal) > at + 1 - from) break;
      found?.(terminal, at + 1);
    }
  }
  return range;
}

function isSpeltExactly(
  input: Input,
  lexicon: Lexicon,
  terminal: number,
  from: number,
  to: number,
): boolean {
  const typed = input.slice(from, to);
  const written = lexicon.text(terminal);
  return (
    typed === written || comparable(typed, input, lexicon) === comparable(written, input, lexicon)
  );
}

/** Drops the punctuation that the grammar lacks: whatever no terminal of punctuation covers. */
export function dropPunctuation(input: Input, lexicon: Lexicon, budget: Budget): void {
  const ignored = lexicon.spelling.punctuation === "ignored";
  if (input.tokenized || (input.strict && !ignored)) return;
  let keptUntil = 0;
  let runEnd = 0;
  for (let position = 0; position < input.length; position++) {
    if (input.kind(position) !== PUNCTUATION) continue;
    budget.spend(2);
    for (runEnd = Math.max(runEnd, position); input.kind(runEnd) === PUNCTUATION;) runEnd++;
    walkLexicon(input, lexicon, position, budget, (_, to) => {
      if (to <= runEnd) keptUntil = Math.max(keptUntil, to);
    });
    if (position >= keptUntil) input.drop(position);
  }
}
