import type { Budget } from "../../budget.ts";
import { PARTIAL } from "../../forest/forest.ts";
import type { Order } from "../../forest/order.ts";
import { NONE } from "../../support/rows.ts";
import type { Session } from "../formalism.ts";
import { tokenSpans } from "../tree.ts";
import { type Aspect, isOver, listsPhrases } from "./aspects.ts";

const STEPS_PER_NODE = 4;
const STEPS_PER_EDGE = 1;

/**
 * Whether an aspect has endlessly many values in a forest, which then cannot be split by it. Its
 * list of phrases grows at each turn of a cycle that passes through one of them, or beside one.
 */
export function isEndless(
  { kind, at }: Aspect,
  order: Order,
  session: Session,
  budget: Budget,
): boolean {
  const { forest, nodes, cycles } = order;
  if (cycles.size === 0 || !listsPhrases(kind)) return false;
  const isListed = (node: number): boolean => {
    budget.spend(STEPS_PER_NODE);
    const category = forest.category(node);
    if (category === PARTIAL) return false;
    if (kind === "label" && session.label(category) === undefined) return false;
    return isOver(tokenSpans({ spans: forest.spans(node) }, session.lattice), at);
  };
  /** Whether one of a node's edges has two tails that pass a test, in either order. */
  const hasTails = (node: number, test: (one: number, other: number) => boolean): boolean => {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      budget.spend(STEPS_PER_EDGE);
      const [left, right] = [forest.left(edge), forest.right(edge)];
      if (test(left, right) || test(right, left)) return true;
    }
    return false;
  };

  // The nodes that are listed, or lie above one that is.
  const holders = new Set<number>();
  order.settle((node) => {
    const isNew =
      !holders.has(node) && (isListed(node) || hasTails(node, (one) => holders.has(one)));
    if (isNew) holders.add(node);
    return isNew;
  });
  return [...cycles].some(([begin, end]) => {
    const cycle = new Set(nodes.subarray(begin, end));
    const passesBeside = (one: number, other: number): boolean =>
      cycle.has(one) && holders.has(other);
    return [...cycle].some((node) => isListed(node) || hasTails(node, passesBeside));
  });
}
