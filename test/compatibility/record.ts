/** Makes this release's recording: every kind of grammar, and a request to every route. */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { compile } from "../../build/compile.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { publish } from "../../build/releases/publish.ts";
import { recordRuntime, THIS_RUNTIME } from "../../build/releases/runtime.ts";
import { fileBytes, type Tables } from "../../build/tables/assemble.ts";
import { ESTIMATES } from "../../src/operations/requests.ts";
import { readFiles } from "../support/folders.ts";
import { type Call, type Exchange, promised, serve } from "./exchanges.ts";
import { publicNames } from "./names.ts";
import type { Recording } from "./recording.ts";

const WARM_UP = join(PACKAGE_ROOT, "src/worker/warm-up");
const FOLDERS = [
  join(PACKAGE_ROOT, "test/compatibility/birds"),
  ...readdirSync(WARM_UP).map((name) => join(WARM_UP, name)),
];

const BIRDS = "/v1/grammars/birds";
const TEXT = "Owls chase larks in hedges";
const JSON_BODY = { "Content-Type": "application/json" };

export async function record(): Promise<Recording> {
  const grammars = FOLDERS.map((folder) => compile(folder).tables);
  const birds = grammars[0];
  const { ask, kv } = serve([]);
  await recordRuntime(kv.store, THIS_RUNTIME);
  const earlier = { ...birds, manifest: { ...birds.manifest, version: "0123456789ab" } };
  await publish(kv.store, [earlier], "deploy");
  await publish(kv.store, grammars, "publish");

  const asked = await ask({ path: `${BIRDS}/disambiguate`, body: { text: TEXT } });
  const answers = [asked.reply.question.options[1].answer];
  const calls = [
    ...grammars.flatMap(exampleCalls),
    ...engineCalls(birds),
    ...routeCalls(earlier),
    { path: `${BIRDS}/disambiguate`, body: { text: TEXT, answers } },
    ...libreTranslateCalls(),
    ...mcpCalls(),
  ];
  const exchanges: Exchange[] = [];
  for (const call of calls) {
    const { status, reply } = await ask(call);
    if (status >= 500) throw new Error(`${call.path} failed: ${JSON.stringify(reply)}`);
    exchanges.push({ ...call, status, reply: promised(await withoutTies(ask, call, reply)) });
  }
  return {
    sources: FOLDERS.flatMap(filesOf),
    tables: grammars.map((tables) => [tables.manifest.name, fileBytes(tables)]),
    kv: [...kv.values],
    exchanges,
    names: await publicNames(),
  };
}

/** Of parses that weigh the same, a later release may show another, so only weights are kept. */
async function withoutTies(ask, { path, body }: Call, reply) {
  const listed = ["parses", "readings"].find((key) => reply[key]?.length > 0);
  if (listed === undefined || body === undefined) return reply;
  const { reply: more } = await ask({ path, body: { ...body, k: reply[listed].length + 1 } });
  const weights = more[listed].map(({ weight }) => weight.toFixed(6));
  if (new Set(weights).size === weights.length) return reply;
  const { question: _question, ...rest } = reply;
  return { ...rest, [listed]: reply[listed].map(({ weight }) => ({ weight })) };
}

function filesOf(folder: string): Recording["sources"] {
  return Object.entries(readFiles(folder)).map(([path, bytes]) => [
    `${basename(folder)}/${path}`,
    bytes,
  ]);
}

/** Less those that name a budget, since how far one goes may change. */
function exampleCalls({ manifest: { name, examples } }: Tables): Call[] {
  return examples
    .filter(({ budget }) => budget === undefined)
    .map(({ op = "parse", expect: _expect, ...body }) => ({
      path: `/v1/grammars/${name}/${op}`,
      body,
    }));
}

/** So that every kind of part is read. */
function engineCalls({ manifest }: Tables): Call[] {
  const choices = [
    ...manifest.engines.map((engine) => ({ engine })),
    ...ESTIMATES.map((estimate) => ({ estimate })),
  ];
  return choices.map((choice) => ({ path: `${BIRDS}/parse`, body: { text: TEXT, ...choice } }));
}

function routeCalls({ manifest: { version, parts } }: Tables): Call[] {
  const repair = { skip: 1, spelling: true, fragments: true };
  const constraints = [{ from: 2, to: 5, label: "NP" }];
  const gets = [
    "/health",
    "/openapi.json",
    "/v1/grammars",
    BIRDS,
    `${BIRDS}@${version}`,
    `${BIRDS}/tables`,
    `${BIRDS}@${version}/tables/${parts[0].hash}`,
    `${BIRDS}@${version}/parse?text=owls+chase+larks&k=2&count=true&include=probability`,
    `${BIRDS}/complete?text=owls+chase+l`,
    `${BIRDS}/parse?txet=a`,
    `${BIRDS}/sing`,
    `${BIRDS}@0`,
    "/v1/grammars/nobody",
  ];
  const posts = [
    { text: "um owls chsae larks", repair },
    { text: TEXT, constraints },
    "{",
    { text: 1 },
  ];
  return [
    ...gets.map((path) => ({ path })),
    ...posts.map((body) => ({ path: `${BIRDS}/parse`, body })),
  ];
}

function libreTranslateCalls(): Call[] {
  const base = "/v1/grammars/orders/libretranslate";
  const q = "Do you want a coffee?";
  const post = (route: string, body: object) => ({
    path: `${base}/${route}`,
    body,
    headers: JSON_BODY,
  });
  return [
    { path: `${base}/languages` },
    post("detect", { q }),
    post("translate", { q, source: "en", target: "fr" }),
    post("translate", { q: [q], source: "auto", target: "fr", alternatives: 2 }),
    post("translate", { q: "Coffee want", source: "en", target: "fr" }),
    {
      path: `${base}/translate`,
      body: String(new URLSearchParams({ q, source: "en", target: "fr" })),
    },
  ];
}

/** A client of 2025 begins with a handshake; one of 2026 says who it is in every request. */
function mcpCalls(): Call[] {
  const clientInfo = { name: "recorder", version: "1" };
  const message = (revision: string, method: string, params: object = {}): Call => ({
    path: "/mcp",
    headers: {
      ...JSON_BODY,
      Accept: "application/json, text/event-stream",
      "MCP-Protocol-Version": revision,
      "Mcp-Method": method,
      ...("name" in params && { "Mcp-Name": params.name }),
    },
    body: { jsonrpc: "2.0", id: 1, method, params },
  });
  const [older, newer] = ["2025-11-25", "2026-07-28"];
  const meta = {
    "io.modelcontextprotocol/protocolVersion": newer,
    "io.modelcontextprotocol/clientInfo": clientInfo,
    "io.modelcontextprotocol/clientCapabilities": {},
  };
  const parse = { name: "parse", arguments: { grammar: "birds", text: "owls chase larks" } };
  return [
    message(older, "initialize", { protocolVersion: older, capabilities: {}, clientInfo }),
    message(older, "tools/list"),
    message(older, "tools/call", parse),
    message(newer, "server/discover", { _meta: meta }),
    message(newer, "tools/list", { _meta: meta }),
    message(newer, "tools/call", { ...parse, _meta: meta }),
    message(newer, "tools/call", { name: "parse", arguments: { grammar: "nobody" }, _meta: meta }),
  ];
}
