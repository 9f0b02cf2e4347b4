/** Finds the option that a person's own short reply names. */
import type { Budget } from "../../budget.ts";
import { fold } from "../../text/fold.ts";
import type { Phrasing } from "./phrasing.ts";
import type { Worded } from "./wording.ts";

function wordsOf(text: string, budget?: Budget): string[] {
  return fold(text, budget).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The option's index, or undefined unless the reply picks out exactly one. */
export function matchReply(
  reply: string,
  worded: Worded,
  phrasing: Phrasing,
  budget: Budget,
): number | undefined {
  const said = wordsOf(reply, budget);
  const { options } = worded.question;
  const saysAny = (list: string): boolean => wordsOf(list).some((word) => said.includes(word));
  const repeats = (text: string): boolean => wordsOf(text, budget).join(" ") === said.join(" ");
  if (said.length === 0) return undefined;
  const repeated = only(options.map(({ label }, n) => repeats(label) || repeats(worded.gists[n]!)));
  if (repeated !== undefined) return repeated;
  if (saysAny(phrasing.none)) return only(options.map(({ label }) => label === phrasing.other));

  const ordinals = phrasing.ordinals.split(",");
  const byPlace = options.map(
    (_, n) =>
      saysAny(`${n + 1} ${ordinals[n] ?? ""}`) ||
      (n === options.length - 1 && saysAny(phrasing.last)),
  );
  const named = byWords(said, worded, byPlace.includes(true), budget) ?? only(byPlace);
  if (named === undefined || !saysAny(phrasing.not)) return named;
  return options.length === 2 ? 1 - named : undefined;
}

function only(matches: boolean[]): number | undefined {
  const first = matches.indexOf(true);
  return first >= 0 && first === matches.lastIndexOf(true) ? first : undefined;
}

/** Words this short are mostly articles and prepositions, and settle nothing by themselves. */
const SHORT_WORD = 3;

/**
 * The option that has every telling word of the reply, a telling word being one that some options
 * have and others lack. If several have: one whose own telling words are all in the reply, or
 * one that begins as the reply does.
 */
function byWords(
  said: string[],
  { question, gists }: Worded,
  hasPlace: boolean,
  budget: Budget,
): number | undefined {
  const vocabularies = question.options.map(({ value }, n) => {
    const words = wordsOf(gists[n]!, budget);
    const ofValue = typeof value === "string" ? wordsOf(value, budget) : [];
    return { words, all: new Set([...words, ...ofValue]) };
  });
  const isTelling = (word: string): boolean => {
    const holders = vocabularies.filter(({ all }) => all.has(word)).length;
    return holders > 0 && holders < vocabularies.length;
  };
  const telling = said.filter(isTelling);
  const weighty = telling.filter((word) => word.length > SHORT_WORD);
  const clues =
    weighty.length > 0 ? weighty : telling.filter((word) => !hasPlace || /\d/.test(word));
  if (clues.length === 0) return undefined;
  const fits = vocabularies.map(({ all }) => clues.every((word) => all.has(word)));
  const heard = new Set(said);
  const exact = vocabularies.map(
    ({ words }, n) => fits[n]! && words.filter(isTelling).every((word) => heard.has(word)),
  );
  const begun = vocabularies.map(
    ({ words }, n) => fits[n]! && said.every((word, at) => words[at] === word),
  );
  return only(fits) ?? only(exact) ?? only(begun);
}
