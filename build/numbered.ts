/** A PMCFG made ready for the table writers, with everything numbered as the runtime will see it. */
import { quote } from "../src/errors.ts";
import { overLimit } from "../src/limits.ts";
import { MOST_ARGUMENTS, MOST_FIELDS } from "../src/tables/symbols.ts";
import { leastWeights } from "./analyses/least-weights.ts";
import { Usage } from "./analyses/usage.ts";
import { emptyLists } from "./collections.ts";
import { refusal } from "./diagnostics.ts";
import type { Category, Pmcfg, PmcfgSymbol, Production, Sequence } from "./pmcfg.ts";
import { Terminals } from "./tables/write-lexicon.ts";

export interface Numbered {
  categories: Category[];
  /** In the order of `Rules`. Those that no parse could use are gone. */
  productions: Production[];
  /** The same, for each category. */
  byCategory: Production[][];
  start: number;
  terminals: Terminals;
  /** The least weight of a phrase of each category. */
  leastWeights: Float64Array;
  usage: Usage;
  /** Whether any field has a joint. */
  jointed: boolean;
}

export function numberGrammar(model: Pmcfg): Numbered {
  const { categories, start } = model;
  for (const production of model.productions) checkProduction(production, categories);
  const usage = new Usage(model);
  const rules = model.productions.map((production) => {
    const { category: parent, weight } = production;
    return { production, parent, weight, children: usage.sureArguments(production) };
  });
  const least = leastWeights(categories.length, rules);
  const sorted = rules
    .map(({ production, weight, children }) => ({
      production,
      lexical: production.args.length === 0 ? 1 : 0,
      total: children.reduce((sum, child) => sum + least[child]!, weight),
    }))
    .filter(({ total }) => total < Infinity)
    .sort((a, b) => a.lexical - b.lexical || a.total - b.total);
  const byCategory = emptyLists<Production>(categories.length);
  for (const { production } of sorted) byCategory[production.category]!.push(production);
  return {
    categories,
    productions: byCategory.flat(),
    byCategory,
    start,
    leastWeights: least,
    usage,
    ...inventory(model),
  };
}

function checkProduction(
  { category, args, fields, weight }: Production,
  categories: Category[],
): void {
  const { name, place } = categories[category]!;
  if (!(weight >= 0 && weight < Infinity)) {
    throw new RangeError(`A production of ${name} weighs ${weight}, not zero or more.`);
  }
  if (args.length <= MOST_ARGUMENTS && fields.length <= MOST_FIELDS) return;
  const [what, limit] =
    args.length > MOST_ARGUMENTS ? ["children", MOST_ARGUMENTS] : ["fields", MOST_FIELDS];
  const error = overLimit(`The number of ${what} in a rule for ${quote(name)}`, limit);
  throw place === undefined ? error : refusal("too-large", place, error.message);
}

function inventory({ productions }: Pmcfg): { terminals: Terminals; jointed: boolean } {
  const written = new Set<string>();
  const open = new Set<string>();
  let jointed = false;
  const visit = (sequence: Sequence): void => {
    for (const symbol of sequence) {
      if (symbol.kind === "terminal") written.add(symbol.text);
      else if (symbol.kind === "open") open.add(symbol.name);
      else if (symbol.kind === "joint") jointed = true;
      else if (symbol.kind === "choice") symbol.options.forEach(visit);
    }
  };
  for (const fields of new Set(productions.map((production) => production.fields))) {
    fields.forEach(visit);
  }
  return { terminals: new Terminals(written, open), jointed };
}

/** The number of a terminal symbol, written or open; undefined for any other symbol. */
export function terminalOf(symbol: PmcfgSymbol, terminals: Terminals): number | undefined {
  if (symbol.kind === "terminal") return terminals.written(symbol.text);
  return symbol.kind === "open" ? terminals.open(symbol.name) : undefined;
}

/** Whether every production has one field, which holds terminals and each argument once, in order. */
export function isContextFree({ productions }: Numbered): boolean {
  return productions.every(({ fields, args }) => {
    if (fields.length !== 1) return false;
    const others = fields[0]!.filter(({ kind }) => kind !== "terminal" && kind !== "open");
    const inOrder = others.every(
      (symbol, n) => symbol.kind === "argument" && symbol.argument === n && symbol.field === 0,
    );
    return inOrder && others.length === args.length;
  });
}

export interface ContextFreeRule {
  parent: number;
  /** Categories, and `~t` for terminal t. */
  right: number[];
  weight: number;
}

/** One rule for each production of a context-free grammar. */
export function contextFreeRules({ productions, terminals }: Numbered): ContextFreeRule[] {
  return productions.map(({ category, args, fields, weight }) => ({
    parent: category,
    right: fields[0]!.map((symbol) =>
      symbol.kind === "argument" ? args[symbol.argument]! : ~terminalOf(symbol, terminals)!,
    ),
    weight,
  }));
}
