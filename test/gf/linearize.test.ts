import { describe, expect, test } from "vitest";
import { asker, CAFE } from "./grammars.ts";

const ask = asker(CAFE);
const worded = (expression, lang, strict) =>
  ask("linearize", { expression, to: [lang], strict }).texts[lang];

describe("linearize", () => {
  test.each([
    ["Want (A Apple)", "en", "I want an apple.", "I want an apple ."],
    ["Want (Several 007 Pear)", "en", "I want 007 pears.", "I want 7 pears ."],
    ["Offer Formal (A Milk)", "fr", "Voulez-vous un lait\u00a0?", "voulez-vous un lait ?"],
    ['Table "Anna"', "fr", "la table d'Anna", "la table de Anna"],
    ['Name "van der Berg"', "fr", "Je m'appelle van der Berg.", "je m'appelle van der Berg ."],
    ['Call "?"', "en", "dear Guest ? WAKEUP now", "dear Guest ? WAKEUP now"],
    ["Room -12", "en", "room (-12)", "room (-12)"],
    ["Price 2.5", "en", "it costs 2.5", "it costs 2.500000"],
    ["Price 3", "en", "it costs 3", "it costs 3.000000"],
    ["Want (A Apple)", "zh", "我要一个苹果。", "我 要 一 个 苹 果 。"],
    ["Want (A ?)", "en", "I want a ?.", "I want a ? ."],
    ["Want (A Pear)", "zh", null, "我 要 一 个 [Pear] 。"],
    ["Several 2 Milk", "en", null, null],
  ])("words %s in %s", (expression, lang, surface, strict) => {
    expect([worded(expression, lang, false), worded(expression, lang, true)]).toEqual([
      surface,
      strict,
    ]);
  });

  test("lists distinct variants, by code or as the request names the languages", () => {
    expect(ask("linearize", { expression: "Want (A Pear)" }).variants).toEqual({
      en: ["I want a pear.", "I'd like a pear."],
      fr: ["Je voudrais une poire."],
      zh: [],
    });
    expect(ask("linearize", { expression: "Hello", to: ["CafeFre"] }).texts).toEqual({
      CafeFre: "bonjour",
    });
  });

  test.each([
    ["Want", "incomplete-expression", "Want takes 1 argument, but has 0."],
    ["Hello Pear", "ill-typed-expression", "Hello takes 0 arguments, but has 1."],
    ["Want Pear", "ill-typed-expression", /Argument 1 of Want must be of category Item, but Pear/],
    ["Room 1.5", "ill-typed-expression", /Argument 1 of Room/],
    ["Want (A Peer)", "unknown-function", /"Peer"/],
    ["Want (A Pear", "bad-expression", /the end at offset 12, where "\)" should be/],
    ['Name "Anna', "bad-expression", /offset 5/],
    ["", "bad-expression", /offset 0/],
  ])("refuses %j", (expression, code, message) => {
    expect(() => worded(expression, "en")).toThrow(message);
    expect(() => worded(expression, "en")).toThrow(expect.objectContaining({ code, status: 400 }));
  });

  test("under strict, an unknown argument is shown as GF shows it", () => {
    expect(worded("A Peer", "en", true)).toBe("a [Peer]");
  });
});

describe("trees with very many variants", () => {
  const many = asker({
    "M.gf":
      "abstract M = { cat S ; fun More : S -> S ; Both : S -> S -> S ; Twice : S -> S ; End, Gap : S ; }",
    "MEng.gf": `concrete MEng of M = open Prelude in { lincat S = {s : Str} ;
      lin More x = ss (("a" | "b") ++ x.s) ; Both x y = ss (x.s ++ y.s) ;
        Twice x = ss (x.s ++ x.s) ; End = ss "z" ; Gap = ss nonExist ; }`,
  });
  const nested = (depth) => `${"(More ".repeat(depth)}End${")".repeat(depth)}`;

  test("are listed in full while they are few", () => {
    const { variants, truncated } = many("linearize", {
      expression: `Both ${nested(2)} ${nested(2)}`,
    });
    expect([new Set(variants.en).size, truncated]).toEqual([16, undefined]);
  });

  test("say that the list is cut short, however deep they are", () => {
    const reply = many("linearize", { expression: nested(12_000), budget: 1_000_000 });
    expect(reply).toMatchObject({ status: "ok", truncated: ["en"] });
    expect(reply.texts.en).toHaveLength(24_001);
  });

  test("are not all tried when another part does not exist", () => {
    const reply = many("linearize", { expression: `Both ${nested(40)} Gap` });
    expect(reply).toMatchObject({ status: "ok", texts: { en: null } });
    expect(reply.stats.steps).toBeLessThan(3000);
  });

  test("stop at the limit of memory where copying makes the text enormous", () => {
    const expression = nested(60).replaceAll("More", "Twice");
    const { status, stats } = many("linearize", { expression, budget: 1e9 }, { memory: 1 << 20 });
    expect(status).toBe("budget");
    expect(stats.steps).toBeLessThan(100_000);
  });

  test("stop at the budget", () => {
    expect(many("linearize", { expression: nested(500), budget: 1000 }).status).toBe("budget");
  });
});
