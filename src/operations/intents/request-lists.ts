/** Checks a request's `lists` and `context`, which no schema has looked into. */
import type { Budget } from "../../budget.ts";
import { didYouMean, HedgerowError, nearest, quote } from "../../errors.ts";
import { overLimit } from "../../limits.ts";
import type { Entry } from "../../tables/intents.ts";
import type { Manifest } from "../../tables/manifest.ts";
import { isRecord } from "./context.ts";

/** In all of a request's lists together. */
const MOST_ENTRIES = 100_000;
const LONGEST_TEXT = 1_000;
/** How deep a value or a context may be nested. */
const DEEPEST_VALUE = 32;
const STEPS_PER_ENTRY = 3;
const BYTES_PER_ENTRY = 250;

const FIELDS = new Map<string, [expected: string, test: (value: unknown) => boolean]>([
  ["text", ["a string", (value) => typeof value === "string"]],
  ["value", ["anything", () => true]],
  ["label", ["a string", (value) => typeof value === "string"]],
  ["weight", ["a number of zero or more", (value) => Number.isFinite(value) && Number(value) >= 0]],
  ["context", ["an object", isRecord]],
]);

/** Refuses what can be refused without reading the entries. */
export function checkLists(lists: Record<string, unknown>, { name, settings }: Manifest): void {
  const used = Array.isArray(settings.lists) ? settings.lists.map(String) : [];
  let count = 0;
  for (const [list, entries] of Object.entries(lists)) {
    if (!used.includes(list)) {
      const all = used.length > 0 ? `Its lists are: ${used.join(", ")}.` : undefined;
      const message = `Grammar ${name} uses no list ${quote(list)}.`;
      throw new HedgerowError("unknown-list", message, didYouMean(list, used) ?? all);
    }
    if (!Array.isArray(entries)) throw badField(`lists.${list}`, "an array of entries");
    count += entries.length;
  }
  if (count > MOST_ENTRIES) throw overLimit(`The number of list entries, ${count},`, MOST_ENTRIES);
}

export function readEntry(given: unknown, list: string, index: number, budget: Budget): Entry {
  budget.spend(STEPS_PER_ENTRY);
  const path = (field = ""): string => `lists.${list}.${index}${field && `.${field}`}`;
  const entry = typeof given === "string" ? { text: given } : given;
  if (!isRecord(entry)) throw badField(path(), 'a string, or an object with "text"');
  for (const field in entry) {
    const value = entry[field];
    const kind = FIELDS.get(field);
    if (kind === undefined) {
      const known = nearest(field, FIELDS.keys());
      const message = `Unknown field ${quote(path(field))}; the nearest known one is "${known}".`;
      throw new HedgerowError("unknown-field", message);
    }
    if (value !== undefined && !kind[1](value)) throw badField(path(field), kind[0]);
    if (isTooDeep(value, budget)) throw tooDeep(path(field));
  }
  const { text, value, label, weight, context } = entry as Partial<Entry>;
  if (!text?.trim()) throw badField(path("text"), "a string that is not blank");
  if (text.length > LONGEST_TEXT) throw overLimit(`The length of ${quote(path())}`, LONGEST_TEXT);
  budget.spend(text.length / 16);
  budget.claim(BYTES_PER_ENTRY + 2 * text.length);
  return { text, value: value ?? text, label, weight, context };
}

/** Values go into replies, which could not be written if they were endlessly deep. */
export function checkContext(context: unknown, budget: Budget): void {
  if (isTooDeep(context, budget)) throw tooDeep("context");
}

function isTooDeep(value: unknown, budget: Budget, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (depth === DEEPEST_VALUE) return true;
  const members = Object.values(value);
  budget.spend(0.5 + members.length / 2);
  return members.some((member) => isTooDeep(member, budget, depth + 1));
}

function tooDeep(field: string): HedgerowError {
  return overLimit(`The nesting of field ${quote(field)}`, DEEPEST_VALUE);
}

function badField(field: string, expected: string): HedgerowError {
  return new HedgerowError("bad-field", `Field ${quote(field)} must be ${expected}.`);
}
