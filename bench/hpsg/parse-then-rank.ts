import type { SignClass } from "../../src/engines/hpsg/classes.ts";
import type { HpsgParser } from "../../src/engines/hpsg/parser.ts";
import type { Budget } from "../../src/budget.ts";
import { Order } from "../../src/forest/order.ts";
import type { Search } from "../../src/forest/search.ts";

/**
 * The paper's baseline: parse with no model, and then find the best of the parses. Ranking lists
 * nothing. It scores, by dynamic programming, only the signs that are part of some parse (Geman
 * and Johnson 2002), with the unifications of the first pass at hand.
 */
export function parseThenRank(parser: HpsgParser, budget: Budget): Search {
  const plain = parser.chart({ scoring: undefined });
  plain.step();
  const order = new Order(plain.forest, budget);
  const useful = new Set(order.nodes.subarray(0, order.size));
  const kept: Set<SignClass>[][] = [];
  const usefulFrom = (from: number): Set<SignClass>[] => {
    const byEnd: Set<SignClass>[] = [];
    for (const { to, items } of plain.cells.from(from)) {
      byEnd[to] = new Set(items.filter(({ node }) => useful.has(node)).map(({ sign }) => sign));
    }
    return byEnd;
  };
  return parser.search({
    keeps: (sign, from, to) => (kept[from] ??= usefulFrom(from))[to]?.has(sign) === true,
  });
}
