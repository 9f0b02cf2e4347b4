import type { Budget } from "../budget.ts";
import { departure, type Edge, type Node } from "./lattice.ts";
import { checkEdgeCount } from "./matches.ts";

/**
 * The weight of skipping one word. It is more than a word costs in any ordinary grammar, so that
 * the best parse is of the largest part of the text that has one.
 */
export const SKIP_COST = 40;

const STEPS_PER_EDGE = 12;
const BYTES_PER_EDGE = 150;

/**
 * Adds edges that skip up to `most` words. A skipped word goes with the next terminal, or with the
 * last one if none follows, so that each way to skip is one path. `wordNodes` has the node from
 * which each word leaves.
 */
export function withSkips(
  edges: readonly Edge[],
  wordNodes: readonly number[],
  nodes: readonly Node[],
  { most, cost }: { most: number; cost: number },
  budget: Budget,
): Edge[] {
  const end = nodes.length - 1;
  const wordAt = new Map(wordNodes.map((node, word) => [node, word]));
  let count = edges.length;
  /** The edge between other nodes, skipping the words from `first` up to `last` as well. */
  const skipping = (edge: Edge, first: number, last: number, from: number, to: number): Edge => {
    checkEdgeCount(++count);
    budget.spend(STEPS_PER_EDGE + last - first);
    budget.claim(BYTES_PER_EDGE + 8 * (last - first));
    const skipped = edge.skipped?.slice() ?? [];
    for (let word = first; word < last; word++) skipped.push(word);
    const { terminal, match } = edge;
    return { from, to, terminal, weight: edge.weight + cost * (last - first), match, skipped };
  };

  const leading = edges.flatMap((edge) => {
    const word = wordAt.get(edge.from) ?? 0;
    const variants = [edge];
    for (let first = word - 1; first >= 0 && word - first <= most; first--) {
      variants.push(skipping(edge, first, word, wordNodes[first]!, edge.to));
    }
    return variants;
  });
  const trailing = leading.flatMap((edge) => {
    const next = wordAt.get(departure(nodes, edge.to));
    if (next === undefined) return [];
    const skipped = wordNodes.length - next + (edge.skipped?.length ?? 0);
    return skipped > most ? [] : [skipping(edge, next, wordNodes.length, edge.from, end)];
  });
  return [...leading, ...trailing];
}
