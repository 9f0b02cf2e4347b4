import type { Budget } from "../../budget.ts";
import { IMPOSSIBLE, WEIGHT_SCALE } from "../../tables/projection.ts";
import { type Kernel, RECORD_BYTES } from "./kernel/kernel.ts";

const STEPS_PER_RULE = 0.06;
const STEPS_PER_SUM = 0.02;

/** Where a pass left its results in the kernel's memory. */
export interface ChartLayout {
  records: number;
  rowOffsets: number;
  band: number;
}

/**
 * The Viterbi inside weight of every symbol of a projection over every span, rounded down: a view
 * of what `InsidePass` left in the kernel's memory.
 */
export class InsideChart {
  private readonly cells: Uint16Array;
  private readonly records: Int32Array;
  private readonly rowOffsets: Int32Array;
  private readonly band: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    buffer: ArrayBuffer,
    layout: ChartLayout,
    /** What 1 in a cell weighs. */
    private readonly unit: number,
    private readonly emptyWeights: Uint16Array,
    private readonly budget: Budget,
  ) {
    this.cells = new Uint16Array(buffer);
    this.records = new Int32Array(buffer, layout.records);
    this.rowOffsets = new Int32Array(buffer, layout.rowOffsets);
    this.band = new Float64Array(buffer, layout.band);
  }

  /** No phrase of this symbol between two nodes weighs less. Infinity if there can be none. */
  weight(symbol: number, start: number, end: number): number {
    const length = end - start;
    if (length === 0) {
      const empty = this.emptyWeights[symbol]!;
      return empty === IMPOSSIBLE ? Infinity : empty / WEIGHT_SCALE;
    }
    if (length > this.longest(symbol)) return Infinity;
    const rows = this.records[symbol * (RECORD_BYTES / 4)]!;
    const cell = this.cells[((rows + this.rowOffsets[length]!) >> 1) + start]!;
    return cell === IMPOSSIBLE ? Infinity : cell * this.unit;
  }

  /** The same for one symbol followed by another, at the best split. */
  pairWeight(left: number, right: number, start: number, end: number): number {
    const weight = this.kernel.pairWeight(left, right, start, end);
    this.budget.spend(this.kernel.sumsTried() * STEPS_PER_SUM);
    return weight;
  }

  /** The greatest length at which a symbol has a finite cell, or 0. */
  longest(symbol: number): number {
    return this.records[symbol * (RECORD_BYTES / 4) + 1]! >>> 16;
  }

  /**
   * Finds those of a run of phrasal rules that weigh from `low` up to `high` over a span, share and
   * estimate together. Returns how many; `bandRule` and `bandEstimate` then give each.
   */
  findBand(
    first: number,
    last: number,
    start: number,
    end: number,
    low: number,
    high: number,
  ): number {
    this.budget.spend(1 + (last - first) * STEPS_PER_RULE);
    const count = this.kernel.rulesInBand(first, last, start, end, low, high);
    this.budget.spend(this.kernel.sumsTried() * STEPS_PER_SUM);
    return count;
  }

  bandEstimate(index: number): number {
    return this.band[index * 2]!;
  }

  bandRule(index: number): number {
    return this.band[index * 2 + 1]! | 0;
  }

  /** The least weight of a rule above the last band, or Infinity. */
  aboveBand(): number {
    return this.kernel.leastLeftOut();
  }
}
