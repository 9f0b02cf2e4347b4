/** Exact search on the treebank grammars: against the peers, under the default budget, and as published. */
import { fileBytes } from "../../build/tables/assemble.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { Grammar } from "../../src/tables/grammar.ts";
import { LeftCorners } from "../../src/tables/left-corners.ts";
import { PAID_ALLOWANCE } from "../../src/worker/settings.ts";
import { forestBytes } from "../forest-bytes.ts";
import { leastCpuMs, medianCpuMs, printTable, type Row, sum } from "../measure.ts";
import { compared, COMPARISONS, inTurns, peerTotal } from "../peers.ts";
import { countsOf } from "../step-record.ts";
import { TOLERANCE } from "../tally.ts";
import {
  AMPLE_BUDGET,
  sameWeight,
  type Sentence,
  swapped,
  TREEBANK_GRAMMARS,
  TreebankGrammar,
} from "../treebank.ts";

const LONG = 16;
const ROUNDS = 3;
/** The first warms the JVM. */
const STANFORD_PASSES = 2;
const LOADS_TIMED = 101;
/** Memory is measured on the longest dev sentences, of this many tokens or more. */
const LONGEST = 39;
/** The published search is too slow for longer sentences, and is given this many steps for each. */
const PUBLISHED_LENGTH = 20;
const PUBLISHED_BUDGET = 40_000_000;

export function run({ corpora }: { corpora: string }): void {
  const all = TREEBANK_GRAMMARS.map((name) => new TreebankGrammar(corpora, name));
  const pair = all.filter(({ name }) => name === "gum-h1v2" || name === "alpino-h2v1");
  for (const treebank of all) parseAll(treebank, treebank.sentences, {});
  printTable(
    `Proven best parse, dev sentences of ${LONG} tokens or more`,
    ["Grammar", "Sentences", "ms", "Items", "ns a step", "Peer", ...COMPARISONS],
    all.map(againstPeer),
  );
  printTable(
    "All dev sentences that have a parse, at the default budget",
    ["Grammar", "Sentences", "Parsed", "Proven", "Best found", "Mean excess of the rest"],
    all.map(atDefaultBudget),
  );
  printTable(
    "Tables and memory",
    [
      "Grammar",
      "kB without SX",
      "SX, kB",
      "Decode and validate, ms",
      "Most MB at the Paid ceiling",
    ],
    all.map(tablesAndMemory),
  );
  printTable(
    `Estimates and heuristic factors, dev sentences of up to ${PUBLISHED_LENGTH} tokens`,
    ["Grammar", "Search", "Items", "ms", "Best found, %", "Swapped: items", "Swapped: ms"],
    pair.flatMap(searches),
  );
  printTable(
    `Sentences of ${LONG} tokens or more with three pairs of neighbours swapped`,
    ["Grammar", "ms", "Items", "Most items"],
    pair.map(damaged),
  );
}

function parseAll(
  treebank: TreebankGrammar,
  sentences: Pick<Sentence, "tags">[],
  request: ParseRequest,
  rounds = 1,
): { ms: number; items: number; steps: number; replies: ParseReply[] } {
  let replies: ParseReply[] = [];
  const ms = leastCpuMs(rounds, () => {
    replies = sentences.map(({ tags }) => treebank.parse(tags, request));
  });
  return { ms, ...countsOf(replies), replies };
}

function againstPeer(treebank: TreebankGrammar): Row {
  const { name } = treebank;
  const [key, peer] = name.startsWith("alpino")
    ? ["libpgf", "GF's C runtime"]
    : ["stanford", "Stanford"];
  const timed = treebank.sentences.filter(
    ({ tags, parsers }) => tags.length >= LONG && parsers[key],
  );
  const recorded = sum(timed.map(({ parsers }) => parsers[key]!.cpuMs!));
  const request = { budget: AMPLE_BUDGET };
  const { items, steps } = parseAll(treebank, timed, request);
  const [ms, sameRun] = inTurns(
    () => parseAll(treebank, timed, request, ROUNDS).ms,
    (turn) => timePeer(treebank, timed, turn),
  );
  const theirs = compared(ms, recorded, sameRun);
  return [name, timed.length, ms, items, (ms * 1e6) / steps, peer, ...theirs];
}

/** The peer's total, if it is at hand. GF's C runtime takes minutes, so it gets one pass, on one grammar. */
function timePeer(
  treebank: TreebankGrammar,
  sentences: Sentence[],
  turn: number,
): number | undefined {
  const lines = sentences.map(({ tags }) => tags.join(" "));
  if (!treebank.name.startsWith("alpino")) {
    return peerTotal("stanford", [treebank.file("bitpar")], lines, STANFORD_PASSES);
  }
  if (treebank.name !== "alpino-h2v1" || turn > 0) return undefined;
  return peerTotal("libpgf", [treebank.file("pgf"), "Alpino_h2v1Tags"], lines);
}

function atDefaultBudget(treebank: TreebankGrammar): Row {
  const sentences = treebank.parsable;
  const { replies } = parseAll(treebank, sentences, {});
  const excesses = replies.flatMap(({ parses: [best] }, n) =>
    best === undefined ? [] : best.weight - sentences[n]!.weight!,
  );
  const misses = excesses.filter((excess) => excess > TOLERANCE);
  const proven = replies.filter(({ optimal }) => optimal).length;
  const mean = misses.length === 0 ? "" : sum(misses) / misses.length;
  return [
    treebank.name,
    sentences.length,
    excesses.length,
    proven,
    excesses.length - misses.length,
    mean,
  ];
}

function tablesAndMemory({ name, tables, grammar, sentences }: TreebankGrammar): Row {
  const sx = tables.manifest.parts.find((part) => part.name.endsWith("/sx"))?.bytes ?? 0;
  const whole = fileBytes(tables);
  const manifest = fileBytes({ ...tables, parts: new Map() });
  const loadTables = (): void => {
    const fresh = new Grammar(manifest);
    for (const [part, bytes] of tables.parts) if (!part.endsWith("/sx")) fresh.supply(part, bytes);
    planFor(fresh, { text: "", estimate: "projection" });
    fresh.view("default/rules", LeftCorners);
  };
  const loadMs = medianCpuMs(LOADS_TIMED, loadTables);
  const peaks = sentences
    .filter(({ tags }) => tags.length >= LONGEST)
    .map(({ tags }) =>
      forestBytes(grammar, { tokens: swapped(tags), count: true, engine: "pmcfg" }, PAID_ALLOWANCE),
    );
  return [name, (whole.length - sx) / 1000, sx / 1000, loadMs, Math.max(0, ...peaks) / 1e6];
}

function searches(treebank: TreebankGrammar): Row[] {
  const short = treebank.sentences.filter(({ tags }) => tags.length <= PUBLISHED_LENGTH);
  const shuffled = short.map(({ tags }) => ({ tags: swapped(tags) }));
  const kinds: [string, ParseRequest][] = [
    ["projection", {}],
    ...[0, 0.5, 0.75, 0.95].map((heuristic): [string, ParseRequest] => [
      `inside, h = ${heuristic}`,
      { estimate: "inside", heuristic },
    ]),
  ];
  return kinds.map(([label, options]) => {
    const request = { ...options, budget: PUBLISHED_BUDGET };
    const { ms, items, replies } = parseAll(treebank, short, request);
    const best = replies.filter(({ parses }, n) => sameWeight(parses[0]?.weight, short[n]!.weight));
    const other = parseAll(treebank, shuffled, request);
    return [
      treebank.name,
      label,
      items,
      ms,
      (100 * best.length) / short.length,
      other.items,
      other.ms,
    ];
  });
}

function damaged(treebank: TreebankGrammar): Row {
  const long = treebank.sentences.filter(({ tags }) => tags.length >= LONG);
  const shuffled = long.map(({ tags }) => ({ tags: swapped(tags) }));
  const { ms, items, replies } = parseAll(treebank, shuffled, { budget: AMPLE_BUDGET });
  return [treebank.name, ms, items, Math.max(...replies.map(({ stats }) => stats.items))];
}
