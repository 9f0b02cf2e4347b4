/** What the operator sets in `wrangler.toml` or as secrets. `docs/deployment.md` lists it. */
import { HedgerowError, quote } from "../errors.ts";
import { type Allowance, EDGE_ALLOWANCE } from "../operations/operation.ts";
import type { Namespace } from "./store/reads.ts";

export interface Bindings {
  GRAMMARS: Namespace;
  LIMITER?: { limit(options: { key: string }): Promise<{ success: boolean }> };
  PLAN?: string;
  DEFAULT_BUDGET?: number | string;
  MAX_BUDGET?: number | string;
  ALLOWED_ORIGINS?: string | string[];
  API_KEYS?: string | string[];
  SERVE_TABLES?: boolean | string;
  LOG_REQUESTS?: boolean | string;
  INDEX_SECONDS?: number | string;
  WARM_UP?: string;
}

const WARM_UPS = ["quick", "normal", "thorough"] as const;
export type WarmUp = (typeof WARM_UPS)[number];

export interface Settings {
  allowance: Allowance;
  origins: string[];
  /** Empty if the service is open to all. */
  keys: string[];
  serveTables: boolean;
  logRequests: boolean;
  indexMs: number;
}

/** About a quarter of a second of CPU by default, and three seconds at most. */
export const PAID_ALLOWANCE = {
  ...EDGE_ALLOWANCE,
  defaultBudget: 2_000_000,
  maxBudget: 20_000_000,
};

const PLANS = new Map([
  ["free", EDGE_ALLOWANCE],
  ["paid", PAID_ALLOWANCE],
]);

type Variables = Omit<Bindings, "GRAMMARS" | "LIMITER">;

/** Throws if a setting is malformed: guessing could leave a service open that was meant not to be. */
export function readSettings(env: Variables): Settings {
  const keys = list(env, "API_KEYS");
  if (keys?.length === 0) throw badSetting("API_KEYS", "one or more keys, or be left out");
  if (warmUpOf(env) === undefined) throw badSetting("WARM_UP", '"quick", "normal" or "thorough"');
  return {
    allowance: readAllowance(env),
    origins: (list(env, "ALLOWED_ORIGINS") ?? ["*"]).map(readOrigin),
    keys: keys ?? [],
    serveTables: flag(env, "SERVE_TABLES") ?? true,
    logRequests: flag(env, "LOG_REQUESTS") ?? true,
    indexMs: 1000 * (number(env, "INDEX_SECONDS", 0) ?? 60),
  };
}

/** Undefined if it is malformed: that is for requests to report, since startup must not fail. */
export function warmUpOf(env: { WARM_UP?: unknown; PLAN?: unknown }): WarmUp | undefined {
  // The Paid plan has room for a slow first request, so it gains more from a fast start.
  const { WARM_UP: wanted = env.PLAN === "paid" ? "quick" : "normal" } = env;
  return WARM_UPS.find((effort) => effort === wanted);
}

function readAllowance(env: Variables): Allowance {
  const plan = PLANS.get(env.PLAN ?? "free");
  if (plan === undefined) throw badSetting("PLAN", '"free" or "paid"');
  const given = number(env, "DEFAULT_BUDGET", 1);
  const maxBudget = number(env, "MAX_BUDGET", 1) ?? Math.max(plan.maxBudget, given ?? 0);
  const defaultBudget = given ?? Math.min(plan.defaultBudget, maxBudget);
  if (defaultBudget > maxBudget) throw badSetting("DEFAULT_BUDGET", "no more than MAX_BUDGET");
  return { ...plan, defaultBudget: Math.floor(defaultBudget), maxBudget: Math.floor(maxBudget) };
}

function readOrigin(origin: string): string {
  if (origin === "*") return origin;
  const parts = /^([a-z][a-z\d+.-]*:\/\/[^/*]+)\/?$/.exec(origin.toLowerCase());
  if (parts !== null) return parts[1]!;
  throw badSetting(
    "ALLOWED_ORIGINS",
    `origins such as "https://example.com", not ${quote(origin)}`,
  );
}

function list(env: Variables, name: keyof Variables): string[] | undefined {
  if (env[name] === undefined) return undefined;
  return String(env[name])
    .split(/[\s,]+/)
    .filter((item) => item !== "");
}

function flag(env: Variables, name: keyof Variables): boolean | undefined {
  if (env[name] === undefined) return undefined;
  const value = String(env[name]);
  if (value !== "true" && value !== "false") throw badSetting(name, "true or false");
  return value === "true";
}

function number(env: Variables, name: keyof Variables, least: number): number | undefined {
  if (env[name] === undefined) return undefined;
  const value = Number(env[name]);
  if (Number.isFinite(value) && value >= least) return value;
  throw badSetting(name, `a number of ${least} or more`);
}

export function badSetting(name: string, expected: string): HedgerowError {
  return new HedgerowError(
    "bad-setting",
    `The setting ${name} must be ${expected}.`,
    "Correct it in wrangler.toml or in the Worker's secrets.",
    500,
  );
}
