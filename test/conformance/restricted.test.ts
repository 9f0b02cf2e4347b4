import fc from "fast-check";
import { test } from "vitest";
import { checkExact, remembered } from "./claims.ts";
import { wordsOf } from "./notation.ts";
import { assertBoundRises } from "./priorities.ts";
import { forAll, subjectOf, trials } from "./random-grammars.ts";
import { constrained, phrasesOf, skipping } from "./restricted.ts";

const wishes = fc.array(
  fc.record({ phrase: fc.nat(30), labelled: fc.boolean(), present: fc.boolean() }),
  { minLength: 1, maxLength: 3 },
);

test("constraints leave just the parses that meet them", () => {
  forAll(fc.tuple(trials("context-free"), wishes), 30, ([trial, wanted]) => {
    const subject = subjectOf(trial);
    const { start } = trial;
    for (const text of trial.texts) {
      const plain = subject.oracle(text, start);
      // Spans at random would hardly ever be phrases, so most are taken from parses.
      const phrases = plain.best(4).flatMap(({ expression }) => phrasesOf(expression));
      phrases.push({ label: phrases[0]?.label, from: 0, to: Math.min(2, wordsOf(text).length) });
      const constraints = wanted.map(({ phrase, labelled, present }) => {
        const { from, to, label } = phrases[phrase % phrases.length];
        return { from, to, present, ...(labelled && { label }) };
      });
      const truth = remembered(constrained(plain, constraints));
      const include = truth.total === undefined ? [] : ["probability" as const];
      for (const way of subject.ways(start)) {
        checkExact(
          subject,
          { text, start, constraints, k: 3, count: true, include, ...way },
          truth,
        );
      }
    }
  });
});

test.each(["context-free", "linear", "copying and erasing"] as const)(
  "skipping gives the parses of the largest parts of a text that has none: %s",
  (family) => {
    const damage = fc.tuple(
      fc.nat(5),
      fc.constantFrom("x", "y", "z"),
      fc.integer({ min: 1, max: 2 }),
    );
    forAll(fc.tuple(trials(family), damage), 20, ([trial, [at, word, skip]]) => {
      const subject = subjectOf(trial);
      const { start } = trial;
      for (const whole of trial.texts) {
        const text = wordsOf(whole).slice(0, 4).toSpliced(at, 0, word).join(" ");
        const plain = subject.oracle(text, start);
        const truth = remembered(
          plain.count === "0" ? skipping(subject, text, skip, start) : plain,
        );
        for (const way of subject.ways(start)) {
          const request = { text, start, repair: { skip }, ...way };
          checkExact(subject, { ...request, k: 3, count: true }, truth);
          assertBoundRises(subject, request, truth.best(1)![0]?.weight);
        }
      }
    });
  },
);
