import { expect, test } from "vitest";
import { loadHpsg } from "../../src/operations/hpsg/formalism.ts";
import { grammarAt } from "../support/grammars.ts";
import { ask, tiny } from "./grammars.ts";

const ballastOf = (grammar) => loadHpsg(grammar, "default").tables.meta.packingRestrictor.ballast;
const counts = (grammar, ...texts) =>
  texts.map((text) => ask(grammar, { text, count: true }).count);
const word = (name, rest) => `${name} := word & [ STEM < "${name}" >, ${rest} ].\n`;

test("a feature that never varies is dropped, unless it passes on one that does", () => {
  const grammar = grammarAt(
    tiny({
      types: "word := sign & [ IDLE cat, IN cat, OUT cat ].",
      lexicon:
        word("noun", "CAT n") + word("verb", "CAT v") + word("as", "CAT s, IN #cat, OUT #cat"),
      rules: `like := word & [ CAT s, VALUE null,
        ARGS < [ CAT #left ], [ CAT s, IN #left, OUT #right ], [ CAT #right ] > ].`,
    }),
  );
  expect(ballastOf(grammar)).toEqual(["IDLE"]);
  expect(counts(grammar, "noun as noun", "noun as verb")).toEqual(["1", "0"]);
  const { features } = ask(grammar, { text: "as", include: ["features"] }).parses[0].tree;
  expect(features.IDLE).toBe("cat");
});

test("the operands of a computation are dropped, but a clash between them still counts", () => {
  const grammar = grammarAt(
    tiny({
      types: `word := sign. operands := *top* & [ RESULT cat ]. odd := operands. even := operands.
        box := *top* & [ HELD cat ]. sum := box & [ HELD #result, OF [ RESULT #result ] ].`,
      lexicon: word("one", "CAT n, VALUE.OF odd") + word("two", "CAT n, VALUE.OF even"),
      rules: "pair := sign & [ CAT s, ARGS < [ CAT n, VALUE #v ], [ CAT n, VALUE #v ] > ].",
      // Not at the top of a sign, so parses are checked on whole signs.
      config: "parsing-packing-restrictor := REST.",
    }),
  );
  expect(ballastOf(grammar)).toContain("OF");
  expect(counts(grammar, "one one", "one two")).toEqual(["1", "0"]);
});
