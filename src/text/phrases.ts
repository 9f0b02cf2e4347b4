/** Finds phrases that are not among a grammar's terminals: list entries, skip words, numbers. */
import type { Budget } from "../budget.ts";
import { append } from "../support/lists.ts";
import { foldCluster, isRemembered, SPACE_UNIT } from "./fold.ts";
import type { Input } from "./input.ts";

/** Marks that close a clause. At the edge of a word they mean nothing, in a phrase or in text. */
export const CLAUSE_MARKS = ".,;:!?¿¡。，；：！？؟";

const PLAIN = /^[a-z\d'-]+(?: [a-z\d'-]+)*$/;
const NOT_ASCII = /[^ -~][\u0300-\u036f]{0,8}/gu;
const UNTIDY = new RegExp(`[${CLAUSE_MARKS}]|[^\\S ]|  |^ | $`);
const GAP = new RegExp(`[\\s${CLAUSE_MARKS}]+`, "g");
const STEPS_PER_LOOK_UP = 2.5;
const STEPS_PER_FOLDING = 12;
const STEPS_PER_COMPARISON = 0.3;

/** A phrase folded, with single spaces between its words. Thousands may come with one request. */
export function phraseKey(text: string, budget?: Budget): string {
  const lower = text.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  const folded = lower.replace(NOT_ASCII, (cluster) => foldLetter(cluster, budget));
  if (!UNTIDY.test(folded)) return folded;
  budget?.spend(4 + text.length / 4);
  return ` ${folded} `.replace(GAP, (gap) => (/\s/.test(gap) ? " " : gap)).trim();
}

function foldLetter(cluster: string, budget: Budget | undefined): string {
  budget?.spend(isRemembered(cluster) ? STEPS_PER_LOOK_UP : STEPS_PER_FOLDING);
  return foldCluster(cluster);
}

export type Found<Item> = (item: Item, to: number) => void;
/** Where the words at a position end, if they may stand inside a phrase and be ignored. */
export type PassOver = (position: number) => number | undefined;

export class Phrases<Item extends { key: string }> {
  private readonly buckets = new Map<number, Item[]>();

  constructor(readonly items: readonly Item[]) {
    for (const item of items) {
      if (item.key !== "") append(this.buckets, bucketOf(item.key, 0), item);
    }
  }

  /** Reports each phrase that the input has at `from`. */
  find(input: Input, from: number, budget: Budget, found: Found<Item>, passOver?: PassOver): void {
    budget.spend(STEPS_PER_COMPARISON);
    const wide = bucketOf(input.folded, from);
    const narrow = wide & ~0xff;
    const long = this.buckets.get(wide);
    const short = narrow === wide ? undefined : this.buckets.get(narrow);
    for (const item of long && short ? long.concat(short) : (long ?? short ?? [])) {
      const { read, to } = readKey(item.key, input, from, passOver);
      budget.spend(STEPS_PER_COMPARISON + (to - from) / 8);
      if (read === item.key.length) found(item, to);
    }
  }
}

/** How much of a key the input has at `from`, and where that ends. Any gap stands for a space. */
export function readKey(
  key: string,
  input: Input,
  from: number,
  passOver?: PassOver,
): { read: number; to: number } {
  const { folded } = input;
  let read = 0;
  let to = from;
  let wordInKey = 0;
  let wordInText = from;
  while (read < key.length && to < folded.length) {
    const unit = key.charCodeAt(read);
    const beginsWord = read > 0 && key.charCodeAt(read - 1) === SPACE_UNIT;
    if (beginsWord) {
      wordInKey = read;
      wordInText = to;
    }
    if (unit === folded.charCodeAt(to) || (unit === SPACE_UNIT && input.isGap(to))) read++;
    else if (!beginsWord || !input.isGap(to)) {
      const beyond = wordInKey > 0 ? passOver?.(wordInText) : undefined;
      if (beyond === undefined) break;
      read = wordInKey;
      to = beyond - 1;
    }
    to++;
  }
  return { read, to };
}

/** The first unit, and the second if it is a plain letter, which nothing else can stand for. */
function bucketOf(text: string, at: number): number {
  const second = text.charCodeAt(at + 1);
  return (text.charCodeAt(at) << 8) | (second >= 0x61 && second <= 0x7a ? second : 0);
}
