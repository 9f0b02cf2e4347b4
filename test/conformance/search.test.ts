import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, test } from "vitest";
import { assertClose, checkExact, checkHonest, explaining, remembered } from "./claims.ts";
import type { Truth } from "./oracle.ts";
import { assertBoundRises } from "./priorities.ts";
import { FAMILIES, type FamilyName, forAll, subjectOf, trials } from "./random-grammars.ts";
import type { Subject } from "./subject.ts";

type Check = (subject: Subject, asked: { text: string; start?: string }, truth: Truth) => void;

/** Checks each text of so many random grammars. */
function forAllTexts(family: FamilyName, runs: number, check: Check) {
  forAll(trials(family), runs, (trial) => {
    const subject = subjectOf(trial);
    const { start, texts } = trial;
    for (const text of texts)
      check(subject, { text, start }, remembered(subject.oracle(text, start)));
  });
}

describe.each(Object.keys(FAMILIES) as FamilyName[])("random grammars: %s", (family) => {
  test("the best parse and the k best are the oracle's", () => {
    forAllTexts(family, 30, (subject, asked, truth) => {
      for (const way of subject.ways(asked.start)) {
        for (const k of [1, 6]) checkExact(subject, { ...asked, k, ...way }, truth);
      }
    });
  });

  test("counts and probabilities are the oracle's", () => {
    forAllTexts(family, 20, (subject, asked, truth) => {
      // To find that a sum has no limit takes a parser thousands of rounds.
      const include = Number.isFinite(truth.total) ? ["probability" as const] : [];
      for (const way of subject.ways(asked.start)) {
        checkExact(subject, { ...asked, k: 2, count: true, include, ...way }, truth);
      }
    });
  });

  test("a heuristic factor still finds a parse, and claims no more than it knows", () => {
    forAllTexts(family, 20, (subject, asked, truth) => {
      for (const heuristic of [0.5, 1]) {
        const request = { ...asked, heuristic, k: heuristic === 1 ? 1 : 3, count: true };
        const { status } = checkHonest(subject, request, truth);
        explaining({ request }, () => assert.notEqual(status, "budget"));
      }
    });
  });

  test("priorities never fall, and never pass a parse that is yet to be found", () => {
    forAllTexts(family, 20, (subject, asked, truth) => {
      const [best] = truth.best(1)!;
      for (const way of subject.ways(asked.start)) {
        assertBoundRises(subject, { ...asked, ...way }, best?.weight);
      }
    });
  });

  test("a request gives the same bytes, whatever was asked before", () => {
    forAll(trials(family), 4, (trial) => {
      const used = subjectOf(trial);
      const requests = trial.texts.flatMap((text) =>
        used.ways().map((way) => ({ text, k: 3, count: true, ...way })),
      );
      const first = requests.map((request) => JSON.stringify(used.parse(request)));
      const fresh = subjectOf(trial);
      const second = requests.toReversed().map((request) => JSON.stringify(fresh.parse(request)));
      assert.deepEqual(second.toReversed(), first);
    });
  });
});

// Beyond the oracle's reach, but where tables saturate and the inside pass needs several vectors.
test.each([
  ["context-free", 36],
  ["linear", 12],
] as const)("engines agree on long texts: %s", (family, longest) => {
  const long = trials(family, longest).filter(({ texts }) => texts[0].length > longest);
  forAll(long, 4, (trial) => {
    const subject = subjectOf(trial);
    const request = { text: trial.texts[0], start: trial.start, k: 3, budget: 500_000 };
    const proven = subject
      .ways(trial.start)
      .map((way) => ({ way, reply: subject.parse({ ...request, ...way }) }))
      .filter(({ reply }) => reply.optimal);
    for (const { way, reply } of proven) {
      const { parses } = proven[0].reply;
      explaining({ request, way, other: proven[0].way }, () => {
        assert.equal(reply.parses.length, parses.length);
        parses.forEach(({ weight }, n) => assertClose(reply.parses[n].weight, weight, "a weight"));
      });
    }
    fc.pre(proven.length > 1);
  });
});
