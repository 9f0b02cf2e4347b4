/** Lavie and Rosé's experiment: phrases and time with and without "rightmost, then least". */
import { join } from "node:path";
import { Budget } from "../../src/budget.ts";
import { rightmostThenLeast, type Schedule } from "../../src/chart/chart.ts";
import { RuleCheck } from "../../src/features/rule-check.ts";
import { RuleInstances } from "../../src/features/rule-instances.ts";
import { type ChartEngine, ChartParsers } from "../../src/operations/chart-parsers.ts";
import { FEATURES_PART, FeatureRules } from "../../src/features/feature-rules.ts";
import { partName } from "../../src/tables/grammar.ts";
import { Lexicon, WORDS_PART } from "../../src/tables/lexicon.ts";
import { readText } from "../../src/text/read-text.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { leastCpuMs, printTable, readJsonLines, sum } from "../measure.ts";
import type { Sentence } from "./corpus.ts";

/** The paper gives its figures for sentences of 12 words. */
const LENGTHS = { least: 10, most: 14 };
const PASSES = 7;
const SKIPS = [0, 1];

/** First come, first served. The paper's parsers cannot pack into a phrase that has been used. */
function unordered(): Schedule {
  let arrivals = 0;
  return { key: () => arrivals++, packsLate: false };
}

export function compareOrders(corpora: string): void {
  const grammar = grammarAt(join(corpora, "features/alvey.fcfg"));
  const language = grammar.manifest.languages[0]!.name;
  const rules = grammar.view(partName(language, FEATURES_PART), FeatureRules);
  const lexicon = grammar.view(partName(language, WORDS_PART), Lexicon);
  const parsers = new ChartParsers(grammar, language, rules.backbone, false);
  const sentences = readJsonLines<Sentence>(join(corpora, "features/alvey.jsonl")).filter(
    ({ tokens }) => tokens.length >= LENGTHS.least && tokens.length <= LENGTHS.most,
  );

  const phrasesOf = (
    tokens: string[],
    engine: ChartEngine,
    skip: number,
    schedule: Schedule,
  ): number =>
    Budget.run(Infinity, Infinity, (budget) => {
      const lattice = readText({ tokens }, lexicon, { skip }, budget);
      const instances = new RuleInstances(rules, budget);
      const features = new RuleCheck(instances, rules.structures.decisive, false, budget);
      const parser = parsers.begin(
        engine,
        { features, lattice, start: rules.start, schedule },
        budget,
      );
      while (parser.step());
      return parser.chart.phraseCount;
    });
  const measure = (engine: ChartEngine, skip: number, schedule: Schedule): [number, number] => {
    let phrases = 0;
    const ms = leastCpuMs(PASSES, () => {
      phrases = sum(sentences.map(({ tokens }) => phrasesOf(tokens, engine, skip, schedule)));
    });
    return [phrases, ms];
  };

  const rows = (["left-corner", "glr"] as const).flatMap((engine) =>
    SKIPS.map((skip) => {
      const [plain, plainMs] = measure(engine, skip, unordered());
      const [ordered, orderedMs] = measure(engine, skip, rightmostThenLeast);
      return [
        engine,
        skip,
        plain,
        ordered,
        saving(plain, ordered),
        plainMs,
        orderedMs,
        saving(plainMs, orderedMs),
      ];
    }),
  );
  printTable(
    `The order of work, on Alvey's ${sentences.length} sentences of ${LENGTHS.least} to ${LENGTHS.most} words`,
    ["Engine", "Skip", "Nodes without", "Nodes with", "Fewer", "ms without", "ms with", "Less"],
    rows,
  );
}

function saving(before: number, after: number): string {
  return `${Math.round(100 * (1 - after / before))}%`;
}
