import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Command, Option } from "commander";
import { validate } from "../../src/operations/validate.ts";
import { ENGINES, ESTIMATES, parseRequest } from "../../src/operations/requests.ts";
import { GENEROUS_ALLOWANCE } from "../examples.ts";
import { evaluate, type Scores } from "../train/evaluate.ts";
import { isPhraseGrammar } from "../train/models.ts";
import { readerOfGoldTags, readerOfWords } from "../train/parse-treebank.ts";
import { withProgress } from "../train/progress.ts";
import { noParse } from "../treebank/from-reply.ts";
import { Treebank } from "../treebank/treebank.ts";
import { type TreeFormat, treeWriters } from "../treebank/write.ts";
import { UsageError } from "./failure.ts";
import { print, tell, wholeNumber } from "./io.ts";
import { loadGrammar, showWarnings } from "./load.ts";
import { requestFromFlags } from "./text-command.ts";
import { guidelinesFor, sentencesUpTo, SKIP_BAD } from "./train-input.ts";

interface Flags {
  json?: boolean;
  goldTags?: boolean;
  maxLength?: number;
  skipBad?: boolean;
  guidelines?: string;
  parses?: string;
  format: TreeFormat;
}

const LABELS: Record<keyof Scores, string> = {
  sentences: "Sentences",
  parsed: "Parsed",
  optimal: "Proven best",
  precision: "Labelled precision, %",
  recall: "Labelled recall, %",
  f1: "F1, %",
  exactMatch: "Exact match, %",
  tagging: "Tags right, %",
  uas: "Unlabelled attachment, %",
  las: "Labelled attachment, %",
  constraintsMet: "Constraints met, %",
  steps: "Steps in all",
};

export const evalCommand = new Command("eval")
  .description("parse a treebank's sentences, and score the parses against its trees")
  .argument("<grammar>", "a grammar file or folder, or compiled tables")
  .argument("<treebank...>", "treebank files or folders")
  .option("--json", "print the scores as JSON")
  .option("--gold-tags", "give the parser the treebank's tags")
  .option("--max-length <n>", "leave out sentences of more tokens", wholeNumber(1))
  .option(...SKIP_BAD)
  .option("--guidelines <file>", "also score against the pruning constraints that these make")
  .option("--parses <file>", "write the parses to this file")
  .addOption(
    new Option("--format <name>", "the format of that file")
      .choices(Object.keys(treeWriters))
      .default("discbracket"),
  )
  .optionsGroup("Search, as for parse:")
  .option("--budget <n>", "the most steps for each sentence; by default, enough for a proof")
  .addOption(new Option("--engine <name>", "the parser").choices(ENGINES))
  .addOption(new Option("--estimate <name>", "the A* estimate").choices(ESTIMATES))
  .option("--heuristic <h>", "the factor h of the PMCFG search, from 0 to 1")
  .option("--beam <json>", 'a beam for each chart cell, such as {"size": 10}')
  .option("--start <name>", "the start category")
  .option("--lang <name>", "the language")
  .action(run);

async function run(path: string, paths: string[], flags: Flags): Promise<void> {
  const request = validate(parseRequest, requestFromFlags(parseRequest, flags));
  if (flags.parses && paths.map((input) => resolve(input)).includes(resolve(flags.parses))) {
    throw new UsageError(`${flags.parses} is the treebank, so it will not be overwritten.`);
  }
  const grammar = loadGrammar(path);
  if (flags.guidelines !== undefined && !isPhraseGrammar(grammar)) {
    throw new UsageError("Guidelines are for .cfg, .pcfg and .rules grammars.");
  }
  const guidelines =
    flags.guidelines === undefined ? undefined : guidelinesFor(grammar, flags.guidelines);
  const treebank = new Treebank(paths, { skipBad: flags.skipBad });
  const { sentences, notes } = sentencesUpTo(treebank, flags.maxLength);
  showWarnings(treebank.warnings, Infinity);
  notes.forEach(tell);

  const reader = flags.goldTags ? readerOfGoldTags(grammar, sentences) : readerOfWords(grammar);
  const written: string[] = [];
  const scores = withProgress("Parsing", (onProgress) =>
    evaluate(reader, sentences, {
      request,
      allowance: GENEROUS_ALLOWANCE,
      guidelines,
      onProgress,
      onParse({ id, words }, parse) {
        if (flags.parses) written.push(treeWriters[flags.format](parse ?? noParse(words), id));
      },
    }),
  );
  await print(
    flags.json
      ? JSON.stringify({ ...scores, skipped: treebank.skipped })
      : table(scores, grammar.manifest.formalism === "hpsg" ? PHRASE_SCORES : []),
  );
  if (scores.parsed === 0 && !flags.goldTags) {
    tell("Nothing parsed. If the grammar's terminals are tags, pass --gold-tags.");
  }
  if (flags.parses) {
    mkdirSync(dirname(flags.parses), { recursive: true });
    writeFileSync(flags.parses, written.join(""));
  }
}

/** An HPSG's trees are labelled by its schemata, which no treebank shares. */
const PHRASE_SCORES = ["precision", "recall", "f1", "exactMatch", "tagging"];

function table(scores: Scores, leftOut: string[]): string {
  const shownScores = Object.entries(scores).filter(([key]) => !leftOut.includes(key));
  const rows = shownScores.map(([key, value]: [string, number]) => {
    const label = LABELS[key as keyof Scores];
    const shown = label.endsWith("%") ? value.toFixed(2) : value.toLocaleString("en");
    return label.padEnd(26) + shown.padStart(12);
  });
  return rows.join("\n");
}
