/** How long a sentence can be: a plot of time against length, and the lengths that fit each plan. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { tagsOf } from "../../build/treebank/tree.ts";
import { type Allowance, EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { append } from "../../src/support/lists.ts";
import { PAID_ALLOWANCE } from "../../src/worker/settings.ts";
import { type Panel, plot, type Series } from "../lengths/plot.ts";
import { leastCpuMs, median, printTable } from "../measure.ts";
import { sentencesOf } from "../trained.ts";
import { AMPLE_BUDGET, type Sentence, TREEBANK_GRAMMARS, TreebankGrammar } from "../treebank.ts";

const PLOT = "docs/performance/lengths.svg";
/** Sentences are taken in bands of lengths: 1 to 5 tokens, 6 to 10, and so on. */
const BAND = 5;
const DEV_LENGTH = 40;
/** Each longer band has this many training sentences. The data ends where there are fewer. */
const LONGER_PER_BAND = 10;
/** A band fits a plan if at most one sentence in this many fails. */
const ONE_IN = 10;
const RUNS = 3;

/** By the start of a grammar's name. The corpora have no Penn training trees. */
const TRAINING = { gum: "gum.train.mrg", alpino: "alpino.train.discbracket" };

const TITLES = new Map([
  ["gum-h1v2", "gum-h1v2: English, context-free"],
  ["alpino-h2v1", "alpino-h2v1: Dutch, discontinuous"],
]);

/** The exact parsers, by their keys in the oracle. */
const PEERS = [
  { key: "stanford", label: "Stanford", colour: "#3b82d9" },
  { key: "libpgf", label: "GF's C runtime", colour: "#d0603f" },
  { key: "discodop", label: "disco-dop", colour: "#a566d1" },
  { key: "rparse", label: "rparse", colour: "#a67c12" },
];
const HEDGEROW = { label: "hedgerow", colour: "#1f9550", bold: true };

type Tagged = Pick<Sentence, "tags">;

export function run({ corpora }: { corpora: string }): void {
  const all = TREEBANK_GRAMMARS.map((name) => new TreebankGrammar(corpora, name));
  const longer = Object.entries(TRAINING).map(([prefix, file]) => ({
    prefix,
    bands: longerBands(corpora, file),
  }));
  // This comes first, and so warms the code that the plot times.
  printTable(
    "The greatest length, in tokens, up to which nine sentences in ten fit",
    ["Grammar", "Free: proven", "Free: some parse", "Paid: proven", "Paid: some parse"],
    all.map((treebank) => {
      const bands = [
        ...inBands(treebank.parsable),
        ...(longer.find(({ prefix }) => treebank.name.startsWith(prefix))?.bands ?? []),
      ];
      const plans = [EDGE_ALLOWANCE, PAID_ALLOWANCE];
      return [treebank.name, ...plans.flatMap((plan) => lengthsThatFit(treebank, bands, plan))];
    }),
  );
  const panels = all.filter(({ name }) => TITLES.has(name)).map(panelOf);
  const title = "Median CPU time to the best parse, by sentence length";
  writeFileSync(join(PACKAGE_ROOT, PLOT), plot(title, panels));
  console.log(`\nWrote ${PLOT}.`);
}

function inBands<Row extends Tagged>(sentences: Row[]): Row[][] {
  const bands = new Map<number, Row[]>();
  for (const one of sentences) append(bands, Math.ceil(one.tags.length / BAND), one);
  return Array.from({ length: Math.max(...bands.keys()) }, (_, n) => bands.get(n + 1) ?? []);
}

/** The bands beyond the dev sentences, each spread evenly over its lengths. */
function longerBands(corpora: string, file: string): Tagged[][] {
  const sentences = sentencesOf(corpora, file)
    .map((sentence) => ({ tags: tagsOf(sentence) as string[] }))
    .sort((a, b) => a.tags.length - b.tags.length);
  const bands: Tagged[][] = [];
  for (const band of inBands(sentences).slice(DEV_LENGTH / BAND)) {
    const stride = band.length / LONGER_PER_BAND;
    if (stride < 1) break;
    bands.push(
      Array.from({ length: LONGER_PER_BAND }, (_, n) => band[Math.floor((n + 0.5) * stride)]!),
    );
  }
  return bands;
}

/** Where the first band that does not fit begins: for a proven parse, and for some parse. */
function lengthsThatFit(treebank: TreebankGrammar, bands: Tagged[][], plan: Allowance): string[] {
  let provenTo: number | undefined;
  let parsedTo: number | undefined;
  for (const [n, band] of bands.entries()) {
    const replies = band.map(({ tags }) => treebank.parse(tags, { budget: plan.maxBudget }, plan));
    const parsed = replies.filter(({ parses }) => parses.length > 0);
    const tooFew = ({ length }: unknown[]): boolean =>
      (band.length - length) * ONE_IN > band.length;
    if (tooFew(parsed.filter(({ optimal }) => optimal))) provenTo ??= n * BAND;
    if (tooFew(parsed)) {
      parsedTo = n * BAND;
      break;
    }
  }
  return [provenTo, parsedTo].map((to) => String(to ?? `at least ${bands.length * BAND}`));
}

function panelOf(treebank: TreebankGrammar): Panel {
  const bands = inBands(treebank.sentences);
  const ownMs = ({ tags }: Sentence): number =>
    leastCpuMs(RUNS, () => treebank.parse(tags, { budget: AMPLE_BUDGET }));
  const series = [
    ...PEERS.map(({ key, ...look }) => ({
      ...look,
      points: medians(bands, ({ parsers }) => parsers[key]?.cpuMs),
    })),
    { ...HEDGEROW, points: medians(bands, ownMs) },
  ];
  return {
    title: TITLES.get(treebank.name)!,
    series: series.filter(({ points }) => points.length > 0),
  };
}

/** A point for each band in which every sentence has a time. */
function medians(
  bands: Sentence[][],
  msOf: (sentence: Sentence) => number | undefined,
): Series["points"] {
  return bands.flatMap((band): Series["points"] => {
    const times = band.flatMap((sentence) => msOf(sentence) ?? []);
    if (times.length < band.length) return [];
    return [[median(band.map(({ tags }) => tags.length)), median(times)]];
  });
}
