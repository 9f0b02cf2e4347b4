import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import type { Order } from "./order.ts";

const STEPS_PER_EDGE = 1;
const SETTLED = 1e-12;
/** A cycle whose sum still grows after this many rounds is taken to diverge. */
const MOST_ROUNDS = 5_000;
/** So is one that has grown past this, since it will soon overflow and then seem to settle. */
const DIVERGED = -1e300;

/** The weight of either of two events: -ln(e^-a + e^-b). */
function either(a: number, b: number): number {
  if (a === Infinity) return b;
  return Math.min(a, b) - Math.log1p(Math.exp(-Math.abs(a - b)));
}

/**
 * For each node, minus the log of the summed probability of its derivations. Undefined if that
 * sum has no limit, as round a cycle of an unweighted grammar.
 */
export function insideWeights(order: Order, budget: Budget): Float64Array | undefined {
  const { forest } = order;
  const inside = budget.floats(forest.nodeCount, Infinity);
  const settled = order.settle((node) => {
    let total = Infinity;
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      budget.spend(STEPS_PER_EDGE);
      const left = forest.left(edge);
      const right = forest.right(edge);
      const tails = (left < 0 ? 0 : inside[left]!) + (right < 0 ? 0 : inside[right]!);
      total = either(total, forest.weight(edge) + tails);
    }
    const changed = total < inside[node]! - SETTLED;
    inside[node] = total;
    return changed;
  }, MOST_ROUNDS);
  return settled && inside[forest.root]! > DIVERGED ? inside : undefined;
}

/**
 * For each node, the same sum over everything around it in a parse. A node's share of the
 * probability is exp(inside[root] - inside[node] - outside[node]); round a cycle that is the
 * number of times it is expected to occur.
 */
export function outsideWeights(order: Order, inside: Float64Array, budget: Budget): Float64Array {
  const { forest, nodes } = order;
  const outside = budget.floats(forest.nodeCount, Infinity);
  // What has reached a node and is yet to be passed on to its tails.
  const arrived = budget.floats(forest.nodeCount, Infinity);
  arrived[forest.root] = 0;

  const insideOf = (tail: number): number => (tail < 0 ? 0 : inside[tail]!);
  const passOn = (node: number): boolean => {
    const weight = arrived[node]!;
    const before = outside[node]!;
    if (weight === Infinity) return false;
    arrived[node] = Infinity;
    outside[node] = either(before, weight);
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      budget.spend(2 * STEPS_PER_EDGE);
      const left = forest.left(edge);
      const right = forest.right(edge);
      const above = weight + forest.weight(edge);
      if (left >= 0) arrived[left] = either(arrived[left]!, above + insideOf(right));
      if (right >= 0) arrived[right] = either(arrived[right]!, above + insideOf(left));
    }
    return outside[node] < before - SETTLED;
  };

  const beginnings = new Map(Array.from(order.cycles, ([begin, end]) => [end, begin]));
  for (let end = order.size; end > 0;) {
    const begin = beginnings.get(end) ?? end - 1;
    for (let changed = true; changed;) {
      changed = false;
      for (let at = end - 1; at >= begin; at--) changed = passOn(nodes[at]!) || changed;
    }
    end = begin;
  }
  return outside;
}
