/** A small grammar of each kind, for the targets that start from compiled tables. */
import { join } from "node:path";
import { compile } from "../../../build/compile.ts";
import { PACKAGE_ROOT } from "../../../build/releases/package-files.ts";
import { openTables, type Tables } from "../../../build/tables/assemble.ts";
import { type Grammar, partName } from "../../../src/tables/grammar.ts";
import type { Manifest } from "../../../src/tables/manifest.ts";
import { Rules, RULES_PART } from "../../../src/tables/rules.ts";

export interface Subject {
  tables: Tables;
  grammar: Grammar;
  /** To make requests from. Its `starts` are all the categories, and not just those worth offering. */
  manifest: Manifest;
}

const SOURCES = [
  "grammars/attachment",
  "grammars/crossing",
  "grammars/questions",
  "grammars/search",
  "grammars/garden",
  "src/worker/warm-up/dense",
  "src/worker/warm-up/orders",
];

let compiled: Subject[] | undefined;

export function subjects(): Subject[] {
  return (compiled ??= SOURCES.map((source) => {
    const { tables } = compile(join(PACKAGE_ROOT, source));
    const grammar = openTables(tables);
    return { tables, grammar, manifest: { ...tables.manifest, starts: categoriesOf(grammar) } };
  }));
}

function categoriesOf(grammar: Grammar): string[] {
  const { languages, starts } = grammar.manifest;
  const part = partName(languages[0]!.name, RULES_PART);
  return grammar.has(part) ? [...grammar.view(part, Rules).names] : starts;
}
