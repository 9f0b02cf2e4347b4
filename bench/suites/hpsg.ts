/** The TDL suites against ACE. */
import { compile } from "../../build/compile.ts";
import { fileBytes, openTables, type Tables } from "../../build/tables/assemble.ts";
import { EDGE_ALLOWANCE, LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { forestBytes } from "../forest-bytes.ts";
import { readSuites, type Suite } from "../hpsg/suites.ts";
import { cpuMs, printTable, type Row, warmUp } from "../measure.ts";
import { compared, COMPARISONS, inTurns, peerTotal } from "../peers.ts";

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

export function run({ corpora }: { corpora: string }): void {
  const rows = readSuites(corpora).map(measure);
  printTable(
    "Against ACE",
    ["Grammar", "First pass ms", "Warm ms", ...COMPARISONS],
    rows.map(({ times }) => times),
  );
  printTable(
    "Other costs",
    ["Grammar", "Compile ms", "Tables KB", "ns a step", "Peak MB", "Fit the default budget"],
    rows.map(({ costs }) => costs),
  );
}

function measure({ name, folder, items }: Suite): { times: Row; costs: Row } {
  let tables!: Tables;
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
  const first = warmUp(countAll);
  const sentences = items.map(({ tokens }) => tokens.join(" "));
  const [warm, sameRun] = inTurns(
    () => cpuMs(countAll),
    () => (READ_BY_ACE.test(name) ? peerTotal("ace", [folder], sentences) : undefined),
  );
  const peak = Math.max(
    ...items.map(({ input }) => forestBytes(grammar, { text: input, count: true })),
  );
  const fitting = items.filter(
    ({ input }) => parse.run(grammar, { text: input }, EDGE_ALLOWANCE).optimal,
  );
  const percent = Math.floor((100 * fitting.length) / items.length);
  const kilobytes = Math.ceil(fileBytes(tables).length / 1024);
  const fit = `${fitting.length} of ${items.length} (${percent}%)`;
  return {
    times: [name, first, warm, ...compared(warm, ACE_MS[name] ?? NaN, sameRun)],
    costs: [name, compileMs, kilobytes, (1e6 * warm) / steps, peak / 2 ** 20, fit],
  };
}
