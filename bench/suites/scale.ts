/** What grows when a lexicon, a grammar or a batch is ten times its usual size. */
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bytesToParse } from "../../build/releases/fit.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { storedValues } from "../../build/releases/publish.ts";
import { ReleaseError } from "../../build/releases/store.ts";
import { readTablesFile, type Tables } from "../../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import { Grammar } from "../../src/tables/grammar.ts";
import { inScratchFolder } from "../../test/support/folders.ts";
import { timeInNode } from "../budget/in-node.ts";
import { hedgerow, type Usage } from "../command.ts";
import { leastCpuMs, printTable, type Row } from "../measure.ts";
import { FAMILIES, type Family } from "../scale/grammars.ts";
import { Workerd } from "../workerd.ts";

const USUAL_BATCH = 5_000;
const AMPLE_STEPS = 10_000_000;
const REQUESTS_TIMED = 20;

export async function run(): Promise<void> {
  const rows: Row[] = [];
  for (const family of FAMILIES) {
    for (const times of [1, 10]) rows.push(await measure(family, times * family.usual));
  }
  const costs = ["Compile, s", "Peak MB", "Loaded MB", "Load, ms", "Parse, steps", "ms"];
  printTable("Grammars", ["Format", "Size", ...costs, "Slowest probe, ms", "Worker"], rows);
  printTable("Batches", ["Lines", "CPU, s", "Peak MB"], [USUAL_BATCH, 10 * USUAL_BATCH].map(batch));
}

async function measure(family: Family, size: number): Promise<Row> {
  const { seconds, megabytes, bytes } = compileAtSize(family, size);
  const tables = readTablesFile(bytes, family.format);
  return [
    family.format,
    `${size.toLocaleString("en")} ${family.unit}`,
    seconds,
    Math.round(megabytes),
    bytesToParse(tables) / 2 ** 20,
    ...use(bytes, family.text),
    timeInNode({ tables, sentences: [{ text: family.text }] })[0]!.ms,
    await serve(tables, family.text),
  ];
}

function compileAtSize(family: Family, size: number): Usage & { bytes: Uint8Array } {
  return inScratchFolder({}, (folder) => {
    const [source, out] = [join(folder, "large"), join(folder, "tables")];
    mkdirSync(source);
    const usage = hedgerow(["compile", family.write(source, size), "--out", out]);
    return { ...usage, bytes: readFileSync(out) };
  });
}

/** Loading is timed up to the end of the first request, since parts are checked when first used. */
function use(bytes: Uint8Array, text: string): Row {
  const ask = (grammar: Grammar): ParseReply =>
    parse.run(grammar, { text, budget: AMPLE_STEPS }, LOCAL_ALLOWANCE);
  const loadMs = leastCpuMs(3, () => ask(new Grammar(bytes)));
  const grammar = new Grammar(bytes);
  const { status, stats } = ask(grammar);
  const ms = leastCpuMs(REQUESTS_TIMED, () => ask(grammar));
  return [loadMs, status === "ok" ? stats.steps : status, ms];
}

/** The status of the same text in workerd, at the default budget, or the name under which publishing is refused. */
async function serve(tables: Tables, text: string): Promise<string> {
  try {
    storedValues(tables);
  } catch (error) {
    if (error instanceof ReleaseError) return `\`${error.code}\``;
    throw error;
  }
  return Workerd.run([tables], {}, async ({ isolates: [isolate] }) => {
    const path = `/v1/grammars/${tables.manifest.name}/parse`;
    const { status, body } = await isolate!.request<ParseReply>(path, { text });
    return status === 200 ? body.status : String(status);
  });
}

/** No two lines are the same, so that nothing kept from line to line could go unseen. */
function batch(lines: number): Row {
  const requests = Array.from({ length: lines }, (_, n) => {
    const text = `set a timer for ${1 + (n % 59)} minutes${n % 10 === 0 ? ` x${n}` : ""}`;
    return JSON.stringify({ text, context: { area: `room ${n}` } });
  });
  const grammar = join(PACKAGE_ROOT, "grammars/assistant");
  const { seconds, megabytes } = hedgerow(["batch", grammar], requests.join("\n"));
  return [lines, seconds, Math.round(megabytes)];
}
