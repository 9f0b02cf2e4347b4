import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import type { Forest } from "./forest.ts";
import { scramble } from "../support/hash.ts";
import type { Ranked } from "./k-best.ts";

/** Draws a parse by its probability. The same seed draws the same parse. */
export function sample(forest: Forest, inside: Float64Array, seed: number, budget: Budget): Ranked {
  let draws = Math.imul(seed, 0x9e3779b1);
  const weightOf = (tail: number): number => (tail < 0 ? 0 : inside[tail]!);
  const draw = (node: number): Ranked => {
    let chance = (scramble(++draws) >>> 0) / 2 ** 32;
    let edge = forest.firstEdge(node);
    budget.spend(2);
    for (; forest.nextEdge(edge) !== NONE; edge = forest.nextEdge(edge)) {
      budget.spend(1);
      const weight =
        forest.weight(edge) + weightOf(forest.left(edge)) + weightOf(forest.right(edge));
      chance -= Math.exp(inside[node]! - weight);
      if (chance < 0) break;
    }
    const unranked = { weight: 0, size: 0, leftRank: 0, rightRank: 0, print: undefined };
    return { node, edge, left: undefined, right: undefined, ...unranked };
  };
  const root = draw(forest.root);
  for (const pending = [root]; pending.length > 0;) {
    const parent = pending.pop()!;
    const [left, right] = [forest.left(parent.edge), forest.right(parent.edge)];
    if (left >= 0) pending.push((parent.left = draw(left)));
    if (right >= 0) pending.push((parent.right = draw(right)));
  }
  return root;
}
