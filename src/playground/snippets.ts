/** A request as text to paste elsewhere. Whatever it holds stays data there. */
import { grammarPath } from "../client/client.ts";

export interface Call {
  endpoint: string;
  grammar: string;
  op: string;
  request: object;
  /** Whether the Worker wants a key. The key itself is never shown. */
  keyed: boolean;
}

export function asCurl(call: Call): string {
  return [
    `curl ${shellWord(urlOf(call))}`,
    ...(call.keyed ? ['-H "Authorization: Bearer $HEDGEROW_KEY"'] : []),
    "-H 'Content-Type: application/json'",
    `-d ${shellWord(visibleJson(call.request))}`,
  ].join(" \\\n  ");
}

export function asFetch(call: Call): string {
  const key = call.keyed ? ", Authorization: `Bearer ${key}`" : "";
  return [
    `const response = await fetch(${visibleJson(urlOf(call))}, {`,
    '  method: "POST",',
    `  headers: { "Content-Type": "application/json"${key} },`,
    `  body: JSON.stringify(${visibleJson(call.request)}),`,
    "});",
    "const reply = await response.json();",
  ].join("\n");
}

export function embedding(endpoint: string, grammar: string, local: boolean): string {
  const where = `endpoint=${attribute(endpoint)} grammar=${attribute(grammar)}`;
  return [
    `<script type="module" src=${attribute(`${endpoint}/hedgerow/element.js`)}></script>`,
    `<hedgerow-autocomplete ${where}${local ? " local" : ""}>`,
    `  <input aria-label=${attribute(grammar)}>`,
    "</hedgerow-autocomplete>",
  ].join("\n");
}

function urlOf({ endpoint, grammar, op }: Call): string {
  return `${endpoint}${grammarPath(grammar)}/${op}`;
}

/** Control and invisible characters are escaped, so that a terminal shows what it will send. */
function visibleJson(value: unknown): string {
  return JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

function shellWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function attribute(text: string): string {
  return `"${text.replace(/["&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}
