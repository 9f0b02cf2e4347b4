import { describe, expect, test } from "vitest";
import { bundled, open, templates } from "./support.ts";

const assistant = bundled("assistant");

describe("context", () => {
  const name = [
    { text: "lamp", context: { domain: "light", area: "den" } },
    { text: "door", context: { domain: "lock" } },
    "thing",
  ];
  const grammar = templates({
    Dim: [{ sentences: ["dim [{name}]"], requires_context: { domain: ["light", "fan"] } }],
    Flip: [{ sentences: ["flip [{name}]"], excludes_context: { domain: "lock" } }],
    Here: [{ sentences: ["here [{name}]"], requires_context: { area: { slot: "room" } } }],
    Key: [{ sentences: ["key (a|b)"], required_keywords: ["a"] }],
  });

  test.each([
    ["dim lamp", {}, { name: "lamp" }],
    ["dim door", {}, undefined],
    ["dim thing", {}, undefined],
    ["dim", {}, undefined],
    ["dim thing", { domain: "fan" }, { name: "thing" }],
    ["dim door", { domain: "fan" }, undefined],
    ["dim lamp", { domain: "lock" }, undefined],
    ["flip thing", {}, { name: "thing" }],
    ["flip door", {}, undefined],
    ["flip", { domain: "lock" }, undefined],
    ["here", { area: { value: "hall", text: "Hall" } }, { room: "hall" }],
    ["here lamp", { area: "hall" }, { name: "lamp", room: "den" }],
    ["here lamp", {}, { name: "lamp", room: "den" }],
    ["here door", { area: null }, undefined],
    ["key a", {}, {}],
    ["key b", {}, undefined],
  ])("%s in %j", (text, context, slots) => {
    expect(grammar.slots(text, { lists: { name }, context })).toEqual(slots);
  });
});

describe("lists", () => {
  test("a request's list takes the place of the grammar's, for that request alone", () => {
    const lists = { contact: ["Dr. Núñez (work)"] };
    expect(assistant.slots("call dr núñez (WORK)", { lists })).toEqual({
      contact: lists.contact[0],
    });
    expect(assistant.slots("call Anna", { lists })).toBeUndefined();
    expect(assistant.slots("call Anna")).toEqual({ contact: "Anna" });
  });

  test("5,000 entries fit the default budget, and reading them is charged to it", () => {
    const lists = { contact: Array.from({ length: 5_000 }, (_, n) => `Jörg ${n}`) };
    expect(assistant.slots("call jörg 4999", { lists })).toEqual({ contact: "Jörg 4999" });
    expect(assistant.parse("call jörg 4999", { lists, budget: 20_000 }).status).toBe("budget");
  });

  const deep = JSON.parse(`${"[".repeat(5000)}${"]".repeat(5000)}`);

  test.each([
    [{ contacts: [] }, "unknown-list", /no list "contacts"/],
    [{ constructor: [] }, "unknown-list", /no list "constructor"/],
    [{ contact: "Anna" }, "bad-field", /"lists.contact" must be an array/],
    [{ contact: ["Anna", 5] }, "bad-field", /"lists.contact.1"/],
    [{ contact: [" "] }, "bad-field", /"lists.contact.0.text"/],
    [{ contact: [{ text: "Anna", weight: -1 }] }, "bad-field", /"lists.contact.0.weight"/],
    [{ contact: [{ text: "Anna", lable: "A" }] }, "unknown-field", /nearest known one is "label"/],
    [{ contact: [{ text: "Anna", value: deep }] }, "limit", /nesting/],
    [{ contact: Array(100_001).fill("Anna") }, "limit", /100000/],
  ])("bad lists are refused by name: %#", (lists, code, message) => {
    const refusal = { code, status: 400, message: expect.stringMatching(message) };
    expect(() => assistant.parse("call Anna", { lists })).toThrow(expect.objectContaining(refusal));
  });

  test("names of JavaScript's own are ordinary words", () => {
    const grammar = open({
      "test.yaml": `
language: en
expansion_rules: { toString: "{__proto__} {valueOf:constructor}" }
lists: { valueOf: { values: [{ in: hasOwnProperty, out: { __proto__: 1 } }] } }
intents:
  __proto__:
    data:
      - sentences: ["<toString>"]
        requires_context: { constructor: { slot: toString } }
`,
    });
    const lists = JSON.parse('{"__proto__": ["constructor"]}');
    expect(grammar.slots("constructor hasOwnProperty", { lists, context: {} })).toBeUndefined();
    const meaning = grammar.meaning("constructor hasOwnProperty", {
      lists,
      context: { constructor: 2 },
    });
    expect(meaning?.intent).toBe("__proto__");
    expect(JSON.stringify(meaning?.slots)).toBe(
      '{"__proto__":"constructor","constructor":{"__proto__":1},"toString":2}',
    );
  });
});

test("a question can be asked from a start category that has no intent", () => {
  const lists = { who: { values: ["Sam", "Sam Lee", "Lee"] } };
  const asker = templates(
    { Call: "call <people>" },
    { lists, expansion_rules: { people: "{who} [<people>]" } },
  );
  // The categories below the default one are named by number.
  const replies = Array.from("12345", (start) =>
    asker.disambiguate("Sam Lee", { start, threshold: 1 }),
  );
  expect(replies.map(({ question }) => question?.text)).toContain("Which “Sam Lee” do you mean?");
});
