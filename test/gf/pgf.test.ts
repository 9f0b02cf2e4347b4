import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GrammarError } from "../../build/diagnostics.ts";
import { languagesOf } from "../../build/readers/gf/language-codes.ts";
import { mergeFields } from "../../build/readers/gf/merge-fields.ts";
import { readPgf } from "../../build/readers/gf/read-pgf.ts";
import { syntaxOf } from "../../build/readers/gf/syntax.ts";
import { brief, errorsOf } from "../readers/folders.ts";
import { asker, CAFE, compileFiles, pgfOf } from "./grammars.ts";
import { concreteSyntax, int, writePgf } from "../../bench/fuzz/write-pgf.ts";

const cafe = pgfOf(CAFE);
const bytes = writePgf(cafe);
const faultOf = (input) => errorsOf(() => readPgf(Uint8Array.from(input), "x.pgf"))[0];
const token = (text) => ({ kind: "token", text });
const field = (argument, number = 0) => ({ kind: "argument", argument, field: number });

describe("reading a .pgf file", () => {
  test("gives back the grammar that was written", () => {
    expect(readPgf(bytes, "x.pgf")).toEqual(cafe);
  });

  test("format 1.0 keeps &+ under strict, and obeys it otherwise", () => {
    const ask = asker({ "old.pgf": writePgf(cafe, { major: 1 }) });
    const tree = { expression: "Several 2 Pear", to: ["en"] };
    expect(ask("linearize", { ...tree, strict: true }).texts.en).toBe("2 pear &+ s");
    expect(ask("linearize", tree).texts.en).toBe("2 pears");
    const item = { lang: "en", start: "Item" };
    expect(ask("parse", { ...item, text: "2 pear &+ s", strict: true }).status).toBe("ok");
    expect(ask("parse", { ...item, text: "2 pears" }).status).toBe("ok");
    const offered = (strict) => ask("complete", { ...item, text: "2 pear ", strict }).completions;
    expect(offered(true)).toMatchObject([{ text: "&+" }]);
    expect(offered(false)).toEqual([]);
  });

  test("a split grammar has a file for each language", () => {
    const main = { "Cafe.pgf": writePgf(cafe, { split: true }) };
    const files = cafe.concretes.map((c) => [`${c.name}.pgf_c`, Buffer.from(concreteSyntax(c))]);
    const ask = asker({ ...main, ...Object.fromEntries(files) });
    expect(ask("linearize", { expression: "Hello", to: ["fr"] }).texts.fr).toBe("bonjour");
    expect(errorsOf(() => compileFiles(main))[0].message).toMatch(
      /Cafe\w+\.pgf_c is not beside it/,
    );
  });

  test("every truncation is an error with an offset inside the file", () => {
    for (let length = 0; length < bytes.length; length += 7) {
      const { code, message } = faultOf(bytes.subarray(0, length));
      expect(code).toBe("truncated-pgf");
      expect(Number(/byte offset (\d+)/.exec(message)[1])).toBeLessThanOrEqual(length);
    }
  });

  test.each([
    ["a newer version", [0, 3, 0, 0, 0], "pgf-version", /offset 0: .*version 3\.0/],
    ["a text file", Buffer.from("version https://git-lfs"), "foreign-pgf", /offset 0/],
    ["a huge count", [0, 2, 0, 1, ...int(2 ** 30)], "truncated-pgf", /offset 4: 1073741824 things/],
    ["a negative count", [0, 2, 0, 1, ...int(-1)], "malformed-pgf", /offset 4: a count is -1/],
    ["bytes left over", [...bytes, 0], "malformed-pgf", new RegExp(`offset ${bytes.length}:`)],
    [
      "endless nesting",
      [0, 2, 0, 1, 0, 1, 65, 0, 1, 1, 102, 0, 1, 83, 1, ...Array.from({ length: 1e5 }, () => 7)],
      "malformed-pgf",
      /nested more than/,
    ],
  ])("refuses %s", (_, input, code, message) => {
    expect(faultOf(input)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("a damaged file is refused by name, or else gives a grammar that can be used", () => {
    const damage = fc.tuple(fc.nat(bytes.length - 1), fc.nat(12));
    const outcomes = new Set();
    const property = fc.property(damage, ([offset, byte]) => {
      try {
        const ask = asker({ "x.pgf": bytes.with(offset, byte) });
        expect(ask("translate", { text: "I want an apple." }).status).toMatch(/ok|no-parse/);
        outcomes.add("used");
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        outcomes.add("refused");
      }
    });
    fc.assert(property, { numRuns: 60 });
    expect(outcomes).toEqual(new Set(["used", "refused"]));
  });
});

describe("what only a compiled grammar can have", () => {
  const logic = (flags = []) => ({
    abstract: {
      name: "Logic",
      flags: new Map(),
      categories: ["S", "Ind", "Hidden"],
      functions: [
        { name: "All", args: [{ category: "S", binds: ["Ind"] }], category: "S", probability: 0.5 },
        { name: "Odd", args: [{ category: "Ind" }], category: "S", probability: 0.5 },
        { name: "Two", args: [], category: "Ind", probability: 1 },
        { name: "Secret", args: [], category: "Hidden", probability: 1 },
      ],
    },
    concretes: [
      {
        name: "LogicEng",
        flags: new Map(flags),
        sequences: [
          [token("for all"), { kind: "variable", argument: 0, variable: 0 }, field(0)],
          [field(0), token("is odd")],
          [token("Two")],
          [token("the number"), field(0)],
          [field(0, -1)],
          [token("<"), field(0), token(">")],
        ],
        functions: ["All", "Odd", "Two", "linref", "linref", "lindef"]
          .map((name, n) => ({ name, sequences: [n] }))
          .concat({ name: "Secret", sequences: [2] }),
        productions: new Map([
          [0, [0, 1].map((n) => ({ function: n, args: [n] }))],
          [1, [{ function: 2, args: [] }]],
          [2, [{ function: 6, args: [] }]],
        ]),
        coercions: new Map(),
        lindefs: new Map([[1, [5]]]),
        linrefs: new Map([1, 2].map((fid) => [fid, [fid + 2]])),
        categories: ["S", "Ind", "Hidden"].map((name, n) => ({
          name,
          first: n,
          last: n,
          labels: ["s"],
        })),
      },
    ],
  });
  const ask = asker({ "Logic.pgf": writePgf(logic()) });
  const worded = (expression) => ask("linearize", { expression, strict: true }).texts.en;

  test("bound variables and holes are worded by lindefs", () => {
    expect(worded(String.raw`All (\x -> All (\y -> Odd x))`)).toBe(
      "for all x for all y < x > is odd",
    );
    expect(worded("Odd ?")).toBe("< ? > is odd");
    expect(() => worded("All (Odd Two)")).toThrow("Argument 1 of All must bind 1 variable");
  });

  test("a whole text is a linref's, and field -1 has none", () => {
    expect(worded("Two")).toBe("the number Two");
    expect(ask("parse", { text: "the number Two", start: "Ind" }).parses[0].expression).toBe("Two");
    expect(worded("Secret")).toBeNull();
    expect(ask("parse", { text: "Two", start: "Hidden" }).status).toBe("no-parse");
  });

  test("case_sensitive = off holds under strict too", () => {
    const request = { text: "two IS odd", strict: true };
    const caseless = asker({ "Logic.pgf": writePgf(logic([["case_sensitive", "off"]])) });
    expect([ask("parse", request).status, caseless("parse", request).status]).toEqual([
      "no-parse",
      "ok",
    ]);
  });
});

describe("a .probs file", () => {
  const withProbs = (text) => ({ "Cafe.pgf": bytes, "Cafe.probs": text });

  test("gives its figures, and shares what is left among the others", () => {
    const ask = asker(withProbs("-- Kinds\r\nApple\t0.7\r\n\r\n  Milk 0\r\nKind 0.1\r\n"));
    const weight = (text, start = "Kind") =>
      ask("parse", { text, start, lang: "en" }).parses[0].weight;
    expect(weight("apple")).toBeCloseTo(-Math.log(0.7));
    expect(weight("pear")).toBeCloseTo(-Math.log(0.15));
    expect(weight("milk")).toBe(100);
    expect(weight("hello", "Phrase")).toBeCloseTo(Math.log(10));
  });

  test("has its mistakes reported by line and column", () => {
    const errors = errorsOf(() => compileFiles(withProbs("Apple 0,7\nPear\nMilk 2")));
    expect(errors.map(brief)).toEqual(
      ["1:7", "2:1", "3:6"].map((at) => `Cafe.probs:${at} bad-probability`),
    );
    expect(compileFiles(withProbs("Aple 0.5")).warnings[0].hint).toBe('Did you mean "Apple"?');
  });
});

test("fields that are always equal, or never read, are left out", () => {
  const { abstract, concretes } = pgfOf({
    "A.gf": "abstract A = { cat S ; N ; fun Use : N -> S ; Big : N -> N ; Owl : N ; }",
    "AEng.gf": `concrete AEng of A = {
      lincat S = {s : Str} ; N = {a, b, c, d : Str} ;
      lin Use n = {s = n.a ++ n.b ++ n.c} ;
        Big n = {a = "big" ++ n.b ; b = "big" ++ n.a ; c = "big" ++ n.c ; d = n.d} ;
        Owl = {a, b = "owl" ; c = "owls" ; d = "owl's"} ;
    }`,
  });
  expect(mergeFields(syntaxOf(abstract, concretes[0])).fields.get("N")).toBe(2);
});

test("codes come from flags and then from names, and are never shared", () => {
  const locales = {
    XEng: "en_US",
    XBritish: "en_GB",
    XGer: "",
    DebugXGer: "",
    XFre: "fr_FR",
    XRaw: "",
  };
  const concretes = Object.entries(locales).map(([name, locale]) => ({
    name,
    flags: new Map(locale ? [["language", locale]] : []),
  }));
  const codes = languagesOf({ abstract: { name: "X" }, concretes }).map(({ code }) => code);
  expect(codes).toEqual(["en", "en-GB", "de", undefined, "fr", undefined]);
});
