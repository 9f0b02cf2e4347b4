/** A context-free grammar with at most two symbols to a rule, and the same derivations. */
import { NONE } from "../../src/support/rows.ts";
import type { Chains } from "../../src/tables/binary-rules.ts";
import { cached, times } from "../collections.ts";
import type { ContextFreeRule } from "../numbered.ts";
import { offsetsOf } from "../tables/columns.ts";
import { leastWeights } from "./least-weights.ts";

export interface BinaryRule {
  parent: number;
  /** None, one or two symbols. */
  children: number[];
  /** Only in a rule with no children. */
  terminal?: number;
  weight: number;
  /** The production that it completes, or NONE. */
  production: number;
}

export interface BinaryGrammar {
  symbolCount: number;
  rules: BinaryRule[];
}

/**
 * Makes up a symbol for each terminal that stands beside others, and one for each prefix of a
 * right side. Rules that begin alike share their prefixes, whatever their parents: Klein and
 * Manning's inside trie. A made-up symbol has one rule, which comes before any that uses it.
 */
export function binarize(categoryCount: number, given: readonly ContextFreeRule[]): BinaryGrammar {
  const rules: BinaryRule[] = [];
  const madeUp = new Map<string, number>();
  const symbolFor = (key: string, body: Pick<BinaryRule, "children" | "terminal">): number =>
    cached(madeUp, key, () => {
      const parent = categoryCount + madeUp.size;
      rules.push({ parent, ...body, weight: 0, production: NONE });
      return parent;
    });
  const wrap = (symbol: number): number =>
    symbol >= 0 ? symbol : symbolFor(`${symbol}`, { children: [], terminal: ~symbol });
  const join = (left: number, right: number): number =>
    symbolFor(`${left} ${right}`, { children: [left, right] });

  given.forEach(({ parent, right, weight }, production) => {
    if (right.length === 1 && right[0]! < 0) {
      rules.push({ parent, children: [], terminal: ~right[0]!, weight, production });
      return;
    }
    const all = right.map(wrap);
    const children = all.length <= 2 ? all : [all.slice(0, -1).reduce(join), all.at(-1)!];
    rules.push({ parent, children, weight, production });
  });
  return { symbolCount: categoryCount + madeUp.size, rules };
}

/** The least weight at which each symbol covers no words. */
export function emptyWeights({ symbolCount, rules }: BinaryGrammar): Float64Array {
  const wordless = rules.filter(({ terminal }) => terminal === undefined);
  return leastWeights(symbolCount, wordless);
}

/**
 * The steps between a child and its parent, with the sibling of the child, if any, at a fixed
 * weight: `onLeft` or `onRight`, by the side that it is on.
 */
export function chainsOf(
  { symbolCount, rules }: BinaryGrammar,
  direction: "upward" | "downward",
  onLeft: Float64Array,
  onRight = onLeft,
): Chains {
  const steps = times(symbolCount, () => new Map<number, number>());
  const add = (parent: number, child: number, weight: number): void => {
    const [from, to] = direction === "upward" ? [child, parent] : [parent, child];
    if (from !== to && weight < (steps[from]!.get(to) ?? Infinity)) steps[from]!.set(to, weight);
  };
  for (const { parent, children, weight } of rules) {
    const [left, right] = children;
    if (left === undefined) continue;
    add(parent, left, weight + (right === undefined ? 0 : onRight[right]!));
    if (right !== undefined) add(parent, right, weight + onLeft[left]!);
  }
  const targets = steps.map((own) => [...own.keys()]);
  return {
    start: offsetsOf(targets),
    targets: Int32Array.from(targets.flat()),
    weights: Float64Array.from(steps.flatMap((own) => [...own.values()])),
  };
}

/** The rules that have one pair of children. */
export interface Pair {
  left: number;
  right: number;
  rules: BinaryRule[];
}

/** Binary rules grouped by their children, in order of the left one. */
export function pairsOf({ symbolCount, rules }: BinaryGrammar): Pair[] {
  const pairs = new Map<number, Pair>();
  for (const rule of rules) {
    const [left, right] = rule.children;
    if (left === undefined || right === undefined) continue;
    cached(pairs, left * symbolCount + right, () => ({ left, right, rules: [] })).rules.push(rule);
  }
  return [...pairs.values()].sort((a, b) => a.left - b.left || a.right - b.right);
}
