/**
 * A grammar's cores are nested sets of its commonest productions of one field. When a sentence is
 * too long for the inside pass over the whole projection, the pass over a core may still fit, and
 * whatever a core derives is a true parse.
 */
import { append } from "../../src/support/lists.ts";
import type { Numbered } from "../numbered.ts";
import type { Production } from "../pmcfg.ts";

/** Each core has this share of the productions of the one before. */
const SHRINKAGE = 1 / 3;
const SMALLEST_CORE = 100;
/** How deep into a random tree productions are counted. */
const DEPTH = 40;
/** This much of a core is spread evenly over the parts of speech, so that a rare one still parses. */
const TAG_SHARE = 0.5;

/** The cores, largest first. Lexical productions are in all of them, and are not listed. */
export function cores(grammar: Numbered): Set<Production>[] {
  const { categories, productions, byCategory } = grammar;
  const oneField = (category: number): boolean => categories[category]!.fields === 1;
  const phrasal = productions.filter(({ args }) => args.length > 0);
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
  const tags = byCategory.flatMap((own, category) =>
    own.at(-1)?.args.length === 0 ? category : [],
  );

  const found: Set<Production>[] = [];
  let previous = phrasal.length;
  for (let size = previous * SHRINKAGE; size >= SMALLEST_CORE; size *= SHRINKAGE) {
    const perTag = Math.ceil((size * TAG_SHARE) / tags.length);
    const forTags = tags.flatMap((tag) => users.get(tag)?.slice(0, perTag) ?? []);
    const core = new Set([...ranked.slice(0, size * (1 - TAG_SHARE)), ...forTags]);
    // A production is of use only if something builds its arguments and something uses its result.
    for (const { category, args } of core) {
      const needed = [users.get(category), ...args.map((argument) => builders.get(argument))];
      for (const commonest of needed) if (commonest !== undefined) core.add(commonest[0]!);
    }
    if (core.size > previous * 0.7) break;
    found.push(core);
    previous = core.size;
  }
  return found;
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
