/** Finds phrases that are not among a grammar's terminals: list entries, skip words, numbers. */
import type { Budget } from "../budget.ts";
import { append } from "../support/lists.ts";
import { foldCluster } from "./fold.ts";
import type { Input } from "./input.ts";

/** Marks that close a clause. At the edge of a word they mean nothing, in a phrase or in text. */
export const CLAUSE_MARKS = ".,;:!?¿¡。，；：！？؟";

const PLAIN = /^[a-z\d]+(?: [a-z\d]+)*$/;
const NOT_ASCII = /[^ -~][\u0300-\u036f]{0,8}/gu;
const GAP = new RegExp(`[\\s${CLAUSE_MARKS}]+`, "g");
const STEPS_PER_FOLDING = 12;
const STEPS_PER_COMPARISON = 0.3;
const SPACE_UNIT = 0x20;

/** A phrase folded, with single spaces between its words. Thousands may come with one request. */
export function phraseKey(text: string, budget?: Budget): string {
  const lower = text.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  budget?.spend(4 + text.length / 4);
  const folded = lower.replace(NOT_ASCII, (cluster) => {
    budget?.spend(STEPS_PER_FOLDING);
    return foldCluster(cluster);
  });
  return ` ${folded} `.replace(GAP, (gap) => (/\s/.test(gap) ? " " : gap)).trim();
}

export class Phrases<Item extends { key: string }> {
  private readonly buckets = new Map<number, Item[]>();

  constructor(readonly items: readonly Item[]) {
    for (const item of items) {
      if (item.key !== "") append(this.buckets, bucketOf(item.key, 0), item);
    }
  }

  /** Reports each phrase that the input has at `from`, in the order in which they were given. */
  find(input: Input, from: number, budget: Budget, found: (item: Item, to: number) => void): void {
    budget.spend(STEPS_PER_COMPARISON);
    const wide = bucketOf(input.folded, from);
    const narrow = wide & ~0xff;
    this.search(wide, input, from, budget, found);
    if (narrow !== wide) this.search(narrow, input, from, budget, found);
  }

  private search(
    bucket: number,
    input: Input,
    from: number,
    budget: Budget,
    found: (item: Item, to: number) => void,
  ): void {
    for (const item of this.buckets.get(bucket) ?? []) {
      const { read, to } = readKey(item.key, input, from);
      budget.spend(STEPS_PER_COMPARISON + (to - from) / 8);
      if (read === item.key.length) found(item, to);
    }
  }
}

/** How much of a key the input has at `from`, and where that ends. Any gap stands for a space. */
export function readKey(key: string, input: Input, from: number): { read: number; to: number } {
  const { folded } = input;
  let read = 0;
  let to = from;
  while (read < key.length && to < folded.length) {
    const unit = key.charCodeAt(read);
    if (unit === folded.charCodeAt(to) || (unit === SPACE_UNIT && input.isGap(to))) read++;
    else if (key.charCodeAt(read - 1) !== SPACE_UNIT || !input.isGap(to)) break;
    to++;
  }
  return { read, to };
}

/** The first unit, and the second if it is a plain letter, which nothing else can stand for. */
function bucketOf(text: string, at: number): number {
  const second = text.charCodeAt(at + 1);
  return (text.charCodeAt(at) << 8) | (second >= 0x61 && second <= 0x7a ? second : 0);
}
