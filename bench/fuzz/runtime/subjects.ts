/** A small grammar of each kind, for the targets that start from compiled tables. */
import { join } from "node:path";
import { compile } from "../../../build/compile.ts";
import { PACKAGE_ROOT } from "../../../build/releases/package-files.ts";
import { openTables, type Tables } from "../../../build/tables/assemble.ts";
import type { Grammar } from "../../../src/tables/grammar.ts";

export interface Subject {
  tables: Tables;
  grammar: Grammar;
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
    return { tables, grammar: openTables(tables) };
  }));
}
