import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../conformance/random-grammars.ts";
import { derivations, featureGrammars, grammarText, WORDS } from "./feature-oracle.ts";
import { allSentences, expressions, grammarOf, nextWords, parsed } from "./support.ts";

const SEARCHES = [
  { engine: "left-corner" },
  { engine: "glr" },
  { engine: "astar" },
  { engine: "astar", estimate: "none" },
];
const RUNS = 40;
const SLOW = 600_000;

test("every engine finds exactly the derivations that unify, best first", { timeout: SLOW }, () => {
  let ambiguous = 0;
  const agrees = ([rules, projection]) => {
    const grammar = grammarOf("fcfg", grammarText(rules), { projection });
    const all = derivations(rules, 3);
    for (const sentence of allSentences(WORDS, 3).map((words) => words.join(" "))) {
      const expected = all.filter(({ words }) => words.join(" ") === sentence);
      const weights = expected.map(({ weight }) => weight).sort((a, b) => a - b);
      if (expected.length > 1) ambiguous++;
      for (const search of SEARCHES) {
        const context = `${grammarText(rules)}\n"${sentence}" ${JSON.stringify(search)}`;
        const best = parsed(grammar, sentence, { ...search, k: 2 });
        expect(best.optimal, context).toBe(true);
        const found = best.parses.map(({ weight }) => weight);
        expect(found, context).toEqual(weights.slice(0, 2).map((one) => expect.closeTo(one, 6)));
        const whole = parsed(grammar, sentence, { ...search, k: 30, count: true });
        expect(whole.count, context).toBe(String(expected.length));
        if (expected.length > 30) continue;
        expect(expressions(whole).sort(), context).toEqual(
          expressions({ parses: expected }).sort(),
        );
      }
    }
  };
  forAll(fc.tuple(featureGrammars({ recursive: true }), fc.subarray(["F", "G"])), RUNS, agrees);
  expect(ambiguous).toBeGreaterThan(20);
});

test("completion offers exactly the words that lead to a sentence", { timeout: SLOW }, () => {
  let offered = 0;
  const agrees = (rules) => {
    const grammar = grammarOf("fcfg", grammarText(rules));
    const sentences = derivations(rules, Infinity).map(({ words }) => words);
    for (const prefix of allSentences(WORDS, 2)) {
      const longer = sentences.filter((words) => prefix.every((word, at) => words[at] === word));
      const expected = new Set(longer.flatMap((words) => words[prefix.length] ?? []));
      const found = nextWords(grammar, prefix.map((word) => `${word} `).join(""));
      expect(new Set(found), `${grammarText(rules)}\n"${prefix.join(" ")}"`).toEqual(expected);
      offered += found.length;
    }
  };
  forAll(featureGrammars({ recursive: false }), RUNS, agrees);
  expect(offered).toBeGreaterThan(50);
});
