/** The TDL suites against ACE. */
import { compile } from "../../build/compile.ts";
import { fileBytes, openTables } from "../../build/tables/assemble.ts";
import { Budget } from "../../src/budget.ts";
import { findParses } from "../../src/operations/find.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import { EDGE_ALLOWANCE, LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { readSuites, type Suite } from "../hpsg/suites.ts";
import { cpuMs, printTable } from "../measure.ts";
import { peerTotal } from "../peers.ts";

/** ACE 0.9.34 on the reference machine: each whole suite, with packing and full unpacking. */
const ACE_MS: Record<string, number> = {
  "lkb-g8gap": 12,
  "matrix-tiniest": 1,
  "matrix-german": 18,
  "matrix-sahaptin-short": 280,
  "matrix-cagr-pseudo-closest-conjunct": 94,
  "matrix-illustr1-anc-eng": 460,
  "matrix-wh-dev-rus": 4450,
};
/** The textbook grammar was recorded on an altered copy: it lacks features that ACE needs. */
const READ_BY_ACE = /^matrix-/;
const UNLIMITED = 1e10;
const WARM_UP_MS = 1500;
const WARM_PASSES = 3;

export function run({ corpora }: { corpora: string }): Promise<void> {
  const header = ["Grammar", "Compile ms", "Tables KB", "ACE ms, recorded", "ACE ms, this run"];
  header.push("First pass ms", "Warm ms", "Warm / ACE", "ns a step", "Peak MB");
  header.push("Fit the default budget");
  printTable("TDL suites", header, readSuites(corpora).map(measure));
  return Promise.resolve();
}

function measure({ name, folder, items }: Suite): (string | number)[] {
  let tables!: ReturnType<typeof compile>["tables"];
  const compileMs = cpuMs(() => ({ tables } = compile(folder)));
  const grammar = openTables(tables);
  let steps = 0;
  const countAll = (): void => {
    steps = 0;
    for (const { input } of items) {
      const request = { text: input, count: true, budget: UNLIMITED };
      steps += parse.run(grammar, request, LOCAL_ALLOWANCE).stats.steps;
    }
  };
  const first = cpuMs(countAll);
  for (let spent = first; spent < WARM_UP_MS;) spent += cpuMs(countAll);
  const sentences = items.map(({ tokens }) => tokens.join(" "));
  let warm = Infinity;
  let peer = Infinity;
  for (let pass = 0; pass < WARM_PASSES; pass++) {
    warm = Math.min(warm, cpuMs(countAll));
    if (READ_BY_ACE.test(name))
      peer = Math.min(peer, peerTotal("ace", [folder], sentences) ?? peer);
  }
  const peak = Math.max(...items.map(({ input }) => peakBytes(grammar, input)));
  const fitting = items.filter(
    ({ input }) => parse.run(grammar, { text: input }, EDGE_ALLOWANCE).optimal,
  );
  const ace = ACE_MS[name] ?? NaN;
  const share = `${fitting.length} of ${items.length} (${Math.floor((100 * fitting.length) / items.length)}%)`;
  const kilobytes = Math.ceil(fileBytes(tables).length / 1024);
  return [
    name,
    compileMs,
    kilobytes,
    ace,
    peer < Infinity ? peer : "",
    first,
    warm,
    warm / Math.min(ace, peer),
    (1e6 * warm) / steps,
    peak / 2 ** 20,
    share,
  ];
}

/** The working memory that finding and checking every reading takes, as the budget counts it. */
function peakBytes(grammar: Grammar, text: string): number {
  const request = { text, count: true };
  return Budget.run(UNLIMITED, LOCAL_ALLOWANCE.memory, (budget) => {
    findParses(planFor(grammar, request), request, budget).grow();
    return budget.peakBytes;
  });
}
