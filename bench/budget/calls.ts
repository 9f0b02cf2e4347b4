/** What only HTTP can add to a request's cost: a body that is slow to decode, and other routes. */
import type { Manifest } from "../../src/tables/manifest.ts";
import type { Probe } from "./requests.ts";

export interface Call {
  note: string;
  path: string;
  /** Names differ from round to round, since the engine remembers those that it has met. */
  body(round: number): object;
  headers?: Record<string, string>;
}

export const MCP_HEADERS = {
  "Content-Type": "application/json",
  Accept: "application/json, text/event-stream",
};

const many = <T>(length: number, item: (n: number) => T): T[] =>
  Array.from({ length }, (_, n) => item(n));

/** Each at a size that costs no steps, one that leaves few, and one that fills the body. */
const BALLAST: [what: string, sizes: number[], make: (size: number, tag: string) => unknown][] = [
  ["objects", [900, 4_000, 60_000], (size, tag) => many(size, (n) => ({ [tag + n]: 0 }))],
  ["strings", [5_500, 24_000, 90_000], (size, tag) => many(size, (n) => tag + n)],
  ["numbers", [7_500, 30_000], (size) => many(size, (n) => 1e-300 / (n + 3))],
  ["escapes", [90_000, 250_000], (size) => "é\n".repeat(size)],
];

export function direct({ name }: Manifest, { op, note, body }: Probe): Call {
  return { note: `${op}: ${note}`, path: `/v1/grammars/${name}/${op}`, body: () => body };
}

export function overMcp({ name }: Manifest, { op, note, body }: Probe): Call {
  const params = { name: op, arguments: { grammar: name, ...body } };
  return {
    note: `MCP ${op}: ${note}`,
    path: "/mcp",
    body: () => ({ jsonrpc: "2.0", id: 1, method: "tools/call", params }),
    headers: MCP_HEADERS,
  };
}

/** A probe that spends its whole budget, beside a `context` that is only there to be decoded. */
export function withBallast(manifest: Manifest, probe: Probe): Call[] {
  return BALLAST.flatMap(([what, sizes, make]) =>
    sizes.map((size) => ({
      ...direct(manifest, probe),
      note: `${probe.op}, with ${size.toLocaleString("en")} ${what} in the body`,
      body: (round) => ({ ...probe.body, context: { ballast: make(size, `${round}n`) } }),
    })),
  );
}

export function libreTranslate({ name, languages }: Manifest, text: string): Call[] {
  const queries = {
    "1,000 texts": { q: many(1_000, () => text) },
    "1,000 empty texts": { q: many(1_000, () => ""), alternatives: 100 },
    "25,000 tags": { q: "<br>".repeat(25_000), format: "html" },
    "20,000 entities": { q: "&amp;".repeat(20_000), format: "html" },
    "100,000 line ends": { q: "\n".repeat(100_000) },
  };
  return Object.entries(queries).flatMap(([what, query]) =>
    ["translate", "detect"].map((route) => ({
      note: `LibreTranslate ${route}: ${what}`,
      path: `/v1/grammars/${name}/libretranslate/${route}`,
      body: () => ({ ...query, target: languages[0]!.name }),
    })),
  );
}
