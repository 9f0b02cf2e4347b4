import type { Budget } from "../../budget.ts";
import { LIMITS, overLimit } from "../../limits.ts";
import type { Tokenizer } from "../../engines/hpsg/tables/grammar.ts";
import type { Token } from "../replies.ts";

const STEPS_PER_UNIT = 0.5;
const STEPS_PER_MATCH = 10;
const BYTES_PER_UNIT = 40;
/** A match cannot be metered as it runs, so it is charged as if it backtracked from every place. */
const STEPS_PER_PAIR_OF_UNITS = 1 / 200;

/** Text in the course of rewriting, with the stretch of the original that each unit stands for. */
interface Tracked {
  text: string;
  starts: number[];
  ends: number[];
}

/** A grammar's REPP tokenizer (Dridan and Oepen 2012): rewrites, and then a split. */
export class Repp {
  private readonly words: RegExp;
  private readonly steps: { rewrites: [RegExp, string[]][]; repeated: boolean }[];

  constructor({ separators, steps }: Tokenizer) {
    this.words = new RegExp(`${separators}|\\s`, "gu");
    this.steps = steps.map(({ rewrites, repeated }) => ({
      repeated,
      rewrites: rewrites.map(({ pattern, replacement }) => [
        new RegExp(pattern, "dgu"),
        // Group numbers fall at the odd places.
        replacement.split(/\\(\d)/),
      ]),
    }));
  }

  /** The tokens as the grammar spells them, with offsets into the text as it was given. */
  tokenize(text: string, budget: Budget): Token[] {
    budget.claim(text.length * BYTES_PER_UNIT);
    budget.spend(text.length * STEPS_PER_UNIT);
    const starts = Array.from({ length: text.length }, (_, at) => at);
    let tracked: Tracked = { text, starts, ends: starts.map((at) => at + 1) };
    for (const { rewrites, repeated } of this.steps) {
      for (let again = true; again;) {
        const before = tracked.text;
        for (const [pattern, pieces] of rewrites) {
          tracked = rewrite(tracked, pattern, pieces, budget);
        }
        again = repeated && tracked.text !== before;
      }
    }
    return this.split(tracked, budget);
  }

  private split({ text, starts, ends }: Tracked, budget: Budget): Token[] {
    const tokens: Token[] = [];
    let from = 0;
    chargeSearch(text, budget);
    for (const { 0: separator, index: to } of `${text} `.matchAll(this.words)) {
      budget.spend(STEPS_PER_MATCH);
      if (to > from && from < text.length) {
        const end = ends[Math.min(to, text.length) - 1]!;
        tokens.push({ text: text.slice(from, to), start: Math.min(starts[from]!, end), end });
      }
      from = to + separator.length;
    }
    return tokens;
  }
}

function chargeSearch({ length }: string, budget: Budget): void {
  budget.spend(STEPS_PER_MATCH + length * STEPS_PER_UNIT + length ** 2 * STEPS_PER_PAIR_OF_UNITS);
}

function rewrite(old: Tracked, pattern: RegExp, pieces: string[], budget: Budget): Tracked {
  chargeSearch(old.text, budget);
  if (old.text.search(pattern) < 0) return old;
  const result: Tracked = { text: "", starts: [], ends: [] };
  const keep = (from: number, to: number): void => {
    budget.spend((to - from) * STEPS_PER_UNIT);
    result.text += old.text.slice(from, to);
    for (let at = from; at < to; at++) {
      result.starts.push(old.starts[at]!);
      result.ends.push(old.ends[at]!);
    }
  };
  let done = 0;
  for (const match of old.text.matchAll(pattern)) {
    budget.spend(STEPS_PER_MATCH * pieces.length);
    keep(done, match.index);
    done = match.index + match[0].length;
    const groups = pieces.map((piece, n) => (n % 2 ? match.indices![Number(piece)] : undefined));
    pieces.forEach((piece, n) => {
      const group = groups[n];
      if (group !== undefined) keep(...group);
      if (n % 2 === 1) return;
      // New text stands for what the match had between the groups on either side of it.
      const from = groups[n - 1]?.[1] ?? match.index;
      const start = old.starts[from] ?? old.ends.at(-1) ?? 0;
      const end = Math.max(start, old.ends[(groups[n + 1]?.[0] ?? done) - 1] ?? 0);
      result.text += piece;
      result.starts.push(...Array.from(piece.split(""), () => start));
      result.ends.push(...Array.from(piece.split(""), () => end));
    });
    if (result.text.length > 2 * LIMITS.text)
      throw overLimit("The rewritten text", 2 * LIMITS.text);
  }
  keep(done, old.text.length);
  return result;
}
