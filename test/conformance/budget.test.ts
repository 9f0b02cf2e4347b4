import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, test } from "vitest";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { checkExact, checkHonest, remembered } from "./claims.ts";
import { readModel } from "./notation.ts";
import type { Truth } from "./oracle.ts";
import { FAMILIES, type FamilyName, forAll, subjectOf, trials } from "./random-grammars.ts";
import { skipping } from "./restricted.ts";
import { Subject } from "./subject.ts";

/** Raises the budget from 1 step until the reply is as good as with any, and gives what it saw. */
function sweep(subject: Subject, request: ParseRequest, truth: Truth, growth: number) {
  const full = checkExact(subject, request, truth);
  const seen = new Set<string>();
  for (let budget = 1; ; budget += 1 + Math.floor(budget * growth)) {
    const { status, optimal, count } = checkHonest(subject, { ...request, budget }, truth);
    seen.add(status === "ok" && optimal ? "optimal" : status);
    if (optimal && count === full.count) return seen;
    assert.ok(budget < 10 * full.stats.steps + 10_000, "more budget does not help");
  }
}

describe("every budget from 1 step up", () => {
  // The cheap start is a dead end, and there are empty phrases and a cycle.
  const contextFree = `
    S -> A A : 0 1 @ 0.1
    S -> B S : 0 1 @ 2.3
    S -> S : 0 @ 1
    A -> : x
    B -> : x @ 0.7
    B -> : @ 1.6`;
  const copying = `
    S -> A B : 0.1 0.0 0.1 @ 0.2
    S -> A : 0.0 @ 1.5
    A -> A : x 0.0 , 0.1 @ 0.7
    A -> : x , x @ 0.9
    A -> : x , @ 0.4`;
  const subjects = {
    "context-free": new Subject(readModel(contextFree)),
    "copying and erasing": new Subject(readModel(copying), "merged terms"),
  };
  for (const [name, subject] of Object.entries(subjects)) {
    test.each(subject.ways())(`${name}: %j`, (way) => {
      const truth = remembered(subject.oracle("x x x"));
      const seen = sweep(subject, { text: "x x x", k: 2, count: true, ...way }, truth, 0);
      assert.ok(seen.has("budget") && seen.has("optimal"));
    });
  }
});

describe.each(Object.keys(FAMILIES) as FamilyName[])("random grammars: %s", (family) => {
  const cases = fc.tuple(trials(family), fc.constantFrom(1, 3));

  test("no budget makes a reply claim more than is true", () => {
    forAll(cases, 5, ([trial, k]) => {
      const subject = subjectOf(trial);
      const { start, texts } = trial;
      const truth = remembered(subject.oracle(texts[0], start));
      for (const way of subject.ways(start)) {
        sweep(subject, { text: texts[0], start, k, count: true, ...way }, truth, 0.08);
      }
    });
  });

  test("nor does any limit on memory", () => {
    forAll(cases, 4, ([trial, k]) => {
      const subject = subjectOf(trial);
      const { start, texts } = trial;
      const truth = remembered(subject.oracle(texts[0], start));
      for (const way of subject.ways(start)) {
        const request = { text: texts[0], start, k, count: true, ...way };
        for (let memory = 0; ; memory = memory * 1.1 + 1000) {
          if (checkHonest(subject, request, truth, memory).count !== undefined) break;
          assert.ok(memory < 2 ** 30, "more memory does not help");
        }
      }
    });
  });
});

test("nor does a budget that ends between the plain search and the one that skips", () => {
  forAll(trials("context-free"), 4, (trial) => {
    const subject = subjectOf(trial);
    const text = `${trial.texts[0]} y`.trim();
    const plain = subject.oracle(text);
    const truth = remembered(plain.count === "0" ? skipping(subject, text, 2) : plain);
    for (const way of subject.ways()) {
      sweep(subject, { text, repair: { skip: 2 }, count: true, ...way }, truth, 0.08);
    }
  });
});

test("the bound of a stopped search allows for repairs that are lighter than any plain parse", () => {
  const subject = new Subject(readModel("S -> S : 0 x @ 70\nS -> : y"));
  const request = { text: "y x x x y", repair: { skip: 3 }, estimate: "inside" } as const;
  sweep(subject, request, remembered(skipping(subject, request.text, 3)), 0.01);
});

test("a search that was stopped halfway through a step is taken up again safely", () => {
  const model = readModel(`
    C -> A C : , 1.2 1.0 , 0.1 0.0 0.1 1.0
    A -> : y {x|&bind+y} ,
    C -> S C : 1.1 x 1.2 1.1 1.0 &bind , 0.0 , 1.2
    A -> : , &space
    A -> B A : y , x 0.0 1.0
    S -> A C : 0.0 1.2 0.1 1.1
    S -> A S : 0.0 0.0 0.1`);
  const subject = new Subject(model, "merged terms");
  sweep(subject, { text: "", count: true }, remembered(subject.oracle("")), 0);
});
