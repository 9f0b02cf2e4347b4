/** Requests to the app, and how much of their replies a later release must repeat. */
import { createHash } from "node:crypto";
import { createApp } from "../../src/worker/app.ts";
import { memoryKv } from "../support/memory-kv.ts";

export interface Call {
  path: string;
  /** Makes it a POST. A string is sent as it is, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Answer {
  status: number;
  reply: unknown;
}

export type Exchange = Call & Answer;

/** Effort, prose, opaque answers, the release, and schemas, whose names are kept in `names.txt`. */
const FREE_TO_CHANGE = new Set([
  "stats",
  "budget",
  "message",
  "hint",
  "instructions",
  "description",
  "answer",
  "answers",
  "release",
  "info",
  "serverInfo",
  "_meta",
  "ttlMs",
  "inputSchema",
  "components",
  "paths",
]);
const LISTS_THAT_MAY_GROW = new Set(["engines", "tools", "supportedVersions"]);
const TOLERANCE = 1e-6;

/** The app in this process, over KV that holds these values. */
export function serve(values: Iterable<[string, Uint8Array]>) {
  const kv = memoryKv();
  for (const [key, value] of values) kv.values.set(key, value);
  const app = createApp();
  const env = { GRAMMARS: kv.session.namespace, INDEX_SECONDS: 0, LOG_REQUESTS: false };
  const ask = async ({ path, body, headers }: Call): Promise<Answer> => {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    const init = { method: body === undefined ? "GET" : "POST", headers, body: text };
    const response = await app.request(path, init, env, kv.session);
    return { status: response.status, reply: await readReply(response) };
  };
  return { ask, kv };
}

async function readReply(response: Response) {
  const type = response.headers.get("Content-Type") ?? "";
  if (type.includes("json")) return response.json();
  if (type.includes("event-stream")) {
    return JSON.parse(/^data: (.*)$/m.exec(await response.text())[1]);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  return { sha256: createHash("sha256").update(bytes).digest("hex") };
}

/** The reply less what may change. */
export function promised(reply: unknown): unknown {
  if (Array.isArray(reply)) return reply.map(promised);
  if (typeof reply !== "object" || reply === null) return reply;
  const fields = Object.entries(reply).flatMap(([key, value]) => {
    if (FREE_TO_CHANGE.has(key)) return [];
    // A LibreTranslate error is prose, and the text of an MCP result is a whole reply again.
    if (key === "error" && typeof value === "string") return [[key, {}]];
    if (key === "content") return [[key, value.map(({ type }) => ({ type }))]];
    return [[key, promised(value)]];
  });
  return Object.fromEntries(fields);
}

/** Where a reply fails to say what the recorded one said. It may say more. */
export function differences(recorded: unknown, actual: unknown, path = ""): string[] {
  const differs = [`${path}: was ${JSON.stringify(recorded)}, is ${JSON.stringify(actual)}`];
  if (typeof recorded === "number" && typeof actual === "number") {
    return Math.abs(recorded - actual) <= TOLERANCE ? [] : differs;
  }
  if (typeof recorded !== "object" || recorded === null) return recorded === actual ? [] : differs;
  if (actual === undefined || actual === null) return differs;
  if (Array.isArray(recorded)) {
    if (!Array.isArray(actual)) return differs;
    if (LISTS_THAT_MAY_GROW.has(path.split(".").at(-1))) {
      const stays = (item) => actual.some((other) => differences(item, other).length === 0);
      return recorded.every(stays) ? [] : differs;
    }
    if (recorded.length !== actual.length) return differs;
  }
  return Object.entries(recorded).flatMap(([key, value]) =>
    differences(value, actual[key], `${path}.${key}`),
  );
}
