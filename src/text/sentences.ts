/** Cuts pasted text into sentences. */

export interface Stretch {
  start: number;
  end: number;
}

/** A line's end; or closing marks, which in most scripts need a space after them. */
const ENDING =
  /[\n\r\u2028\u2029]|[。！？]+[」』）”]*|[.!?…؟।۔።]+(?:[ \u00a0\u202f]?»|["'”’“)\]])*/g;

/** An initial or a title, whose full stop ends no sentence. */
const ABBREVIATION =
  /(?:^|[\s.(])(?:[A-HJ-ZÀ-ÖØ-Þ]|Mr|Mrs|Ms|Dr|Dra|Prof|St|Ste|Mt|Hr|Fr|Sr|Sra|Srta|Mme|Mlle|Nr)$/;
const LONGEST_ABBREVIATION = 4;

/** The first sentence at or after an offset, without the white space around it. */
export function nextSentence(text: string, from: number): Stretch | undefined {
  let start = from;
  while (start < text.length && isSpace(text[start]!)) start++;
  if (start === text.length) return undefined;
  ENDING.lastIndex = start;
  let ending = ENDING.exec(text);
  while (ending !== null && !endsSentence(text, ending)) ending = ENDING.exec(text);
  let end = ending === null ? text.length : ENDING.lastIndex;
  while (isSpace(text[end - 1]!)) end--;
  return { start, end };
}

function endsSentence(text: string, { 0: marks, index }: RegExpExecArray): boolean {
  if (isSpace(marks) || /^[。！？]/.test(marks)) return true;
  if (!isSpace(text[index + marks.length] ?? " ")) return false;
  const before = text.slice(Math.max(0, index - LONGEST_ABBREVIATION - 1), index);
  return marks !== "." || !ABBREVIATION.test(before);
}

function isSpace(text: string): boolean {
  return text.trim() === "";
}
