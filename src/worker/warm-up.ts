/**
 * Cold code costs several times as much CPU as warm code, and startup has a limit of its own, far
 * above a request's. So a Worker parses some examples at its top level, before any request.
 */
import warmUpTables from "../../generated/warm-up.js";
import { perform } from "../operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../operations/operation.ts";
import { Grammar } from "../tables/grammar.ts";
import { decodeIndex } from "./store/layout.ts";

/** How many steps to spend on each grammar. Clocks stand still at startup. */
const STEPS_PER_GRAMMAR = 100_000;
/** So that a request of very few steps still brings the end nearer. */
const STEPS_PER_REQUEST = 1000;

export function warmUp(): void {
  decodeIndex(new TextEncoder().encode('{"grammars": []}'));
  for (const base64 of warmUpTables) {
    const grammar = new Grammar(fromBase64(base64), "warm-up");
    const { examples } = grammar.manifest;
    for (let n = 0, steps = 0; steps < STEPS_PER_GRAMMAR; n++) {
      const { expect: _expect, ...request } = examples[n % examples.length]!;
      const reply = perform(grammar, request, EDGE_ALLOWANCE);
      JSON.stringify(reply);
      steps += STEPS_PER_REQUEST + reply.stats.steps;
    }
  }
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let n = 0; n < text.length; n++) bytes[n] = text.charCodeAt(n);
  return bytes;
}
