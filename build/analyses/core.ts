/**
 * A grammar's core is its commonest productions of one field. When the inside pass over the whole
 * projection will not fit, the pass over the core may, and whatever it derives is a true parse.
 */
import { append } from "../../src/support/lists.ts";
import type { Numbered } from "../numbered.ts";
import type { Production } from "../pmcfg.ts";

/**
 * A core is this share of the productions of one field, and a few more. A smaller one has no parse
 * for odd sentences, and a larger one is too slow for long ones and leaves less for the proof.
 */
const SHARE = 3 / 5;
/** A grammar with fewer productions than this that have arguments is small. */
const FEWEST_PRODUCTIONS = 300;
/** How deep into a random tree productions are counted. */
const DEPTH = 40;
/** A core has this many uses of each part of speech, so that a rare one still parses. */
const USES_PER_TAG = 3;

/** Undefined for a small grammar. Lexical productions are in every core, and are not listed. */
export function coreOf(grammar: Numbered): Set<Production> | undefined {
  const { categories, productions, byCategory } = grammar;
  const oneField = (category: number): boolean => categories[category]!.fields === 1;
  const phrasal = productions.filter(({ args }) => args.length > 0);
  if (phrasal.length < FEWEST_PRODUCTIONS) return undefined;
  const frequency = expectedCounts(grammar);
  const ranked = phrasal
    .filter(({ category, args }) => oneField(category) && args.every(oneField))
    .sort((a, b) => frequency(b) - frequency(a));
  const users = new Map<number, Production[]>();
  const builders = new Map<number, Production[]>();
  for (const production of ranked) {
    append(builders, production.category, production);
    for (const argument of production.args) append(users, argument, production);
  }
  const forTags = byCategory.flatMap((own, category) =>
    own.at(-1)?.args.length === 0 ? (users.get(category)?.slice(0, USES_PER_TAG) ?? []) : [],
  );
  const core = new Set([...ranked.slice(0, ranked.length * SHARE), ...forTags]);
  // A production is of use only if something builds its arguments and something uses its result.
  for (const { category, args } of core) {
    const needed = [users.get(category), ...args.map((argument) => builders.get(argument))];
    for (const commonest of needed) if (commonest !== undefined) core.add(commonest[0]!);
  }
  return core;
}

/** How often each production occurs in a tree drawn from the grammar. */
function expectedCounts({ byCategory, start }: Numbered): (production: Production) => number {
  const totals = byCategory.map((own) => own.reduce((sum, p) => sum + Math.exp(-p.weight), 0));
  const probability = ({ category, weight }: Production): number =>
    Math.exp(-weight) / (totals[category]! || 1);
  const phrasal = byCategory.flat().filter(({ args }) => args.length > 0);
  const probabilities = phrasal.map(probability);
  const counts = new Float64Array(byCategory.length);
  let level = new Float64Array(byCategory.length);
  level[start] = 1;
  for (let depth = 0; depth < DEPTH; depth++) {
    const next = new Float64Array(byCategory.length);
    level.forEach((count, category) => (counts[category]! += count));
    phrasal.forEach(({ category, args }, n) => {
      for (const argument of args) next[argument]! += level[category]! * probabilities[n]!;
    });
    level = next;
  }
  return (production) => counts[production.category]! * probability(production);
}
