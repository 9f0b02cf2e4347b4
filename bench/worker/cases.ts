/** The requests that the Worker is timed on. */
import { storedValues } from "../../build/releases/publish.ts";
import type { Tables } from "../../build/tables/assemble.ts";
import { INDEX_KEY, wholeOf } from "../../src/worker/store/layout.ts";
import { MCP_HEADERS } from "../budget/calls.ts";
import type { TreebankGrammar } from "../treebank.ts";

export interface Case {
  name: string;
  path: string;
  body: object;
  headers?: Record<string, string>;
  /** The keys of KV that it may read. */
  keys: string[];
}

/** A grammar's first example, parsed; for GF also translated, and for intents half completed. */
export function exampleCases(tables: Tables): Case[] {
  const { formalism, examples } = tables.manifest;
  const { text = "", lang } = examples[0]!;
  const cases = [operationCase(tables, "parse", { text, lang })];
  if (formalism === "gf") cases.push(operationCase(tables, "translate", { text }));
  if (formalism === "intents") {
    cases.push(operationCase(tables, "complete", { text: text.slice(0, text.length >> 1) }));
  }
  return cases;
}

export function mcpCase(tables: Tables): Case {
  const { name: grammar, examples } = tables.manifest;
  const params = { name: "parse", arguments: { grammar, text: examples[0]!.text } };
  return {
    name: `\`${grammar}\` parse by MCP`,
    path: "/mcp",
    body: { jsonrpc: "2.0", id: 1, method: "tools/call", params },
    headers: MCP_HEADERS,
    keys: keysOf(tables),
  };
}

export function treebankCase({ tables, sentences }: TreebankGrammar, length: number): Case {
  const { tags } = sentences.find((sentence) => sentence.tags.length === length)!;
  return operationCase(tables, "parse", { tokens: tags }, `, ${length} tokens`);
}

function operationCase(tables: Tables, op: string, body: object, note = ""): Case {
  const { name } = tables.manifest;
  const path = `/v1/grammars/${name}/${op}`;
  return { name: `\`${name}\` ${op}${note}`, path, body, keys: keysOf(tables) };
}

function keysOf(tables: Tables): string[] {
  const keys = storedValues(tables).map(([key]) => key);
  const whole = keys.find((key) => key.endsWith(wholeOf(tables.manifest.version)));
  return [INDEX_KEY, ...(whole === undefined ? keys : [whole])];
}
