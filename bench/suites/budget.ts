/**
 * An audit of the default budget. Every probe is timed in Node, and each grammar's slowest are then
 * timed in a warm workerd, HTTP included.
 */
import { openTables } from "../../build/tables/assemble.ts";
import { HedgerowError } from "../../src/errors.ts";
import { findOperation } from "../../src/operations/dispatch.ts";
import { DEFAULT_BUDGET, EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import type { Reply } from "../../src/operations/replies.ts";
import { type Probe, probes } from "../budget/requests.ts";
import { type Subject, subjects } from "../budget/subjects.ts";
import { cpuMs, printTable } from "../measure.ts";
import { Workerd } from "../workerd.ts";

const SLOWEST = 4;

interface Timed extends Probe {
  ms: number;
  steps: number;
}

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const subject of subjects(corpora)) {
    const { name } = subject.tables.manifest;
    const timed = timeInNode(subject);
    // Plain sentences are what users send, so the slowest of those is always among them.
    const plain = timed.find(({ op, note }) => op === "parse" && !note.includes(","))!;
    const [usual, ...worst] = await timeInWorkerd(subject, [plain, ...timed.slice(0, SLOWEST)]);
    const top = worst.reduce((a, b) => (b.ms > a.ms ? b : a));
    rows.push([
      name,
      timed.length,
      usual!.steps,
      usual!.ms,
      `${top.op}: ${top.note}`,
      top.steps,
      top.ms,
    ]);
  }
  printTable(
    `CPU in a warm workerd at the default budget of ${DEFAULT_BUDGET} steps`,
    ["Grammar", "Probes", "Plain parse: steps", "ms", "Slowest probe", "Steps", "ms"],
    rows,
  );
}

/** Slowest first. */
function timeInNode(subject: Subject): Timed[] {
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
  for (let round = 0; round < 3; round++) {
    for (const probe of timed)
      probe.ms = Math.min(
        probe.ms,
        cpuMs(() => answer(probe)),
      );
  }
  return timed.sort((a, b) => b.ms - a.ms);
}

function timeInWorkerd({ tables }: Subject, chosen: Timed[]): Promise<Timed[]> {
  return Workerd.run([tables], {}, async ({ isolates: [isolate] }) => {
    const timed: Timed[] = [];
    for (const probe of chosen) {
      const path = `/v1/grammars/${tables.manifest.name}/${probe.op}`;
      timed.push({ ...probe, ms: (await isolate!.warm<Reply>(path, probe.body, 7)).cpuMs });
    }
    return timed;
  });
}
