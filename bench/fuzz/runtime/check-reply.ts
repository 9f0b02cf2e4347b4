/** What must hold of every reply, whatever the request. */
import assert from "node:assert/strict";
import { DEFAULT_BUDGET } from "../../../src/operations/operation.ts";
import type { Reply } from "../../../src/operations/replies.ts";

interface Asked {
  text?: string;
  tokens?: string[];
  budget?: number;
}

export function checkReply(reply: Reply, { text, tokens, budget = DEFAULT_BUDGET }: Asked): void {
  assert(reply.stats.steps <= budget, "the reply is over its budget");
  const typed = text ?? tokens?.join(" ") ?? "";
  const pending: [field: string, value: unknown][] = [["", reply]];
  for (const [field, value] of pending) {
    assert(typeof value !== "number" || Number.isFinite(value), `${field} is ${String(value)}`);
    // These hold the caller's own values, which may be anything.
    if (typeof value !== "object" || value === null || ["value", "slots"].includes(field)) continue;
    if ("start" in value) checkRange(field, value as Range, typed);
    for (const [key, inner] of Object.entries(value)) {
      pending.push([Array.isArray(value) ? field : key, inner]);
    }
  }
}

interface Range {
  start: number;
  end: number;
  text?: string;
}

function checkRange(field: string, { start, end, text }: Range, typed: string): void {
  assert(0 <= start && start <= end && end <= typed.length, `${field} lies outside the text`);
  if (field !== "tokens" && field !== "repairs") return;
  assert.equal(typed.slice(start, end), text, `the offsets of ${field} do not slice the text`);
}
