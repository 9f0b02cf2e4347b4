/** Cuts pasted text into sentences. */
import type { Budget } from "../budget.ts";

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

const NOT_SPACE = /\S/g;
const STEPS_PER_ENDING = 2;
const UNITS_PER_STEP = 4;

/** Where the next sentence begins, unless only white space is left. */
export function sentenceStart(text: string, from: number): number | undefined {
  NOT_SPACE.lastIndex = from;
  return NOT_SPACE.exec(text)?.index;
}

/** The sentence that begins there, without the white space after it. */
export function sentenceAt(text: string, start: number, budget: Budget): Stretch {
  ENDING.lastIndex = start;
  let ending = ENDING.exec(text);
  for (; ending !== null && !endsSentence(text, ending); ending = ENDING.exec(text)) {
    budget.spend(STEPS_PER_ENDING);
  }
  const sentence = text.slice(start, ending === null ? text.length : ENDING.lastIndex);
  budget.spend(sentence.length / UNITS_PER_STEP);
  return { start, end: start + sentence.trimEnd().length };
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
