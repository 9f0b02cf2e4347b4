import type { Budget } from "../../budget.ts";
import { IMPOSSIBLE, WEIGHT_SCALE } from "../../tables/projection.ts";

/** A symbol's record: the byte at which its cells begin; its least and greatest length; flags. */
export const RECORD_BYTES = 16;
const STEPS_PER_SUM = 0.06;

/**
 * The Viterbi inside weight of every symbol of a projection over every span, rounded down: a view
 * of what `InsidePass` left in the kernel's memory.
 */
export class InsideChart {
  constructor(
    private readonly cells: Uint16Array,
    private readonly records: Int32Array,
    private readonly rowOffsets: Int32Array,
    /** What 1 in a cell weighs. */
    private readonly unit: number,
    private readonly emptyWeights: Uint16Array,
    private readonly budget: Budget,
  ) {}

  /** No phrase of this symbol between two nodes weighs less. Infinity if there can be none. */
  weight(symbol: number, start: number, end: number): number {
    const length = end - start;
    if (length === 0) {
      const empty = this.emptyWeights[symbol]!;
      return empty === IMPOSSIBLE ? Infinity : empty / WEIGHT_SCALE;
    }
    if (length < this.shortest(symbol) || length > this.longest(symbol)) return Infinity;
    const cell = this.cells[((this.rows(symbol) + this.rowOffsets[length]!) >> 1) + start]!;
    return cell === IMPOSSIBLE ? Infinity : cell * this.unit;
  }

  /** The same for one symbol followed by another, at the best split. */
  pairWeight(left: number, right: number, start: number, end: number): number {
    const { cells, rowOffsets, emptyWeights } = this;
    const length = end - start;
    const first = Math.max(this.shortest(left), length - this.longest(right));
    const last = Math.min(this.longest(left), length - this.shortest(right));
    let best = Infinity;
    if (first <= last) {
      this.budget.spend((last - first + 1) * STEPS_PER_SUM);
      const leftRows = this.rows(left) + start * 2;
      const rightRows = this.rows(right) + start * 2;
      let least = IMPOSSIBLE;
      for (let split = first; split <= last; split++) {
        const sum =
          cells[(leftRows + rowOffsets[split]!) >> 1]! +
          cells[((rightRows + rowOffsets[length - split]!) >> 1) + split]!;
        // The lesser of the two, without a branch to mispredict.
        least += (sum - least) & ((sum - least) >> 31);
      }
      if (least < IMPOSSIBLE) best = least * this.unit;
    }
    if (emptyWeights[right] !== IMPOSSIBLE) {
      best = Math.min(best, this.weight(left, start, end) + this.weight(right, end, end));
    }
    if (emptyWeights[left] !== IMPOSSIBLE) {
      best = Math.min(best, this.weight(left, start, start) + this.weight(right, start, end));
    }
    return best;
  }

  /** A quick test: false only if `pairWeight` is Infinity, as it is if a word it needs is not there. */
  mayPair(left: number, right: number, start: number, end: number): boolean {
    const { cells, emptyWeights } = this;
    if (emptyWeights[left] !== IMPOSSIBLE) return true;
    const leftLongest = this.longest(left);
    if (leftLongest === 0 || start === end) return false;
    if (leftLongest === 1 && cells[(this.rows(left) >> 1) + start] === IMPOSSIBLE) return false;
    if (emptyWeights[right] !== IMPOSSIBLE) return true;
    const rightLongest = this.longest(right);
    if (rightLongest > 1) return true;
    return rightLongest === 1 && cells[(this.rows(right) >> 1) + end - 1] !== IMPOSSIBLE;
  }

  /** The greatest length at which a symbol has a finite cell, or 0. */
  longest(symbol: number): number {
    return this.records[symbol * (RECORD_BYTES / 4) + 1]! >>> 16;
  }

  private shortest(symbol: number): number {
    return this.records[symbol * (RECORD_BYTES / 4) + 1]! & 0xffff;
  }

  private rows(symbol: number): number {
    return this.records[symbol * (RECORD_BYTES / 4)]!;
  }
}
