/** Which patterns can match no word at all. Rules may be recursive, so this is a fixed point. */
import { checkLimit } from "../../limits.ts";
import { loosen, type Pattern } from "./patterns.ts";

/** Bits: a pattern can be nothing, or nothing but a space. */
export const NOTHING = 1;
export const ONLY_SPACE = 2;

export class Blanks {
  private readonly settled = new Map<Pattern, number>();

  of(pattern: Pattern): number {
    let guesses = new Map<Pattern, number>();
    while (!this.settled.has(pattern)) {
      const next = new Map<Pattern, number>();
      this.guess(pattern, guesses, next);
      const isStable = Array.from(next).every(([one, bits]) => bits === (guesses.get(one) ?? 0));
      if (isStable) for (const [one, bits] of next) this.settled.set(one, bits);
      guesses = next;
    }
    return this.settled.get(pattern)!;
  }

  /** Where a pattern is met within itself, the last round's answer stands in. */
  private guess(
    pattern: Pattern,
    last: Map<Pattern, number>,
    next: Map<Pattern, number>,
    depth = 0,
  ): number {
    checkLimit("The nesting of expansion rules", depth, "ruleNesting");
    const known = this.settled.get(pattern) ?? next.get(pattern);
    if (known !== undefined) return known;
    next.set(pattern, last.get(pattern) ?? 0);
    const bits = combine(pattern, (part) => this.guess(part, last, next, depth + 1));
    next.set(pattern, bits);
    return bits;
  }
}

function combine(pattern: Pattern, blanksOf: (part: Pattern) => number): number {
  if (pattern.kind === "space") return ONLY_SPACE;
  if (pattern.kind === "slot") return 0;
  if (pattern.kind === "text") return loosen(pattern.text).trim() === "" ? ONLY_SPACE : 0;
  if (pattern.kind === "choice") {
    return pattern.items.reduce((bits, one) => bits | blanksOf(one), 0);
  }
  if (pattern.kind === "call") {
    // An embedded intent must have words.
    const paths = pattern
      .bodies()
      .flatMap((body) => (body.mark?.kind === "intent" ? [] : body.paths));
    return paths.reduce((bits, path) => bits | blanksOf(path.pattern), 0);
  }
  let bits = pattern.kind === "permutation" ? ONLY_SPACE : NOTHING;
  for (const item of pattern.items) {
    const own = blanksOf(item);
    if (own === 0) return 0;
    bits = (bits & own & NOTHING) | ((bits | own) & ONLY_SPACE);
  }
  return bits;
}
