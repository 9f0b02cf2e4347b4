import { expect, test } from "vitest";
import { asker, CAFE } from "./grammars.ts";

const ask = asker(CAFE);
const read = (text, fields) => ask("parse", { text, lang: "en", ...fields }).parses[0]?.expression;

test.each([
  ["room (12)", "Room 12"],
  ["room ( -007 )", "Room -7"],
  ["room\u00a0(4294967297)", "Room 4294967297"],
  ["it costs .5", "Price 0.500000"],
  ["it costs -3.14159265", "Price -3.14159265"],
  ["my name is Zoë", 'Name "Zoë"'],
  ['my name is a"b\\c', String.raw`Name "a\"b\\c"`],
  ["at B-52's table", 'Table "B-52"'],
  ["room (1.5)", undefined],
  ["room (10²)", undefined],
  ["it costs 1e3", undefined],
  ["it costs 1,000", undefined],
  ["it costs .", undefined],
])("%s is read alike with and without strict", (text, expression) => {
  expect([read(text, { strict: true }), read(text)]).toEqual([expression, expression]);
});

test.each([
  ["My name is Anna.", "en", 'Name "Anna"'],
  ["my name is J. R. van der Berg.", "en", 'Name "J. R. van der Berg"'],
  ["My name is “Anna”!", "en", 'Name "Anna"'],
  ["My name is @anna_1", "en", 'Name "@anna_1"'],
  ["Je m'appelle Acme (Paris).", "fr", 'Name "Acme (Paris)"'],
  ["La table d’Anne O’Brien", "fr", 'Table "Anne O’Brien"'],
  ["It costs 3!", "en", "Price 3.000000"],
  ["我叫王小明。", "zh", 'Name "王小明"'],
])("%s is read as a person means it", (text, lang, expression) => {
  expect(read(text, { lang })).toBe(expression);
});

test("each further word of a name costs, and strict allows none", () => {
  const weight = (text) => ask("parse", { text, lang: "en" }).parses[0].weight;
  expect(weight("my name is Anna Berg") - weight("my name is Anna")).toBeCloseTo(10);
  expect(read("my name is Anna Berg", { strict: true })).toBeUndefined();
});

test("a token is one whole literal", () => {
  const tokens = ["my", "name", "is", "Anna Berg"];
  const ofTokens = asker({
    "N.gf": "abstract N = { cat S ; fun Name : String -> S ; }",
    "NEng.gf": 'concrete NEng of N = { lin Name n = {s = "my" ++ "name" ++ "is" ++ n.s} ; }',
  });
  expect(ofTokens("parse", { tokens }).parses[0].expression).toBe('Name "Anna Berg"');
});

test("variants are one parse, and an argument that is not read is a hole", () => {
  const reply = ask("parse", { text: "je suis prête .", lang: "fr", count: true, k: 5 });
  expect(reply).toMatchObject({
    count: "1",
    parses: [{ expression: "Ready ?", tree: { label: "Phrase" } }],
  });
});
