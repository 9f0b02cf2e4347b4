import type { Budget } from "../../budget.ts";
import { PARTIAL } from "../../forest/forest.ts";
import type { Order } from "../../forest/order.ts";
import { NONE } from "../../support/rows.ts";
import type { Session } from "../formalism.ts";
import { tokenSpans } from "../tree.ts";
import { type Aspect, isOver, listsPhrases } from "./aspects.ts";

const STEPS_PER_PHRASE = 4;
const STEPS_PER_EDGE = 0.3;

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
    const category = forest.category(node);
    if (category === PARTIAL) return false;
    budget.spend(STEPS_PER_PHRASE);
    if (kind === "label" && session.label(category) === undefined) return false;
    return isOver(tokenSpans({ spans: forest.spans(node) }, session.lattice), at);
  };
  // The nodes that a turn of some cycle takes in, and then all that lie under them.
  const beside = new Set<number>();
  const addTails = (node: number, cycle?: Set<number>): void => {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      budget.spend(STEPS_PER_EDGE);
      const left = forest.left(edge);
      const right = forest.right(edge);
      if (left >= 0 && (cycle?.has(right) ?? true)) beside.add(left);
      if (right >= 0 && (cycle?.has(left) ?? true)) beside.add(right);
    }
  };
  for (const [begin, end] of cycles) {
    const cycle = new Set(nodes.subarray(begin, end));
    for (const node of cycle) {
      if (isListed(node)) return true;
      addTails(node, cycle);
    }
  }
  for (const node of beside) {
    if (isListed(node)) return true;
    addTails(node);
  }
  return false;
}
