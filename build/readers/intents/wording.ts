/** Patterns as text. */
import type { Pattern, Patterns } from "./patterns.ts";

/** Pieces that make more forms than this stay pieces. */
const MOST_FORMS = 200;

/** Every text of a pattern whose `count` is finite. */
export function textsOf(pattern: Pattern): string[] {
  if (pattern.kind === "text") return [pattern.text];
  if (pattern.kind === "choice") return pattern.items.flatMap(textsOf);
  if (pattern.kind !== "sequence") return [" "];
  return pattern.items.reduce(
    (heads, item) => {
      const tails = textsOf(item);
      return heads.flatMap((head) => tails.map((tail) => head + tail));
    },
    [""],
  );
}

/**
 * A sequence with the pieces of each word multiplied out: `light[s]` becomes `(light|lights)`.
 * Whole words are faster to parse, and are what completion should offer.
 */
export function wholeWords(sequence: Pattern, patterns: Patterns): Pattern {
  if (sequence.kind !== "sequence") return sequence;
  const { items } = sequence;
  const restBeginsInWord = items.map(() => false);
  for (let at = items.length - 1; at >= 0; at--) {
    const { beginsInWord, canBeEmpty } = items[at]!;
    restBeginsInWord[at] = beginsInWord || (canBeEmpty && restBeginsInWord[at + 1] === true);
  }
  const words: Pattern[] = [];
  for (const [at, item] of items.entries()) {
    const last = words.at(-1);
    if (!last?.endsInWord || !restBeginsInWord[at] || !(last.count * item.count <= MOST_FORMS)) {
      words.push(item);
      continue;
    }
    const forms = textsOf(patterns.sequence([last, item]));
    words[words.length - 1] = patterns.choice(forms.map((form) => patterns.text(form)));
  }
  return patterns.sequence(words);
}

/** One short way to say a pattern, with dots for its slots. */
export function sampleOf(pattern: Pattern): string {
  return tidySpaces(sample(pattern));
}

export function tidySpaces(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function sample(pattern: Pattern): string {
  if (pattern.kind === "text") return pattern.text;
  if (pattern.kind === "space") return " ";
  if (pattern.kind === "slot" || pattern.kind === "call") return "…";
  if (pattern.kind === "choice") {
    const [first] = pattern.items;
    const optional = pattern.items.some((item) => item.size === 1 && item.kind === "sequence");
    return optional || first === undefined ? "" : sample(first);
  }
  return pattern.items.map(sample).join(pattern.kind === "permutation" ? " " : "");
}
