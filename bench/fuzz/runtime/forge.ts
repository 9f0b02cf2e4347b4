/** Spoils one thing in a grammar's tables and makes every checksum good again. */
import type { Tables } from "../../../build/tables/assemble.ts";
import { type PartContent, writeEnvelope } from "../../../build/tables/write-envelope.ts";
import { type Column, readEnvelope } from "../../../src/tables/envelope.ts";
import type { Random } from "../random.ts";

const INTEGERS = [0, 1, 2, -1, -2, 255, 0xffff, 2 ** 20, 2 ** 31 - 1, -(2 ** 31)];
const WEIGHTS = [0, -1, 1e-300, 1e300, Infinity, -Infinity, NaN];
const VALUES = [null, true, "", "a", "__proto__", "(", 0.5, [], {}, ...INTEGERS];

export function forge(tables: Tables, random: Random): { tables: Tables; change: string } {
  const manifest = structuredClone({ ...tables.manifest, examples: [] });
  const parts = new Map(tables.parts);
  if (random.chance(0.05)) {
    return { tables: { manifest, parts }, change: `manifest${spoilValue(manifest, random)}` };
  }
  const entry = random.pick(manifest.parts);
  const { meta, columns } = readEnvelope(parts.get(entry.name)!, entry.name);
  const content = { meta, columns: Object.fromEntries(columns) };
  const change = `${entry.name} ${spoilPart(content, random)}`;
  const { bytes, checksum } = writeEnvelope(content);
  parts.set(entry.name, bytes);
  entry.checksum = checksum;
  return { tables: { manifest, parts }, change };
}

function spoilPart(content: PartContent, random: Random): string {
  if (typeof content.meta === "string" && random.chance(0.5)) {
    const meta: unknown = JSON.parse(content.meta);
    const change = `meta${spoilValue(meta, random)}`;
    content.meta = JSON.stringify(meta);
    return change;
  }
  if (random.chance(0.15)) return `meta${spoilValue(content.meta, random)}`;
  const name = random.pick(Object.keys(content.columns));
  const column = content.columns[name]!.slice();
  if (random.chance(0.1)) {
    const length = random.pick([0, column.length - 1, column.length >> 1]);
    content.columns[name] = column.subarray(0, length);
    return `${name} cut to ${length}`;
  }
  content.columns[name] = column;
  const at = random.below(column.length);
  // One cell of thousands is seldom read, so some edits take a stretch.
  const end = at + (random.chance(0.3) ? random.size(column.length) : 1);
  column.fill(oddCell(column, at, random), at, end);
  return `${name} ${at} to ${end} = ${column[at]}`;
}

/** Mostly a value that some other cell has, or nearly, since that passes a check of its range. */
function oddCell(column: Column, at: number, random: Random): number {
  if (random.chance(0.4)) return random.pick(column);
  if (random.chance(0.5)) return column[at]! + random.pick([-1, 1, -8, 8]);
  return random.pick(column instanceof Float64Array ? WEIGHTS : INTEGERS);
}

/** Changes or removes one value at any depth, and says which. */
function spoilValue(holder: unknown, random: Random): string {
  if (typeof holder !== "object" || holder === null) return "";
  const record = holder as Record<string, unknown>;
  const key = random.pick(Object.keys(record)) ?? "0";
  const old = record[key];
  if (typeof old === "object" && old !== null && random.chance(0.85)) {
    return `.${key}${spoilValue(old, random)}`;
  }
  if (Array.isArray(holder) && random.chance(0.3)) holder.splice(Number(key), 1);
  else record[key] = otherValue(old, random);
  return `.${key} = ${JSON.stringify(record[key])?.slice(0, 40)}`;
}

function otherValue(old: unknown, random: Random): unknown {
  if (typeof old === "number" && random.chance(0.6)) return random.pick([old - 1, old + 1]);
  if (typeof old === "boolean" && random.chance(0.6)) return !old;
  return structuredClone(random.pick(VALUES));
}
