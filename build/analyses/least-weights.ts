import { Budget } from "../../src/budget.ts";
import { Agenda } from "../../src/support/agenda.ts";
import { emptyLists } from "../collections.ts";

export interface Rule {
  parent: number;
  children: readonly number[];
  /** Zero or more; zero if there is none. */
  weight?: number;
}

/**
 * The weight of the lightest tree under each of `count` symbols, or Infinity if it has none. This
 * is the fixed point of Angelov and Ljunglöf's section 5, found in one pass by Knuth's (1977)
 * generalisation of Dijkstra's algorithm.
 */
export function leastWeights(count: number, rules: readonly Rule[]): Float64Array {
  const least = new Float64Array(count).fill(Infinity);
  const unsettled = rules.map(({ children }) => children.length);
  const users = emptyLists(count);
  const agenda = new Agenda(new Budget(Infinity, Infinity));
  rules.forEach(({ parent, children, weight = 0 }, rule) => {
    for (const child of children) users[child]!.push(rule);
    if (children.length === 0) agenda.push(weight, parent);
  });
  while (agenda.size > 0) {
    const symbol = agenda.pop();
    if (least[symbol] !== Infinity) continue;
    least[symbol] = agenda.key;
    for (const rule of users[symbol]!) {
      if (--unsettled[rule]! > 0) continue;
      const { parent, children, weight = 0 } = rules[rule]!;
      const total = children.reduce((sum, child) => sum + least[child]!, weight);
      agenda.push(total, parent);
    }
  }
  return least;
}

/** For each of `count` symbols, 1 if there is a tree under it. */
export function productiveSymbols(count: number, rules: readonly Rule[]): Uint8Array {
  return Uint8Array.from(leastWeights(count, rules), (weight) => Number(weight < Infinity));
}
