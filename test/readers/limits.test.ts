/** Small sources that would take without end to compile, or once crashed a reader. */
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { trainWeights } from "../../build/cli/train-weights.ts";
import { SOURCE_LIMITS } from "../../build/limits.ts";
import { Patterns } from "../../build/readers/intents/patterns.ts";
import { readGuidelines } from "../../build/train/guidelines.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { errorsOf, folderWith, seedFiles } from "./folders.ts";

const times = (length, make, between = "\n") =>
  Array.from({ length }, (_, n) => make(n)).join(between);

const settings = (json) => ({ "g.cfg": "S -> 'a'", "grammar.json": json });
const intents = (sentence, rest) => ({
  "g.yaml": `intents: {A: {data: [{sentences: ["${sentence}"]}]}}\n${rest}`,
});
const gf = (concrete, abstract = "cat S ; fun f : S") => ({
  "A.gf": `abstract A = { ${abstract} }`,
  "AEng.gf": `concrete AEng of A = { ${concrete} }`,
});
const FORMS_2000 = `(a|b) ${"(a|b|c|d|e|f|g|h|i|j) ".repeat(3)}`;
const TDL = seedFiles("tdl");
const tdl = (types, files) => ({ ...TDL, "types.tdl": TDL["types.tdl"] + types, ...files });

/** Each of 30 types is below all but one of 30 others, so every set of those has its own meet. */
const crown = [
  times(30, (n) => `p${n} := *top*. sign :+ [ P${n} p${n} ].`),
  times(30, (n) => `c${n} := ${times(30, (m) => (m === n ? "*top*" : `p${m}`), " & ")}.`),
].join("\n");
const doublingFiles = Object.fromEntries(
  Array.from({ length: 41 }, (_, n) => [
    `i${n}.tdl`,
    `:include "i${n + 1}".\n`.repeat(n < 40 ? 2 : 0),
  ]),
);

test.each([
  ["too-many-errors", /1000 errors/, { "g.cfg": "?\n".repeat(2000) }],
  [
    "too-many-errors",
    /1000 errors/,
    gf("", `cat S ; fun ${times(2000, (n) => `f${n} : X${n} ;`)}`),
  ],
  ["too-large", /children in a rule for "S"/, { "g.cfg": `S -> ${"A ".repeat(1025)}\nA -> 'a'` }],
  ["bad-count", /from 1e-200/, { ...seedFiles("rules"), "birds.lex": "a V 1e308 V 1e308" }],
  ["bad-count", /from 1e-200/, { ...seedFiles("rules"), "birds.lex": "a V 1e-320" }],
  [
    "too-large",
    /number of tags/,
    { ...seedFiles("rules"), "birds.lex": times(4001, (n) => `w${n} T${n} 1`) },
  ],
  ["too-deep", /100 deep/, settings(`{"examples": ${"[".repeat(5000)}${"]".repeat(5000)}}`)],
  ["unknown-setting", /"k19"/, settings(`{${times(1000, (n) => `"k${n}": 1`, ",")}}`)],
  ["too-deep", /100 deep/, intents("a", `x: ${"[".repeat(200)}${"]".repeat(200)}`)],
  ["too-deep", /100 deep/, intents("a", `x:\n  ${"- ".repeat(20_000)}a\ny: 1`)],
  ["bad-yaml", /its own anchor/, intents("a", "lists: &a {<<: [*a, *a, *a, *a]}")],
  [
    "too-large",
    /aliases stand for/,
    intents("a", `x: &a0 [a]\n${times(40, (n) => `x${n}: &a${n + 1} [*a${n}, *a${n}]`)}`),
  ],
  [
    "too-large",
    /nesting of expansion rules/,
    intents("<r0>", `expansion_rules:\n${times(7000, (n) => `  r${n}: <r${n + 1}>`)}`),
  ],
  [
    "too-large",
    /templates expand into/,
    intents("{x}", `lists: {x: {values: [${times(2600, (n) => `"w${n} ${FORMS_2000}"`, ",")}]}}`),
  ],
  [
    "too-large",
    /tags stand for/,
    {
      "g.fcfg": `S[F=(0)[A=a], ${times(60, (n) => `F${n}=(${n + 1})[A->(${n}), B->(${n})]`, ", ")}] ->`,
    },
  ],
  ["too-large", /number of types/, tdl(times(SOURCE_LIMITS.types, (n) => `t${n} := n.`))],
  ["too-large", /greatest lower bounds/, tdl(crown)],
  ["too-large", /1000 includes/, tdl(':include "i0".', doublingFiles)],
  ["include-cycle", /includes itself/, tdl("", { "more.rpp": "<tokens.rpp\n<tokens.rpp" })],
  ["too-large", /this lincat has/, gf("lincat S = Ints 1000000000 => {}")],
  [
    "too-large",
    /parts in a type/,
    gf(`param P0 = A | B ; ${times(40, (n) => `P${n + 1} = C${n} P${n} P${n} ;`)}`),
  ],
  [
    "too-large",
    /parts in a type/,
    gf(`lincat S = let T0 = Str in ${times(60, (n) => `let T${n + 1} = {a, b : T${n}} in`)} T60`),
  ],
  ["syntax", /expected/, gf('lin f = {s = "a"}', "cat S -> ; fun f : S")],
  ["type", /can build a String/, gf('lin f = {s = "a"}', "cat S ; fun f : String")],
])("%#: %s, %s", (code, message, files) => {
  const errors = errorsOf(() => compile(folderWith(files)));
  expect(errors).toContainEqual(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
  expect(errors.length).toBeLessThanOrEqual(SOURCE_LIMITS.errors + 1);
});

test("what templates expand into counts towards their limit", () => {
  const patterns = new Patterns();
  patterns.spend(SOURCE_LIMITS.templatePieces - 4);
  patterns.text("a b");
  expect(() => patterns.text("c d")).toThrow(/templates expand into/);
});

test("a file that is too long is refused unread", () => {
  const path = join(folderWith({ "g.cfg": "" }), "g.cfg");
  truncateSync(path, SOURCE_LIMITS.bytes + 1);
  expect(errorsOf(() => compile(path))[0].message).toMatch(/more than 256 MiB/);
});

test("a treebank's sentence that is too long is a bad tree", () => {
  const folder = folderWith({ "t.mrg": `(S ${"(N a) ".repeat(2001)})` });
  expect(errorsOf(() => [...new Treebank([folder])])[0].message).toMatch(/2001 words/);
});

test("a guideline's pattern that is too long to run is refused when it is read", () => {
  const path = join(folderWith({ lines: `obj NP * ${"caf[eé]".repeat(20_000)}` }), "lines");
  expect(errorsOf(() => readGuidelines(path))[0].code).toBe("too-large");
});

test("a yield function may number over ten children with only commas between them", () => {
  const rules = `ROOT X ${"0".repeat(12)} 1\nX ${"A ".repeat(12)}${times(12, (n) => n, ",")} 1`;
  const folder = folderWith({ "g.nrules": rules, "g.lex": "a A 1" });
  expect(compile(folder).tables.manifest.formalism).toBe("pmcfg");
});

test("a treebank's word of white space, which no lexicon could hold, is a bad tree", () => {
  const folder = folderWith({
    "t.mrg": "(S (N a) (N b))",
    "u.conllu": "# sent_id = 1\n1\t\u00a0\t_\tX\t_\t_\t0\troot\t_\t_",
  });
  expect(errorsOf(() => [...new Treebank([folder])])[0].message).toMatch(/word 1 is nothing but/);
});

test("a tag's pattern may have any number of stars", () => {
  const tags = { a: { functions: [`${"*".repeat(500)}x`, "C*f*e", "Al*le"] } };
  const files = { ...seedFiles("gf-words"), "grammar.json": JSON.stringify({ tags }) };
  expect(compile(folderWith(files)).tables.manifest.settings.tags[0].functions).toEqual(["Coffee"]);
});

test("weights are learnt for a terminal of several words", () => {
  const folder = folderWith({ "g.cfg": "S -> 'ice cream' | 'tea'", "t.mrg": "(S ice cream)" });
  const flags = { prior: 1, rounds: 1 };
  const { files } = trainWeights(join(folder, "g.cfg"), [join(folder, "t.mrg")], flags, () => {});
  expect(files.get("g.pcfg")).toContain("'ice cream' [0.75]");
});
