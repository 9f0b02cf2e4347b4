import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask } from "../support/ask.ts";
import { grammarFrom } from "../support/grammar.ts";

const words = ["owls", "don't", "U.S.", "New York", "café", "straße", "ılık", "οδός", "猫", "好き"];
const { parse, complete } = ask(
  grammarFrom(
    `S -> W S | W | S '?'\nW -> ${[...words, "שלום", "👍"].map((w) => `"${w}"`).join(" | ")}`,
  ),
);
const leaves = (text: string, options = {}) =>
  parse({ text, ...options }).parses[0]?.expression.match(/(?<=\(W )[^)]+/g);

describe("text as people type it", () => {
  test.each([
    ["capitals", "OWLS Owls", ["owls", "owls"]],
    ["a curly apostrophe", "Don’t", ["don't"]],
    ["punctuation that the grammar lacks", "“Owls,” (owls)!", ["owls", "owls"]],
    ["punctuation inside a terminal", "u.s. owls.", ["U.S.", "owls"]],
    ["any white space", "\towls\u00a0new\u3000\n york ", ["owls", "New York"]],
    ["decomposed accents", "CAFE\u0301", ["café"]],
    ["German capitals", "STRASSE", ["straße"]],
    ["Turkish capitals", "ILIK", ["ılık"]],
    ["a final sigma", "ΟΔΌΣ", ["οδός"]],
    ["full-width letters", "ｏｗｌｓ", ["owls"]],
    ["a script without spaces", "猫好き。", ["猫", "好き"]],
    ["direction marks", "\u200fשלום\u200e owls", ["שלום", "owls"]],
    ["an emoji against a word", "owls👍\ufe0f", ["owls", "👍"]],
    ["a soft hyphen and a byte-order mark", "\ufeffow\u00adls", ["owls"]],
  ])("%s", (_, text, expected) => expect(leaves(text)).toEqual(expected));

  test("punctuation that the grammar has must stand where it allows", () => {
    expect(parse({ text: "owls?" }).tokens.map(({ text }) => text)).toEqual(["owls", "?"]);
    expect(parse({ text: "? owls" }).status).toBe("no-parse");
  });

  test("an emoji made of several is one token, and so is each flag", () => {
    const emoji = ["👨‍👩‍👧", "🇸🇪", "🇩🇪", "👍", "👍🏽", "🏳️‍🌈"];
    expect(parse({ text: emoji.join("") }).tokens.map(({ text }) => text)).toEqual(emoji);
  });

  test("strict text is neither folded nor split", () => {
    expect(leaves("owls  New York", { strict: true })).toEqual(["owls", "New York"]);
    expect(parse({ text: "Owls owls?", strict: true }).failure?.unknown).toEqual(["Owls", "owls?"]);
  });

  test("each token is one terminal", () => {
    expect(parse({ tokens: ["New York", "owls"] }).status).toBe("ok");
    expect(parse({ tokens: ["New", "York"] }).failure?.unknown).toEqual(["New", "York"]);
    expect(parse({ tokens: ["owls owls"] }).status).toBe("no-parse");
    const blank = ask(grammarFrom("S -> 'a' ''"));
    expect(blank.parse({ tokens: ["a", ""] }).status).toBe("ok");
    expect(blank.parse({ text: "a" }).status).toBe("no-parse");
  });

  test("no Unicode form, case or white space changes a parse", () => {
    const styles = [
      (word) => word.normalize("NFD"),
      (word) => word.toUpperCase(),
      (word) => word.toLocaleUpperCase("tr"),
      (word) => word.replace("'", "’"),
      (word) => `\u202b${word}\u202c`,
    ];
    const styled = fc.tuple(
      fc.constantFrom(...words, "שלום", "👍"),
      fc.shuffledSubarray(styles),
      fc.constantFrom(...Array.from(" \t\r\n\u00a0\u2003\u2028\u3000")),
    );
    const property = fc.property(fc.array(styled, { minLength: 1, maxLength: 5 }), (pieces) => {
      const typed = pieces.map(
        ([word, chosen, space]) => chosen.reduce((text, style) => style(text), word) + space,
      );
      expect(leaves(typed.join(""))).toEqual(pieces.map(([word]) => word));
    });
    fc.assert(property, { numRuns: 300 });
  });

  test("offsets slice the caller's own string, whatever is in it", () => {
    const pieces = fc.oneof(
      fc.constantFrom(...words, " ", "?", "ß", "…", "\ud83d", "\u0301", "İ", "\u200d", "ﷺ"),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const texts = fc.array(pieces, { maxLength: 8 }).map((parts) => parts.join(""));
    const property = fc.property(texts, fc.boolean(), (text, strict) => {
      const { tokens, failure } = parse({ text, strict });
      for (const token of tokens) expect(text.slice(token.start, token.end)).toBe(token.text);
      const starts = tokens.map(({ start }) => start);
      expect(starts).toEqual(starts.toSorted((a, b) => a - b));
      expect(failure?.end ?? 0).toBeLessThanOrEqual(text.length);
      for (const { end } of complete({ text, strict }).completions) expect(end).toBe(text.length);
    });
    fc.assert(property, { numRuns: 600 });
  });
});

describe("a text that does not parse", () => {
  const birds = ask(grammarFrom("S -> N V\nN -> 'owls' | 'larks'\nV -> 'hoot' | 'sing'"));

  test("names the first word that cannot be taken, and what could", () => {
    const { failure } = birds.parse({ text: "Owls larks hoot" });
    expect(failure).toMatchObject({
      category: "S",
      start: 5,
      end: 10,
      incomplete: false,
      unknown: [],
    });
    expect(failure?.expected.toSorted()).toEqual(["hoot", "sing"]);
  });

  test("blames the constraints only if it parses without them", () => {
    const constraints = [{ from: 0, to: 1, label: "V" }];
    const { failure } = birds.parse({ text: "owls hoot", constraints });
    expect(failure).toMatchObject({ constraints: true, start: 0, end: 9, incomplete: false });
    const text = "owls larks";
    expect(birds.parse({ text, constraints }).failure).toEqual(birds.parse({ text }).failure);
  });

  test("is refused if a constraint asks for a label that the grammar lacks", () => {
    const constraints = [{ from: 0, to: 1, label: "n" }];
    expect(() => birds.parse({ text: "owls hoot", constraints })).toThrow(/labelled "n"/);
  });

  test("names unknown words as they were typed", () => {
    expect(birds.parse({ text: "Wrens can't sing" }).failure?.unknown).toEqual(["Wrens", "can't"]);
  });

  test("says when it only ended too soon", () => {
    expect(birds.parse({ text: "owls " }).failure).toMatchObject({ start: 5, incomplete: true });
    expect(birds.parse({ text: "" }).failure?.expected.toSorted()).toEqual(["larks", "owls"]);
  });
});
