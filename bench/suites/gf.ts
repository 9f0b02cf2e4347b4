/** GF grammars: parsing against GF's C runtime, and translating and completing in workerd. */
import { join } from "node:path";
import { compile } from "../../build/compile.ts";
import { openTables, type Tables } from "../../build/tables/assemble.ts";
import { EDGE_ALLOWANCE, LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Reply } from "../../src/operations/replies.ts";
import { append } from "../../src/support/lists.ts";
import { AMPLE_BUDGET, type CompleteRow, type ParseRow, rowsOf } from "../gf/oracle.ts";
import { leastCpuMs, median, printTable, readJsonLines, sum } from "../measure.ts";
import { compared, COMPARISONS, inTurns, peerMs } from "../peers.ts";
import { type Isolate, Workerd } from "../workerd.ts";

/** The C runtime's total time to the first tree, as the corpora record it, in ms. */
const RECORDED_MS = { Phrasebook: 226, ResourceDemo: 918, Prima: 1837, NL4: 620 };
const RUNS = 3;
/** The JIT compiler's own threads are still at work in the first several passes. */
const PASSES_A_TURN = 6;
const LONGEST_SENTENCE = 15;
const FRESH_ISOLATES = 9;
const ROUTE = "/v1/grammars/Phrasebook";

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const fileOf = (name: string): string => join(corpora, `gf/grammars/${name}.pgf`);
  const stemOf = (name: string): string => join(corpora, "gf/oracle", name);
  const phrasebook = compile(fileOf("Phrasebook")).tables;
  const rows = Object.entries(RECORDED_MS).map(([name, recorded]) => {
    const tables = name === "Phrasebook" ? phrasebook : compile(fileOf(name)).tables;
    const batches = inBatches(sentencesOf(stemOf(name)));
    const ours = parsingPass(tables, batches.flat());
    const [ms, sameRun] = inTurns(
      () => leastCpuMs(PASSES_A_TURN, ours.pass),
      () => timePeer(fileOf(name), batches),
    );
    return [name, batches.flat().length, ours.proven, ms, ...compared(ms, recorded, sameRun)];
  });
  const header = ["Grammar", "Sentences", "Within the default budget", "ms", ...COMPARISONS];
  printTable("Total time to the best tree", header, rows);
  await measureWorker(phrasebook, stemOf("Phrasebook"));
}

function sentencesOf(stem: string): ParseRow[] {
  const rows = readJsonLines<ParseRow>(`${stem}.parse.jsonl`);
  return rows.filter(({ kind, status }) => kind === "generated" && status === "ok");
}

/** The peer is started for one language and category at a time, so both parsers go in that order. */
function inBatches(sentences: ParseRow[]): ParseRow[][] {
  const batches = new Map<string, ParseRow[]>();
  for (const row of sentences) append(batches, `${row.lang} ${row.cat}`, row);
  return [...batches.values()];
}

/** A pass of whole requests, from validation to the reply, and how many fit the default budget. */
function parsingPass(tables: Tables, sentences: ParseRow[]): { pass: () => void; proven: number } {
  const grammar = openTables(tables);
  const requests = sentences.map(({ text, lang, cat }) => ({
    text,
    lang,
    start: cat,
    strict: true,
  }));
  const pass = (): void => {
    for (const request of requests) {
      const { optimal } = parse.run(grammar, { ...request, budget: AMPLE_BUDGET }, LOCAL_ALLOWANCE);
      if (!optimal) throw new Error(`No best tree for ${request.text}`);
    }
  };
  const proven = requests.filter((request) => parse.run(grammar, request, EDGE_ALLOWANCE).optimal);
  return { pass, proven: proven.length };
}

/** The C runtime's total, if it is at hand. */
function timePeer(file: string, batches: ParseRow[][]): number | undefined {
  let total = 0;
  for (const batch of batches) {
    const { lang, cat } = batch[0]!;
    const texts = batch.map(({ text }) => text);
    const times = peerMs("libpgf", [file, lang, cat], texts);
    if (times === undefined) return undefined;
    total += sum(times);
  }
  return total;
}

async function measureWorker(tables: Tables, stem: string): Promise<void> {
  const languages = tables.manifest.languages.map(({ name }) => name);
  const short = sentencesOf(stem).filter(({ tokens }) => tokens <= LONGEST_SENTENCE);
  const named = short.map(({ text, lang }, n) => {
    const others = languages.filter((other) => other !== lang);
    return { text, lang, to: [others[n % others.length]!] };
  });
  const unnamed = named.map(({ text, to }) => ({ text, to }));
  const halfTyped = rowsOf<CompleteRow>(stem, "complete").map(([, row]) => ({
    text: row.text + row.prefix,
    lang: row.lang,
  }));
  const longest = named.toSorted((a, b) => b.text.split(" ").length - a.text.split(" ").length);

  await Workerd.run([tables], { isolates: 1 + FRESH_ISOLATES }, async ({ isolates }) => {
    const [steady, ...fresh] = isolates as [Isolate, ...Isolate[]];
    const rows = [
      ["translate, warm", ...spread(await warm(steady, "translate", named))],
      ["translate with no lang, warm", ...spread(await warm(steady, "translate", unnamed))],
      ["complete, warm", ...spread(await warm(steady, "complete", halfTyped))],
    ];
    const first: number[] = [];
    for (const [n, isolate] of fresh.entries())
      first.push(await time(isolate, "translate", longest[n]!));
    rows.push(["translate, an isolate's first request", ...spread(first)]);
    const header = ["Request", "Requests", "Median ms", "95th percentile", "Worst"];
    printTable("The 24-language Phrasebook in workerd, ms of CPU", header, rows);
  });
  await measureMemory(tables, languages);
}

async function time(isolate: Isolate, operation: string, request: object): Promise<number> {
  const path = `${ROUTE}/${operation}`;
  const { status, body, cpuMs } = await isolate.request<Reply>(path, request);
  if (status !== 200 || body.status === "budget") {
    throw new Error(`${JSON.stringify(request)} gave ${JSON.stringify(body)}`);
  }
  return cpuMs;
}

/** Each request's median over three passes, after two passes to warm up. */
async function warm(isolate: Isolate, operation: string, requests: object[]): Promise<number[]> {
  const times = requests.map((): number[] => []);
  for (let pass = 0; pass < 2 + RUNS; pass++) {
    for (const [n, request] of requests.entries())
      times[n]!.push(await time(isolate, operation, request));
  }
  return times.map((own) => median(own.slice(-RUNS)));
}

function spread(times: number[]): number[] {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1]!;
  return [sorted.length, at(0.5), at(0.95), at(1)];
}

/** The growth of an isolate's heap as it parses and words in each further language. */
async function measureMemory(tables: Tables, languages: string[]): Promise<void> {
  const { parts } = tables.manifest;
  const stored = languages.map((language) =>
    sum(parts.filter(({ name }) => name.startsWith(`${language}/`)).map(({ bytes }) => bytes)),
  );
  await Workerd.run([tables], { inspect: true }, async (workerd) => {
    const isolate = workerd.isolates[0]!;
    const use = (lang: string): Promise<number> =>
      time(isolate, "translate", { text: "", lang, to: [lang] });
    await use(languages[0]!);
    const before = await workerd.heapBytes(isolate, true);
    for (const language of languages.slice(1)) await use(language);
    const each = ((await workerd.heapBytes(isolate, true)) - before) / (languages.length - 1);
    const mean = sum(stored) / stored.length;
    const row = [mean, Math.max(...stored), each].map((bytes) => Math.round(bytes / 1024));
    printTable(
      "One language of Phrasebook, KB",
      ["Tables, mean", "Tables, most", "Heap, mean"],
      [row],
    );
  });
}
