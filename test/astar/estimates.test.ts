import fc from "fast-check";
import { expect, test } from "vitest";
import { binarize } from "../../build/analyses/binarize.ts";
import { contextFreeRules, numberGrammar } from "../../build/numbered.ts";
import { assemble } from "../../build/tables/assemble.ts";
import { sxPart } from "../../build/tables/write-astar.ts";
import type { Built } from "../../build/format.ts";
import type { Pmcfg } from "../../build/pmcfg.ts";
import { SxTable } from "../../src/tables/sx.ts";
import { checkExact } from "../conformance/claims.ts";
import { readModel } from "../conformance/notation.ts";
import { assertBoundRises } from "../conformance/priorities.ts";
import { forAll, trials } from "../conformance/random-grammars.ts";
import { Subject } from "../conformance/subject.ts";
import { partsNeeded } from "../forests/support.ts";
import { grammarOf } from "../support/grammar.ts";

const BIRDS = readModel(`
  S -> NP^S VP : 0 1
  VP -> NP^VP : hunt 0 @ 0.5
  VP -> VP PP : 0 1 @ 1
  NP^S -> : owls @ 0.25
  NP^S -> NP^S PP : 0 1 @ 2
  NP^VP -> : mice @ 0.5
  NP^VP -> : owls @ 3
  NP^VP -> NP^VP PP : 0 1 @ 1.5
  PP -> NP^VP : near 0
  Aside -> : owls`);

function sxOf(model: Pmcfg, longest: number) {
  const grammar = numberGrammar(model);
  return sxPart(binarize(model.categories.length, contextFreeRules(grammar)), model.start, longest);
}

function withShortSx(model: Pmcfg, longest: number) {
  return new Subject(model, "brackets", ({ parts }) =>
    parts.set("default/sx", sxOf(model, longest)),
  );
}

test("the SX table has the least weight around a category, by its lengths of context", () => {
  const table = withShortSx(BIRDS, 3).grammar.view("default/sx", SxTable);
  const outside = (name: string, left: number, right: number) =>
    table.outside(
      BIRDS.categories.findIndex((one) => one.name === name),
      left,
      right,
    );
  expect(outside("S", 0, 0)).toBe(0);
  expect(outside("VP", 1, 0)).toBe(0.25);
  expect(outside("VP", 1, 1)).toBe(Infinity);
  expect(outside("VP", 1, 2)).toBe(0.25 + 1 + 0.5);
  // Three or more: no context has exactly three words on the right, but one has four.
  expect(outside("VP", 1, 3)).toBe(0.25 + 2 * (1 + 0.5));
});

test.each(["context-free", "long terminals"] as const)(
  "SX stays admissible and consistent on texts longer than its table: %s",
  (family) => {
    forAll(fc.tuple(trials(family), fc.integer({ min: 1, max: 3 })), 40, ([trial, longest]) => {
      const subject = withShortSx(readModel(trial.grammar), longest);
      for (const text of trial.texts) {
        const request = { text, start: trial.start, engine: "astar", estimate: "sx" } as const;
        const truth = subject.oracle(text, trial.start);
        checkExact(subject, { ...request, k: 3, count: true }, truth);
        assertBoundRises(subject, request, truth.best(1)[0]?.weight);
      }
    });
  },
);

test("each estimate saves items", () => {
  const subject = new Subject(BIRDS);
  const text = "owls hunt mice near owls near mice near mice";
  const [none, sx, coarse] = (["none", "sx", "coarse"] as const).map(
    (estimate) => subject.parse({ text, estimate }).stats.items,
  );
  expect(sx).toBeLessThan(none * 0.75);
  expect(coarse).toBeLessThan(none * 0.75);
});

test("SX is the default, but for a start category that its table lacks", () => {
  const subject = new Subject(BIRDS);
  const estimateFrom = (start: string) =>
    subject.parse({ text: "owls", engine: "astar", start }).stats.estimate;
  expect(["S", "NP^S", "Aside"].map(estimateFrom)).toEqual(["sx", "sx", "none"]);
});

test.each([
  ["none", []],
  ["sx", ["default/sx"]],
  ["coarse", ["default/coarse"]],
])("estimate %s loads no other's table", (estimate, own) => {
  let built!: Built;
  grammarOf(BIRDS, (given) => (built = given));
  const { parts, ...rest } = built;
  const tables = assemble({ name: "birds", examples: [], settings: {}, ...rest }, parts);
  const needed = partsNeeded(tables, { text: "owls", estimate });
  expect(needed).toContain("default/astar");
  expect(needed.filter((name) => /sx|coarse/.test(name))).toEqual(own);
});

test("an SX table of another grammar is refused by name", () => {
  const foreign = sxOf(readModel("S -> : x"), 2);
  const subject = new Subject(BIRDS, "brackets", ({ parts }) => parts.set("default/sx", foreign));
  expect(() => subject.parse({ text: "owls hunt mice", estimate: "sx" })).toThrow(
    /part sx does not fit/,
  );
});
