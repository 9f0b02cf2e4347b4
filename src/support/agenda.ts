import type { Budget } from "../budget.ts";

const FIRST_CAPACITY = 256;
/** Keys this close are the same key, up to rounding. */
const TIE = 1e-11;

/**
 * A priority queue of integers, least key first. Most deductions cost nothing, so an entry that
 * ties with the one just taken skips the heap and goes on a stack. That also makes ties, and so
 * the whole search of an unweighted grammar, depth first.
 */
export class Agenda {
  /** The key of the entry last taken. */
  key = -Infinity;
  private keys: Float64Array;
  private values: Int32Array;
  /** The heap fills the arrays from the front; the stack, least key on top, from the back. */
  private heaped = 0;
  private stacked = 0;

  constructor(private readonly budget: Budget) {
    this.keys = budget.floats(FIRST_CAPACITY);
    this.values = budget.ints(FIRST_CAPACITY);
  }

  get size(): number {
    return this.heaped + this.stacked;
  }

  /** The least key waiting, or Infinity. */
  get least(): number {
    const heaped = this.heaped > 0 ? this.keys[0]! : Infinity;
    return this.stacked > 0 ? Math.min(heaped, this.keys[this.stackTop()]!) : heaped;
  }

  push(key: number, value: number): void {
    if (this.heaped + this.stacked === this.values.length) this.grow();
    const ceiling = this.stacked > 0 ? this.keys[this.stackTop()]! : this.key;
    if (key <= ceiling + TIE) {
      this.stacked++;
      this.keys[this.stackTop()] = key;
      this.values[this.stackTop()] = value;
    } else {
      this.siftUp(key, value);
    }
  }

  /** Takes the least entry. The agenda must not be empty. */
  pop(): number {
    const { keys, values } = this;
    const top = this.stackTop();
    if (this.stacked > 0 && (this.heaped === 0 || keys[top]! <= keys[0]! + TIE)) {
      this.stacked--;
      this.key = keys[top]!;
      return values[top]!;
    }
    const value = values[0]!;
    this.key = keys[0]!;
    this.heaped--;
    this.siftDown(0, keys[this.heaped]!, values[this.heaped]!);
    return value;
  }

  /** Gives every entry a new key. */
  rekey(keyOf: (value: number, key: number) => number): void {
    const { keys, values } = this;
    this.budget.spend(this.size / 3);
    keys.copyWithin(this.heaped, this.stackTop(), values.length);
    values.copyWithin(this.heaped, this.stackTop());
    this.heaped = this.size;
    this.stacked = 0;
    this.key = -Infinity;
    for (let at = this.heaped - 1; at >= 0; at--) {
      keys[at] = keyOf(values[at]!, keys[at]!);
      this.siftDown(at, keys[at]!, values[at]!);
    }
  }

  private stackTop(): number {
    return this.values.length - this.stacked;
  }

  private siftUp(key: number, value: number): void {
    const { keys, values } = this;
    let at = this.heaped++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent]! <= key) break;
      keys[at] = keys[parent]!;
      values[at] = values[parent]!;
      at = parent;
    }
    keys[at] = key;
    values[at] = value;
  }

  private siftDown(from: number, key: number, value: number): void {
    const { keys, values, heaped } = this;
    let at = from;
    for (let child = 2 * at + 1; child < heaped; child = 2 * at + 1) {
      if (child + 1 < heaped && keys[child + 1]! < keys[child]!) child++;
      if (keys[child]! >= key) break;
      keys[at] = keys[child]!;
      values[at] = values[child]!;
      at = child;
    }
    keys[at] = key;
    values[at] = value;
  }

  private grow(): void {
    const capacity = this.values.length;
    const top = this.stackTop();
    if (this.keys.length === capacity) this.keys = this.budget.doubled(this.keys);
    this.values = this.budget.doubled(this.values);
    this.keys.copyWithin(top + capacity, top, capacity);
    this.values.copyWithin(top + capacity, top, capacity);
  }
}
