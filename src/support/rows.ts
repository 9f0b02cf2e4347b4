import type { Budget } from "../budget.ts";

/** No row, node, edge or item. */
export const NONE = -1;

const FIRST_CAPACITY = 256;

/** A growing table of integers, a row of `width` to a record, with one weight beside each row. */
export class Rows {
  count = 0;
  private cells: Int32Array;
  private weights: Float64Array;

  constructor(
    private readonly width: number,
    private readonly budget: Budget,
  ) {
    this.cells = budget.ints(FIRST_CAPACITY * width);
    this.weights = budget.floats(FIRST_CAPACITY);
  }

  /** Adds a row, whose cells hold anything until they are set. */
  add(weight = 0): number {
    if (this.count === this.weights.length) this.grow();
    this.weights[this.count] = weight;
    return this.count++;
  }

  get(row: number, column: number): number {
    return this.cells[row * this.width + column]!;
  }

  set(row: number, column: number, value: number): void {
    this.cells[row * this.width + column] = value;
  }

  weight(row: number): number {
    return this.weights[row]!;
  }

  setWeight(row: number, weight: number): void {
    this.weights[row] = weight;
  }

  private grow(): void {
    // The budget may refuse between the two, so the cells can already be large enough.
    if (this.cells.length === this.count * this.width) this.cells = this.budget.doubled(this.cells);
    this.weights = this.budget.doubled(this.weights);
  }
}
