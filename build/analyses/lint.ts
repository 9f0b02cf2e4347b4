/** Warnings about grammars that compile, but probably not into what their author meant. */
import { didYouMean, quote } from "../../src/errors.ts";
import { emptyLists, reachable } from "../collections.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Source } from "../format.ts";
import type { Category, Production } from "../pmcfg.ts";
import { productiveSymbols } from "./least-weights.ts";

/** After this many warnings of one kind, one more sums up the rest. */
const MOST_OF_A_KIND = 10;
const MOST_NAMES = 20;
/** NLTK's tolerance, which lets three alternatives have 0.33 each. */
const SUM_TOLERANCE = 0.01 + 1e-9;

interface Warning {
  message: string;
  hint: string;
}

/** What these checks need of a grammar: its context-free skeleton. */
export interface Skeleton {
  categories: readonly Pick<Category, "name" | "place">[];
  productions: readonly Pick<Production, "category" | "args">[];
  start: number;
}

/**
 * Warns of undefined, unproductive and unreachable categories. `impliedStart` says that the start
 * category is only the first rule's left side, which is the usual cause of the last.
 */
export function lint(
  model: Skeleton,
  { path, diagnostics }: Pick<Source, "path" | "diagnostics">,
  impliedStart = false,
): void {
  const { categories, productions, start } = model;
  const defined = new Set(productions.map(({ category }) => category));
  const warn = (code: string, faulty: (id: number) => boolean, word: (name: string) => Warning) =>
    warnOfEach(
      categories.filter((_, id) => faulty(id)),
      { code, path, diagnostics },
      ({ name }) => word(name),
    );

  const definedNames = [...defined].map((id) => categories[id]!.name);
  warn(
    "undefined-category",
    (id) => !defined.has(id),
    (name) => ({
      message: `no rule defines ${quote(name)}`,
      hint: `${didYouMean(name, definedNames) ?? "Add a rule for it."} A word needs quotes or a lexicon entry.`,
    }),
  );

  const productive = productiveCategories(model, defined);
  warn(
    "unproductive-category",
    (id) => productive[id] === 0,
    (name) => ({
      message: `${quote(name)} can never be completed`,
      hint: "Each of its rules needs a category that never ends. Add one that ends in words.",
    }),
  );

  const reached = reachableCategories(model);
  const startName = quote(categories[start]!.name);
  warn(
    "unreachable-category",
    (id) => defined.has(id) && !reached.has(id),
    (name) => ({
      message: `${quote(name)} cannot be reached from the start category ${startName}`,
      hint: impliedStart
        ? `${startName} is the start only because its rule comes first. Name another with "%start", or as "start" in grammar.json.`
        : "Use it on the right side of a rule, or remove it.",
    }),
  );
}

/** Warns of each category whose probabilities, added up in `sums`, do not come to 1. */
export function lintSums(
  categories: readonly Category[],
  sums: Float64Array,
  diagnostics: Diagnostics,
): void {
  const faulty = categories
    .map((category, id) => ({ ...category, sum: sums[id]! }))
    .filter(({ sum }) => sum > 0 && Math.abs(sum - 1) > SUM_TOLERANCE);
  const path = faulty[0]?.place?.file ?? "";
  warnOfEach(faulty, { code: "probability-sum", path, diagnostics }, ({ name, sum }) => ({
    message: `the probabilities of ${quote(name)} sum to ${Number(sum.toPrecision(6))}, not 1`,
    hint: "They are used as they stand. Divide each by that sum to make them add up.",
  }));
}

function warnOfEach<C extends Skeleton["categories"][number]>(
  faulty: C[],
  { code, path, diagnostics }: { code: string; path: string; diagnostics: Diagnostics },
  word: (category: C) => Warning,
): void {
  for (const category of faulty.slice(0, MOST_OF_A_KIND)) {
    const { message, hint } = word(category);
    diagnostics.warn(code, category.place ?? { file: path }, message, hint);
  }
  const rest = faulty.slice(MOST_OF_A_KIND);
  if (rest.length === 0) return;
  const names = rest.slice(0, MOST_NAMES).map(({ name }) => name);
  if (rest.length > MOST_NAMES) names.push("…");
  diagnostics.warn(code, { file: path }, `and ${rest.length} more like that: ${names.join(", ")}`);
}

/** An undefined category counts as productive here, so that it is not reported again and again. */
function productiveCategories(
  { categories, productions }: Skeleton,
  defined: Set<number>,
): Uint8Array {
  const rules = productions.map(({ category, args }) => ({ parent: category, children: args }));
  for (const parent of categories.keys())
    if (!defined.has(parent)) rules.push({ parent, children: [] });
  return productiveSymbols(categories.length, rules);
}

function reachableCategories({ categories, productions, start }: Skeleton): Set<number> {
  const children = emptyLists(categories.length);
  for (const { category, args } of productions) {
    for (const argument of args) children[category]!.push(argument);
  }
  return reachable([start], (category) => children[category]!);
}
