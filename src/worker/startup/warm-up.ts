/**
 * Cold code costs several times as much CPU as warm code, and startup has a limit of its own, far
 * above a request's. So a Worker answers the examples of `../warm-up/` at its top level.
 */
import { renewKernel } from "../../engines/pmcfg/kernel/kernel.ts";
import { perform } from "../../operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../operations/operation.ts";
import { keepExemplars } from "../../support/exemplars.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { WarmUp } from "../settings.ts";
import type { Session } from "../store/reads.ts";
import { Store } from "../store/store.ts";
import { withBallast } from "./ballast.ts";
import { rehearseMcp, rehearseParse } from "./rehearsal.ts";
import { warmUpSession } from "./session.ts";

interface Effort {
  /** How many of each grammar's examples are answered, and how many times. */
  examples: number;
  rounds: number;
  /** How many more times the tables are loaded and checked. */
  loads: number;
  mcp: boolean;
}

/**
 * One round compiles the code, and it takes a few more for V8 to optimise what is hot. So a grammar's
 * first two examples are short, and its third is long. The rest are for `test/compatibility/`.
 */
const EFFORTS: Record<WarmUp, Effort> = {
  quick: { examples: 2, rounds: 1, loads: 0, mcp: false },
  normal: { examples: 3, rounds: 4, loads: 5, mcp: false },
  thorough: { examples: 3, rounds: 4, loads: 5, mcp: true },
};

/** It waits for nothing but promises, so it ends within startup whether or not it is awaited. */
export async function warmUp(effort: WarmUp = "normal"): Promise<void> {
  const { examples, rounds, loads, mcp } = EFFORTS[effort];
  const session = warmUpSession();
  const store = await onEachGrammar(session, (grammar) =>
    keepExemplars(() => answerExamples(grammar, examples)),
  );
  // The exemplars hold their kernel for good, so no request may grow its memory.
  renewKernel();
  await rehearseParse(store, session);
  if (mcp) await rehearseMcp(store, session);
  for (let load = 0; load < loads; load++) {
    await onEachGrammar(session, (grammar) => answerExamples(grammar, 1, { budget: 1 }));
  }
  if (rounds === 1) return;
  await withBallast(async () => {
    // Grammars take turns, so that code is not optimised for one and thrown away for the next.
    for (let round = 1; round < rounds; round++) {
      await onEachGrammar(session, (grammar) => answerExamples(grammar, examples));
    }
  });
}

/** Through a new store, since loading and checking tables is much of what a first request does. */
async function onEachGrammar(session: Session, job: (grammar: Grammar) => void): Promise<Store> {
  const store = new Store();
  for (const name of await store.names(session)) {
    await store.run(await store.find(name, session), session, job);
  }
  return store;
}

function answerExamples(grammar: Grammar, count: number, fields: object = {}): void {
  for (const { expect: _expect, ...request } of grammar.manifest.examples.slice(0, count)) {
    JSON.stringify(perform(grammar, { ...request, ...fields }, EDGE_ALLOWANCE));
  }
}
