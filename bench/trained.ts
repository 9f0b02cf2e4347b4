/** The treebanks among the corpora, and grammars trained on them. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../build/compile.ts";
import { openTables } from "../build/tables/assemble.ts";
import { writeFolder } from "../build/train/folder.ts";
import { DEFAULT_TRAINING, train } from "../build/train/train.ts";
import type { Sentence } from "../build/treebank/tree.ts";
import { Treebank } from "../build/treebank/treebank.ts";
import type { Grammar } from "../src/tables/grammar.ts";

export function treebankPath(corpora: string, name: string): string {
  return join(corpora, "treebank/treebanks", `${name}.gz`);
}

export function sentencesOf(corpora: string, name: string, maxLength = Infinity): Sentence[] {
  return [...new Treebank([treebankPath(corpora, name)])].filter(
    ({ words }) => words.length <= maxLength,
  );
}

export function grammarAt(path: string): Grammar {
  return openTables(compile(path).tables);
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What `train` makes of a treebank by default. */
export function trainedOn(corpora: string, name: string): Grammar {
  return inScratchFolder((folder) => {
    const { files } = train(
      new Treebank([treebankPath(corpora, name)]),
      "trained",
      DEFAULT_TRAINING,
    );
    writeFolder(folder, files);
    return grammarAt(folder);
  });
}
