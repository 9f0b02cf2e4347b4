/** What the HTTP routes and the MCP tools both do. */
import { HedgerowError } from "../errors.ts";
import type { Operation } from "../operations/operation.ts";
import type { Reply } from "../operations/replies.ts";
import { type AppContext, runOn } from "./context.ts";
import { describeGrammar, type GrammarInfo } from "./description.ts";
import { inPieces, type Target } from "./store/store.ts";

/** Cloudflare queues a request's further reads, which would use up their patience in the queue. */
const READS_AT_ONCE = 6;

export interface GrammarList {
  grammars: GrammarInfo[];
  /** Grammars of which no version can be loaded just now, if there are any. */
  unavailable?: string[];
}

export async function runOperation(
  c: AppContext,
  target: Target,
  operation: Operation,
  request: unknown,
): Promise<Reply> {
  const log = c.get("log");
  log.op = operation.name;
  const { allowance } = c.get("settings");
  const reply = await runOn(c, target, (grammar) => operation.run(grammar, request, allowance));
  Object.assign(log, {
    outcome: reply.status,
    engine: reply.stats.engine,
    steps: reply.stats.steps,
  });
  return reply;
}

export async function listGrammars(c: AppContext): Promise<GrammarList> {
  const { store, session } = c.var;
  const names = await store.names(session);
  const describe = async (name: string): Promise<GrammarInfo | undefined> =>
    store
      .run(inPieces(await store.find(name, session)), session, ({ manifest }) =>
        describeGrammar(manifest),
      )
      .then(({ value }) => value, unlessUnavailable);
  const found: (GrammarInfo | undefined)[] = [];
  for (let from = 0; from < names.length; from += READS_AT_ONCE) {
    found.push(...(await Promise.all(names.slice(from, from + READS_AT_ONCE).map(describe))));
  }
  const grammars = found.filter((info) => info !== undefined);
  const unavailable = names.filter((_name, n) => found[n] === undefined);
  return unavailable.length === 0 ? { grammars } : { grammars, unavailable };
}

function unlessUnavailable(error: unknown): undefined {
  if (error instanceof HedgerowError && error.status === 503) return undefined;
  throw error;
}
