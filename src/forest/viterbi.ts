import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import { PARTIAL } from "./forest.ts";
import type { Order } from "./order.ts";

const STEPS_PER_EDGE = 0.4;
/** Weights this close are equal, and the derivation with fewer phrases comes first. */
const TIE = 1e-11;

export function precedes(weight: number, size: number, other: number, otherSize: number): boolean {
  return weight < other - TIE || (weight <= other + TIE && size < otherSize);
}

/** The best derivation of every node. Weights may be negative, but no cycle may be. */
export class Viterbi {
  readonly weight: Float64Array;
  /** How many phrases it has. */
  readonly size: Float64Array;
  readonly edge: Int32Array;

  constructor(order: Order, budget: Budget) {
    const { forest } = order;
    const weight = (this.weight = budget.floats(forest.nodeCount, Infinity));
    const size = (this.size = budget.floats(forest.nodeCount));
    const best = (this.edge = budget.ints(forest.nodeCount, NONE));
    order.settle((node) => {
      const own = forest.category(node) === PARTIAL ? 0 : 1;
      let changed = false;
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        budget.spend(STEPS_PER_EDGE);
        const left = forest.left(edge);
        const right = forest.right(edge);
        const total =
          forest.weight(edge) + (left < 0 ? 0 : weight[left]!) + (right < 0 ? 0 : weight[right]!);
        const phrases = own + (left < 0 ? 0 : size[left]!) + (right < 0 ? 0 : size[right]!);
        if (!precedes(total, phrases, weight[node]!, size[node]!)) continue;
        weight[node] = total;
        size[node] = phrases;
        best[node] = edge;
        changed = true;
      }
      return changed;
    });
  }
}
