import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { MOST_FILTERED_NODES } from "../../src/engines/pmcfg/word-filter.ts";
import { TablesError } from "../../src/errors.ts";
import { checkExact, remembered } from "./claims.ts";
import { readModel } from "./notation.ts";
import { FAMILIES, type FamilyName, forAll, trials } from "./random-grammars.ts";
import { Subject } from "./subject.ts";

const INCREMENTAL = { engine: "pmcfg", estimate: "inside" } as const;

const subjectFrom = (lines, wordFilter = true, adjust?) =>
  new Subject({ ...readModel(lines.join("\n")), wordFilter }, "terms", adjust);

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n));

// The other files of this suite run with the filter.
test.each(["choices", "joints"] as FamilyName[])(
  "without it, parses are the oracle's: %s",
  (family) => {
    forAll(trials(family), 15, ({ grammar, start, texts }) => {
      const model = { ...readModel(grammar), wordFilter: false };
      const subject = new Subject(model, FAMILIES[family].shown);
      for (const text of texts) {
        const truth = remembered(subject.oracle(text, start));
        checkExact(subject, { text, start, k: 4, count: true, ...INCREMENTAL }, truth);
      }
    });
  },
);

test.each([
  ["a word that the text lacks", (n) => [`S -> A : 0.0 w${n}`]],
  ["a phrase that the text lacks", (n) => [`S -> A B${n} : 0.0 1.0`, `B${n} -> : w${n}`]],
  ["a word that the text has only earlier", (n) => [`S -> B${n} : x 0.0`, `B${n} -> : y x`]],
])("rules that need %s make no items", (_what, useless) => {
  const items = (count, wordFilter) => {
    const lines = ["S -> A : 0.0 y @ 1", "A -> : x", ...numbered(count, useless).flat()];
    const reply = subjectFrom(lines, wordFilter).parse({ text: "x y", ...INCREMENTAL });
    expect(reply.parses.map(({ expression }) => expression)).toEqual(["(p0 (p1))"]);
    return reply.stats.items;
  };
  expect(items(40, true)).toBe(items(0, true));
  expect(items(40, false)).toBeGreaterThanOrEqual(items(0, false) + 40);
});

test("a rule may be completed by a word at any distance", () => {
  const subject = subjectFrom(["S -> A : 0.0 y", "A -> A : 0.0 x", "A -> : x"]);
  const around = (nodes) => [nodes - 1, nodes, nodes + 1];
  for (const length of [...around(32), ...around(64), ...around(MOST_FILTERED_NODES)]) {
    const text = `${"x ".repeat(length - 1)}y`;
    expect(subject.parse({ text, count: true, ...INCREMENTAL }).count, `${length} words`).toBe("1");
  }
});

test("a word is found in a large lexicon without going through it", () => {
  const steps = (count) => {
    const lines = ["S -> S A : 0.0 1.0", "S -> : x", ...numbered(count, (n) => `A -> : w${n}`)];
    const text = `x${" w599".repeat(100)}`;
    const reply = subjectFrom(lines).parse({ text, count: true, ...INCREMENTAL });
    expect(reply.count).toBe("1");
    return reply.stats.steps;
  };
  expect(steps(20_000)).toBeLessThan(steps(600) + 500);
});

test("many optional words in a row cost steps in proportion to their number", () => {
  const steps = (count) => {
    const subject = subjectFrom([`S -> A : ${"{x|} ".repeat(count)} 0.0`, "A -> : y"]);
    const reply = subject.parse({ text: "y", ...INCREMENTAL });
    expect(reply.status).toBe("ok");
    return reply.stats.steps;
  };
  expect(steps(60)).toBeLessThan(2 * steps(30));
});

test.each([
  ["a production that does not exist", 7],
  ["a field that does not exist", ~5],
])("tables whose trigger names %s are refused", (_what, entry) => {
  const lines = ["S -> A : 0.0", "S -> A : 0.0 0.0", "A -> : x"];
  const subject = subjectFrom(lines, true, ({ parts }) => {
    for (const { columns } of parts.values()) if (columns.triggers) columns.triggers[0] = entry;
  });
  assert.throws(
    () => subject.parse({ text: "x", ...INCREMENTAL }),
    (error) => error instanceof TablesError && error.message.includes("a trigger names"),
  );
});
