import * as v from "valibot";
import { Budget } from "../budget.ts";
import { HedgerowError, nearest, quote } from "../errors.ts";
import type { Grammar } from "../tables/grammar.ts";
import type { Reply } from "./replies.ts";

/** What the host allows one request. */
export interface Allowance {
  /** Steps for a request that names no `budget`. */
  defaultBudget: number;
  /** The most steps that a request may ask for. */
  maxBudget: number;
  /** Working memory, in bytes. */
  memory: number;
}

/** Fits the 10 ms of Cloudflare's Free plan; `docs/performance.md` has the measurements. */
export const DEFAULT_BUDGET = 40_000;

export const EDGE_ALLOWANCE: Allowance = {
  defaultBudget: DEFAULT_BUDGET,
  maxBudget: DEFAULT_BUDGET,
  memory: 30 * 1024 * 1024,
};

/** For the command line and for programs that call the library. */
export const LOCAL_ALLOWANCE: Allowance = {
  defaultBudget: DEFAULT_BUDGET,
  maxBudget: Infinity,
  memory: 1024 * 1024 * 1024,
};

export type RequestSchema = v.StrictObjectSchema<v.ObjectEntries, undefined>;

/** One thing that can be asked of a grammar. Routes, `batch` and the schemas are made from these. */
export interface Operation<R extends Reply = Reply> {
  name: string;
  summary: string;
  request: RequestSchema;
  /**
   * Validates the request and answers it. Throws a `HedgerowError` if it cannot be served, and
   * `PartsNeeded` if it needs tables that are not loaded.
   */
  run(grammar: Grammar, request: unknown, allowance: Allowance): R;
}

/** Runs an operation's work under the budget that the request asks for. */
export function withBudget<R>(
  { budget }: { budget?: number },
  { defaultBudget, maxBudget, memory }: Allowance,
  work: (budget: Budget) => R,
): R {
  if (budget !== undefined && budget > maxBudget) {
    throw new HedgerowError("limit", `Field "budget" is ${budget}; the ceiling is ${maxBudget}.`);
  }
  return Budget.run(budget ?? defaultBudget, memory, work);
}

/** The reply's `grammar`. */
export function signature({ manifest }: Grammar): Reply["grammar"] {
  return { name: manifest.name, version: manifest.version };
}

/** Checks a request, naming the field at fault. */
export function validate<S extends RequestSchema>(schema: S, request: unknown): v.InferOutput<S> {
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    throw new HedgerowError(
      "bad-request",
      "A request must be a JSON object.",
      'Try {"text": "…"}.',
    );
  }
  const known = Object.keys(schema.entries);
  const stranger = Object.keys(request).find((field) => !known.includes(field));
  if (stranger !== undefined) {
    throw new HedgerowError(
      "unknown-field",
      `Unknown field ${quote(stranger)}; the nearest known one is "${nearest(stranger, known)}".`,
      `The fields are: ${known.join(", ")}.`,
    );
  }
  const result = v.safeParse(schema, request, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = quote(v.getDotPath(issue) ?? "");
  if (issue.type === "max_length" || issue.type === "max_value") {
    const measure = issue.type === "max_length" ? "a length of " : "";
    throw new HedgerowError(
      "limit",
      `Field ${field} has ${measure}${issue.received}; the limit is ${String(issue.requirement)}.`,
    );
  }
  if (issue.expected === "never")
    throw new HedgerowError("unknown-field", `Unknown field ${field}.`);
  throw new HedgerowError("bad-field", `Field ${field}: ${issue.message.slice(0, 200)}.`);
}
