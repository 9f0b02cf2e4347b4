/** `train --grammar`: new weights from trees, from chosen readings or from pruning constraints. */
import { ABSTRACT_SYNTAX, AbstractSyntax } from "../../src/tables/abstract-syntax.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { compile } from "../compile.ts";
import { Diagnostics } from "../diagnostics.ts";
import { isFile } from "../files.ts";
import { formats } from "../formats.ts";
import { nltkFormat } from "../readers/nltk/index.ts";
import { readNltk } from "../readers/nltk/read.ts";
import { rulesFormat } from "../readers/rules/index.ts";
import { readRules } from "../readers/rules/read.ts";
import { SourceFile } from "../source-file.ts";
import { locateSource } from "../sources.ts";
import { openTables } from "../tables/assemble.ts";
import type { Trained } from "../train/folder.ts";
import { constraintsOf } from "../train/guidelines.ts";
import { GfLearner } from "../train/weights/gf-learner.ts";
import { type Learner, Misfit } from "../train/weights/learner.ts";
import { PhraseLearner } from "../train/weights/phrase-learner.ts";
import { learnFromConstraints, type PruningTally } from "../train/weights/pruning.ts";
import { holdsReadings, learnFromReadings } from "../train/weights/readings.ts";
import { goldTagsOf } from "../treebank/tree.ts";
import { Treebank } from "../treebank/treebank.ts";
import { CommandError, UsageError } from "./failure.ts";
import { counted } from "./io.ts";
import { guidelinesFor, omissionsOf, sentencesUpTo } from "./train-input.ts";

export interface WeightFlags {
  grammar?: string;
  prior: number;
  guidelines?: string;
  goldTags?: boolean;
  rounds: number;
  maxLength?: number;
  skipBad?: boolean;
}

interface Lesson {
  learner: Learner;
  grammar: Grammar;
  flags: WeightFlags;
  onProgress: (share: number) => void;
}

type Report = Pick<Trained, "summary" | "warnings">;

export function trainWeights(
  path: string,
  data: string[],
  flags: WeightFlags,
  onProgress: (share: number) => void,
): Trained {
  const { tables, files } = compile(path);
  const grammar = openTables(tables);
  const learner = learnerFor(path, grammar, files, flags.prior);
  const lesson = { learner, grammar, flags, onProgress };
  const readings = data.filter((file) => isFile(file) && holdsReadings(SourceFile.read(file)));
  const trees = data.filter((file) => !readings.includes(file));
  const reports =
    flags.guidelines === undefined
      ? [
          ...readings.map((file) => fromReadings(file, lesson)),
          ...(trees.length > 0 ? [fromTrees(trees, lesson)] : []),
        ]
      : [fromDependencies(data, flags.guidelines, lesson)];
  return {
    files: learner.files(),
    summary: reports.flatMap(({ summary }) => summary),
    warnings: reports.flatMap(({ warnings }) => warnings),
    check: (staged) => compile(staged),
  };
}

function learnerFor(path: string, grammar: Grammar, files: string[], prior: number): Learner {
  const { format, source } = locateSource(path, formats);
  if (source.settings.unknownWords) {
    const hint = "Train it again, on its treebank and the new trees together.";
    throw new UsageError(`${path} holds a treebank's counts, which new weights would lose.`, hint);
  }
  if (format === nltkFormat) return new PhraseLearner(readNltk(source), source, prior);
  if (format === rulesFormat) return new PhraseLearner(readRules(source), source, prior);
  if (grammar.has(ABSTRACT_SYNTAX)) {
    return new GfLearner(grammar.view(ABSTRACT_SYNTAX, AbstractSyntax), source, files, prior);
  }
  const hint = "They can be for .cfg, .pcfg, .rules and GF grammars.";
  throw new UsageError(
    `Weights cannot be learnt for a grammar of kind ${grammar.manifest.formalism}.`,
    hint,
  );
}

function phraseLearner({ learner }: Lesson): PhraseLearner {
  if (learner instanceof PhraseLearner) return learner;
  const hint = 'Give a file with a line {"expression": "…"} for each right tree.';
  throw new UsageError("A GF grammar learns from chosen readings, not from a treebank.", hint);
}

function fromReadings(path: string, { learner, grammar, flags, onProgress }: Lesson): Report {
  const diagnostics = new Diagnostics();
  const options = { skipBad: flags.skipBad, diagnostics, onProgress };
  const { used, skipped } = learnFromReadings(learner, grammar, SourceFile.read(path), options);
  if (used === 0) {
    diagnostics.error("bad-reading", { file: path }, "there is no reading to use here");
  }
  diagnostics.stopOnError();
  const summary = [`Learnt from ${counted(used, "reading")} in ${path}.`];
  if (skipped > 0) summary.push(`Left out bad readings: ${skipped}.`);
  return { summary, warnings: diagnostics.all };
}

function fromTrees(paths: string[], lesson: Lesson): Report {
  const learner = phraseLearner(lesson);
  const { flags, onProgress } = lesson;
  const treebank = new Treebank(paths, { skipBad: flags.skipBad, asWritten: true, onProgress });
  for (const sentence of treebank) {
    try {
      learner.addTree(sentence);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      const hint = sentence.dependencies ? "Dependency trees need --guidelines." : error.hint;
      treebank.reject(sentence, error.message, hint);
    }
  }
  const summary = [`Learnt from ${counted(treebank.sentences, "tree")}.`, ...omissionsOf(treebank)];
  return { summary, warnings: treebank.warnings };
}

function fromDependencies(paths: string[], guidelinesPath: string, lesson: Lesson): Report {
  const learner = phraseLearner(lesson);
  const { grammar, flags, onProgress } = lesson;
  const guidelines = guidelinesFor(grammar, guidelinesPath);
  const treebank = new Treebank(paths, { skipBad: flags.skipBad });
  const { sentences, notes } = sentencesUpTo(treebank, flags.maxLength);
  const requests = sentences.map((sentence) => ({
    tokens: flags.goldTags ? goldTagsOf(sentence) : sentence.words,
    constraints: constraintsOf(sentence, guidelines),
  }));
  const tally = learnFromConstraints(learner, requests, flags.rounds, onProgress);
  if (tally.used === 0) {
    const hint = "If the grammar's terminals are tags, pass --gold-tags.";
    throw new CommandError(`No sentence can be learnt from. ${failuresOf(tally)}`, hint);
  }
  const summary = [`Learnt from ${counted(tally.used, "sentence")}.`, failuresOf(tally), ...notes];
  if (tally.sharesLeft.length > 0) {
    const mean = tally.sharesLeft.reduce((sum, share) => sum + share) / tally.sharesLeft.length;
    summary.push(
      `The constraints left ${(100 * mean).toFixed(1)}% of a sentence's parses, on average.`,
    );
  }
  return { summary, warnings: treebank.warnings };
}

function failuresOf({ unparsed, contradicted, overBudget }: PruningTally): string {
  return `Left out ${unparsed} with no parse, ${contradicted} with none that meets the constraints, and ${overBudget} over the budget.`;
}
