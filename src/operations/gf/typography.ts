/** Joins words into text: as GF does, or as the language is written. */
import { capitalised, type Word } from "./words.ts";

const NO_BREAK_SPACE = "\u00a0";

const OPENING = /^[¿¡([{「『（]+$/;
const CLOSING = /^[.,!?:;…)\]}。，！？、：；」』）؟،؛।۔።]+$/;
const SENTENCE_END = /^[.!?]+$/;
const SPACED_IN_FRENCH = /^[!?:;]+$/;

/** Thai, Lao, Burmese, Khmer, kana, Han and the punctuation that goes with them. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3001-\u30ff\u3400-\u9fff\uff00-\uff9f]/;

/** Georgian has capital letters in Unicode, but begins no sentence with one. */
const GEORGIAN = /^[\u10d0-\u10ff]/;

export function joinStrictly(words: Word[]): string {
  return words
    .map(({ text, before }, n) => (n > 0 && before === "space" ? ` ${text}` : text))
    .join("");
}

/** Text that is fit to show. `code` is the language's, such as `fr` or `pt-BR`. */
export function typeset(tokens: Word[], code: string | undefined): string {
  const language = code?.split(/[-_]/)[0]!.toLowerCase();
  const words = tokens.flatMap(splitAtSpaces);
  if (words.length > 0 && endsSentence(words.at(-1)!)) capitaliseSentences(words, language);
  return words
    .map((word, n) => (n === 0 ? word.text : gapBetween(words[n - 1]!, word, language) + word.text))
    .join("");
}

/** A few tokens hold several words. Names pass through as they are. */
function splitAtSpaces(word: Word): Word | Word[] {
  if (word.leaf !== undefined || !word.text.includes(" ")) return word;
  const texts = word.text.split(" ").filter((text) => text !== "");
  return texts.map((text, n) => ({ text, before: n > 0 ? "space" : word.before, leaf: undefined }));
}

function gapBetween(left: Word, right: Word, language: string | undefined): string {
  if (right.before === "glue") return "";
  if (language === "fr" && is(SPACED_IN_FRENCH, right)) return NO_BREAK_SPACE;
  if (right.before === "soft glue" || is(CLOSING, right) || is(OPENING, left)) return "";
  const bothNames = left.leaf !== undefined && right.leaf !== undefined;
  return !bothNames && UNSPACED.test(right.text[0]!) && UNSPACED.test(left.text.at(-1)!) ? "" : " ";
}

function capitaliseSentences(words: Word[], language: string | undefined): void {
  let beginning = true;
  words.forEach((word, n) => {
    if (is(OPENING, word)) return;
    if (beginning && word.leaf === undefined && !GEORGIAN.test(word.text)) {
      const dotted = language === "tr" || language === "az";
      word.text = capitalised(dotted ? word.text.replace(/^i/, "İ") : word.text);
    }
    // A full stop after a digit makes an ordinal or a decimal.
    const inNumber = word.text === "." && /\d$/.test(words[n - 1]?.text ?? "");
    beginning = is(SENTENCE_END, word) && !inNumber && words[n + 1]?.before !== "glue";
  });
}

/** The mark may be part of the last token, as in `"thanks!"`. */
function endsSentence({ text, leaf }: Word): boolean {
  return leaf === undefined && SENTENCE_END.test(text.at(-1)!);
}

/** Only the grammar's own tokens count as punctuation. */
function is(pattern: RegExp, word: Word): boolean {
  return word.leaf === undefined && pattern.test(word.text);
}
