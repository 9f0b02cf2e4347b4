import { overLimit } from "../limits.ts";
import type { Allowance } from "./operation.ts";

/** What each value counts for, besides the characters of its name and of a string. */
const PER_VALUE = 8;
/** Writing this much takes under a step. The largest ordinary replies come to about half. */
const SIZE_PER_STEP = 8;
/** However low the ceilings on steps and memory are set. */
const LEAST_LIMIT = 320_000;
/** As a string of UTF-16, and again as UTF-8. */
const BYTES_PER_UNIT = 4;

interface Listing {
  status?: string;
  optimal?: boolean;
  parses?: unknown[];
  readings?: unknown[];
  completions?: unknown[];
}

/**
 * Steps pay for a reply's phrases, but not for a long string or a list entry's value that it
 * repeats in each. A reply that is too large loses its last results, and says so as if the budget
 * had ended there. If not even one fits, it is refused.
 */
export function fitReply(reply: Listing, { maxBudget, memory }: Allowance): void {
  const limit = Math.max(LEAST_LIMIT, Math.min(SIZE_PER_STEP * maxBudget, memory / BYTES_PER_UNIT));
  if (roomAfter(reply, limit) >= 0) return;
  const kept = reply.parses ?? reply.readings ?? reply.completions ?? [];
  const results = kept.splice(0);
  let room = roomAfter(reply, limit);
  for (const result of results) {
    room = roomAfter(result, room);
    if (room < 0) break;
    kept.push(result);
  }
  if (kept.length === 0) throw overLimit("The size of the reply", limit);
  if (reply.optimal === undefined) reply.status = "budget";
  else reply.optimal = false;
}

/** Gives up as soon as there is no room, so that its own work is bounded too. */
function roomAfter(value: unknown, before: number): number {
  let room = before - PER_VALUE;
  if (typeof value === "string") return room - value.length;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && room >= 0; at++) room = roomAfter(value[at], room);
  } else if (typeof value === "object") {
    for (const name in value) {
      if (room < 0) break;
      room = roomAfter((value as Record<string, unknown>)[name], room - name.length);
    }
  }
  return room;
}
