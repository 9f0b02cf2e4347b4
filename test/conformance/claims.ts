/** Holds a reply to the truth. Plain assertions, as these run hundreds of thousands of times. */
import assert from "node:assert/strict";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { AMPLE_BUDGET } from "../support/ask.ts";
import type { Truth } from "./oracle.ts";
import type { Subject } from "./subject.ts";

export const TOLERANCE = 1e-6;

export function assertClose(found: number | undefined, right: number, what: string) {
  assert.ok(Math.abs(found! - right) < TOLERANCE, `${what} is ${found}, not ${right}`);
}

/** Asks, and checks that the reply claims nothing false, however little it says. */
export function checkHonest(
  subject: Subject,
  request: ParseRequest,
  truth: Truth,
  memory?: number,
) {
  return explaining({ request, memory }, (seen) => {
    const reply = subject.parse(request, memory);
    seen.reply = summary(reply);
    assertStatus(reply, request, truth);
    assertParses(reply, request, truth);
    assertTotals(reply, truth);
    return reply;
  });
}

/** Asks with budget to spare, and checks that the reply also says all that it was asked. */
export function checkExact(subject: Subject, request: ParseRequest, truth: Truth) {
  const reply = checkHonest(subject, request, truth);
  explaining({ request, reply: summary(reply) }, () => {
    assert.ok(reply.optimal, "nothing is proven");
    if (request.count) assert.ok(reply.count !== undefined, "there is no count");
    if (!request.include?.includes("probability") || !Number.isFinite(truth.total)) return;
    for (const parse of reply.parses) assert.ok("probability" in parse, "there is no probability");
  });
  return reply;
}

/** Adds what was asked and answered to the message of a failure. */
export function explaining<T>(seen: Record<string, unknown>, check: (more: typeof seen) => T) {
  try {
    return check(seen);
  } catch (error) {
    const { message, stack } = error as Error;
    const fault = error instanceof assert.AssertionError ? message : stack;
    throw new Error(`${JSON.stringify(seen)}\n${fault}`, { cause: error });
  }
}

/** The oracle works afresh for every question, and a sweep of budgets asks the same ones. */
export function remembered(truth: Truth): Truth {
  const { count, total } = truth;
  return {
    count,
    total,
    best: cached((k) => truth.best(k)),
    weigh: cached((one) => truth.weigh(one)),
  };
}

function cached<K, V>(compute: (key: K) => V) {
  const known = new Map<K, V>();
  return (key: K) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

function summary({ status, optimal, lowerBound, count, parses, stats }: ParseReply) {
  const shown = parses.map(({ expression, weight }) => `${expression} ${weight}`);
  return { status, optimal, lowerBound, count, parses: shown, stats };
}

function assertStatus(reply: ParseReply, { budget = AMPLE_BUDGET }: ParseRequest, truth: Truth) {
  const { status, optimal, lowerBound, parses, stats } = reply;
  const least = truth.best(1)?.[0]?.weight;
  assert.ok(stats.steps <= budget, "the budget is overspent");
  assert.ok(["ok", "no-parse", "budget"].includes(status), "nothing asked for this status");
  assert.equal(parses.length > 0, status === "ok", "the status does not fit the parses");
  if (status === "no-parse") {
    assert.equal(least, undefined, "there is a parse");
    assert.equal(lowerBound, undefined, "no parse has no bound");
    return;
  }
  assert.ok(!optimal || status === "ok", "nothing was found, yet it is called optimal");
  assert.ok(Number.isFinite(lowerBound), "there is no bound");
  assert.ok(lowerBound! <= (least ?? Infinity) + TOLERANCE, `a parse weighs only ${least}`);
  if (optimal) assertClose(lowerBound, parses[0].weight, "the bound");
}

function assertParses({ parses, optimal }: ParseReply, { k = 1 }: ParseRequest, truth: Truth) {
  assert.ok(parses.length <= k, "there are too many parses");
  const expressions = new Set(parses.map(({ expression }) => expression));
  assert.equal(expressions.size, parses.length, "a parse is repeated");
  parses.forEach(({ expression, weight, repairs }, rank) => {
    const right = truth.weigh(expression);
    assert.ok(weight > right - TOLERANCE, `${expression} weighs ${right}`);
    // Short of proof, a repaired parse may have been found by way of dearer repairs than it needs.
    if (optimal || !repairs) assertClose(weight, right, `the weight of ${expression}`);
    assert.ok(rank === 0 || weight > parses[rank - 1].weight - TOLERANCE, "they are out of order");
  });
  const best = optimal ? truth.best(k) : undefined;
  if (best === undefined) return;
  assert.equal(parses.length, best.length, `there are ${best.length} parses to give`);
  best.forEach(({ weight }, rank) => assertClose(parses[rank].weight, weight, `weight ${rank}`));
}

function assertTotals({ count, parses }: ParseReply, truth: Truth) {
  if (count !== undefined && truth.count !== undefined) {
    assert.equal(count, truth.count, `the count is ${truth.count}`);
  }
  for (const { weight, probability } of parses) {
    if (probability === undefined || truth.total === undefined) continue;
    assert.ok(truth.total < Infinity, "the probabilities have no sum");
    assertClose(probability, Math.exp(-weight) / truth.total, "a probability");
  }
}
