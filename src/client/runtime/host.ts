/**
 * What every runtime for the page has around its operations. Each runtime is a bundle with classes
 * of its own, so only plain data goes in and comes out.
 */
import { HedgerowError } from "../../errors.ts";
import { EDGE_ALLOWANCE, type Operation } from "../../operations/operation.ts";
import { Grammar, PartsNeeded } from "../../tables/grammar.ts";
import type { PartEntry } from "../../tables/manifest.ts";
import { LeftOut } from "./left-out.ts";

export type Outcome =
  | { reply: string }
  | { error: ConstructorParameters<typeof HedgerowError> }
  | { parts: PartEntry[] }
  | { needsFullRuntime: true };

/** Answers a request, given as JSON, or says what must be fetched before it is tried again. */
export type Run = (op: string, request: string) => Outcome;

/** What has been fetched, by name. The caller adds to it between runs. */
type Parts = Map<string, Uint8Array>;

export type Open = (manifest: Uint8Array, parts: Parts, budget?: number) => Run;

export function host(findOperation: (name: string) => Operation): Open {
  return (manifest, parts, defaultBudget = EDGE_ALLOWANCE.defaultBudget) => {
    const allowance = { ...EDGE_ALLOWANCE, defaultBudget, maxBudget: Infinity };
    const supplied = new Set<string>();
    let grammar: Grammar | undefined;
    return (op, request) => {
      try {
        grammar ??= new Grammar(manifest);
        supplyNewParts(grammar, parts, supplied);
        const reply = findOperation(op).run(grammar, JSON.parse(request), allowance);
        return { reply: JSON.stringify(reply) };
      } catch (error) {
        if (error instanceof PartsNeeded) return { parts: error.parts };
        if (error instanceof LeftOut) return { needsFullRuntime: true };
        if (!(error instanceof HedgerowError)) throw error;
        return { error: [error.code, error.message, error.hint, error.status] };
      }
    };
  };
}

/** If one is damaged, all that are new are forgotten, so that a later call fetches them again. */
function supplyNewParts(grammar: Grammar, parts: Parts, supplied: Set<string>): void {
  try {
    for (const [name, bytes] of parts) {
      if (!supplied.has(name)) grammar.supply(name, bytes);
      supplied.add(name);
    }
  } catch (error) {
    for (const name of parts.keys()) if (!supplied.has(name)) parts.delete(name);
    throw error;
  }
}
