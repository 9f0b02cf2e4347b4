import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readJsonLines } from "../measure.ts";

export interface SuiteItem {
  id: string;
  input: string;
  tokens: string[];
  readings: number;
  results: { derivation: string; predicates?: string[]; mrs?: string }[];
}

export interface Suite {
  name: string;
  folder: string;
  items: SuiteItem[];
}

/** The TDL grammars of the corpora, each with its test suite. */
export function readSuites(corpora: string): Suite[] {
  const folders = readdirSync(join(corpora, "hpsg"), { withFileTypes: true });
  return folders
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(corpora, "hpsg", name);
      return { name, folder, items: readJsonLines<SuiteItem>(join(folder, "suite.jsonl")) };
    });
}
