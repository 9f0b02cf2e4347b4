/** The engines that find all parses: whole sentence sets, with the forest built and counted. */
import { join } from "node:path";
import { Budget } from "../../src/budget.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import { findParses } from "../../src/operations/find.ts";
import { Totals } from "../../src/operations/totals.ts";
import type { EngineName } from "../../src/operations/requests.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { CHART_ENGINES, load, parseFully, type Sentence } from "../charts/corpus.ts";
import { compareOrders } from "../charts/ordering.ts";
import { compareProjections } from "../charts/projection.ts";
import { cpuMs, printTable, readJsonLines } from "../measure.ts";

interface Work {
  name: string;
  grammar: string;
  sentences: string;
  shortest?: number;
  /** The peer's time over the speed-up that is aimed at. */
  targetMs: number;
  engines: string[];
}

const WORKS: Work[] = [
  {
    name: "ATIS",
    grammar: "cfg/atis.cfg",
    sentences: "cfg/atis.jsonl",
    targetMs: 1360 / 10,
    engines: CHART_ENGINES,
  },
  {
    name: "CommandTalk",
    grammar: "cfg/commandtalk.cfg",
    sentences: "cfg/commandtalk.jsonl",
    targetMs: 502 / 5,
    engines: CHART_ENGINES,
  },
  {
    name: "ptb-sample",
    grammar: "cfg/ptb-sample.cfg",
    sentences: "cfg/ptb-sample.jsonl",
    shortest: 21,
    targetMs: 61_100 / 30,
    engines: CHART_ENGINES,
  },
  {
    name: "Alvey",
    grammar: "features/alvey.fcfg",
    sentences: "features/alvey.jsonl",
    targetMs: 3000,
    engines: ["left-corner", "glr"],
  },
];
const WARM_UP_MS = 1500;
const WARM_PASSES = 3;

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const rows = WORKS.flatMap((work) => {
    const grammar = load(join(corpora, work.grammar));
    const sentences = readJsonLines<Sentence>(join(corpora, work.sentences))
      .sort((a, b) => a.tokens.length - b.tokens.length)
      .slice(0, work.shortest);
    return work.engines.map((engine) => [
      work.name,
      engine,
      Math.round(work.targetMs),
      ...measure(grammar, sentences, engine as EngineName),
    ]);
  });
  const header = [
    "Work",
    "Engine",
    "Target ms",
    "First pass ms",
    "Warm ms",
    "ns a step",
    "Most MB",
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
  const first = cpuMs(pass);
  for (let spent = first; spent < WARM_UP_MS;) spent += cpuMs(pass);
  const warm = Array.from({ length: WARM_PASSES }, () => cpuMs(pass)).sort((a, b) => a - b);
  const median = warm[WARM_PASSES >> 1]!;
  const bytes = sentences.map(({ tokens }) => peakBytes(grammar, tokens, engine));
  return [first, median, (1e6 * median) / steps, Math.max(...bytes) / 2 ** 20];
}

/** As the budget counts it. */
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
