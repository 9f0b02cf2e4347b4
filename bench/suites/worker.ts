/** The Worker in workerd: startup, CPU per request from the first one on, and reads of KV. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { compile } from "../../build/compile.ts";
import { PACKAGE_ROOT, WORKER_SCRIPT } from "../../build/releases/package-files.ts";
import { storedValues } from "../../build/releases/publish.ts";
import type { Tables } from "../../build/tables/assemble.ts";
import { INDEX_KEY } from "../../src/worker/store/layout.ts";
import { printTable } from "../measure.ts";
import { TreebankGrammar } from "../treebank.ts";
import { type Isolate, UNRELIABLE_KV, Workerd } from "../workerd.ts";

const ISOLATES = 3;
const WATCH_SECONDS = 65;

interface Case {
  name: string;
  path: string;
  body?: object;
  headers?: Record<string, string>;
}

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const bundled = ["attachment", "phrasebook", "questions"].map(
    (name) => compile(join(PACKAGE_ROOT, "grammars", name)).tables,
  );
  const treebanks = ["gum-h1v2", "alpino-h2v1"].map((name) => new TreebankGrammar(corpora, name));
  await measureStartup();
  await measureRequests(
    [...bundled, ...treebanks.map(({ tables }) => tables)],
    [...fixedCases(bundled), ...treebanks.flatMap(treebankCases)],
  );
  await countReads(bundled[0]!);
}

/** Each further isolate's share of the process's CPU before any request. */
async function measureStartup(): Promise<void> {
  const runs: number[] = [];
  for (let n = 0; n < 3; n++) {
    runs.push(((await cpuAtStart(1 + ISOLATES)) - (await cpuAtStart(1))) / ISOLATES);
  }
  const script = readFileSync(WORKER_SCRIPT);
  printTable(
    "Startup",
    ["CPU ms (target 200)", "Script, kB", "Gzipped, kB"],
    [[median(runs), script.length / 1000, gzipSync(script).length / 1000]],
  );
}

function cpuAtStart(isolates: number): Promise<number> {
  return Workerd.run([], { isolates }, async (workerd) => workerd.cpuMs);
}

async function measureRequests(grammars: Tables[], cases: Case[]): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const request of cases) {
    const used = grammars.filter(({ manifest }) => request.name.includes(manifest.name));
    const preload = [INDEX_KEY, ...used.flatMap(storedValues).map(([key]) => key)];
    // One isolate more, which is not counted: it pays for what happens once in a process.
    const options = { isolates: 1 + ISOLATES, front: UNRELIABLE_KV };
    const runs = await Workerd.run(used, options, async ({ isolates }) => {
      const series: number[][] = [];
      for (const isolate of isolates) {
        await isolate.request("/kv", { preload });
        series.push(await timeSeries(isolate, request));
      }
      return series.slice(1);
    });
    const across = (pick: (times: number[]) => number): number => median(runs.map(pick));
    rows.push([
      request.name,
      across((times) => times[0]!),
      across((times) => Math.max(...times.slice(1, 10))),
      across((times) => median(times.slice(-10))),
    ]);
  }
  printTable("CPU ms per request", ["Request", "First", "Worst of the next 9", "Warm"], rows);
}

async function timeSeries(isolate: Isolate, { path, body, headers }: Case): Promise<number[]> {
  const times: number[] = [];
  for (let n = 0; n < 40; n++) {
    const reply = await isolate.request(path, body, headers);
    if (reply.status !== 200) throw new Error(`${path}: ${JSON.stringify(reply.body)}`);
    times.push(reply.cpuMs);
  }
  return times;
}

function fixedCases([, , questions]: Tables[]): Case[] {
  const sentence = { text: "I saw the man with the telescope" };
  const call = { name: "parse", arguments: { grammar: "attachment", ...sentence } };
  const translation = { text: "I would like to book a double room for two people for 3 nights." };
  const question = { text: questions!.manifest.examples[0]!.text };
  return [
    { name: "`/health`", path: "/health" },
    operationCase("attachment", "parse", sentence),
    operationCase("attachment", "complete", { text: "I saw the m" }),
    operationCase("questions", "parse", question),
    operationCase("phrasebook", "translate", translation),
    operationCase("phrasebook", "complete", { text: "I would like to b", lang: "en" }),
    {
      name: "`attachment` parse by MCP",
      path: "/mcp",
      body: { jsonrpc: "2.0", id: 1, method: "tools/call", params: call },
      headers: {
        "Content-Type": "application/json",
        Accept: "application/json, text/event-stream",
      },
    },
  ];
}

function treebankCases({ name, sentences }: TreebankGrammar): Case[] {
  return [15, 40].map((length) => {
    const { tags } = sentences.find((sentence) => sentence.tags.length === length)!;
    return operationCase(name, "parse", { tokens: tags }, `, ${length} tokens`);
  });
}

function operationCase(grammar: string, op: string, body: object, note = ""): Case {
  return { name: `\`${grammar}\` ${op}${note}`, path: `/v1/grammars/${grammar}/${op}`, body };
}

/** Ten requests a second to a warm isolate, some of them for grammars that do not exist. */
async function countReads(tables: Tables): Promise<void> {
  await Workerd.run([tables], { front: UNRELIABLE_KV }, async ({ isolates: [isolate] }) => {
    const ask = (name: string): Promise<unknown> =>
      isolate!.request(`/v1/grammars/${name}/parse`, { text: "old men laughed" });
    const reads = async (): Promise<number> =>
      (await isolate!.request<{ reads: number }>("/kv", {})).body.reads;
    await ask(tables.manifest.name);
    const before = await reads();
    let requests = 0;
    for (const end = Date.now() + WATCH_SECONDS * 1000; Date.now() < end; requests++) {
      await ask(requests % 4 === 0 ? `unknown${requests}` : tables.manifest.name);
      await sleep(100);
    }
    const row = [WATCH_SECONDS, requests, (await reads()) - before];
    printTable("Reads of KV by a warm isolate", ["Seconds", "Requests", "Reads"], [row]);
  });
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}
