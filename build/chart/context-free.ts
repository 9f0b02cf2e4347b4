import type { EngineTables, Source } from "../format.ts";
import { contextFreeRules, type Numbered } from "../numbered.ts";
import type { Backbone } from "./backbone.ts";
import { chooseHeads, type SymbolName } from "./heads.ts";
import { chartTables, MOST_CATEGORIES } from "./write.ts";

/** The tables of the engines that find all parses, for a grammar that is context-free. */
export function contextFreeChartTables(grammar: Numbered, source: Source): EngineTables {
  const categories = grammar.categories.length;
  if (categories > MOST_CATEGORIES) {
    const message = `the grammar has more than ${MOST_CATEGORIES} categories, so the head, left-corner and glr engines are left out`;
    source.diagnostics.warn("no-chart-tables", { file: source.path }, message);
    return { engines: [], parts: new Map() };
  }
  const rules = contextFreeRules(grammar).map(({ parent, right }) => ({
    category: parent,
    symbols: right.map((symbol) => (symbol < 0 ? categories + ~symbol : symbol)),
  }));
  const terminals = grammar.terminals.count;
  const backbone: Backbone = { categories, terminals, rules, start: grammar.start };
  return chartTables(backbone, source, {
    heads: chooseHeads(backbone, symbolNames(grammar), source),
  });
}

function symbolNames({ categories, productions, terminals }: Numbered): SymbolName[] {
  const names = categories.map(({ name, label }) => ({ name, label: label ?? plain(name) }));
  for (const symbol of productions.flatMap(({ fields }) => fields[0]!)) {
    if (symbol.kind !== "terminal" && symbol.kind !== "open") continue;
    const name = symbol.kind === "open" ? symbol.name : symbol.text;
    const terminal = symbol.kind === "open" ? terminals.open(name) : terminals.written(name);
    names[categories.length + terminal] = { name, label: name };
  }
  return names;
}

/** A category that binarization added, such as `NP|<JJ,NN>`, is part of the one it is named for. */
function plain(name: string): string {
  return name.replace(/(?<=.)[|^]<.*$/, "");
}
