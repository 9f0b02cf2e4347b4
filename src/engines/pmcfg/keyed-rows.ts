import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import { hashTuple } from "../../support/tuples.ts";

const WIDTH = 8;
const FIRST_CAPACITY = 256;
const STEPS_PER_REHASH = 0.2;

/**
 * A growing table whose rows have eight integers and a weight. The first four integers are the
 * row's key. A row that nothing will look for can stay out of the index, which is most of the cost.
 */
export class KeyedRows {
  count = 0;
  private cells: Int32Array;
  private weights: Float64Array;
  /** Open addressing, at most half full. */
  private slots: Int32Array;
  private indexed = 0;
  /** The slot at which the last `find` ended. */
  private vacancy = 0;

  constructor(private readonly budget: Budget) {
    this.cells = budget.ints(FIRST_CAPACITY * WIDTH);
    this.weights = budget.floats(FIRST_CAPACITY);
    this.slots = budget.ints(FIRST_CAPACITY * 2, NONE);
  }

  /** The indexed row with this key, or NONE. */
  find(a: number, b: number, c: number, d: number): number {
    if (this.indexed * 2 === this.slots.length) this.rehash();
    const { cells, slots } = this;
    const mask = slots.length - 1;
    for (let slot = hashTuple(a, b, c, d) & mask; ; slot = (slot + 1) & mask) {
      const row = slots[slot]!;
      if (row === NONE) {
        this.vacancy = slot;
        return NONE;
      }
      const at = row * WIDTH;
      if (cells[at] === a && cells[at + 1] === b && cells[at + 2] === c && cells[at + 3] === d) {
        return row;
      }
    }
  }

  /** Adds a row, outside the index. Its other cells begin as NONE. */
  add(a: number, b: number, c: number, d: number, weight: number): number {
    if (this.count === this.weights.length) this.grow();
    const { cells } = this;
    const at = this.count * WIDTH;
    cells[at] = a;
    cells[at + 1] = b;
    cells[at + 2] = c;
    cells[at + 3] = d;
    cells[at + 4] = cells[at + 5] = cells[at + 6] = cells[at + 7] = NONE;
    this.weights[this.count] = weight;
    return this.count++;
  }

  /** Puts a row in the index. It must have the key that `find` has just missed. */
  index(row: number): number {
    this.slots[this.vacancy] = row;
    this.indexed++;
    return row;
  }

  get(row: number, column: number): number {
    return this.cells[row * WIDTH + column]!;
  }

  set(row: number, column: number, value: number): void {
    this.cells[row * WIDTH + column] = value;
  }

  weight(row: number): number {
    return this.weights[row]!;
  }

  setWeight(row: number, weight: number): void {
    this.weights[row] = weight;
  }

  private grow(): void {
    // The budget may refuse between the two, so the cells can already be large enough.
    if (this.cells.length === this.count * WIDTH) this.cells = this.budget.doubled(this.cells);
    this.weights = this.budget.doubled(this.weights);
  }

  private rehash(): void {
    const { budget, cells, slots: old } = this;
    budget.spend(this.indexed * STEPS_PER_REHASH);
    const slots = budget.ints(old.length * 2, NONE);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from++) {
      if (old[from] === NONE) continue;
      const at = old[from]! * WIDTH;
      let slot = hashTuple(cells[at]!, cells[at + 1]!, cells[at + 2]!, cells[at + 3]!) & mask;
      while (slots[slot] !== NONE) slot = (slot + 1) & mask;
      slots[slot] = old[from]!;
    }
    budget.free(old);
    this.slots = slots;
  }
}
