import type { Budget } from "../../budget.ts";
import type { SxTable } from "../../tables/sx.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Estimate } from "./estimate.ts";

const STEPS_PER_EDGE = 0.5;
const STEPS_PER_LOOKUP = 0.15;

/** For each lattice node, what the paths between it and one end of the text are like. */
interface Paths {
  /** Their numbers of terminals, as bits. */
  lengths: Int32Array;
  /** The least that their edges weigh. */
  weights: Float64Array;
}

/**
 * The SX context summary (Skórzewski, section III B): the table's least weight over the context
 * lengths that the lattice allows, plus the least that the edges of that context weigh. The table
 * must hold `start`.
 *
 * The table is made for the grammar's own start category. Another is imagined in its lightest
 * context under that one, and the weight of this context is taken off again. What is left is still
 * a lower bound, by the triangle inequality.
 */
export class SxEstimate implements Estimate {
  private readonly before: Paths;
  private readonly after: Paths;
  private readonly imagined: number;

  constructor(
    private readonly table: SxTable,
    lattice: Lattice,
    start: number,
    private readonly budget: Budget,
  ) {
    const { edges, end } = lattice;
    const { left, right, weight } = table.bestContext(start)!;
    this.imagined = weight;
    this.before = this.pathsFrom(0, left, end + 1);
    this.after = this.pathsFrom(end, right, end + 1);
    budget.spend(edges.length * STEPS_PER_EDGE);
    for (const edge of edges) this.extend(this.before, edge.from, edge.to, edge.weight);
    for (const edge of edges.toReversed()) this.extend(this.after, edge.to, edge.from, edge.weight);
  }

  outside(symbol: number, start: number, end: number): number {
    const { before, after, table, budget } = this;
    let least = Infinity;
    for (let lefts = before.lengths[start]!; lefts !== 0; lefts &= lefts - 1) {
      for (let rights = after.lengths[end]!; rights !== 0; rights &= rights - 1) {
        budget.spend(STEPS_PER_LOOKUP);
        least = Math.min(least, table.outside(symbol, lowestBit(lefts), lowestBit(rights)));
      }
    }
    return Math.max(0, least - this.imagined) + before.weights[start]! + after.weights[end]!;
  }

  private pathsFrom(origin: number, length: number, nodes: number): Paths {
    const lengths = this.budget.ints(nodes);
    const weights = this.budget.floats(nodes, Infinity);
    lengths[origin] = 1 << length;
    weights[origin] = 0;
    return { lengths, weights };
  }

  private extend({ lengths, weights }: Paths, from: number, to: number, weight: number): void {
    const longest = 1 << this.table.longest;
    lengths[to]! |= ((lengths[from]! & ~longest) << 1) | (lengths[from]! & longest);
    weights[to] = Math.min(weights[to]!, weights[from]! + weight);
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
