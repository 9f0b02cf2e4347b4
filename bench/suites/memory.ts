/** An audit of the memory that a request really holds when it runs out of its budget. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { openTables } from "../../build/tables/assemble.ts";
import { Budget } from "../../src/budget.ts";
import { HedgerowError } from "../../src/errors.ts";
import { findOperation } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { type Probe, probes } from "../budget/requests.ts";
import { ownSubjects } from "../budget/subjects.ts";
import { printTable, sum } from "../measure.ts";

/** Enough for most of the chosen probes to run out of memory first. */
const STEPS = 3_000_000;
const HUNGRY =
  /k 1000$|pmcfg, count|20 times over$|100000 (units of it|of one word)$|200 namesakes$/;
/** A collection is slow, so one follows another only after this much more work. */
const SAMPLE_EVERY = 1.3;
const FIRST_SAMPLE = 200_000;
const MEGABYTE = 2 ** 20;

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc") as () => void;

export function run(): void {
  const held: [grammar: string, probe: string, megabytes: number][] = [];
  for (const { tables, sentences } of ownSubjects()) {
    const grammar = openTables(tables);
    for (const probe of probes({ tables, sentences: sentences.slice(-1) })) {
      if (!HUNGRY.test(probe.note)) continue;
      const note = `${probe.op}: ${probe.note}`;
      held.push([tables.manifest.name, note, mostHeld(grammar, probe) / MEGABYTE]);
    }
  }
  held.sort((a, b) => b[2] - a[2]);
  const worst = held.filter(([name], n) => held.findIndex(([other]) => other === name) === n);
  printTable(
    `Most memory held by one of ${held.length} requests, of ${EDGE_ALLOWANCE.memory / MEGABYTE} MB allowed`,
    ["Grammar", "Hungriest probe", "MB"],
    worst.slice(0, 5),
  );
}

function liveObjects(): number {
  collect();
  return process.memoryUsage().heapUsed;
}

/** Live objects and the budget's arrays, looked at whenever the budget is about to refuse. */
function mostHeld(grammar: Grammar, { op, body }: Probe): number {
  const before = liveObjects();
  let most = 0;
  let next = FIRST_SAMPLE;
  const restore = beforeRefusal((budget) => {
    if (budget.spent < next) return;
    next = budget.spent * SAMPLE_EVERY;
    const arrays = sum(Array.from(budget["buffers"], ({ byteLength }) => byteLength));
    most = Math.max(most, liveObjects() - before + arrays);
  });
  try {
    findOperation(op).run(grammar, body, {
      ...EDGE_ALLOWANCE,
      defaultBudget: STEPS,
      maxBudget: STEPS,
    });
  } catch (error) {
    if (!(error instanceof HedgerowError)) throw error;
  } finally {
    restore();
  }
  return most;
}

/** Has every budget call `look` before it refuses anything, until the result is called. */
function beforeRefusal(look: (budget: Budget) => void): () => void {
  const original = Object.getOwnPropertyDescriptors(Budget.prototype);
  Budget.prototype.spend = function (steps) {
    if (steps > this.left) look(this);
    original.spend.value!.call(this, steps);
  };
  Budget.prototype.claim = function (bytes) {
    if (bytes > this.bytesLeft) look(this);
    original.claim.value!.call(this, bytes);
  };
  return () => Object.defineProperties(Budget.prototype, original);
}
