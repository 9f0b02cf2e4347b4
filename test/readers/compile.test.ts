import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { GENEROUS_ALLOWANCE } from "../../build/examples.ts";
import { fileBytes, openTables } from "../../build/tables/assemble.ts";
import { parse } from "../../src/operations/parse.ts";
import { brief, errorsOf, folderWith } from "./folders.ts";

describe("compile", () => {
  const files = {
    "birds/g.rules": "S\tN\tN\t01\t1",
    "birds/g.lex": "owls\tN 1",
    "birds/grammar.json": '{"language": "en", "description": "Birds", "examples": ["owls owls"]}',
  };

  test("gives the same bytes wherever the source lies", () => {
    const bytes = () => Buffer.from(fileBytes(compile(join(folderWith(files), "birds")).tables));
    expect(bytes().equals(bytes())).toBe(true);
  });

  test("describes the grammar, and lists every file that it read", () => {
    const compiled = compile(join(folderWith(files), "birds"));
    expect(compiled.tables.manifest).toMatchObject({
      name: "birds",
      description: "Birds",
      languages: [{ code: "en" }],
      examples: [{ text: "owls owls" }],
    });
    expect(compiled.files.map((file) => basename(file))).toEqual([
      "g.lex",
      "g.rules",
      "grammar.json",
    ]);
  });

  test("reports the mistakes of the settings and of the grammar together", () => {
    const folder = folderWith({ "g.cfg": "S => 'a'", "grammar.json": '{"stort": "S"}' });
    expect(errorsOf(() => compile(folder)).map(brief)).toEqual([
      "grammar.json:1:2 unknown-setting",
      "g.cfg:1:3 syntax",
    ]);
  });
});

function ask(source, text, fields = {}) {
  const name = source.includes("[") ? "g.pcfg" : "g.cfg";
  const { tables, warnings } = compile(join(folderWith({ [name]: source }), name));
  const reply = parse.run(openTables(tables), { text, count: true, ...fields }, GENEROUS_ALLOWANCE);
  return { ...reply, warnings, expressions: reply.parses.map(({ expression }) => expression) };
}

describe("faults that users of other parsers met", () => {
  const CATS = "S -> N V\nN -> 'cats'\nV -> 'nap'";

  test("an empty rule has a probability like any other", () => {
    const reply = ask("S -> Please 'sit' [1]\nPlease -> [0.2] | 'please' [0.8]", "sit");
    expect([reply.count, reply.expressions]).toEqual(["1", ["(S (Please) sit)"]]);
    expect(reply.parses[0].weight).toBeCloseTo(-Math.log(0.2), 9);
  });

  test("known words in the wrong order are told apart from unknown words", () => {
    expect(ask(CATS, "nap cats")).toMatchObject({
      status: "no-parse",
      failure: { unknown: [], expected: ["cats"] },
    });
    expect(ask(CATS, "cats purr").failure.unknown).toEqual(["purr"]);
  });

  test("a start category taken from the first rule is named, at build time and in the reply", () => {
    const reply = ask(`N -> 'dogs'\n${CATS}`, "cats nap");
    expect(reply.failure.category).toBe("N");
    expect(reply.warnings[0].hint).toContain("only because its rule comes first");
  });

  test("an empty category that two rules predict gives one parse", () => {
    const reply = ask(
      "S -> A Pad 'end' | A\nA -> 'x' | 'open' Pad S Pad 'shut'\nPad -> | Pad 'um'",
      "open x shut",
      { k: 5 },
    );
    expect([reply.count, reply.expressions]).toEqual([
      "1",
      ["(S (A open (Pad) (S (A x)) (Pad) shut))"],
    ]);
  });

  test("parses beyond listing are counted", () => {
    let catalan = 1n;
    for (let n = 1n; n < 35n; n++) catalan = (catalan * (4n * n - 2n)) / (n + 1n);
    expect(ask("T -> T T | 'la'", "la ".repeat(35)).count).toBe(String(catalan));
  });

  test("a ring of rules gives endless parses, the smallest first", () => {
    const reply = ask("A -> B\nB -> C\nC -> A | 'om'", "om");
    expect([reply.count, reply.expressions]).toEqual(["infinite", ["(A (B (C om)))"]]);
  });

  test("probabilities that fall short are reported, and used as they stand", () => {
    const reply = ask("Coin -> 'heads' [0.45] | 'tails' [0.25]", "heads");
    expect(reply.warnings[0].message).toContain('"Coin" sum to 0.7');
    expect(reply.parses[0].weight).toBeCloseTo(-Math.log(0.45), 9);
  });

  test("empty quotes are a terminal, which only an empty token matches", () => {
    const source = "S -> 'a' B\nB -> 'b' | ''";
    expect(ask(source, "a").status).toBe("no-parse");
    expect(ask(source, undefined, { tokens: ["a", ""] }).status).toBe("ok");
  });
});
