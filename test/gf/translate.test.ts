import { describe, expect, test } from "vitest";
import { manifestBytes } from "../../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { translate } from "../../src/operations/translate.ts";
import { Grammar, PartsNeeded } from "../../src/tables/grammar.ts";
import { hedgerow } from "../support/cli.ts";
import { folderWith } from "../readers/folders.ts";
import { asker, CAFE, compileFiles } from "./grammars.ts";

const ask = asker(CAFE);
const toFrench = (text, fields) => ask("translate", { text, to: ["fr"], ...fields });
const french = ({ translations }) => translations.map(({ texts }) => texts.fr);

describe("translate", () => {
  test("finds the language, and words one parse in all", () => {
    expect(ask("translate", { text: "je voudrais une POMME." })).toMatchObject({
      status: "ok",
      lang: "fr",
      translations: [
        { expression: "Want (A Apple)", texts: { en: "I want an apple.", zh: "我要一个苹果。" } },
      ],
    });
    expect(toFrench("我要一个苹果。").lang).toBe("zh");
  });

  test("passes numbers and names through untouched", () => {
    expect(french(toFrench("It costs 02.50"))).toEqual(["ça coûte 02.50"]);
    expect(french(toFrench("My name is e. e. McCummings.", { k: 5 }))).toEqual([
      "Je m'appelle e. e. McCummings.",
    ]);
  });

  test("gives null for a language that lacks a function", () => {
    expect(toFrench("cheers")).toMatchObject({
      status: "ok",
      translations: [{ texts: { fr: null } }],
    });
  });

  test("refuses text outside the grammar, in the language that knows most of it", () => {
    expect(toFrench("Je voudrais une banane.")).toMatchObject({
      status: "no-parse",
      lang: "fr",
      translations: [],
      failure: { start: 16, end: 22, expected: expect.arrayContaining(["pomme", "poire"]) },
    });
  });

  test("leaves out a last full stop that the grammar has no place for, but no question mark", () => {
    expect(french(toFrench("Hello."))).toEqual(["bonjour"]);
    expect(toFrench("Hello?").status).toBe("no-parse");
  });

  test("shows its repairs", () => {
    const { translations } = toFrench("I want an aple.", { repair: { spelling: true } });
    expect(translations[0]).toMatchObject({
      expression: "Want (A Apple)",
      repairs: [{ text: "aple" }],
    });
  });

  test("loads only the languages that it uses", () => {
    const { tables } = compileFiles(CAFE);
    const grammar = new Grammar(manifestBytes(tables));
    const loaded = [];
    for (let reply; reply === undefined;) {
      try {
        reply = translate.run(grammar, { text: "I want a pear.", to: ["fr"] }, LOCAL_ALLOWANCE);
      } catch (error) {
        if (!(error instanceof PartsNeeded)) throw error;
        for (const { name } of error.parts) grammar.supply(name, tables.parts.get(name));
        loaded.push(...error.parts.map(({ name }) => name));
      }
    }
    const others = loaded.filter((name) => !name.startsWith("CafeEng/"));
    expect(others.sort()).toEqual(["CafeFre/linearization", "vocabulary"]);
  });

  test("never spends more than its budget, and never claims more than it has", () => {
    const text = "Do you want an ice cream? Je suis prête. I want a banana.";
    const whole = toFrench(text, { split: true, k: 2 });
    for (let budget = 1; budget < whole.stats.steps * 1.5; budget += 97) {
      const { stats, segments } = toFrench(text, { split: true, k: 2, budget });
      expect(stats.steps).toBeLessThanOrEqual(budget);
      expect(segments.at(-1).end).toBe(text.length);
      segments.forEach(({ status }, n) =>
        expect(["budget", whole.segments[n].status]).toContain(status),
      );
    }
  });

  test.each([
    [{ to: ["tlh"] }, "unknown-language"],
    [{ prefer: ["formel"] }, "unknown-tag"],
    [{ tokens: ["hello"] }, "bad-field"],
    [{ split: true, constraints: [] }, "bad-field"],
  ])("refuses %j", (fields, code) => {
    expect(() => toFrench("hello", fields)).toThrow(expect.objectContaining({ code }));
  });

  test("is for GF grammars", () => {
    const birds = asker({ "birds.cfg": "S -> 'owls' 'hoot'" });
    expect(() => birds("translate", { text: "owls hoot" })).toThrow(
      "Only GF grammars can translate",
    );
  });
});

describe("alternatives", () => {
  const offer = "Do you want a pear?";

  test("have distinct texts, tags and notes", () => {
    const { translations } = toFrench(offer, { k: 5, prefer: ["familiar"] });
    expect(translations).toMatchObject([
      { texts: { fr: "Veux-tu une poire\u00a0?" }, tags: ["familiar"], note: "familiar address" },
      { texts: { fr: "Voulez-vous une poire\u00a0?" }, tags: ["formal"], note: "formal address" },
    ]);
  });

  test.each(["formal", "familiar"])(
    "the one translation is the %s one if that is preferred",
    (tag) => {
      expect(toFrench(offer, { prefer: [tag] }).translations).toMatchObject([{ tags: [tag] }]);
    },
  );

  test("that are worded alike are one, with no tag that the text does not bear out", () => {
    expect(ask("translate", { text: offer, to: ["en"], k: 5 }).translations).toMatchObject([
      { tags: [] },
    ]);
  });

  test("label the options of a question too", () => {
    const { options } = ask("disambiguate", { text: offer, lang: "en" }).question;
    expect(options.map(({ label }) => label).sort()).toEqual([
      "familiar address",
      "formal address",
    ]);
  });

  test("without tags, are told apart by their functions", () => {
    const { "grammar.json": _, ...untagged } = CAFE;
    const { translations } = asker(untagged)("translate", { text: offer, to: ["fr"], k: 2 });
    expect(translations.map(({ note }) => note).sort()).toEqual(["with Familiar", "with Formal"]);
  });

  test("arise from a feature that the source leaves open, but not from one that it settles", () => {
    expect(french(toFrench("I am ready.", { k: 5 })).sort()).toEqual([
      "Je suis prêt.",
      "Je suis prête.",
    ]);
    expect(french(toFrench("Je suis prêt.", { k: 5 }))).toEqual(["Je suis prêt."]);
    expect(french(toFrench("Je suis prête.", { k: 5 }))).toEqual(["Je suis prête."]);
  });
});

describe("split", () => {
  test("gives each sentence its own language, status and offsets", () => {
    const text =
      " My name is Dr. A. Berg.  Veux-tu un lait ?\nhello\r\nI want a banana. 我要一个苹果。我叫王。";
    const { status, segments } = toFrench(text, { split: true });
    expect(status).toBe("no-parse");
    expect(segments.map((one) => [text.slice(one.start, one.end), one.lang, one.status])).toEqual([
      ["My name is Dr. A. Berg.", "en", "ok"],
      ["Veux-tu un lait ?", "fr", "ok"],
      ["hello", "en", "ok"],
      ["I want a banana.", "en", "no-parse"],
      ["我要一个苹果。", "zh", "ok"],
      ["我叫王。", "zh", "ok"],
    ]);
    const { start, end } = segments[3].failure;
    expect(text.slice(start, end)).toBe("banana");
  });

  test("of nothing has no segments", () => {
    expect(toFrench(" \n", { split: true })).toMatchObject({ status: "ok", segments: [] });
  });
});

test("the command prints a translation for each line, and fails if one has none", async () => {
  const call = ["translate", folderWith(CAFE), "--to", "fr"];
  const { status, stdout } = await hedgerow(call, { input: "I want a pear.\nI want a banana.\n" });
  expect(stdout).toMatch(/^Je voudrais une poire\.\nen: No parse/);
  expect(status).toBe(1);
});
