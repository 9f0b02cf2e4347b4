import type { Budget } from "../../budget.ts";
import type { Tokenizer } from "../../engines/hpsg/tables/grammar.ts";
import { LIMITS, overLimit } from "../../limits.ts";
import { type Match, Matcher } from "../../support/patterns/matcher.ts";
import { Program } from "../../support/patterns/program.ts";
import type { Token } from "../replies.ts";

const STEPS_PER_UNIT = 0.3;
const STEPS_PER_PIECE = 3;
const BYTES_PER_UNIT = 40;
const MAX_LENGTH = 2 * LIMITS.text;

/** Text in the course of rewriting, with the stretch of the original that each unit stands for. */
interface Tracked {
  text: string;
  starts: number[];
  ends: number[];
}

/** Literal text, or the number of a group. */
type Piece = string | number;

/** A grammar's REPP tokenizer (Dridan and Oepen 2012): rewrites, and then a split. */
export class Repp {
  private readonly separators: Program;
  private readonly steps: { rewrites: [Program, Piece[]][]; repeated: boolean }[];

  constructor({ separators, steps }: Tokenizer) {
    this.separators = new Program(separators);
    this.steps = steps.map(({ rewrites, repeated }) => ({
      repeated,
      rewrites: rewrites.map(({ pattern, replacement }) => [
        new Program(pattern),
        replacement.split(/\\(\d)/).map((piece, n) => (n % 2 === 1 ? Number(piece) : piece)),
      ]),
    }));
  }

  /** The tokens as the grammar spells them, with offsets into the text as it was given. */
  tokenize(text: string, budget: Budget): Token[] {
    budget.claim(text.length * BYTES_PER_UNIT);
    budget.spend(text.length * STEPS_PER_UNIT);
    const matcher = new Matcher(budget);
    let tracked: Tracked = { text, starts: [], ends: [] };
    for (let at = 0; at < text.length; at++) {
      tracked.starts.push(at);
      tracked.ends.push(at + 1);
    }
    for (const { rewrites, repeated } of this.steps) {
      for (let again = true; again;) {
        const before = tracked.text;
        for (const [pattern, pieces] of rewrites) {
          const matches = matcher.matchAll(pattern, tracked.text);
          if (matches.length > 0) tracked = rewrite(tracked, matches, pieces, budget);
        }
        again = repeated && tracked.text !== before;
      }
    }
    return split(tracked, matcher.matchAll(this.separators, `${tracked.text} `), budget);
  }
}

function split({ text, starts, ends }: Tracked, separators: Match[], budget: Budget): Token[] {
  budget.spend(separators.length * STEPS_PER_PIECE);
  const tokens: Token[] = [];
  let from = 0;
  for (const separator of separators) {
    const to = separator[0]!;
    if (to > from && from < text.length) {
      const end = ends[Math.min(to, text.length) - 1]!;
      tokens.push({ text: text.slice(from, to), start: Math.min(starts[from]!, end), end });
    }
    from = separator[1]!;
  }
  return tokens;
}

function rewrite(old: Tracked, matches: Match[], pieces: Piece[], budget: Budget): Tracked {
  const result: Tracked = { text: "", starts: [], ends: [] };
  const add = (text: string): void => {
    budget.spend(STEPS_PER_PIECE + text.length * STEPS_PER_UNIT);
    result.text += text;
    if (result.text.length > MAX_LENGTH) throw overLimit("The rewritten text", MAX_LENGTH);
  };
  const keep = (from: number, to: number): void => {
    add(old.text.slice(from, to));
    for (let at = from; at < to; at++) {
      result.starts.push(old.starts[at]!);
      result.ends.push(old.ends[at]!);
    }
  };
  let done = 0;
  for (const match of matches) {
    keep(done, match[0]!);
    done = match[1]!;
    pieces.forEach((piece, n) => {
      if (typeof piece === "number") return keep(...(spanOf(piece, match) ?? [0, 0]));
      // New text stands for what the match had between the groups on either side of it.
      const from = spanOf(pieces[n - 1], match)?.[1] ?? match[0]!;
      const to = spanOf(pieces[n + 1], match)?.[0] ?? done;
      const start = old.starts[from] ?? old.ends.at(-1) ?? 0;
      const end = Math.max(start, old.ends[to - 1] ?? 0);
      add(piece);
      while (result.starts.length < result.text.length) {
        result.starts.push(start);
        result.ends.push(end);
      }
    });
  }
  keep(done, old.text.length);
  return result;
}

/** Where a group matched, if it did. */
function spanOf(group: Piece | undefined, match: Match): [number, number] | undefined {
  if (typeof group !== "number") return undefined;
  const from = match[2 * group] ?? -1;
  return from < 0 ? undefined : [from, match[2 * group + 1]!];
}
