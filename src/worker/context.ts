/** What every route shares: the store, the settings and the request's log line. */
import type { Context } from "hono";
import type { Allowance } from "../operations/operation.ts";
import type { Grammar } from "../tables/grammar.ts";
import type { LogLine } from "./log.ts";
import type { Bindings, Settings } from "./settings.ts";
import type { Session } from "./store/reads.ts";
import type { Store, Target } from "./store/store.ts";
import type { Job } from "./store/table-cache.ts";

export interface AppEnv {
  Bindings: Bindings;
  Variables: { store: Store; session: Session; settings: Settings; log: LogLine };
}

export type AppContext = Context<AppEnv>;

/** Looks up `name` or `name@version`: by default, the one in the path. */
export async function findTarget(c: AppContext, reference = c.req.param("name")!): Promise<Target> {
  const target = await c.get("store").find(reference, c.get("session"));
  Object.assign(c.get("log"), { grammar: target.name, version: target.version });
  return target;
}

/** Runs a job on the target or on a fallback, which the log line then names. */
export async function runOn<T>(c: AppContext, target: Target, job: Job<T>): Promise<T> {
  const { value, version } = await c.get("store").run(target, c.get("session"), job);
  if (version !== target.version) Object.assign(c.get("log"), { version, fallback: true });
  return value;
}

/** Runs synchronous work on a grammar. It is called again whenever it asks for more parts. */
export async function withGrammar<T>(
  c: AppContext,
  job: (grammar: Grammar, allowance: Allowance) => T,
): Promise<T> {
  const target = await findTarget(c);
  return runOn(c, target, (grammar) => job(grammar, c.get("settings").allowance));
}
