import { overLimit } from "../limits.ts";
import type { Allowance } from "./operation.ts";

/** What each value counts for, besides the characters of its name and of a string. */
const PER_VALUE = 8;
/** Writing this much takes under a step. The largest ordinary replies come to about half. */
const SIZE_PER_STEP = 8;
/** However low the ceiling on steps is set. */
const LEAST_LIMIT = 320_000;
/** As a string of UTF-16, and again as UTF-8. */
const BYTES_PER_UNIT = 4;

/**
 * Steps pay for a reply's phrases, but not for a long string or a list entry's value that it
 * repeats in every parse. This refuses such a reply before anyone tries to write it.
 */
export function checkReplySize(reply: unknown, { maxBudget, memory }: Allowance): void {
  const limit = Math.min(Math.max(LEAST_LIMIT, SIZE_PER_STEP * maxBudget), memory / BYTES_PER_UNIT);
  if (roomAfter(reply, limit) >= 0) return;
  throw overLimit("The size of the reply", limit, "Ask for fewer results, or send shorter values.");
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
