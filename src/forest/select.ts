import type { Budget } from "../budget.ts";
import { Forest } from "./forest.ts";
import type { Ranked } from "./k-best.ts";

const STEPS_PER_EDGE = 4;

/** A forest of just these parses of another. */
export function forestOf(old: Forest, parses: readonly Ranked[], budget: Budget): Forest {
  const forest = new Forest(budget);
  const copies = new Map<Ranked, number>(parses.map((parse) => [parse, forest.root]));
  const copyOf = (tail: Ranked): number => {
    if (!copies.has(tail)) copies.set(tail, forest.copyNode(old, tail.node));
    return copies.get(tail)!;
  };
  for (const [{ edge, left, right }, head] of copies) {
    budget.spend(STEPS_PER_EDGE);
    const first = left === undefined ? old.left(edge) : copyOf(left);
    const second = right === undefined ? old.right(edge) : copyOf(right);
    forest.copyEdge(old, edge, head, first, second);
  }
  return forest;
}
