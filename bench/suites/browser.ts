/** What a page downloads in order to parse, and what a keystroke then costs. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { compile } from "../../build/compile.ts";
import { PACKAGE_ROOT, WORKER_ASSETS } from "../../build/releases/package-files.ts";
import { storedValues } from "../../build/releases/publish.ts";
import type { Open, Run } from "../../src/client/runtime/host.ts";
import type { Example } from "../../src/tables/manifest.ts";
import { ensureBuilt } from "../../test/support/built.ts";
import { cpuMs, printTable, sum } from "../measure.ts";

const ROUNDS = 5;

const CASES = [
  { grammar: "assistant", runtime: "intents" },
  { grammar: "phrasebook", runtime: "gf" },
  { grammar: "attachment", runtime: "phrases" },
  { grammar: "questions", runtime: "full" },
];

export async function run(): Promise<void> {
  ensureBuilt("page");
  const client = gzipped(readFileSync(scriptPath("browser")));
  const element = gzipped(readFileSync(scriptPath("element")));
  const rows = [];
  for (const { grammar, runtime } of CASES) {
    const path = scriptPath(`runtime-${runtime}`);
    const code = client + gzipped(readFileSync(path));
    const { open } = (await import(pathToFileURL(path).href)) as { open: Open };
    rows.push([grammar, runtime, code, ...typeExamples(open, grammar)]);
  }
  printTable(
    "In the page (bytes are gzipped)",
    ["Grammar", "Runtime", "Code, with the client", "Tables", "ms a keystroke"],
    rows,
  );
  printTable("The other scripts", ["Client", "Added by the element"], [[client, element - client]]);
}

/** The bytes of tables that completing takes, and the mean time over the examples' prefixes. */
function typeExamples(open: Open, name: string): [bytes: number, ms: number] {
  const { tables } = compile(join(PACKAGE_ROOT, "grammars", name));
  const stored = [...storedValues(tables)];
  const fetched = (hash: string): Uint8Array =>
    Uint8Array.from(stored.find(([key]) => key.endsWith(hash))![1]);
  const manifest = fetched(tables.manifest.version);
  const parts = new Map<string, Uint8Array>();
  const answer = open(manifest, parts);
  const needed = answer("complete", '{"text": ""}');
  for (const part of "parts" in needed ? needed.parts : [])
    parts.set(part.name, fetched(part.hash));

  const [first] = tables.manifest.languages;
  const requests = tables.manifest.examples
    .filter(({ lang }) => lang === undefined || lang === first!.code)
    .flatMap(keystrokes);
  completeAll(answer, requests);
  const ms = cpuMs(() => {
    for (let round = 0; round < ROUNDS; round++) completeAll(answer, requests);
  });
  const bytes = sum([manifest, ...parts.values()].map(gzipped));
  return [bytes, ms / ROUNDS / requests.length];
}

function keystrokes({ text = "" }: Example): string[] {
  return Array.from(text, (_, n) => JSON.stringify({ text: text.slice(0, n + 1) }));
}

function completeAll(answer: Run, requests: string[]): void {
  for (const request of requests) {
    if (!("reply" in answer("complete", request))) throw new Error(`${request} needs more.`);
  }
}

function scriptPath(name: string): string {
  return join(WORKER_ASSETS, "hedgerow", `${name}.js`);
}

function gzipped(bytes: Uint8Array): number {
  return gzipSync(bytes, { level: 9 }).length;
}
