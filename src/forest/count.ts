import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import type { Order } from "./order.ts";

const STEPS_PER_EDGE = 0.3;
const STEPS_PER_BIG_EDGE = 2.5;
/** A big integer is held in words of 64 bits, and one step multiplies this many pairs of them. */
const WORD_PAIRS_PER_STEP = 50;
const BYTES_PER_BIG_NODE = 48;

/** How many derivations a complete forest holds. */
export function countDerivations(order: Order, budget: Budget): bigint | "infinite" {
  // Every node has a derivation, so any cycle under the root can be taken any number of times.
  if (order.cycles.size > 0) return "infinite";
  const { forest } = order;
  const rough = roughCounts(order, budget);
  const exact = new Map<number, bigint>();
  const countOf = (tail: number): bigint =>
    tail < 0 ? 1n : (exact.get(tail) ?? BigInt(rough[tail]!));
  order.settle((node) => {
    if (rough[node]! <= Number.MAX_SAFE_INTEGER) return false;
    // Multiplying takes the square of the length, and a double that overflowed says nothing of it.
    let words = 1;
    let total = 0n;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      total += countOf(forest.left(edge)) * countOf(forest.right(edge));
      if (words === 1 && rough[node] === Infinity) words = total.toString(16).length / 16;
      budget.spend(STEPS_PER_BIG_EDGE + (words * words) / WORD_PAIRS_PER_STEP);
    }
    budget.claim(BYTES_PER_BIG_NODE + 8 * words);
    exact.set(node, total);
    return false;
  });
  return countOf(forest.root);
}

/** Counts in doubles, which are exact up to 2^53 and far cheaper than big integers. */
function roughCounts(order: Order, budget: Budget): Float64Array {
  const { forest } = order;
  budget.spend(order.edgeCount * STEPS_PER_EDGE);
  const counts = budget.floats(forest.nodeCount);
  order.settle((node) => {
    let total = 0;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      const left = forest.left(edge);
      const right = forest.right(edge);
      total += (left < 0 ? 1 : counts[left]!) * (right < 0 ? 1 : counts[right]!);
    }
    counts[node] = total;
    return false;
  });
  return counts;
}
