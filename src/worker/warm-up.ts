/**
 * Cold code costs several times as much CPU as warm code, and startup has a limit of its own, far
 * above a request's. So a Worker parses some examples at its top level, before any request.
 */
import warmUpTables from "../../generated/warm-up.js";
import { perform } from "../operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../operations/operation.ts";
import { Grammar } from "../tables/grammar.ts";
import { decodeIndex, encodeIndex } from "./store/layout.ts";

const ROUNDS = 2;

/** Runs the examples of the grammars in `warm-up/`. */
export function warmUp(): void {
  decodeIndex(encodeIndex(new Map()));
  const files = warmUpTables.map(fromBase64);
  // Grammars take turns, so that code is not optimised for one and thrown away for the next.
  for (let round = 0; round < ROUNDS; round++) {
    for (const file of files) {
      // Opened afresh, since checking tables is much of what a first request does.
      const grammar = new Grammar(file, "warm-up");
      for (const { expect: _expect, ...request } of grammar.manifest.examples) {
        JSON.stringify(perform(grammar, request, EDGE_ALLOWANCE));
      }
    }
  }
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let n = 0; n < text.length; n++) bytes[n] = text.charCodeAt(n);
  return bytes;
}
