import { describe, expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { brief, errorsOf } from "../readers/folders.ts";
import { grammarAt } from "../support/grammars.ts";
import { ask, GARDEN, tiny } from "./grammars.ts";

const word = (value) => `owl := sign & [ STEM < "owl" >, CAT s, VALUE ${value} ].`;
const valueOf = (parts) =>
  ask(grammarAt(tiny(parts)), { text: "owl", include: ["features"] }).parses[0]?.tree.features
    .VALUE;

describe("the type compiler", () => {
  test("makes a greatest lower bound, with the constraints of all types above it", () => {
    const types = `a := *top* & [ A n ]. b := *top* & [ B v ]. c := a & b. d := a & b.`;
    const value = valueOf({ types, lexicon: word("a & b") });
    expect(value).toEqual({ "*type*": expect.stringMatching(/^glbtype/), A: "n", B: "v" });
  });

  test("infers a node's type from its features, across addenda and in any order or case", () => {
    const types = `Box :+ [ SIZE cat ] """wider""". #| a comment |# box := *top* & [ lid n ].`;
    const value = valueOf({ types, lexicon: word("[ size v ]") });
    expect(value).toEqual({ "*type*": "box", LID: "n", SIZE: "v" });
  });

  test.each([
    ["< >", "null"],
    ["< n >", { "*type*": "cons", FIRST: "n", REST: "null" }],
    ["< n, ... >", { "*type*": "cons", FIRST: "n", REST: "list" }],
    ['< "a\\"b" . null >', { "*type*": "cons", FIRST: '"a\\"b"', REST: "null" }],
    ["<! !>", { "*type*": "diff-list", LIST: "list", LAST: { $same: "VALUE.LIST" } }],
  ])("expands %s", (notation, expected) => {
    expect(valueOf({ lexicon: word(notation) })).toEqual(expected);
  });

  test("unifies in the constraint of a meet while parsing", () => {
    const types = `a := *top*. b := *top*. c := a & b & [ PROOF v ].`;
    const rules = `up := sign & [ CAT s, VALUE #v, ARGS < [ CAT n, VALUE #v & b ] > ].`;
    const lexicon = word("a").replace("CAT s", "CAT n");
    expect(valueOf({ types, rules, lexicon })).toEqual({ "*type*": "c", PROOF: "v" });
  });

  test("takes a cyclic result for a failure", () => {
    const types = `pair := *top* & [ ONE *top*, TWO *top* ].`;
    const lexicon = word("[ ONE #x, TWO #x ]");
    expect(valueOf({ types, lexicon, root: "[ VALUE [ ONE #y, TWO.FIRST #y ] ]" })).toBeUndefined();
    expect(valueOf({ types, lexicon, root: "[ VALUE [ ONE #y, TWO #y ] ]" })).toBeDefined();
  });

  test("gives the same tables every time", () => {
    expect(compile(GARDEN).tables.manifest.version).toBe(compile(GARDEN).tables.manifest.version);
  });
});

describe("a mistake is reported with its place", () => {
  const tokenizer = (text) => ({ config: 'preprocessor := "../t.rpp".', files: { "t.rpp": text } });
  const model = (text) => ({ files: { "model.tsv": text } });
  test.each([
    [
      { types: "a := *top* & [ F n .\nb := & ." },
      ["types.tdl:1:20 syntax", "types.tdl:2:6 syntax"],
    ],
    [{ types: 'a := *top* & [ F "open ].' }, ["types.tdl:1:18 syntax"]],
    [{ types: 'a := *top* """open.' }, ["types.tdl:1:12 syntax"]],
    [{ types: "a := sing." }, ["types.tdl:1:6 undefined-type"]],
    [{ types: "a :+ [ F n ]." }, ["types.tdl:1:1 undefined-type"]],
    [{ types: "a := b.\nb := a.\nc := b." }, ["types.tdl:1:1 type-cycle"]],
    [{ types: "a := *top* & [ F a ].\nb := a." }, ["types.tdl:1:1 recursive-type"]],
    [{ types: "a := *top* & [ CAT n ]." }, ["types.tdl:1:16 feature-introduced-twice"]],
    [{ types: `a := *top* & ${"[ F ".repeat(9000)}` }, ["types.tdl:1:2014 too-deep"]],
    [{ types: ':include "types".' }, ["types.tdl:1:1 include-cycle"]],
    [{ types: ':include "absent".' }, ["types.tdl:1:1 missing-file"]],
    [{ lexicon: word("[ VALEU n ]") }, ["lexicon.tdl:1:48 undefined-feature"]],
    [{ lexicon: word("#x & [ FIRST #x ]") }, ["lexicon.tdl:1:1 cyclic-structure"]],
    [{ lexicon: "owl := sign." }, ["lexicon.tdl:1:1 no-spelling"]],
    [{ lexicon: "" }, ["top.tdl empty-grammar"]],
    [{ rules: "none := sign & [ ARGS < > ]." }, ["rules.tdl:1:1 bad-rule"]],
    [
      { lexicalRules: "r := %suffix (!c !cs) sign & [ ARGS < sign > ]." },
      ["lrules.tdl:1:6 undefined-letter-set"],
    ],
    [{ config: "parsing-roots := rot." }, ["config.tdl:5:18 undefined-root"]],
    [{ config: "orth-path := STEM\nlist-type := list." }, ["config.tdl:5:1 syntax"]],
    [tokenizer(":[ \n"), ["t.rpp:1:1 bad-pattern"]],
    [tokenizer(">quotes\n"), ["t.rpp:1:1 unsupported"]],
    [model("[entry type]\n0,5\tsign\n"), ["model.tsv:2:1 bad-model"]],
    [model("[entry tpye]\n"), ["model.tsv:1:1 bad-model"]],
  ])("case %#", (parts, expected) => {
    expect(errorsOf(() => compile(tiny(parts))).map(brief)).toEqual(expected);
  });

  test("a definition that does not unify names the path and the two types", () => {
    const types = "a := sign & [ VALUE < [ CAT n ] > ].\nb := a & [ VALUE.FIRST.CAT v ].\nc := b.";
    const errors = errorsOf(() => compile(tiny({ types })));
    expect(errors.map(brief)).toEqual(["types.tdl:2:28 no-unifier"]);
    expect(errors[0].message).toMatch(/"b" does not unify at VALUE.FIRST.CAT: n and v/);
  });

  test("chart mapping is refused by name", () => {
    const top = ":begin :instance :status token-mapping-rule.\n:end :instance.";
    expect(errorsOf(() => compile(tiny({ top })))[0].message).toMatch(/chart mapping/);
  });

  test("constraints that call each other for ever are stopped", () => {
    const types = `copy := list & [ NEW list ].
      cons-copy := copy & cons & [ REST copy & [ NEW #rest ], NEW < *top* . #rest > ].`;
    const lexicon = word("copy & < n . #tail > & [ NEW #tail ]");
    expect(errorsOf(() => compile(tiny({ types, lexicon }))).map(brief)).toEqual([
      "lexicon.tdl:1:1 endless-type",
    ]);
  });
});
