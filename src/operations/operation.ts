import type * as v from "valibot";
import { Budget } from "../budget.ts";
import { HedgerowError } from "../errors.ts";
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

/** Aims at the 10 ms of Cloudflare's Free plan; `docs/reliability.md` has the measurements. */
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
