/** Checks a request's `lists` and `context`, which no schema has looked into. */
import type { Budget } from "../../budget.ts";
import { didYouMean, HedgerowError, nearest, quote } from "../../errors.ts";
import { overLimit } from "../../limits.ts";
import type { Entry } from "../../tables/list-entries.ts";
import type { Manifest } from "../../tables/manifest.ts";
import { isRecord } from "./context.ts";

/** In all of a request's lists together. */
const MOST_ENTRIES = 100_000;
const LONGEST_TEXT = 1_000;
/** How deep a value or a context may be nested. */
const DEEPEST_VALUE = 32;
const HEAVIEST = 1_000_000;
const STEPS_PER_ENTRY = 2.5;
const UNITS_PER_STEP = 20;
const BYTES_PER_ENTRY = 250;

const FIELDS = ["text", "value", "label", "weight", "context"];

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
    if (!Array.isArray(entries)) throw mustBe("", "an array of entries")(`lists.${list}`);
    count += entries.length;
  }
  if (count > MOST_ENTRIES) throw overLimit(`The number of list entries, ${count},`, MOST_ENTRIES);
}

/** One request may have thousands, so an entry is checked where it lies, and not copied. */
export function readEntry(given: unknown, list: string, index: number, budget: Budget): Entry {
  const entry = typeof given === "string" ? { text: given } : given;
  const fault = faultIn(entry, budget);
  if (fault !== undefined) throw fault(`lists.${list}.${index}`);
  const { length } = (entry as Entry).text;
  budget.spend(STEPS_PER_ENTRY + length / UNITS_PER_STEP);
  budget.claim(BYTES_PER_ENTRY + 2 * length);
  return entry as Entry;
}

/** What is wrong with an entry, as a function of its place in the request. */
function faultIn(entry: unknown, budget: Budget): ((path: string) => HedgerowError) | undefined {
  if (!isRecord(entry)) return mustBe("", 'a string, or an object with "text"');
  for (const field in entry) if (!FIELDS.includes(field)) return isUnknown(field);
  const { text, value, label = "", weight = 0, context } = entry;
  if (typeof text !== "string" || text.trim() === "") return mustBe(".text", "a string with words");
  if (typeof label !== "string") return mustBe(".label", "a string");
  if (Math.max(text.length, label.length) > LONGEST_TEXT) return tooLong;
  if (typeof weight !== "number" || !(weight >= 0 && weight <= HEAVIEST)) {
    return mustBe(".weight", `a number from 0 to ${HEAVIEST}`);
  }
  if (context !== undefined && !isRecord(context)) return mustBe(".context", "an object");
  return isTooDeep(value, budget) || isTooDeep(context, budget) ? tooDeep : undefined;
}

/** Values go into replies, which could not be written if they were endlessly deep. */
export function checkContext(context: unknown, budget: Budget): void {
  if (isTooDeep(context, budget)) throw tooDeep("context");
}

function isTooDeep(value: unknown, budget: Budget, depth = 0): boolean {
  if (typeof value === "string") budget.spend(value.length / UNITS_PER_STEP);
  if (typeof value !== "object" || value === null) return false;
  if (depth === DEEPEST_VALUE) return true;
  for (const key in value) {
    budget.spend(0.8 + key.length / UNITS_PER_STEP);
    if (isTooDeep((value as Record<string, unknown>)[key], budget, depth + 1)) return true;
  }
  return false;
}

function tooDeep(field: string): HedgerowError {
  return overLimit(`The nesting of field ${quote(field)}`, DEEPEST_VALUE);
}

function tooLong(path: string): HedgerowError {
  return overLimit(`The length of the text or label of ${quote(path)}`, LONGEST_TEXT);
}

function isUnknown(field: string): (path: string) => HedgerowError {
  const advice = `the nearest known one is "${nearest(field, FIELDS)}"`;
  return (path) =>
    new HedgerowError("unknown-field", `Unknown field ${quote(`${path}.${field}`)}; ${advice}.`);
}

function mustBe(field: string, expected: string): (path: string) => HedgerowError {
  return (path) =>
    new HedgerowError("bad-field", `Field ${quote(path + field)} must be ${expected}.`);
}
