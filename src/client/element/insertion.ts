import type { Completion } from "../../operations/replies.ts";

/** After an elision, or in a script written without spaces, the next word follows at once. */
const JOINS_NEXT =
  /['’\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]$/u;
const REST_OF_WORD = /^[\p{Ll}\p{Lu}\p{M}\p{N}]*/u;

/** A text with a completion put in, ready for the next word, and where the cursor then is. */
export function insert(
  text: string,
  cursor: number,
  { text: word, start }: Completion,
): { text: string; cursor: number } {
  const typed = text.slice(start, cursor);
  const space = JOINS_NEXT.test(word) ? "" : " ";
  const before = text.slice(0, start) + keepCapital(typed, word) + space;
  const rest = typed === "" ? text.slice(cursor) : text.slice(cursor).replace(REST_OF_WORD, "");
  return { text: before + (space ? rest.replace(/^ /, "") : rest), cursor: before.length };
}

function keepCapital(typed: string, word: string): string {
  const [first = ""] = typed;
  return word.startsWith(first.toLowerCase()) ? first + word.slice(first.length) : word;
}
