import assert from "node:assert/strict";
import { describe, test } from "vitest";
import { assertClose, explaining, TOLERANCE } from "./claims.ts";
import { readModel, wordsOf } from "./notation.ts";
import {
  type FamilyName,
  forAll,
  subjectOf,
  type Trial,
  trials,
  WORDS,
} from "./random-grammars.ts";
import type { Subject } from "./subject.ts";

/** The weight of the best sentence that begins with these words, if any does. */
function bestFrom(subject: Subject, words: string[], start?: string): number | undefined {
  return subject.oracle(words.join(" "), start, true).best(1)[0]?.weight;
}

function nextWords(subject: Subject, words: string[], start?: string) {
  return WORDS.filter((word) => bestFrom(subject, [...words, word], start) !== undefined);
}

/**
 * Where fields are erased, a parser cannot see that a category with no trees will be read later
 * on, and may take a word that leads to one. So such grammars are tried only if they have none.
 */
function fairTrials(family: FamilyName) {
  const hasAllTrees = ({ grammar }: Trial) => {
    const { categories, productions } = readModel(grammar);
    const grown = new Set<number>();
    for (const _ of categories) {
      for (const { category, args } of productions) {
        if (args.every((argument) => grown.has(argument))) grown.add(category);
      }
    }
    return grown.size === categories.length;
  };
  return family === "copying and erasing" ? trials(family).filter(hasAllTrees) : trials(family);
}

describe.each(["context-free", "linear", "copying and erasing"] as const)("%s", (family) => {
  test("every completion can be continued, and none is missed", () => {
    forAll(fairTrials(family), 12, (trial) => {
      const subject = subjectOf(trial);
      const { start } = trial;
      for (const [cut, whole] of trial.texts.entries()) {
        const words = wordsOf(whole).slice(0, cut);
        const text = words.map((word) => `${word} `).join("");
        const reply = subject.complete({ text, start });
        explaining({ text, reply }, () => {
          const next = nextWords(subject, words, start);
          assert.deepEqual(reply.completions.map((one) => one.text).sort(), next);
          assert.equal(reply.sentence, subject.oracle(text, start).count !== "0");
          assert.equal(reply.status, reply.sentence || next.length > 0 ? "ok" : "no-parse");
          for (const { text: word, weight } of reply.completions) {
            const best = bestFrom(subject, [...words, word], start)!;
            // What an argument will cost is not known until it is known whether it is read.
            if (family === "copying and erasing") assert.ok(weight <= best + TOLERANCE);
            else assertClose(weight, best, `the weight of ${word}`);
          }
        });
      }
    });
  });

  test("completion under any budget offers only what can follow, and says if that is all", () => {
    forAll(fairTrials(family), 3, (trial) => {
      const subject = subjectOf(trial);
      const words = wordsOf(trial.texts[0]).slice(0, 2);
      const text = words.map((word) => `${word} `).join("");
      const next = nextWords(subject, words);
      const isSentence = subject.oracle(text).count !== "0";
      for (let budget = 1, ended = false; !ended; budget += Math.ceil(budget / 100)) {
        const reply = subject.complete({ text, budget });
        const offered = reply.completions.map((one) => one.text).sort();
        ended = reply.status !== "budget";
        explaining({ text, budget, reply }, () => {
          assert.ok(reply.stats.steps <= budget);
          assert.deepEqual(offered, ended ? next : offered.filter((word) => next.includes(word)));
          if (ended || reply.sentence) assert.equal(reply.sentence, isSentence);
        });
      }
    });
  });

  test("a failure names the first word that no sentence has there, and those that could be", () => {
    forAll(fairTrials(family), 12, (trial) => {
      const subject = subjectOf(trial);
      const { start } = trial;
      for (const [at, whole] of trial.texts.entries()) {
        const words = wordsOf(whole)
          .slice(0, 3)
          .toSpliced(at + 1, 1, ...[[], ["x"], ["z"], []][at]);
        const text = words.join(" ");
        if (subject.oracle(text, start).count !== "0") continue;
        const stop = words.findIndex(
          (_, word) => bestFrom(subject, words.slice(0, word + 1), start) === undefined,
        );
        const expected = nextWords(subject, stop < 0 ? words : words.slice(0, stop), start);
        const right = {
          category: start ?? "S",
          start: stop < 0 ? text.length : 2 * stop,
          end: stop < 0 ? text.length : 2 * stop + 1,
          incomplete: stop < 0,
          unknown: [...new Set(words.filter((word) => !trial.grammar.includes(word)))],
          expected,
        };
        for (const way of subject.ways(start)) {
          const { failure } = subject.parse({ text, start, ...way });
          const found = { ...failure, expected: failure?.expected.toSorted() };
          explaining({ text, way }, () => assert.deepEqual(found, right));
        }
      }
    });
  });
});
