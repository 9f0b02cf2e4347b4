import { describe, expect, test } from "vitest";
import { bundled, templates } from "./support.ts";

const assistant = bundled("assistant");
const wildcards = { a: { wildcard: true }, b: { wildcard: true } };

describe("meanings", () => {
  test("parts point into the caller's own text, nested as the grammar nests them", () => {
    const text = "  Call ANNA, and remind me about “Café 😀” in 5 minutes!";
    const at = (part: string) => ({
      start: text.indexOf(part),
      end: text.indexOf(part) + part.length,
    });
    expect(assistant.meaning(text)?.parts).toMatchObject([
      {
        intent: "Call",
        ...at("Call ANNA"),
        parts: [{ slot: "contact", value: "Anna", ...at("ANNA") }],
      },
      {
        intent: "Remind",
        parts: [
          { slot: "task", value: "“Café 😀”", ...at("“Café 😀”") },
          { slot: "when", slots: { minutes: 5 }, ...at("in 5 minutes"), parts: [at("5")] },
        ],
      },
    ]);
  });

  test("a repeatable slot is an array even with one value", () => {
    const search = bundled("search");
    expect(search.slots("issues labelled crash")).toEqual({ kind: "issue", label: ["crash"] });
    expect(search.slots("labelled crash or bug")).toEqual({ label: ["crash", "bug"] });
  });

  test("a spoken slot hides a fixed one; captures and metadata come apart from slots", () => {
    const block = {
      sentences: ["paint [{color}] [{@tool}]"],
      slots: { color: "white" },
      metadata: { id: 7 },
    };
    const lists = { color: { values: ["red"] }, tool: { values: [{ in: "brush[es]", out: 1 }] } };
    const grammar = templates({ Paint: [block] }, { lists });
    expect(grammar.slots("paint")).toEqual({ color: "white" });
    const { slots, captures, metadata } = grammar.meaning("paint red Brushes")!;
    expect([slots, captures, metadata]).toEqual([{ color: "red" }, { tool: "Brushes" }, { id: 7 }]);
  });

  test("a value may hold another list, and a block may have lists of its own", () => {
    const lists = { size: { values: [{ in: "{1..9:n} large", out: "L" }, "tiny|wee"] } };
    const own = { sentences: ["own {size}"], lists: { size: { values: ["odd"] } } };
    const grammar = templates({ Order: "order {size}", Own: [own] }, { lists });
    const found = ["order 2 large", "order Wee", "own odd", "own wee"].map((text) =>
      grammar.slots(text),
    );
    expect(found).toEqual([{ size: "L", n: 2 }, { size: "Wee" }, { size: "odd" }, undefined]);
    expect(grammar.slots("order 2 large", { lists: { size: ["big"] } })).toBeUndefined();
  });

  test("derivations with one meaning are one reading, and their probabilities add", () => {
    const grammar = templates({
      A: [{ sentences: ["go {way}"] }, { sentences: ["go up"], slots: { way: "up" }, weight: 2 }],
      B: [{ sentences: [{ sentence: "go up", weight: 2 }] }],
    });
    const fields = { lists: { way: ["up"] }, k: 5, count: true, include: ["probability"] };
    const { parses, count } = grammar.parse("go up", fields);
    expect(count).toBe("2");
    expect(parses.map(({ probability }) => probability!.toFixed(3))).toEqual(["0.667", "0.333"]);
  });

  test("the order of repeated values tells readings apart", () => {
    expect(assistant.parse("call Sam and call Sam", { count: true }).count).toBe("4");
  });

  test("trees and constraints know intents and slots", () => {
    const text = "remind me to rest tomorrow";
    expect(assistant.parse(text).parses[0]?.expression).toBe(
      "(Remind remind me to (task rest) (when (day tomorrow)))",
    );
    const constraints = [{ from: 3, to: 5, label: "task" }];
    expect(assistant.slots(text, { constraints })).toEqual({ task: "rest tomorrow" });
  });
});

describe("hassil's order of preference", () => {
  const lists = { name: ["lamp", "hall lamp"], area: ["hall"] };

  test("the longest name comes first, even before a match with no wildcard", () => {
    const grammar = templates(
      { Plain: "on hall lamp now", Area: "on {area} {name} now", Name: "on {name} {a}" },
      { lists: wildcards },
    );
    const { parses } = grammar.parse("on hall lamp now", { lists, k: 3 });
    expect(parses.map(({ tree }) => tree.label)).toEqual(["Name", "Area", "Plain"]);
  });

  test("then fewer wildcards, more literal text, less wildcard text, and the first written", () => {
    const grammar = templates(
      {
        Two: "play {a} in {b}",
        All: "play {a}",
        Listed: "play {a} {area}",
        Literal: "play {a} in {area}",
        Later: "play {a} in {area}",
      },
      { lists: wildcards },
    );
    const { parses } = grammar.parse("play jazz in hall", { lists: { area: ["hall"] }, k: 5 });
    expect(parses.map(({ tree }) => tree.label)).toEqual([
      "Literal",
      "Later",
      "Listed",
      "All",
      "Two",
    ]);
  });

  test("a weight overrides the order", () => {
    const grammar = templates({ Call: "call {who}" });
    const who = [
      { text: "Jo", value: 1, weight: 1 },
      { text: "Jo", value: 2 },
    ];
    expect(grammar.slots("call jo", { lists: { who } })).toEqual({ who: 2 });
  });
});

describe("wildcards and skip words", () => {
  const grammar = templates(
    {
      Add: "add {a} to the {list}",
      Say: "say {a}",
      Later: "{a} later",
      Want: "i want tea",
      Mix: "mix {a}[ ]shake",
    },
    {
      skip_words: ["please", "i want", "for me"],
      lists: { ...wildcards, list: { values: ["long list"] } },
    },
  );

  test.each([
    ["please add please Eggs please to please the long please list for me please", "Eggs"],
    ["add Eggs, Please Me to the long list", "Eggs, Please Me"],
    ["add please to the long list", "please"],
    ["please say please come home please!", "please come home please"],
    ["please stop later please", "please stop"],
    ["say #1 (really).", "#1 (really)"],
    ["mix Bananashake", "Banana"],
  ])("%s", (text, a) => expect(grammar.slots(text)?.a).toBe(a));

  test("a skip word may be a template's own word, and is no sentence by itself", () => {
    expect(grammar.meaning("I want tea please")?.intent).toBe("Want");
    expect(["please", "say", "sayings"].map((text) => grammar.meaning(text))).toEqual(
      Array(3).fill(undefined),
    );
  });

  test("a wildcard never begins inside the word of an entry", () => {
    expect(assistant.parse("tell Annathe news").status).toBe("no-parse");
  });

  test("a long note costs steps in proportion to its length", () => {
    const note = (words: number) =>
      assistant.parse(`note ${"milk ".repeat(words)}`, { budget: 1e6 });
    expect(note(1000).stats.steps).toBeLessThan(note(100).stats.steps * 10);
    expect(note(1000).status).toBe("ok");
  });
});

describe("repair", () => {
  const repair = { spelling: true, skip: 3 };

  test.each([
    ["note milk and turn off the lmap", { type: "spelling", text: "lmap", as: "lamp" }],
    ["note milk and turn off the um lamp", { type: "skip", text: "um" }],
  ])("%s is two commands and a reported repair", (text, made) => {
    expect(assistant.meaning(text)?.intent).toBe("Note");
    const { parses } = assistant.parse(text, { repair });
    expect(parses).toMatchObject([{ meaning: { intent: "Several" }, repairs: [made] }]);
  });

  test.each([
    "note buy a bigger lamp",
    "start a lamp timer for 5 minutes",
    "tell Anna antidisestablishmentarianism rules",
  ])("skipping takes no word from a wildcard: %s", (text) =>
    expect(assistant.slots(text, { repair })).toEqual(assistant.meaning(text)!.slots),
  );

  test("a request's entries are respelt too", () => {
    const lists = { contact: [{ text: "Marguerite Diallo", value: 7 }] };
    expect(assistant.slots("call margerite diallo", { lists, repair })).toEqual({ contact: 7 });
  });
});

describe("questions", () => {
  const labels = (text: string, fields = {}) =>
    assistant
      .disambiguate(text, fields)
      .question?.options.map(({ label }) => label)
      .sort();

  test.each([
    [
      [{ context: { area: "den" } }, { context: { area: "hall" } }],
      ["the lamp in the den", "the lamp in the hall"],
    ],
    [
      [{ label: "old lamp" }, { label: "new lamp" }],
      ["new lamp", "old lamp"],
    ],
    [
      [{ context: { size: "big" } }, { context: { size: "wee" } }],
      ["lamp (big)", "lamp (wee)"],
    ],
    [
      [{ value: "l1" }, { value: "l2" }],
      ["lamp (l1)", "lamp (l2)"],
    ],
  ])("two devices with one name: %j", (entries, expected) => {
    const name = entries.map((entry) => ({ text: "lamp", ...entry }));
    expect(labels("turn on the lamp", { lists: { name } })).toEqual(expected);
  });

  test("two ways to divide a text are told by their slots", () => {
    expect(labels("remind me to rest tomorrow", { threshold: 1 })).toEqual([
      "“rest tomorrow” (task)",
      "“rest” (task), “tomorrow” (day)",
    ]);
  });

  test("an intent with no description is named in its own words", () => {
    const grammar = templates({
      HassOpen: "open [the] {thing}|{thing}",
      HassFind: "find {thing}|{thing}",
    });
    const { question } = grammar.disambiguate("door", { lists: { thing: ["door"] } });
    expect(question?.options.map(({ label }) => label).sort()).toEqual(["find …", "open …"]);
  });
});

describe("completion", () => {
  test("offers a request's entries whole, from where they began", () => {
    const lists = { name: [{ text: "Reading Nook", value: "n1", label: "the nook" }, "Radio"] };
    expect(assistant.complete("please turn on the reading n", { lists }).completions).toMatchObject(
      [{ text: "Reading Nook", start: 19, end: 28, slot: "name", value: "n1", label: "the nook" }],
    );
  });

  test("offers only the entries that the context allows", () => {
    const names = (text: string) =>
      assistant
        .complete(text, { limit: 99 })
        .completions.filter(({ slot }) => slot === "name")
        .map((one) => one.text);
    expect(names("turn on the ")).toContain("kettle");
    expect(names("dim the ")).toContain("lamp");
    expect(names("dim the ")).not.toContain("kettle");
  });

  test("names open slots, and gives the parts of half-typed text", () => {
    const { slots, parts, sentence } = assistant.complete("dim the lamp to twenty fi");
    expect(slots).toEqual([{ name: "brightness", type: "number", min: 0, max: 100 }]);
    expect(parts).toMatchObject([{ slot: "name", start: 8, end: 12 }]);
    expect(sentence).toBe(false);
    expect(assistant.complete("set the lamp in the k").parts).toMatchObject([{ slot: "name" }]);
  });

  test.each([
    "Could you please turn on the lamp, thank you",
    "set a timer please for a hundred and five minutes called tea",
    "remind me to rest tomorrow at 7:30 pm and dim the reading light to 50%",
  ])("takes every beginning of a sentence: %s", (text) => {
    const beginnings = Array.from(text, (_, length) => text.slice(0, length + 1));
    expect(beginnings.filter((typed) => assistant.complete(typed).status !== "ok")).toEqual([]);
  });

  test("finishes a skip word", () => {
    expect(assistant.complete("turn could y").completions).toMatchObject([
      { text: "could you", start: 5 },
    ]);
  });

  test("goes on after a wildcard", () => {
    expect(assistant.complete("remind me to buy milk tom").completions[0]?.text).toBe("tomorrow");
  });
});
