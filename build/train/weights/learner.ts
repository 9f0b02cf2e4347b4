/** New weights for a grammar that exists, from counts of the rules in right parses. */
import type { Files } from "../folder.ts";

/** A parse that the grammar could not have given. */
export class Misfit extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface Learner {
  /** Counts the rules of a parse, as the reply's `expression` has it. May throw `Misfit`. */
  addExpression(expression: string, amount: number): void;
  /** The grammar's folder, with the new weights. */
  files(): Files;
}

export interface CountedRule {
  category: string | number;
  weight: number;
}

/**
 * Each rule's share of its category's count. The old probabilities count as `prior` observations
 * of each category, so no rule becomes impossible, and a category never seen stays as it was.
 */
export function estimate(
  rules: readonly CountedRule[],
  counts: Float64Array,
  prior: number,
): number[] {
  const sums = new Map<string | number, { count: number; old: number }>();
  rules.forEach(({ category, weight }, rule) => {
    const { count, old } = sums.get(category) ?? { count: 0, old: 0 };
    sums.set(category, { count: count + counts[rule]!, old: old + Math.exp(-weight) });
  });
  return rules.map(({ category, weight }, rule) => {
    const { count, old } = sums.get(category)!;
    return (counts[rule]! + (prior * Math.exp(-weight)) / old) / (count + prior);
  });
}
