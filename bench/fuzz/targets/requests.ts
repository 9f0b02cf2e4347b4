/** Requests, as the library takes them and as they reach each route of the app, in this process. */
import assert from "node:assert/strict";
import { publish } from "../../../build/releases/publish.ts";
import { HedgerowError } from "../../../src/errors.ts";
import { perform } from "../../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../../src/operations/operation.ts";
import type { Manifest } from "../../../src/tables/manifest.ts";
import { type Bindings, createApp } from "../../../src/worker/app.ts";
import { memoryKv } from "../../../test/support/memory-kv.ts";
import { MCP_HEADERS } from "../../budget/calls.ts";
import { mutateBytes, mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";
import { checkReply } from "../runtime/check-reply.ts";
import { goodRequest, oddText, type Request, spoil } from "../runtime/requests.ts";
import { subjects } from "../runtime/subjects.ts";
import type { Outcome, Target } from "../target.ts";

const MALFORMED = /bad-json|bad-request|bad-field|unknown-field|not-found/;

const library: Target = {
  name: "requests",
  make(random) {
    const { manifest } = random.pick(subjects());
    return { [manifest.name]: Buffer.from(spoil((request) => request, manifest, random)) };
  },
  run(input) {
    const [name, json] = Object.entries(input)[0]!;
    const { grammar } = subjects().find(({ manifest }) => manifest.name === name)!;
    let request;
    try {
      request = JSON.parse(Buffer.from(json).toString());
    } catch {
      return "malformed";
    }
    try {
      const reply = perform(grammar, request, EDGE_ALLOWANCE);
      JSON.stringify(reply);
      checkReply(reply, request);
      return "accepted";
    } catch (error) {
      if (!(error instanceof HedgerowError) || error.status >= 500) throw error;
      return MALFORMED.test(error.code) ? "malformed" : "refused";
    }
  },
};

interface Call {
  method: string;
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

type Route = (manifest: Manifest, random: Random) => Call;

const post: Route = (manifest, random) => {
  let path = "";
  const wrap = ({ op, ...fields }: Request): object => {
    path = `/v1/grammars/${manifest.name}/${op}`;
    return fields;
  };
  const body = spoil(wrap, manifest, random);
  return { method: "POST", path, body };
};

const query: Route = (manifest, random) => {
  const { op, ...fields } = oddText(manifest, random);
  return { method: "GET", path: `/v1/grammars/${manifest.name}/${op}?${form(fields, random)}` };
};

const describe: Route = ({ name, version, parts }, random) => {
  const own = ["", "/tables", `/tables/${random.pick(parts).hash}`, "/libretranslate/languages"];
  const paths = own.map((rest) => `/v1/grammars/${name}@${version}${rest}`);
  const path = random.pick([...paths, "/v1/grammars", "/health", "/openapi.json"]);
  return { method: "GET", path, headers: { "If-None-Match": mutateText('W/"a", *', "", random) } };
};

const libreTranslate: Route = (_manifest, random) => {
  const { manifest } = subjects().find((one) => one.manifest.formalism === "gf")!;
  const format = random.pick(["text", "html"]);
  const wrap = ({ text = "", lang = "auto", k }: Request): Record<string, unknown> => {
    const q = format === "html" ? `<p title="a">${String(text)} &amp;</p>` : text;
    return { q: random.pick([q, [q, q]]), source: lang, target: "fr", format, alternatives: k };
  };
  const type = random.pick(["application/json", "text/plain", "multipart/form-data; boundary=a"]);
  const asForm = type === "text/plain" && random.chance(0.8);
  return {
    method: "POST",
    path: `/v1/grammars/${manifest.name}/libretranslate/${random.pick(["translate", "detect"])}`,
    headers: { "Content-Type": type },
    body: asForm ? form(wrap(oddText(manifest, random)), random) : spoil(wrap, manifest, random),
  };
};

const mcp: Route = (manifest, random) => {
  const method = random.chance(0.8) ? "tools/call" : random.pick(["tools/list", "initialize"]);
  const wrap = ({ op, ...fields }: Request): object => {
    const params = { name: op, arguments: { grammar: manifest.name, ...fields } };
    return { jsonrpc: "2.0", id: 1, method, params };
  };
  return {
    method: "POST",
    path: "/mcp",
    headers: MCP_HEADERS,
    body: spoil(wrap, manifest, random),
  };
};

function form(fields: Record<string, unknown>, random: Random): string {
  const pairs = Object.entries(fields).map(([name, value]) => [
    name,
    typeof value === "string" ? value : JSON.stringify(value ?? ""),
  ]);
  const encoded = new URLSearchParams(pairs).toString();
  return random.chance(0.3) ? mutateText(encoded, encoded, random) : encoded;
}

const ROUTES = [post, post, query, describe, libreTranslate, mcp];
const METHODS = ["GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS"];

const app = createApp();
let bindings: Promise<Bindings> | undefined;

const http: Target = {
  name: "http",
  make(random) {
    const { manifest } = random.pick(subjects());
    const { body = "", ...call } = random.pick(ROUTES)(manifest, random);
    if (random.chance(0.05)) call.method = random.pick(METHODS);
    if (random.chance(0.1)) call.path = `/${mutateText(call.path.slice(1), call.path, random)}`;
    const bytes = Buffer.from(body);
    const donor = Buffer.from(JSON.stringify(goodRequest(manifest, random)));
    return {
      "call.json": Buffer.from(JSON.stringify(call)),
      body: random.chance(0.05) ? mutateBytes(bytes, donor, random) : bytes,
    };
  },
  async run(input) {
    const { method, path, headers = {} } = JSON.parse(String(input["call.json"])) as Call;
    const sendable = Object.entries(headers).filter(([, value]) => /^[ -~]*$/.test(value));
    const body = ["GET", "HEAD"].includes(method) ? null : new Uint8Array(input.body!);
    const request = new Request(`http://localhost${path}`, { method, headers: sendable, body });
    const context = { waitUntil() {}, passThroughOnException() {}, props: {} };
    return judge(await app.fetch(request, await (bindings ??= stockedKv()), context), method);
  },
};

async function judge(response: Response, method: string): Promise<Outcome> {
  const text = await response.text();
  assert(response.status < 500, `status ${response.status}: ${text}`);
  // MCP tells of a fault inside a 200.
  assert(!/"code":(?:"internal"|-32603)/.test(text), text);
  if (response.status < 400) return /"error":/.test(text) ? "refused" : "accepted";
  if (method !== "HEAD") assert(JSON.parse(text).error, `the error has no name: ${text}`);
  return MALFORMED.test(text) ? "malformed" : "refused";
}

async function stockedKv(): Promise<Bindings> {
  const { store, session } = memoryKv();
  const grammars = subjects().map(({ tables }) => tables);
  await publish(store, grammars, "publish");
  return { GRAMMARS: session.namespace, LOG_REQUESTS: false };
}

export const targets: Target[] = [library, http];
