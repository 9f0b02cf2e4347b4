/** Runs the examples kept with a grammar. */
import { HedgerowError } from "../src/errors.ts";
import { perform } from "../src/operations/dispatch.ts";
import { type Allowance, LOCAL_ALLOWANCE } from "../src/operations/operation.ts";
import type { Reply } from "../src/operations/replies.ts";
import type { Grammar } from "../src/tables/grammar.ts";
import type { Example } from "../src/tables/manifest.ts";

/** For a person who would rather wait than see a search cut short. */
export const GENEROUS_ALLOWANCE: Allowance = { ...LOCAL_ALLOWANCE, defaultBudget: 200_000_000 };

const TOLERANCE = 1e-6;
const SHOWN_LENGTH = 200;

export interface ExampleResult {
  example: Example;
  reply: Reply | { error: object };
  /** Each way in which the reply falls short. The example passed if there is none. */
  mismatches: string[];
}

export function runExamples(grammar: Grammar, allowance = GENEROUS_ALLOWANCE): ExampleResult[] {
  return grammar.manifest.examples.map((example) => {
    const { expect = {}, ...request } = example;
    const reply = replyOrError(grammar, request, allowance);
    if ("error" in reply && !("error" in expect)) {
      return { example, reply, mismatches: [`refused: ${show(reply.error)}`] };
    }
    const expectsTrouble = "error" in expect || "failure" in expect;
    const expected = expectsTrouble ? expect : { status: "ok", ...expect };
    return { example, reply, mismatches: compare(expected, reply, "") };
  });
}

function replyOrError(
  grammar: Grammar,
  request: object,
  allowance: Allowance,
): ExampleResult["reply"] {
  try {
    return perform(grammar, request, allowance);
  } catch (error) {
    if (error instanceof HedgerowError) return { error: error.toJSON() };
    throw error;
  }
}

/** `found` must contain `expected`. A list is compared by position; an empty one must be empty. */
function compare(expected: unknown, found: unknown, path: string): string[] {
  const mismatch = [`${path}: expected ${show(expected)}, found ${show(found)}`];
  if (typeof expected === "number" && typeof found === "number") {
    return Math.abs(expected - found) <= TOLERANCE ? [] : mismatch;
  }
  if (!isObject(expected) || !isObject(found)) return expected === found ? [] : mismatch;
  if (Array.isArray(expected) !== Array.isArray(found)) return mismatch;
  if (Array.isArray(expected) && expected.length === 0) return found.length === 0 ? [] : mismatch;
  return Object.entries(expected).flatMap(([key, value]) =>
    compare(value, found[key], path === "" ? key : `${path}.${key}`),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function show(value: unknown): string {
  const json = JSON.stringify(value) ?? "nothing";
  return json.length > SHOWN_LENGTH ? `${json.slice(0, SHOWN_LENGTH)}…` : json;
}
