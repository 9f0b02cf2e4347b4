import type { Budget } from "../../budget.ts";
import type { Program, Projection } from "../../tables/projection.ts";
import type { Arena } from "./kernel/arena.ts";
import { ENTRY, type Kernel } from "./kernel/kernel.ts";

const STEPS_PER_RULE = 0.06;
const STEPS_PER_SUM = 0.03;

/**
 * The Viterbi inside weight of every symbol of a projection over every span, rounded down: a view
 * of what `InsidePass` left in the kernel's memory.
 */
export class InsideChart {
  /** The first address that it does not use. */
  readonly top: number;
  /** What `findBand` or `findSplits` found last. */
  private list!: Float64Array;
  private readonly listAt: number;
  private readonly rulesLayout: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly arena: Arena,
    private readonly layout: number,
    { heads, rests, shares, emptyWeights, phrasalRules }: Projection,
    { surpluses }: Program,
    lastNode: number,
    private readonly budget: Budget,
  ) {
    const phrasal = [heads, rests, shares].map((column) => column.subarray(0, phrasalRules));
    const columns = [...phrasal, emptyWeights, surpluses].map((column) => arena.copy(column));
    const entries = Math.max(phrasalRules, lastNode + 2) * ENTRY;
    this.listAt = arena.take(entries * Float64Array.BYTES_PER_ELEMENT);
    this.rulesLayout = arena.copy(Int32Array.of(...columns, this.listAt));
    this.top = arena.top;
    this.open();
  }

  /** Makes this the chart that the kernel reads. */
  open(): void {
    this.kernel.openChart(this.layout);
    this.kernel.openRules(this.rulesLayout);
    this.list = new Float64Array(this.arena.buffer, this.listAt);
  }

  /** No phrase of this symbol between two nodes weighs less. Infinity if there can be none. */
  weight(symbol: number, start: number, end: number): number {
    return this.kernel.weight(symbol, start, end);
  }

  /** The same for one symbol followed by another, at the best split. */
  pairWeight(left: number, right: number, start: number, end: number): number {
    return this.charged(this.kernel.pairWeight(left, right, start, end));
  }

  /**
   * Finds those of a run of phrasal rules that weigh from `low` up to `high` over a span, share and
   * estimate together. Returns how many; `found` then gives each rule, and `firstWeight` its estimate.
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
    return this.charged(this.kernel.rulesInBand(first, last, start, end, low, high));
  }

  /** The least weight of a rule above the last band, or Infinity. */
  aboveBand(): number {
    return this.kernel.leastLeftOut();
  }

  /** Finds the nodes at which two symbols could meet within a span, with the weight of each there. */
  findSplits(left: number, right: number, start: number, end: number): number {
    return this.charged(this.kernel.listSplits(left, right, start, end));
  }

  found(index: number): number {
    return this.list[index * ENTRY]! | 0;
  }

  firstWeight(index: number): number {
    return this.list[index * ENTRY + 1]!;
  }

  secondWeight(index: number): number {
    return this.list[index * ENTRY + 2]!;
  }

  private charged(result: number): number {
    this.budget.spend(this.kernel.sumsTried() * STEPS_PER_SUM);
    return result;
  }
}
