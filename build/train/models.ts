/** Between a phrase grammar's tables and its model, for work that changes a compiled grammar. */
import { type Grammar, partName } from "../../src/tables/grammar.ts";
import { Lexicon, WORDS_PART } from "../../src/tables/lexicon.ts";
import { Rules, RULES_PART } from "../../src/tables/rules.ts";
import {
  ARGUMENT,
  argumentOf,
  END,
  fieldOf,
  kindOfSymbol,
  operandOf,
} from "../../src/tables/symbols.ts";
import { times } from "../collections.ts";
import { Diagnostics } from "../diagnostics.ts";
import { DEFAULT_LANGUAGE } from "../format.ts";
import type { Pmcfg, PmcfgSymbol } from "../pmcfg.ts";
import { defaultSettings } from "../settings.ts";
import { assemble, openTables } from "../tables/assemble.ts";
import { buildPhraseGrammar } from "../tables/phrase-grammar.ts";

export function isPhraseGrammar({ manifest }: Grammar): boolean {
  return ["cfg", "pmcfg"].includes(manifest.formalism);
}

export function rulesOf(grammar: Grammar): Rules {
  return grammar.view(partName(DEFAULT_LANGUAGE, RULES_PART), Rules);
}

/** The fields of a phrase grammar hold only terminals and arguments. */
export function modelOf(grammar: Grammar): Pmcfg {
  const rules = rulesOf(grammar);
  const lexicon = grammar.view(partName(DEFAULT_LANGUAGE, WORDS_PART), Lexicon);
  const decode = (symbol: number): PmcfgSymbol => {
    if (kindOfSymbol(symbol) === ARGUMENT) {
      return { kind: "argument", argument: argumentOf(symbol), field: fieldOf(symbol) };
    }
    const text = lexicon.text(operandOf(symbol));
    return lexicon.isOpen(operandOf(symbol))
      ? { kind: "open", name: text }
      : { kind: "terminal", text };
  };
  const sequenceAt = (start: number): PmcfgSymbol[] =>
    Array.from(rules.symbols.subarray(start, rules.symbols.indexOf(END, start)), decode);

  const categories = times(rules.categoryCount, (category) => ({
    name: rules.names.get(category),
    fields: rules.fieldCount(category),
    label: rules.treeLabel(category) ?? null,
  }));
  const productions = times(rules.productionCount, (production) => {
    const category = rules.categoryOf(production);
    return {
      category,
      args: times(rules.arity(production), (n) => rules.argument(production, n)),
      fields: times(rules.fieldCount(category), (n) => sequenceAt(rules.field(production, n))),
      weight: rules.weight(production),
    };
  });
  return { categories, productions, start: rules.start, spelling: lexicon.spelling };
}

/** Compiles a model, in memory. */
export function grammarOf(model: Pmcfg, name: string): Grammar {
  const source = { path: name, name, settings: defaultSettings(), diagnostics: new Diagnostics() };
  const { parts, settings = {}, ...built } = buildPhraseGrammar(model, source);
  return openTables(assemble({ ...built, name, settings, examples: [] }, parts));
}
