/** The Worker in workerd: startup, and CPU per request from an isolate's first one on. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compile } from "../../build/compile.ts";
import { PACKAGE_ROOT, WORKER_SCRIPT } from "../../build/releases/package-files.ts";
import type { Tables } from "../../build/tables/assemble.ts";
import { median, printTable } from "../measure.ts";
import { TreebankGrammar } from "../treebank.ts";
import { type Case, exampleCases, mcpCase, treebankCase } from "../worker/cases.ts";
import { type Isolate, UNRELIABLE_KV, Workerd, type WorkerdOptions } from "../workerd.ts";

const ISOLATES = 3;
const REQUEST_PASSES = 2;
const STARTUP_PASSES = 3;
const NEXT = 9;
const WARM_UPS = ["quick", "normal", "thorough"];

/** CPU ms for an isolate's first request, and for the worst of the next few. */
interface Timing {
  first: number;
  next: number;
}

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const folder = join(PACKAGE_ROOT, "grammars");
  const bundled = readdirSync(folder).map((name) => compile(join(folder, name)).tables);
  const treebanks = ["gum-h1v2", "alpino-h2v1"].map((name) => new TreebankGrammar(corpora, name));
  await measureStartup();
  await measureRequests(
    [...bundled, ...treebanks.map(({ tables }) => tables)],
    [
      ...bundled.flatMap(exampleCases),
      mcpCase(bundled.find(({ manifest }) => manifest.name === "attachment")!),
      ...treebanks.map((treebank) => treebankCase(treebank, 15)),
    ],
  );
}

async function measureStartup(): Promise<void> {
  const rows = [];
  for (const warmUp of WARM_UPS) rows.push([warmUp, await startupMs({ WARM_UP: warmUp })]);
  printTable("Startup", ["`WARM_UP`", "CPU ms"], rows);
  const script = readFileSync(WORKER_SCRIPT);
  const sizes = [script, gzipSync(script)].map(({ length }) => length / 1000);
  printTable("Size", ["Script, kB", "Gzipped, kB"], [sizes]);
}

/** Each further isolate's share of the process's CPU before any request, by the least passes. */
async function startupMs(vars: WorkerdOptions["vars"]): Promise<number> {
  const cpuAtStart = (isolates: number): Promise<number> =>
    Workerd.run([], { isolates, vars }, async (workerd) => workerd.cpuMs);
  let [one, several] = [Infinity, Infinity];
  for (let pass = 0; pass < STARTUP_PASSES; pass++) {
    one = Math.min(one, await cpuAtStart(1));
    several = Math.min(several, await cpuAtStart(1 + ISOLATES));
  }
  return (several - one) / ISOLATES;
}

async function measureRequests(grammars: Tables[], cases: Case[]): Promise<void> {
  const passes: Record<"simulated" | "normal" | "quick" | "thorough", Timing[]>[] = [];
  for (let pass = 0; pass < REQUEST_PASSES; pass++) {
    passes.push({
      simulated: await timeCases(grammars, cases, "normal", false),
      normal: await timeCases(grammars, cases, "normal", true),
      quick: await timeCases(grammars, cases, "quick", true),
      thorough: await timeCases(grammars, cases, "thorough", true),
    });
  }
  printTable(
    "CPU ms per request",
    [
      "Request",
      "First",
      "With the KV simulator",
      "Worst of the next 9",
      "First, `quick`",
      "First, `thorough`",
    ],
    cases.map(({ name }, n) => {
      const least = (setting: keyof (typeof passes)[number], figure: keyof Timing): number =>
        Math.min(...passes.map((pass) => pass[setting][n]![figure]));
      return [
        name,
        least("normal", "first"),
        least("simulated", "first"),
        least("normal", "next"),
        least("quick", "first"),
        least("thorough", "first"),
      ];
    }),
  );
}

/** Gives each case fresh isolates. One more goes before them, to pay what a process pays once. */
function timeCases(
  grammars: Tables[],
  cases: Case[],
  warmUp: string,
  fromMemory: boolean,
): Promise<Timing[]> {
  const isolates = 1 + cases.length * ISOLATES;
  const options = { isolates, front: UNRELIABLE_KV, vars: { WARM_UP: warmUp } };
  return Workerd.run(grammars, options, async ({ isolates: [spare, ...fresh] }) => {
    const medians = [];
    for (const request of cases) {
      await time(spare!, request);
      const series: number[][] = [];
      for (const isolate of fresh.splice(0, ISOLATES)) {
        if (fromMemory) await isolate.request("/kv", { preload: request.keys });
        const times: number[] = [];
        while (times.length <= NEXT) times.push(await time(isolate, request));
        series.push(times);
      }
      medians.push({
        first: median(series.map(([first]) => first!)),
        next: median(series.map((times) => Math.max(...times.slice(1)))),
      });
    }
    return medians;
  });
}

async function time(isolate: Isolate, { path, body, headers }: Case): Promise<number> {
  const reply = await isolate.request(path, body, headers);
  if (reply.status !== 200) throw new Error(`${path}: ${JSON.stringify(reply.body)}`);
  return reply.cpuMs;
}
