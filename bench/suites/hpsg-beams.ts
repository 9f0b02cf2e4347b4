/** Tables 3 and 4 of the beam paper, with an HPSG extracted from UD English-Atis. */
import { FEATURE_SETS } from "../../build/train/hpsg/features.ts";
import type { Beam } from "../../src/chart/beam.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import {
  Accuracy,
  devSentences,
  type Score,
  score,
  type TestSentence,
  trainedGrammar,
} from "../hpsg/atis.ts";
import { parseThenRank } from "../hpsg/parse-then-rank.ts";
import { leastCpuMs, printTable, type Row, sum } from "../measure.ts";

/** The paper's test sentences are shorter than this. */
const LENGTH_LIMIT = 40;
const SERVED_PASSES = 3;
const BEAMS: Beam[] = [
  { size: 12 },
  { size: 8 },
  { size: 5 },
  { width: 6 },
  { width: 4 },
  { size: 12, width: 6 },
  { size: 8, width: 6 },
  { size: 8, width: 4 },
  { size: 5, width: 4 },
];

export function run({ corpora }: { corpora: string }): void {
  const all = devSentences(corpora);
  const covered = all.filter((one) => one.covered && one.tokens.length < LENGTH_LIMIT);
  const asServed = FEATURE_SETS.map((features) => {
    const folder = `generated/atis-${features}`;
    console.log(`\nThe ${features} model is kept in ${folder}; remove that to train it again.`);
    const grammar = trainedGrammar(corpora, features, folder);
    compareBeams(`The ${features} model: ${covered.length} covered sentences`, grammar, covered);
    return [features, ...serve(grammar, all)];
  });
  const header = ["Model", "Parsed %", "Precision", "Recall", "ms a sentence", "ns a step"];
  printTable(`Default beam and budget: all ${all.length} sentences`, header, asServed);
}

function compareBeams(title: string, grammar: Grammar, sentences: TestSentence[]): void {
  const within = (beam?: Beam): Score =>
    score(grammar, sentences, (parser) => parser.search({ beam }));
  within(BEAMS.at(-1)); // Warms the code.
  const baseline = score(grammar, sentences, parseThenRank);
  const row = (name: string, { accuracy, ms, steps }: Score): Row => [
    name,
    accuracy.precision,
    accuracy.recall,
    ms,
    ms / sentences.length,
    baseline.ms / ms,
    Math.round(steps / sentences.length),
  ];
  const header = [
    "Parser",
    "Precision",
    "Recall",
    "Total ms",
    "ms a sentence",
    "Speed-up",
    "Steps a sentence",
  ];
  printTable(title, header, [
    row("parse, then rank", baseline),
    row("no beam", within()),
    ...BEAMS.map((beam) => row(Object.entries(beam).flat().join(" "), within(beam))),
  ]);
}

/** Whole requests, as a Worker answers them. */
function serve(grammar: Grammar, sentences: TestSentence[]): number[] {
  let replies: ParseReply[] = [];
  const ms = leastCpuMs(SERVED_PASSES, () => {
    replies = sentences.map(({ tokens }) => parse.run(grammar, { tokens }, EDGE_ALLOWANCE));
  });
  const accuracy = new Accuracy();
  replies.forEach(({ parses }, n) => accuracy.add(sentences[n]!, parses[0]?.meaning));
  const parsed = sum(replies.map(({ parses }) => parses.length));
  const steps = sum(replies.map(({ stats }) => stats.steps));
  const { length } = sentences;
  return [
    (100 * parsed) / length,
    accuracy.precision,
    accuracy.recall,
    ms / length,
    (1e6 * ms) / steps,
  ];
}
