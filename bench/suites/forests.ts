/** The engines that find all parses: whole sentence sets, with the forest built and counted. */
import { join } from "node:path";
import { Budget } from "../../src/budget.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import { findParses } from "../../src/operations/find.ts";
import { Totals } from "../../src/operations/totals.ts";
import type { EngineName } from "../../src/operations/requests.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { CHART_ENGINES, parseFully, type Sentence } from "../charts/corpus.ts";
import { compareOrders } from "../charts/ordering.ts";
import { compareProjections } from "../charts/projection.ts";
import { medianCpuMs, printTable, readJsonLines, warmUp } from "../measure.ts";

interface Work {
  name: string;
  grammar: string;
  sentences: string;
  shortest?: number;
  /** Marpa's recorded time, if it can run the grammar. */
  marpaMs?: number;
  engines: EngineName[];
}

const WORKS: Work[] = [
  {
    name: "ATIS",
    grammar: "cfg/atis.cfg",
    sentences: "cfg/atis.jsonl",
    marpaMs: 1360,
    engines: CHART_ENGINES,
  },
  {
    name: "CommandTalk",
    grammar: "cfg/commandtalk.cfg",
    sentences: "cfg/commandtalk.jsonl",
    marpaMs: 502,
    engines: CHART_ENGINES,
  },
  {
    name: "ptb-sample",
    grammar: "cfg/ptb-sample.cfg",
    sentences: "cfg/ptb-sample.jsonl",
    shortest: 21,
    marpaMs: 61_100,
    engines: CHART_ENGINES,
  },
  {
    name: "Alvey",
    grammar: "features/alvey.fcfg",
    sentences: "features/alvey.jsonl",
    engines: ["left-corner", "glr"],
  },
];
const WARM_PASSES = 3;

export function run({ corpora }: { corpora: string }): void {
  const rows = WORKS.flatMap((work) => {
    const grammar = grammarAt(join(corpora, work.grammar));
    const sentences = readJsonLines<Sentence>(join(corpora, work.sentences))
      .sort((a, b) => a.tokens.length - b.tokens.length)
      .slice(0, work.shortest);
    return work.engines.map((engine) => {
      const [first, warm, ...rest] = measure(grammar, sentences, engine);
      const marpa = work.marpaMs === undefined ? ["", ""] : [work.marpaMs, work.marpaMs / warm!];
      return [work.name, engine, first!, warm!, ...rest, ...marpa];
    });
  });
  const header = [
    "Work",
    "Engine",
    "First pass ms",
    "Warm ms",
    "ns a step",
    "Most MB",
    "Marpa ms",
    "Times faster",
  ];
  printTable("Whole sets, through `parse` with `count`", header, rows);
  compareOrders(corpora);
  compareProjections(corpora);
}

function measure(grammar: Grammar, sentences: Sentence[], engine: EngineName): number[] {
  let steps = 0;
  const pass = (): void => {
    steps = 0;
    for (const { id, tokens, count } of sentences) {
      const reply = parseFully(grammar, { tokens, engine, count: true });
      if (reply.count !== String(count)) throw new Error(`${engine} miscounts ${id}.`);
      steps += reply.stats.steps;
    }
  };
  const first = warmUp(pass);
  const warm = medianCpuMs(WARM_PASSES, pass);
  const bytes = sentences.map(({ tokens }) => peakBytes(grammar, tokens, engine));
  return [first, warm, (1e6 * warm) / steps, Math.max(...bytes) / 2 ** 20];
}

/** As the budget counts it, with the counting and the reply. */
function peakBytes(grammar: Grammar, tokens: string[], engine: EngineName): number {
  const request = { tokens, engine, count: true };
  return Budget.run(Infinity, Infinity, (budget) => {
    const finding = findParses(planFor(grammar, request), request, budget);
    const whole = finding.grow();
    if (whole !== undefined) new Totals(whole.order, undefined, budget).count();
    for (const { derivation } of finding.parses) finding.session!.present(derivation);
    return budget.peakBytes;
  });
}
