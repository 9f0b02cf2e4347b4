/** How many questions it takes to reach each reading of very ambiguous sentences. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { disambiguate } from "../../src/operations/disambiguate.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { printTable, readJsonLines, type Row } from "../measure.ts";

const ALLOWANCE = { ...LOCAL_ALLOWANCE, defaultBudget: 100_000_000 };
const [FEWEST_READINGS, MOST_READINGS] = [100, 300];
const SENTENCES_PER_CORPUS = 3;

const ATTACHMENTS = [
  "I saw the man on the hill with the telescope in the park with a dog on the hill",
  "old men and women saw her duck in the park with a dog and a telescope on the hill",
];

export function run({ corpora }: { corpora: string }): void {
  const counted = (file: string): ParseRequest[] =>
    readJsonLines<{ tokens: string[]; count: string | number }>(join(corpora, file))
      .filter(({ count }) => +count >= FEWEST_READINGS && +count <= MOST_READINGS)
      .slice(0, SENTENCES_PER_CORPUS)
      .map(({ tokens }) => ({ tokens }));
  printTable(
    "Truthful answers, followed to every reading",
    [
      "Grammar",
      "Sentences",
      "Readings",
      "Reached",
      "Mean questions",
      "Mean log2(readings) + 2",
      "Most steps",
    ],
    [
      explore(
        grammarAt(join(PACKAGE_ROOT, "grammars/attachment")),
        ATTACHMENTS.map((text) => ({ text })),
      ),
      explore(grammarAt(join(corpora, "cfg/atis.cfg")), counted("cfg/atis.jsonl")),
      explore(
        grammarAt(join(corpora, "features/alvey.fcfg")),
        counted("features/alvey.jsonl").slice(0, 1),
      ),
    ],
  );
}

/** Follows every option of every question. A reading is reached if some dialogue ends in it alone. */
function explore(grammar: Grammar, requests: ParseRequest[]): Row {
  const totals = { readings: 0, reached: 0, questions: 0, allowed: 0, steps: 0 };
  const follow = (request: ParseRequest, answers: string[]): void => {
    const reply = disambiguate.run(grammar, { ...request, answers, threshold: 1, k: 2 }, ALLOWANCE);
    totals.steps = Math.max(totals.steps, reply.stats.steps);
    for (const { answer } of reply.question?.options ?? []) follow(request, [...answers, answer]);
    if (reply.question !== undefined || reply.readings.length !== 1) return;
    totals.reached++;
    totals.questions += answers.length;
  };
  for (const request of requests) {
    const count = Number(parse.run(grammar, { ...request, count: true }, ALLOWANCE).count);
    totals.readings += count;
    totals.allowed += count * (Math.log2(count) + 2);
    follow(request, []);
  }
  const { readings, reached, questions, allowed, steps } = totals;
  const means = [questions / reached, allowed / readings];
  return [grammar.manifest.name, requests.length, readings, reached, ...means, steps];
}
