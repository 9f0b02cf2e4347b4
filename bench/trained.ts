/** The treebanks among the corpora, and grammars trained on them. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../build/releases/package-files.ts";
import { openTables } from "../build/tables/assemble.ts";
import { DEFAULT_TRAINING, train } from "../build/train/train.ts";
import type { Sentence } from "../build/treebank/tree.ts";
import { Treebank } from "../build/treebank/treebank.ts";
import type { Grammar } from "../src/tables/grammar.ts";
import { compileFiles } from "../test/support/grammars.ts";

/** The bundled grammar that was trained on GUM. */
export const ENGLISH = join(PACKAGE_ROOT, "grammars/english");

export function treebankPath(corpora: string, name: string): string {
  return join(corpora, "treebank/treebanks", `${name}.gz`);
}

export function sentencesOf(corpora: string, name: string, maxLength = Infinity): Sentence[] {
  return [...new Treebank([treebankPath(corpora, name)])].filter(
    ({ words }) => words.length <= maxLength,
  );
}

/** What `train` makes of a treebank by default. */
export function trainedOn(corpora: string, name: string): Grammar {
  const { files } = train(new Treebank([treebankPath(corpora, name)]), "trained", DEFAULT_TRAINING);
  return openTables(compileFiles(Object.fromEntries(files)).tables);
}
