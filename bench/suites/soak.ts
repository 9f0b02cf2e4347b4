/**
 * Good and bad requests over many connections, with releases and faults of KV going on, to more
 * grammars than the cache holds. Every answer is compared with the library's, byte for byte.
 */
import { Agent, request as httpRequest } from "node:http";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { compile } from "../../build/compile.ts";
import { rollback } from "../../build/releases/history.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { publish } from "../../build/releases/publish.ts";
import type { ReleaseStore } from "../../build/releases/store.ts";
import { openTables, type Tables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { Random } from "../fuzz/random.ts";
import { printTable, sum } from "../measure.ts";
import { TreebankGrammar } from "../treebank.ts";
import { UNRELIABLE_KV, Workerd } from "../workerd.ts";

const REQUESTS = 100_000;
const CONNECTIONS = 50;
const HEAP_SAMPLES = 10;
const HEAP_LIMIT = 96 * 1024 * 1024;
/** Copies of a treebank grammar, under other names, to this many bytes in all. */
const CROWD_BYTES = 80 * 1024 * 1024;
const FAULTS = { fail: 0.03, miss: 0.03, damage: 0.03, slow: 0.05, slowMs: 700 };
const STORE_ERRORS = /^(store-unavailable|(missing|damaged|foreign)-tables|tables-version)$/;

interface Probe {
  path: string;
  body?: string;
  /** Each reply that would be right, or the status of the right refusal. */
  right: string[] | number;
}

export async function run({ corpora }: { corpora: string }): Promise<void> {
  // Two unrelated grammars as versions of one, so that mixing their tables could not go unseen.
  const versions = ["attachment", "crossing"].map((name) =>
    renamed(compile(join(PACKAGE_ROOT, "grammars", name)).tables, "changing"),
  );
  const treebank = new TreebankGrammar(corpora, "gum-h1v2");
  const loaded = treebank.tables.manifest.parts.filter(({ name }) => !name.endsWith("/sx"));
  const size = sum(loaded.map(({ bytes }) => bytes));
  const crowd = Array.from({ length: Math.ceil(CROWD_BYTES / size) }, (_, n) =>
    renamed(treebank.tables, `crowd${n}`),
  );
  const crowdProbes = crowd.map((tables, n) =>
    goodProbe([tables], "parse", { tokens: treebank.sentences[n]!.tags }),
  );
  const kinds = [
    ...Array<Probe[]>(14).fill(goodProbes(versions)),
    ...Array<Probe[]>(5).fill(badProbes()),
  ];
  const next = probeSource([...kinds, crowdProbes]);

  const options = { front: UNRELIABLE_KV, inspect: true, vars: { INDEX_SECONDS: 0.5 } };
  await Workerd.run([versions[0]!, ...crowd], options, (workerd) => soak(workerd, versions, next));
}

async function soak(workerd: Workerd, versions: Tables[], next: () => Probe): Promise<void> {
  const isolate = workerd.isolates[0]!;
  // An isolate that has never seen the index cannot tell a miss from an empty store.
  await isolate.request("/v1/grammars/changing");
  await isolate.request("/kv", FAULTS);
  const finished = new AbortController();
  const releasing = keepReleasing(workerd.store, versions, finished.signal);
  const outcomes = new Map<string, number>();
  const heaps: number[] = [];
  for (let sample = 0; sample < HEAP_SAMPLES; sample++) {
    await sendAll(isolate.url, REQUESTS / HEAP_SAMPLES, next, outcomes);
    heaps.push(await workerd.heapBytes(isolate, true));
  }
  finished.abort();
  const { body: counts } = await isolate.request<Record<string, number>>("/kv", {});
  const faults = { releases: await releasing, ...counts };
  printTable("Outcomes", ["Outcome", "Requests"], [...outcomes]);
  printTable("Releases, reads of KV and faults", Object.keys(faults), [Object.values(faults)]);
  const megabytes = heaps.map((bytes) => bytes / 1024 / 1024);
  printTable(
    "Live heap after each tenth, MB",
    heaps.map((_, n) => String(n + 1)),
    [megabytes],
  );
  const wrong = [...outcomes.keys()].some((outcome) => outcome.startsWith("WRONG"));
  if (wrong || Math.max(...heaps) > HEAP_LIMIT) process.exitCode = 1;
}

async function keepReleasing(
  store: ReleaseStore,
  [first, second]: Tables[],
  finished: AbortSignal,
): Promise<number> {
  const steps = [
    () => publish(store, [second!], "publish"),
    () => rollback(store, "changing", first!.manifest.version),
  ];
  let releases = 0;
  for (; !finished.aborted; releases++) await Promise.all([steps[releases % 2]!(), sleep(1000)]);
  return releases;
}

async function sendAll(
  url: string,
  count: number,
  next: () => Probe,
  outcomes: Map<string, number>,
): Promise<void> {
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  let left = count;
  const client = async (): Promise<void> => {
    while (left-- > 0) {
      const outcome = await send(url, agent, next()).catch(
        (error: Error) => `WRONG: ${error.message}`,
      );
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  agent.destroy();
}

function send(url: string, agent: Agent, probe: Probe): Promise<string> {
  return new Promise((resolve, reject) => {
    const method = probe.body === undefined ? "GET" : "POST";
    httpRequest(url + probe.path, { agent, method }, (response) => {
      resolve(readText(response).then((reply) => judge(probe, response.statusCode!, reply)));
    })
      .on("error", reject)
      .end(probe.body);
  });
}

function judge({ path, right }: Probe, status: number, reply: string): string {
  if (status === 200 && Array.isArray(right) && right.includes(reply)) return "Right answer";
  const code: string = JSON.parse(reply).error?.code ?? "";
  if (status === right && code !== "") return "Right refusal";
  if (status === 503 && STORE_ERRORS.test(code)) return `503 ${code}`;
  return `WRONG: ${status} ${code} for ${path.slice(0, 60)}`;
}

function goodProbes(versions: Tables[]): Probe[] {
  const texts = versions.flatMap(({ manifest }) => manifest.examples.map(({ text }) => text!));
  return texts.flatMap((text) => {
    const query = `/v1/grammars/changing/parse?text=${encodeURIComponent(text)}`;
    return [
      { path: query, right: goodProbe(versions, "parse", { text }).right },
      goodProbe(versions, "parse", { text, k: 3, count: true }),
      goodProbe(versions, "parse", { text, budget: 300 }),
      goodProbe(versions, "complete", { text: text.slice(0, -3) }),
      goodProbe(versions, "disambiguate", { text }),
    ];
  });
}

function goodProbe(versions: Tables[], op: string, request: object): Probe {
  const right = versions.map((tables) =>
    JSON.stringify(perform(openTables(tables), { op, ...request }, EDGE_ALLOWANCE)),
  );
  const path = `/v1/grammars/${versions[0]!.manifest.name}/${op}`;
  return { path, body: JSON.stringify(request), right };
}

function badProbes(): Probe[] {
  const path = "/v1/grammars/changing/parse";
  const bodies = ["{", "[]", '{"txet": ""}', '{"text": 1}', '{"text": "", "budget": 1e12}'];
  return [
    ...bodies.map((body) => ({ path, body, right: 400 })),
    { path, body: JSON.stringify({ text: "a".repeat(100_001) }), right: 400 },
    { path: "/v1/grammars/nobody/parse?text=a", right: 404 },
    { path: "/v1/grammars/changing@0/parse?text=a", right: 404 },
    { path: "/v1/grammars/changing/sing", right: 404 },
  ];
}

/** A seeded choice of a kind, and then of a probe of that kind. */
function probeSource(kinds: Probe[][]): () => Probe {
  const random = new Random("soak");
  return () => random.pick(random.pick(kinds));
}

function renamed({ manifest, parts }: Tables, name: string): Tables {
  return { manifest: { ...manifest, name }, parts };
}
