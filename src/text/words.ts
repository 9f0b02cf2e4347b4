import type { Lexicon } from "../tables/lexicon.ts";
import { DIGIT, LETTER, PUNCTUATION, SPACE } from "./fold.ts";
import type { Input } from "./input.ts";
import type { Match } from "./matches.ts";

/** One of the reply's tokens, between two positions of the input. */
export interface Word {
  from: number;
  to: number;
  /** Whether the grammar has any terminal for it. */
  known: boolean;
}

/**
 * Divides the input into the tokens that replies and constraints count. The lattice may hold other
 * divisions too; this one takes the longest terminal each time, and so is the same for every parse.
 */
export function findWords(input: Input, lexicon: Lexicon, matches: readonly Match[]): Word[] {
  const longest = new Map<number, number>();
  for (const { from, to, terminal, token } of matches) {
    if ((lexicon.isOpen(terminal) && !token) || !input.isBoundary(to)) continue;
    if (to > (longest.get(from) ?? 0) && !isDivided(input, from, to)) longest.set(from, to);
  }
  const words: Word[] = [];
  let next = 0;
  let coveredTo = 0;
  for (let from = 0; from < input.length;) {
    const terminalEnd = longest.get(from);
    if (terminalEnd === undefined && input.isGap(from)) {
      from++;
      continue;
    }
    const to = Math.max(terminalEnd ?? unknownEnd(input, from), numberEnd(input, from));
    for (; next < matches.length && matches[next]!.from < to; next++) {
      const match = matches[next]!;
      if (!match.catchAll) coveredTo = Math.max(coveredTo, match.to);
    }
    words.push({ from, to, known: coveredTo >= to });
    from = to;
  }
  return words;
}

/** Whether a space, or the start of a clitic, lies between two positions. */
function isDivided(input: Input, from: number, to: number): boolean {
  for (let at = from + 1; at < to; at++) {
    if (input.kind(at) === SPACE || input.cliticAt(at) !== undefined) return true;
  }
  return false;
}

/** A word that is no terminal runs on through apostrophes. */
function unknownEnd(input: Input, from: number): number {
  let to = input.nextBoundary(from);
  while (input.folded[to] === "'" && input.isGap(to) && input.kind(to + 1) === LETTER) {
    to = input.nextBoundary(to + 1);
  }
  return to;
}

/** A number runs on through the points, commas and colons that the grammar has no use for. */
function numberEnd(input: Input, from: number): number {
  if (input.kind(from) !== DIGIT) return from;
  let to = input.nextBoundary(from);
  while (input.kind(to) === PUNCTUATION && input.isGap(to) && input.kind(to + 1) === DIGIT) {
    if (!".,:".includes(input.folded[to]!)) break;
    to = input.nextBoundary(to + 1);
  }
  return to;
}
