import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { type LoadedHpsg, loadHpsg } from "../../../src/operations/hpsg/formalism.ts";
import { compile } from "../../compile.ts";
import { Diagnostics } from "../../diagnostics.ts";
import { DEFAULT_LANGUAGE } from "../../format.ts";
import { jsonText } from "../../json-file.ts";
import { tdlFormat } from "../../readers/tdl/format.ts";
import { MODEL_FILE, writeModel } from "../../readers/tdl/model-file.ts";
import { SETTINGS_FILE } from "../../settings.ts";
import { SourceFile } from "../../source-file.ts";
import { openTables } from "../../tables/assemble.ts";
import { dependenciesOf } from "../../treebank/dependencies.ts";
import type { Sentence } from "../../treebank/tree.ts";
import { type Files, type Trained, writeFolder } from "../folder.ts";
import { Misfit } from "../weights/learner.ts";
import { learnFromReadings } from "../weights/readings.ts";
import { type Estimation, Estimator } from "./estimate.ts";
import { Extraction } from "./extract.ts";
import { type Example, tokensOf } from "./readings.ts";
import { Analysed } from "./templates.ts";

export const DEFAULT_VARIANCE = 1;
/** An extracted grammar's whole forests are too large to keep, so each round prunes them anew. */
const TRAINING_BEAMS = [{ size: 8 }, { size: 16, width: 12 }];
/** The examples in its `grammar.json` are those nearest to this many words. */
const SAMPLE_LENGTH = 6;
const SAMPLE_SENTENCES = 3;
const DERIVATION_HINT = "Copy a parse's expression from `hedgerow parse --json`.";

export type HpsgTraining = Omit<Estimation, "beams"> & { skipBad?: boolean };

/** Extracts a grammar from a dependency treebank, and trains its model on the gold derivations. */
export function trainFromTreebank(sentences: Iterable<Sentence>, options: HpsgTraining): Trained {
  const { extraction, examples, crossing } = extractGrammar(sentences);
  const diagnostics = new Diagnostics();
  if (examples.length === 0) refuseEmpty(diagnostics, crossing[0]?.place.file ?? "treebank");
  const files = extraction.files();
  const estimation = { ...options, beams: TRAINING_BEAMS };
  const trained = fit(compileFiles(files), examples, estimation, diagnostics);
  const settings = {
    description: "An HPSG extracted from a dependency treebank.",
    examples: samplesOf(examples),
  };
  const { templates, entryCount, wordCount } = extraction;
  const summary = [
    `Extracted ${templates.size} templates, and ${entryCount} entries for ${wordCount} words.`,
  ];
  if (crossing.length > 0) {
    summary.push(`Left out ${crossing.length} trees with crossing arcs or several roots.`);
  }
  return {
    files: new Map([...files, ...trained.files, [SETTINGS_FILE, jsonText(settings)]]),
    summary: [...summary, ...trained.summary],
    warnings: trained.warnings,
  };
}

function samplesOf(examples: Example[]): { tokens: string[] }[] {
  return examples
    .toSorted(
      (a, b) =>
        Math.abs(a.tokens.length - SAMPLE_LENGTH) - Math.abs(b.tokens.length - SAMPLE_LENGTH),
    )
    .slice(0, SAMPLE_SENTENCES)
    .map(({ tokens }) => ({ tokens }));
}

/** Trains a model for a TDL grammar on files of chosen readings, and gives the grammar with it. */
export function trainModel(
  folder: string,
  paths: readonly string[],
  options: HpsgTraining,
): Trained {
  const compiled = compile(folder, [tdlFormat]);
  const grammar = openTables(compiled.tables);
  const diagnostics = new Diagnostics();
  const examples: Example[] = [];
  for (const file of paths) {
    const addExpression = (derivation: string, share: number): void => {
      const tokens = tokensOf(derivation);
      if (tokens.length === 0) throw new Misfit("this is not a derivation", DERIVATION_HINT);
      examples.push({ tokens, derivation, share, place: { file } });
    };
    learnFromReadings({ addExpression }, grammar, SourceFile.read(file), {
      skipBad: options.skipBad,
      diagnostics,
    });
  }
  diagnostics.stopOnError();
  if (examples.length === 0) refuseEmpty(diagnostics, paths[0]!);
  const estimation = { ...options, beams: [undefined] };
  const trained = fit(loadHpsg(grammar, DEFAULT_LANGUAGE), examples, estimation, diagnostics);
  const sources = copiesOf(compiled.files, folder, diagnostics);
  return { ...trained, files: new Map([...sources, ...trained.files]) };
}

function copiesOf(paths: string[], folder: string, diagnostics: Diagnostics): Files {
  const copies: Files = new Map();
  for (const file of paths) {
    const name = relative(folder, file);
    if (name.startsWith(`..${sep}`)) {
      const message = "this file lies outside the grammar's folder, and is not copied with it";
      diagnostics.warn("outside-folder", { file }, message);
    } else copies.set(name, readFileSync(file));
  }
  return copies;
}

export function extractGrammar(sentences: Iterable<Sentence>): {
  extraction: Extraction;
  examples: Example[];
  crossing: Sentence[];
} {
  const extraction = new Extraction();
  const examples: Example[] = [];
  const crossing: Sentence[] = [];
  for (const sentence of sentences) {
    const { words, place } = sentence;
    const analysed = new Analysed(dependenciesOf(sentence));
    if (analysed.derivation(words) === undefined) {
      crossing.push(sentence);
      continue;
    }
    const derivation = analysed.derivation(extraction.add(analysed))!;
    examples.push({ tokens: words, derivation, share: 1, place });
  }
  return { extraction, examples, crossing };
}

function fit(
  grammar: LoadedHpsg,
  examples: Example[],
  estimation: Estimation,
  diagnostics: Diagnostics,
): Trained {
  const estimator = new Estimator(grammar, examples, diagnostics);
  const model = estimator.estimate(estimation);
  const used = estimator.examples.length;
  if (used === 0) refuseEmpty(diagnostics, examples[0]!.place.file);
  return {
    files: new Map([[MODEL_FILE, writeModel(model)]]),
    summary: [
      `Trained ${model.features.length} features on ${used} of ${examples.length} derivations.`,
    ],
    warnings: diagnostics.all,
  };
}

function refuseEmpty(diagnostics: Diagnostics, file: string): never {
  const message = "there is no sentence that can be trained on";
  return diagnostics.stop("nothing-to-train-on", { file }, message);
}

function compileFiles(files: Files): LoadedHpsg {
  const scratch = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    writeFolder(join(scratch, "extracted"), files);
    const { tables } = compile(join(scratch, "extracted"), [tdlFormat]);
    return loadHpsg(openTables(tables), DEFAULT_LANGUAGE);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
