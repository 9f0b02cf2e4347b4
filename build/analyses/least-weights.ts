import { Budget } from "../../src/budget.ts";
import { Agenda } from "../../src/support/agenda.ts";

export interface WeightedRule {
  parent: number;
  children: readonly number[];
  /** Zero or more. */
  weight: number;
}

/**
 * The weight of the lightest tree under each of `count` symbols, or Infinity if it has none. This
 * is the fixed point of Angelov and Ljunglöf's section 5, found in one pass by Knuth's (1977)
 * generalisation of Dijkstra's algorithm.
 */
export function leastWeights(count: number, rules: readonly WeightedRule[]): Float64Array {
  const least = new Float64Array(count).fill(Infinity);
  const unsettled = rules.map(({ children }) => children.length);
  const users: number[][] = Array.from({ length: count }, () => []);
  const agenda = new Agenda(new Budget(Infinity, Infinity));
  rules.forEach(({ parent, children, weight }, rule) => {
    for (const child of children) users[child]!.push(rule);
    if (children.length === 0) agenda.push(weight, parent);
  });
  while (agenda.size > 0) {
    const symbol = agenda.pop();
    if (least[symbol] !== Infinity) continue;
    least[symbol] = agenda.key;
    for (const rule of users[symbol]!) {
      if (--unsettled[rule]! > 0) continue;
      const { parent, children, weight } = rules[rule]!;
      const total = children.reduce((sum, child) => sum + least[child]!, weight);
      agenda.push(total, parent);
    }
  }
  return least;
}
