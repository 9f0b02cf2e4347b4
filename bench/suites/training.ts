/** What training costs, and what the heuristic factor trades for speed. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import { evaluate, type Scores } from "../../build/train/evaluate.ts";
import { readerOfGoldTags } from "../../build/train/parse-treebank.ts";
import { percent } from "../../build/train/score.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { inScratchFolder } from "../../test/support/folders.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { hedgerow } from "../command.ts";
import { cpuMs, printTable, type Row } from "../measure.ts";
import { sentencesOf, treebankPath } from "../trained.ts";

/** Angelov and Ljunglöf 2014, table 2: F1 on TIGER, by the factor h. */
const PAPER = new Map([
  [0, 69.3],
  [0.5, 66.4],
  [0.75, 61.9],
  [0.95, 55.3],
]);
const HEURISTIC_LENGTH = 20;

export function run({ corpora }: { corpora: string }): void {
  printTable(
    "Training",
    ["Treebank", "CPU ms", "Peak MB"],
    [1, 10].map((copies) => cost(corpora, copies)),
  );
  printTable(
    `The factor h on alpino-h2v1, up to ${HEURISTIC_LENGTH} tokens`,
    ["Estimate", "h", "Parsed, %", "F1", "CPU ms", "The paper's F1"],
    heuristics(corpora),
  );
}

/** The whole command, in a process of its own, so that its memory can be told apart. */
function cost(corpora: string, copies: number): Row {
  const once = readFileSync(treebankPath(corpora, "alpino.train.export"));
  const trees = Buffer.concat(Array.from({ length: copies }, () => once));
  const { seconds, megabytes } = inScratchFolder({ "trees.gz": trees }, (folder) =>
    hedgerow(["train", join(folder, "trees.gz"), "--out", join(folder, "out")]),
  );
  return [`Alpino × ${copies}`, 1000 * seconds, megabytes];
}

/** The paper's search, with category weights, and then the default one for comparison. */
function heuristics(corpora: string): Row[] {
  const sentences = sentencesOf(corpora, "alpino.dev.export", HEURISTIC_LENGTH);
  const reader = readerOfGoldTags(
    grammarAt(join(corpora, "treebank/grammars/alpino-h2v1.rules")),
    sentences,
  );
  const requests: Partial<ParseRequest>[] = [
    ...[...PAPER.keys()].map((heuristic) => ({ estimate: "inside" as const, heuristic })),
    { estimate: "projection", heuristic: 0 },
  ];
  return requests.map((request) => {
    let scores!: Scores;
    const milliseconds = cpuMs(
      () => (scores = evaluate(reader, sentences, { allowance, request })),
    );
    const paper = request.estimate === "inside" ? PAPER.get(request.heuristic!)! : "";
    const parsed = percent(scores.parsed, scores.sentences);
    return [request.estimate!, request.heuristic!, parsed, scores.f1, milliseconds, paper];
  });
}
