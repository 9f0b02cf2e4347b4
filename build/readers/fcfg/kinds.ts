/**
 * A feature grammar's category names say little: Alvey has one for all its noun phrases, gaps and
 * wh-words alike. So predictions and lookahead are worked out over kinds, which are the distinct
 * left sides and daughters, with a left side under each daughter that it unifies with.
 */
import type { Structure } from "../../../src/features/records.ts";
import type { Unifier } from "../../../src/features/unifier.ts";
import { place } from "../../../src/features/feature-rules.ts";
import type { Backbone, BackboneRule } from "../../chart/backbone.ts";
import { cached, emptyLists } from "../../collections.ts";

/** Past either, each category is a single kind. */
const MOST_KINDS = 6000;
const MOST_PAIRS = 1_000_000;

/**
 * A grammar over kinds. It begins with the backbone's categories and with its rules, in order, and
 * derives at least what the feature grammar does.
 */
export function kindGrammar(
  backbone: Backbone,
  structures: Structure[],
  unifier: Unifier,
): Backbone {
  const { categories } = backbone;
  const patterns: Structure[] = [];
  const numbers = new Map<string, number>();
  const mothers = emptyLists(categories);
  const daughters = emptyLists(categories);
  const kindAt = (rule: number, index: number, category: number): number => {
    unifier.begin();
    const pattern = unifier.copy(unifier.follow(unifier.open(structures[rule]!), place(index)));
    return cached(numbers, `${index === 0} ${category} ${pattern}`, () => {
      const kind = categories + patterns.push(pattern) - 1;
      (index === 0 ? mothers : daughters)[category]!.push(kind);
      return kind;
    });
  };
  const own = backbone.rules.map(({ category, symbols }, rule) => ({
    category: kindAt(rule, 0, category),
    // Terminals are complemented until the number of kinds is known.
    symbols: symbols.map((one, at) =>
      one < categories ? kindAt(rule, 1 + at, one) : ~(one - categories),
    ),
  }));
  const kinds = categories + patterns.length;
  const pairs = mothers.reduce((sum, list, at) => sum + list.length * daughters[at]!.length, 0);
  if (kinds > MOST_KINDS || pairs > MOST_PAIRS) return backbone;

  const rules: BackboneRule[] = own.map(({ category, symbols }) => ({
    category,
    symbols: symbols.map((symbol) => (symbol < 0 ? kinds + ~symbol : symbol)),
  }));
  const unifies = (a: number, b: number): boolean => {
    unifier.begin();
    const [left, right] = [patterns[a - categories]!, patterns[b - categories]!];
    return unifier.unify(unifier.open(left), unifier.open(right));
  };
  for (const [category, list] of mothers.entries()) {
    for (const mother of list) {
      const above = daughters[category]!.filter((daughter) => unifies(daughter, mother));
      for (const kind of [category, ...above]) rules.push({ category: kind, symbols: [mother] });
    }
  }
  return { ...backbone, categories: kinds, rules };
}
