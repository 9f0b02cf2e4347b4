/**
 * Cold code costs several times as much CPU as warm code, and startup has a limit of its own, far
 * above a request's. So a Worker parses some examples at its top level, before any request.
 */
import warmUpTables from "../../generated/warm-up.js";
import { renewKernel } from "../engines/pmcfg/kernel/kernel.ts";
import { perform } from "../operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../operations/operation.ts";
import { keepExemplars } from "../support/exemplars.ts";
import { FORMAT_VERSION } from "../tables/envelope.ts";
import { Grammar } from "../tables/grammar.ts";
import type { WarmUp } from "./settings.ts";
import { encodeIndex, type Index, INDEX_KEY, tablesKey, wholeOf } from "./store/layout.ts";
import type { Session } from "./store/reads.ts";
import { Store } from "./store/store.ts";

/** A quick warm-up runs most code once. A thorough one has V8 optimise the hot code too. */
const EFFORTS = {
  quick: { rounds: 1, examples: 2 },
  thorough: { rounds: 3, examples: Infinity },
};

/**
 * Runs the examples of the grammars in `warm-up/` as requests would, through a store. It waits for
 * nothing but promises, so it ends within startup whether or not it is awaited.
 */
export async function warmUp(effort: WarmUp = "quick"): Promise<void> {
  const { rounds, examples } = EFFORTS[effort];
  const session = sessionOver(warmUpTables.map(fromBase64));
  // Grammars take turns, so that code is not optimised for one and thrown away for the next.
  for (let round = 0; round < rounds; round++) {
    // Afresh, since checking tables is much of what a first request does.
    const store = new Store();
    for (const name of await store.names(session)) {
      const target = await store.find(name, session);
      await store.run(target, session, (grammar) =>
        keepExemplars(() => runExamples(grammar, examples)),
      );
    }
  }
  // The exemplars hold their kernel for good, so no request may grow its memory.
  renewKernel();
  if (effort === "thorough") await import("./mcp-sdk.ts");
}

function runExamples(grammar: Grammar, count: number): void {
  for (const { expect: _expect, ...request } of grammar.manifest.examples.slice(0, count)) {
    JSON.stringify(perform(grammar, request, EDGE_ALLOWANCE));
  }
}

/** KV in memory, with these files published. */
function sessionOver(files: Uint8Array<ArrayBuffer>[]): Session {
  const values = new Map<string, ArrayBuffer>();
  const index: Index = new Map();
  for (const file of files) {
    const { name, version, formalism } = new Grammar(file).manifest;
    const release = {
      version,
      formalism,
      tableFormat: FORMAT_VERSION,
      publishedAt: "",
      by: "",
      whole: true,
    };
    index.set(name, { name, current: version, changedAt: "", releases: [release] });
    values.set(tablesKey(name, wholeOf(version)), file.buffer);
  }
  values.set(INDEX_KEY, encodeIndex(index).slice().buffer);
  const namespace = { get: async (key: string) => values.get(key) ?? null };
  return { namespace, indexMs: Infinity, waitUntil: () => {}, untimed: true };
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  return native?.(base64) ?? Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}
