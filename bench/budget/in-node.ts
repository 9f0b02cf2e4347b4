import { openTables } from "../../build/tables/assemble.ts";
import { HedgerowError } from "../../src/errors.ts";
import { findOperation } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { cpuMs } from "../measure.ts";
import { type Probe, probes } from "./requests.ts";
import type { Subject } from "./subjects.ts";

/** How many probes each round times. A slow one may have been unlucky, so it is timed again. */
const ROUNDS = [Infinity, Infinity, 20, 20, 20];

export interface Timed extends Probe {
  ms: number;
  steps: number;
}

/** Every probe, with the least CPU that it took to answer and to write as JSON. Slowest first. */
export function timeInNode(subject: Subject): Timed[] {
  const grammar = openTables(subject.tables);
  const timed = Array.from(probes(subject), (probe) => ({ ...probe, ms: Infinity, steps: 0 }));
  const answer = (probe: Timed): void => {
    try {
      const reply = findOperation(probe.op).run(grammar, probe.body, EDGE_ALLOWANCE);
      JSON.stringify(reply);
      probe.steps = reply.stats.steps;
    } catch (error) {
      if (error instanceof HedgerowError) return;
      throw new Error(`${grammar.manifest.name}, ${probe.op}: ${probe.note}`, { cause: error });
    }
  };
  for (const count of ROUNDS) {
    for (const probe of timed.slice(0, count)) {
      const ms = cpuMs(() => answer(probe));
      probe.ms = Math.min(probe.ms, ms);
    }
    timed.sort((a, b) => b.ms - a.ms);
  }
  return timed;
}
