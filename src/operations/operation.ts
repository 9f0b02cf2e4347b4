import * as v from "valibot";
import { Budget } from "../budget.ts";
import { HedgerowError, nearest, quote } from "../errors.ts";
import type { Grammar } from "../tables/grammar.ts";
import type { Reply } from "./replies.ts";
import { fitReply } from "./reply-size.ts";

/** What the host allows one request. */
export interface Allowance {
  /** Steps for a request that names no `budget`. */
  defaultBudget: number;
  /** The most steps that a request may ask for. */
  maxBudget: number;
  /** Working memory, in bytes. */
  memory: number;
  /** Steps of `maxBudget` that the host has spent on this request already, as on a large body. */
  used?: number;
}

/** Fits the 10 ms of Cloudflare's Free plan; `docs/reliability.md` has the measurements. */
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
export function withBudget<R extends object>(
  { budget }: { budget?: number },
  allowance: Allowance,
  work: (budget: Budget) => R,
): R {
  const { defaultBudget, maxBudget, memory, used = 0 } = allowance;
  if (budget !== undefined && budget > maxBudget) {
    throw new HedgerowError("limit", `Field "budget" is ${budget}; the ceiling is ${maxBudget}.`);
  }
  const reply = Budget.run(Math.min(budget ?? defaultBudget, maxBudget - used), memory, work);
  fitReply(reply, allowance);
  return reply;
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
  for (const [field, value] of Object.entries(request)) {
    if (!Object.hasOwn(schema.entries, field)) throw unknownField(field, schema);
    // The schema would check every item of a list before its length.
    const most = Array.isArray(value) ? longestOf(schema.entries[field]!) : Infinity;
    if (value?.length > most) throw tooLarge(field, `a length of ${value.length}`, most);
  }
  const result = v.safeParse(schema, request, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? "";
  if (issue.type === "max_length" || issue.type === "max_value") {
    const measure = issue.type === "max_length" ? "a length of " : "";
    throw tooLarge(field, measure + issue.received, Number(issue.requirement));
  }
  if (issue.expected === "never") {
    throw new HedgerowError("unknown-field", `Unknown field ${quote(field)}.`);
  }
  throw new HedgerowError("bad-field", `Field ${quote(field)}: ${issue.message.slice(0, 200)}.`);
}

/** The greatest length that a field's schema allows. */
function longestOf(schema: object): number {
  const { type, requirement, wrapped, pipe = [] } = schema as Layer;
  if (type === "max_length") return requirement!;
  return Math.min(...(wrapped ? [wrapped] : pipe).map(longestOf));
}

interface Layer {
  type: string;
  requirement?: number;
  wrapped?: Layer;
  pipe?: Layer[];
}

function unknownField(field: string, { entries }: RequestSchema): HedgerowError {
  const known = Object.keys(entries);
  return new HedgerowError(
    "unknown-field",
    `Unknown field ${quote(field)}; the nearest known one is "${nearest(field, known)}".`,
    `The fields are: ${known.join(", ")}.`,
  );
}

function tooLarge(field: string, size: string, limit: number): HedgerowError {
  return new HedgerowError("limit", `Field ${quote(field)} has ${size}; the limit is ${limit}.`);
}
