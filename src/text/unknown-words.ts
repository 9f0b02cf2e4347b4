/**
 * Words that a trained grammar's lexicon lacks. Each is matched as the open terminal of its class,
 * which goes by its shape and its ending: "glorping" is `unknown:lower:ing`.
 */
import * as v from "valibot";
import type { Budget } from "../budget.ts";
import type { Lexicon } from "../tables/lexicon.ts";
import { LETTER, SPACE } from "./fold.ts";
import { comparable, type Input, isAlphanumeric } from "./input.ts";
import { type Recogniser, walkLexicon } from "./matches.ts";

/** The class of last resort, which every grammar with unknown words has. */
export const ANY_UNKNOWN = "unknown";
const LONGEST_ENDING = 3;
/** An ending tells something only if this much of the word comes before it. */
const SHORTEST_STEM = 2;

const STEPS_PER_TOKEN = 8;
const STEPS_PER_UNKNOWN = 30;
const STEPS_PER_UNIT = 2;
/** A word's class is told from this much of its end, so that a longer one costs no more. */
const LONGEST_WORD = 100;

/** How a treebank divides text, where that differs from dividing it at every punctuation mark. */
export const tokenizerSchema = v.strictObject({
  /** Endings that are tokens of their own, such as "n't". */
  clitics: v.optional(v.array(v.pipe(v.string(), v.nonEmpty()))),
  /** Whether an unknown "well-worn" is three tokens or, by default, one. */
  splitHyphens: v.optional(v.boolean()),
});

export type Tokenizer = v.InferOutput<typeof tokenizerSchema>;

/** Addresses, initials and numbers, which are one token for all the punctuation in them. */
const PUNCTUATED = new RegExp(
  [
    String.raw`(?:https?://|www\.)[^ ]{0,500}[\p{L}\p{N}/]`,
    String.raw`[\w.+-]{1,64}@[\w-]{1,64}(?:\.[\w-]{1,64}){1,8}`,
    String.raw`(?:\p{L}\.){2,8}`,
    String.raw`\d{1,30}(?:[.,:/]\d{1,30}){1,8}`,
  ].join("|"),
  "uy",
);

/** A word's classes, from the widest to the narrowest. */
export function classesOf(word: string): string[] {
  const shape = `${ANY_UNKNOWN}:${shapeOf(word)}`;
  const classes = [ANY_UNKNOWN, shape];
  const longest = Math.min(LONGEST_ENDING, word.length - SHORTEST_STEM);
  for (let length = 1; length <= longest; length++) {
    const ending = word.slice(-length).toLowerCase();
    if (!/^\p{L}+$/u.test(ending)) break;
    classes.push(`${shape}:${ending}`);
  }
  return classes;
}

function shapeOf(word: string): string {
  const hasDigit = /\p{N}/u.test(word);
  if (!/\p{L}/u.test(word)) return hasDigit ? "number" : "sign";
  if (hasDigit) return "mixed";
  if (!/^\p{Lu}/u.test(word)) return word.includes("-") ? "hyphened" : "lower";
  return /\p{Ll}/u.test(word) ? "capital" : "upper";
}

interface Token {
  from: number;
  to: number;
  opensSentence: boolean;
}

/** The recogniser of unknown words, if this lexicon has classes for them. */
export function unknownWords(lexicon: Lexicon, tokenizer: Tokenizer, budget: Budget): Recogniser[] {
  const classes = classTerminals(lexicon);
  if (!classes.has(ANY_UNKNOWN)) return [];
  let latest: Token = { from: 0, to: 0, opensSentence: true };

  const recognise: Recogniser = (input, from, add) => {
    const first = from <= latest.from;
    if ((!first && from < latest.to) || input.isGap(from)) return;
    const opensSentence =
      first || (latest.opensSentence && !isAlphanumeric(input.kind(latest.from)));
    const to = tokenEnd(input, from, tokenizer);
    latest = { from, to, opensSentence };
    budget.spend(STEPS_PER_TOKEN + (to - from) * STEPS_PER_UNIT);
    if (isKnown(input, latest, lexicon, budget)) return;
    budget.spend(STEPS_PER_UNKNOWN);
    const word = input.slice(Math.max(from, to - LONGEST_WORD), to).normalize("NFC");
    const narrowest = classesOf(word).findLast((name) => classes.has(name))!;
    add({ from, to, terminal: classes.get(narrowest)!, weight: 0, token: true });
  };
  return [recognise];
}

const classesByLexicon = new WeakMap<Lexicon, Map<string, number>>();

function classTerminals(lexicon: Lexicon): Map<string, number> {
  let classes = classesByLexicon.get(lexicon);
  if (classes === undefined) {
    classes = new Map(lexicon.openNames.map((name, n) => [name, lexicon.writtenCount + n]));
    classesByLexicon.set(lexicon, classes);
  }
  return classes;
}

function tokenEnd(input: Input, from: number, tokenizer: Tokenizer): number {
  if (input.strict) return input.nextBoundary(from);
  const { folded } = input;
  const clitic = input.cliticAt(from);
  if (clitic !== undefined) return from + clitic.length;

  PUNCTUATED.lastIndex = from;
  const punctuated = PUNCTUATED.test(folded) && input.isBoundary(PUNCTUATED.lastIndex);
  let to = punctuated ? PUNCTUATED.lastIndex : input.nextBoundary(from);
  if (!isAlphanumeric(input.kind(from))) return to;
  const joins = (at: number): boolean =>
    folded[at] === "-"
      ? !tokenizer.splitHyphens && isAlphanumeric(input.kind(at + 1))
      : folded[at] === "'" && input.kind(at + 1) === LETTER && input.cliticAt(at) === undefined;
  while (input.kind(to) !== SPACE && joins(to)) to = input.nextBoundary(to + 1);
  return to;
}

/**
 * Whether the lexicon has this token. Case that it has not seen may make another word, unless the
 * sentence begins there: "Apple" and "fox" match "apple" and "Fox", and are unknown words as well.
 */
function isKnown(
  input: Input,
  { from, to, opensSentence }: Token,
  lexicon: Lexicon,
  budget: Budget,
): boolean {
  const isSpeltRight = (terminal: number): boolean => {
    const typed = input.slice(from, to);
    const caseCounts = (opensSentence ? /^\p{Ll}+$/u : /^\p{L}\p{Ll}+$/u).test(typed);
    if (!input.strict && !caseCounts) return true;
    return lexicon.text(terminal) === comparable(typed, input, lexicon);
  };
  let known = false;
  walkLexicon(input, lexicon, from, budget, (terminal, end) => {
    known ||= end === to && isSpeltRight(terminal);
  });
  return known;
}
