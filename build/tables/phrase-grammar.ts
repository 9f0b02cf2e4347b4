/** Builds a grammar whose parses are shown as brackets: a CFG, a PCFG or a treebank's PMCFG. */
import { partName } from "../../src/tables/grammar.ts";
import { contextFreeChartTables } from "../chart/context-free.ts";
import { type Built, DEFAULT_LANGUAGE, type EngineTables, type Source } from "../format.ts";
import { isContextFree, type Numbered, numberGrammar } from "../numbered.ts";
import type { Pmcfg } from "../pmcfg.ts";
import { writeAStarTables } from "./write-astar.ts";
import { pmcfgParts } from "./write-pmcfg.ts";

/** The writers for the engines that need a context-free grammar. */
const contextFreeWriters: ((grammar: Numbered, source: Source) => EngineTables)[] = [
  writeAStarTables,
  contextFreeChartTables,
];

export function buildPhraseGrammar(model: Pmcfg, source: Source): Built {
  const grammar = numberGrammar(model);
  const parts = pmcfgParts(model, DEFAULT_LANGUAGE, grammar);
  const contextFree = isContextFree(grammar);
  const engines = ["pmcfg"];
  for (const write of contextFree ? contextFreeWriters : []) {
    const own = write(grammar, source);
    engines.push(...own.engines);
    for (const [kind, part] of own.parts) parts.set(partName(DEFAULT_LANGUAGE, kind), part);
  }
  return {
    formalism: contextFree ? "cfg" : "pmcfg",
    languages: [{ name: DEFAULT_LANGUAGE }],
    starts: [model.categories[model.start]!.name],
    engines,
    parts,
  };
}
