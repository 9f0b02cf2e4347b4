import type { Budget } from "../budget.ts";
import { NONE } from "./rows.ts";

const FIRST_CAPACITY = 256;
const STEPS_PER_REHASH = 0.2;

/** Numbers tuples of up to four integers 0, 1, 2, … as they are first seen: a chart's hash table. */
export class Tuples {
  count = 0;
  private keys: Int32Array;
  /** Open addressing, at most half full. */
  private slots: Int32Array;

  constructor(private readonly budget: Budget) {
    this.keys = budget.ints(FIRST_CAPACITY * 4);
    this.slots = budget.ints(FIRST_CAPACITY * 2, NONE);
  }

  /** The tuple's number. It is new if it equals `count` as that stood before the call. */
  intern(a: number, b: number, c: number, d: number): number {
    if (this.count * 2 === this.slots.length) this.grow();
    const slot = this.slotOf(a, b, c, d);
    const known = this.slots[slot]!;
    if (known !== NONE) return known;
    const at = this.count * 4;
    const { keys } = this;
    keys[at] = a;
    keys[at + 1] = b;
    keys[at + 2] = c;
    keys[at + 3] = d;
    this.slots[slot] = this.count;
    return this.count++;
  }

  /** The tuple's number, or NONE. */
  find(a: number, b: number, c: number, d: number): number {
    return this.slots[this.slotOf(a, b, c, d)]!;
  }

  /** One of a tuple's four integers. */
  get(tuple: number, index: number): number {
    return this.keys[tuple * 4 + index]!;
  }

  private slotOf(a: number, b: number, c: number, d: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    for (let slot = hashTuple(a, b, c, d) & mask; ; slot = (slot + 1) & mask) {
      const tuple = slots[slot]!;
      if (tuple === NONE) return slot;
      const at = tuple * 4;
      if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d) {
        return slot;
      }
    }
  }

  private grow(): void {
    const { budget, count } = this;
    budget.spend(count * STEPS_PER_REHASH);
    if (this.keys.length === count * 4) this.keys = budget.doubled(this.keys);
    const slots = budget.ints(count * 4, NONE);
    const mask = slots.length - 1;
    const { keys } = this;
    for (let tuple = 0, at = 0; tuple < count; tuple++, at += 4) {
      let slot = hashTuple(keys[at]!, keys[at + 1]!, keys[at + 2]!, keys[at + 3]!) & mask;
      while (slots[slot] !== NONE) slot = (slot + 1) & mask;
      slots[slot] = tuple;
    }
    budget.free(this.slots);
    this.slots = slots;
  }
}

export function hashTuple(a: number, b: number, c: number, d: number): number {
  const sum =
    Math.imul(a, 0x9e3779b1) ^
    Math.imul(b, 0x85ebca77) ^
    Math.imul(c, 0xc2b2ae3d) ^
    Math.imul(d, 0x27d4eb2f);
  const mixed = Math.imul(sum ^ (sum >>> 15), 0x2c1b3c6d);
  return mixed ^ (mixed >>> 16);
}
