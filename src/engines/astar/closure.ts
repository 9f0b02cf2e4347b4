import type { Budget } from "../../budget.ts";
import type { Chains } from "../../tables/binary-rules.ts";

const STEPS_PER_SYMBOL = 0.04;
const STEPS_PER_CHAIN = 0.08;

/** Closes one cell of weights under chains, cycles included, by Bellman and Ford's method. */
export class Closure {
  /** A ring of the symbols whose weights have fallen since they were last passed on. */
  private readonly queue: Int32Array;
  private readonly queued: Int32Array;

  constructor(
    private readonly symbolCount: number,
    private readonly budget: Budget,
  ) {
    this.queue = budget.ints(symbolCount);
    this.queued = budget.ints(symbolCount);
  }

  /** The cell has one weight for each symbol, from `cells[cell]` on. */
  close(cells: Float64Array, cell: number, { start, targets, weights }: Chains): void {
    const { queue, queued, symbolCount, budget } = this;
    budget.spend(symbolCount * STEPS_PER_SYMBOL);
    let added = 0;
    for (let symbol = 0; symbol < symbolCount; symbol++) {
      if (cells[cell + symbol] === Infinity || start[symbol] === start[symbol + 1]) continue;
      queue[added++] = symbol;
      queued[symbol] = 1;
    }
    for (let taken = 0; taken < added; taken++) {
      const symbol = queue[taken % symbolCount]!;
      const end = start[symbol + 1]!;
      queued[symbol] = 0;
      budget.spend((1 + end - start[symbol]!) * STEPS_PER_CHAIN);
      for (let chain = start[symbol]!; chain < end; chain++) {
        const target = targets[chain]!;
        const weight = cells[cell + symbol]! + weights[chain]!;
        if (weight >= cells[cell + target]!) continue;
        cells[cell + target] = weight;
        if (queued[target] === 0) queue[added++ % symbolCount] = target;
        queued[target] = 1;
      }
    }
  }
}
