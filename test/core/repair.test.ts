import { expect, test } from "vitest";
import { ask } from "../support/ask.ts";
import { grammarFrom } from "../support/grammar.ts";

const { parse, complete } = ask(
  grammarFrom(`
    S -> NP V NP [1]
    NP -> 'the' N [1]
    N -> 'owl' [0.5] | 'sparrow' [0.3] | 'nightingale' [0.1999] | 'bowl' [0.0001]
    V -> 'watches' [0.5] | 'follows' [0.5]`),
);

test("nothing is repaired unless asked", () => {
  expect(parse({ text: "the owl wacthes the sparrow" }).failure?.unknown).toEqual(["wacthes"]);
});

test.each([
  ["swapped", "sparorw", "sparrow", 4],
  ["dropped", "sparow", "sparrow", 4],
  ["added", "sparrrow", "sparrow", 4],
  ["changed", "zparrow", "sparrow", 4],
  ["twice wrong in a long word", "nitingale", "nightingale", 8],
])("a letter %s is respelt and reported", (_, typed, as, cost) => {
  const text = `The owl watches the ${typed}.`;
  const [best] = parse({ text, repair: { spelling: true } }).parses;
  const end = text.length - 1;
  expect(best.repairs).toEqual([{ type: "spelling", text: typed, start: 20, end, as, cost }]);
  const clean = parse({ text: `the owl watches the ${as}` }).parses[0];
  expect(best.weight).toBeCloseTo(clean.weight + cost, 9);
});

test("a word that is far from any other stays unknown", () => {
  expect(parse({ text: "the emu watches the owl", repair: { spelling: true } }).status).toBe(
    "no-parse",
  );
});

test("a parse that explains every word is never repaired, however unlikely", () => {
  const { parses } = parse({
    text: "the owl watches the bowl",
    repair: { spelling: true, skip: 2 },
  });
  expect(parses[0].expression).toContain("bowl");
  expect(parses[0].repairs).toBeUndefined();
});

test("skipping is limited over the whole text, not for each gap", () => {
  const text = "well the owl um watches the sparrow please";
  expect(parse({ text, repair: { skip: 2 } }).status).toBe("no-parse");
  const [best] = parse({ text, repair: { skip: 3 } }).parses;
  expect(best.repairs?.map((repair) => repair.text)).toEqual(["well", "um", "please"]);
  expect(best.tree.spans).toEqual([[1, 7]]);
  expect(best.tree.children.map(({ spans }) => spans[0])).toEqual([
    [1, 3],
    [4, 5],
    [5, 7],
  ]);
});

test("skipping either of two equal words is one parse", () => {
  const reply = parse({
    text: "the the owl watches the owl",
    repair: { skip: 1 },
    k: 5,
    count: true,
  });
  expect([reply.parses.length, reply.count]).toEqual([1, "1"]);
});

test("fragments are the fewest phrases that cover the most words", () => {
  const reply = parse({
    text: "the owl follows the owl and the sparrow",
    repair: { fragments: true },
  });
  expect(reply).toMatchObject({ status: "partial", optimal: false, failure: { unknown: ["and"] } });
  expect(reply.parses[0].fragments?.map(({ tree }) => tree.label)).toEqual(["S", "NP"]);
  expect(reply.parses[0].repairs).toMatchObject([{ type: "skip", text: "and" }]);
  expect(parse({ text: "hello there", repair: { fragments: true } }).status).toBe("no-parse");
});

test("completion goes on after a misspelt word", () => {
  const { completions } = complete({ text: "the sparow fo", repair: { spelling: true } });
  expect(completions.map(({ text }) => text)).toEqual(["follows"]);
});
