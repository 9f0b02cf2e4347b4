/** The work that fixed requests take, held to `record.tsv`. See docs/performance/steps.md. */
import { basename } from "node:path";
import { expect, test } from "vitest";
import { checkRecord, countsOf, departures } from "../../bench/step-record.ts";
import { findSources } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { operations } from "../../src/operations/index.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { ENGINES, ESTIMATES } from "../../src/operations/requests.ts";
import { AMPLE_BUDGET } from "../support/ask.ts";
import { compileFiles, grammarAt } from "../support/grammars.ts";
import { GeneratedGrammar } from "./generated.ts";
import { workloads } from "./workloads.ts";

/** A count that the budget has capped could not rise, so no request may need this many steps. */
const ALLOWANCE = { ...LOCAL_ALLOWANCE, defaultBudget: AMPLE_BUDGET };

const TEXT_FIELDS = new Set(["text", "lang", "lists", "context"]);

function* subjects() {
  for (const source of findSources("grammars")) {
    const grammar = grammarAt(source);
    const all = grammar.manifest.examples
      .filter(({ op, text }) => text !== undefined && op !== "complete")
      .map((example) =>
        Object.fromEntries(Object.entries(example).filter(([field]) => TEXT_FIELDS.has(field))),
      );
    // Without an estimate, a grammar trained on a treebank is slow.
    const short = grammar.manifest.name === "english" ? all.slice(0, 1) : all;
    yield { name: basename(source), grammar, all, short };
  }
  for (const name of ["context-free", "discontinuous"] as const) {
    const generated = new GeneratedGrammar(name);
    const { tables } = compileFiles(generated.files, "generated.nrules");
    const all = Array.from({ length: 19 }, (_, n) => ({ text: generated.sentence(4 + 2 * n) }));
    yield { name, grammar: openTables(tables), all, short: all.slice(0, 3) };
  }
}

test("every engine, estimate and operation takes the steps on record", () => {
  const measured = new Map();
  const used = new Set();
  for (const { name, grammar, all, short } of subjects()) {
    for (const [work, requests] of workloads(grammar.manifest, all, short)) {
      const replies = requests.map((request) => {
        const reply = perform(grammar, request, ALLOWANCE);
        const { engine, estimate, steps } = reply.stats;
        expect(steps, `${name}: ${work}`).toBeLessThan(ALLOWANCE.defaultBudget / 2);
        for (const part of [request.op ?? "parse", engine, estimate]) used.add(part);
        return reply;
      });
      measured.set(`${name}: ${work}`, countsOf(replies));
    }
  }
  const wanted = [...ENGINES, ...ESTIMATES, ...operations.map(({ name }) => name)];
  expect(wanted.filter((part) => !used.has(part))).toEqual([]);
  expect(checkRecord("test/steps/record.tsv", measured, "npm test -- test/steps")).toEqual([]);
});

test.each([
  [{ steps: 1020, items: 92 }, []],
  [{ steps: 1040 }, ["parse: steps rose from 1000 to 1040"]],
  [{ items: 85 }, ["parse: items fell from 100 to 85"]],
  [{ unproven: 1 }, ["parse: unproven rose from 0 to 1"]],
])("a change to %o gives %o", (change, faults) => {
  const counts = { steps: 1000, items: 100, unproven: 0, unanswered: 0 };
  const measured = new Map([["parse", { ...counts, ...change }]]);
  expect(departures(new Map([["parse", counts]]), measured)).toEqual(faults);
});

test("work that is new or gone departs from the record", () => {
  const only = (work) => new Map([[work, countsOf([])]]);
  expect(departures(only("old"), only("new"))).toEqual([
    "old: recorded, but not run",
    "new: not recorded",
  ]);
});
