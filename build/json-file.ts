/** JSON files that people write, with a line and a column for every mistake. */
import * as v from "valibot";
import { isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";
import { didYouMean, nearest, quote } from "../src/errors.ts";
import { cached } from "./collections.ts";
import type { Diagnostics, Place } from "./diagnostics.ts";
import { SOURCE_LIMITS } from "./limits.ts";
import type { SourceFile } from "./source-file.ts";

export type JsonPath = readonly (string | number)[];

/** An object with more unknown keys than this is from some other kind of file. */
const MOST_ROUNDS = 20;

/** The file's value if it fits the schema. Otherwise every mistake has been reported. */
export function readJson<Schema extends v.GenericSchema>(
  file: SourceFile,
  schema: Schema,
  diagnostics: Diagnostics,
): v.InferOutput<Schema> | undefined {
  let value: unknown;
  try {
    value = JSON.parse(file.text);
  } catch {
    reportSyntax(file, diagnostics);
    return undefined;
  }
  const tooDeep = firstTooDeep(file.text);
  if (tooDeep !== undefined) {
    const message = `this is nested more than ${SOURCE_LIMITS.dataNesting} deep`;
    diagnostics.error("too-deep", file.place(tooDeep), message);
    return undefined;
  }
  // Valibot stops at an object's first unknown key, so each is removed before the next round.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const result = v.safeParse(schema, value);
    if (result.success) return round === 0 ? result.output : undefined;
    const strays = result.issues.filter(isUnknownKey);
    for (const issue of strays.length > 0 ? strays : result.issues) {
      reportIssue(file, schema, issue, diagnostics);
    }
    if (strays.length === 0) return undefined;
    for (const issue of strays) {
      const { input, key } = issue.path!.at(-1)!;
      Reflect.deleteProperty(input as object, key as string);
    }
  }
  return undefined;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** The offset of the first bracket that is past the limit of nesting, in valid JSON. */
function firstTooDeep(json: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g)) {
    if (token === "]" || token === "}") depth--;
    else if (token.length === 1 && ++depth > SOURCE_LIMITS.dataNesting) return index;
  }
  return undefined;
}

/** JSON is YAML, whose parser keeps offsets. It is slow, so it runs only once a place is wanted. */
const outlines = new WeakMap<SourceFile, unknown>();

function outlineOf(file: SourceFile): unknown {
  return cached(outlines, file, () => {
    const text = file.text.replaceAll("\t", " ");
    return parseDocument(text, { uniqueKeys: false }).contents;
  });
}

/** Where the key at the end of this path stands, or the nearest thing around it. */
export function placeInJson(file: SourceFile, path: JsonPath): Place {
  let node = outlineOf(file);
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.findLast(({ key }) => isScalar(key) && key.value === step)
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return file.place(offset);
}

function isUnknownKey(issue: v.BaseIssue<unknown>): boolean {
  return issue.type === "strict_object" && issue.expected === "never";
}

function reportIssue(
  file: SourceFile,
  schema: v.GenericSchema,
  issue: v.BaseIssue<unknown>,
  diagnostics: Diagnostics,
): void {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const place = placeInJson(file, path);
  if (isUnknownKey(issue)) {
    const key = String(path.at(-1));
    const known = keysAt(schema, path.slice(0, -1));
    const closest = nearest(key, known);
    const list = `The nearest known key is "${closest}". All of them: ${known.join(", ")}.`;
    const hint = didYouMean(key, known) ?? (closest === undefined ? undefined : list);
    diagnostics.error("unknown-setting", place, `unknown key ${quote(key)}`, hint);
    return;
  }
  const subject = path.length > 0 ? `"${path.join(".")}"` : "the file";
  const fault = issue.input === undefined ? "this key is required" : issue.message;
  diagnostics.error("bad-setting", place, `${subject}: ${fault}`);
}

/** The fields through which one valibot schema holds others. */
interface Container {
  wrapped?: Container;
  entries?: Record<string, Container>;
  item?: Container;
  value?: Container;
}

function keysAt(schema: v.GenericSchema, path: JsonPath): string[] {
  let current = schema as Container | undefined;
  for (const step of path) {
    current = current?.entries?.[step] ?? current?.item ?? current?.value;
    while (current?.wrapped) current = current.wrapped;
  }
  return Object.keys(current?.entries ?? {});
}

function reportSyntax(file: SourceFile, diagnostics: Diagnostics): void {
  const offset = longestValidPrefix(file.text);
  const found = file.text[offset];
  const message = `this is not valid JSON: ${found ? `unexpected ${quote(found)}` : "it ends too soon"}`;
  const hint = syntaxHint(file.text.slice(0, offset).trimEnd().at(-1), found ?? "");
  diagnostics.error("bad-json", file.place(offset), message, hint);
}

function syntaxHint(before: string | undefined, found: string): string {
  if (found === "'") return 'JSON takes double quotes: "…".';
  if (/[/#]/.test(found)) return "JSON has no comments.";
  if (before === "," && /[\]}]/.test(found)) return "Remove the comma after the last item.";
  return "Look for a missing comma, quote or bracket just before this place.";
}

/** `JSON.parse` gives no offset for some mistakes, but does tell a mistake from an early end. */
function longestValidPrefix(text: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (couldBeContinued(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function couldBeContinued(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return true;
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    return message.startsWith("Unexpected end") || Number(position) >= prefix.length;
  }
}
