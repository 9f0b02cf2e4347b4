import fc from "fast-check";
import { expect, test } from "vitest";
import { diagnosticsOf, open, templates } from "./support.ts";

const cases: [template: string, accepted: string[], refused: string[]][] = [
  [
    "turn (on|off) [the] light[s]",
    ["Turn off lights!", "turn-on the light"],
    ["turn on light s", "turnon light"],
  ],
  ["day[ ]light", ["daylight", "day  light"], ["day"]],
  ["schlie(ß|ss)[e] [die ]Tür", ["SCHLIESSE TÜR", "schließ die Tu\u0308r"], ["schließ dieTür"]],
  ["go (left;up;[far])", ["go up left", "go far left up"], ["go up", "go up up left", "go upleft"]],
  ["a|b c", ["a", "b c"], ["a c"]],
  ["what's \\(this\\)", ["What’s (this)?"], ["what's this"]],
  ["hello, world.", ["hello world", "Hello, world."], ["helloworld"]],
  ["{0..100:n}%", ["50%", "50 %"], ["50", "101%"]],
  [
    "{1..9:n}( |-)minute[s]",
    ["5-minute", "5minutes", "five minutes"],
    ["fiveminutes", "5 minute s"],
  ],
  ["constructor __proto__ toString", ["constructor __proto__ tostring"], ["constructor"]],
];

test.each(cases)("%s", (template, accepted, refused) => {
  const grammar = templates({ Test: template });
  const parses = (text: string) => grammar.parse(text).status === "ok";
  expect([...accepted, ...refused].filter(parses)).toEqual(accepted);
});

/** A template with every text that it stands for, worked out with no help from the compiler. */
interface Sample {
  template: string;
  texts: string[];
}

const joined = (a: Sample, b: Sample, glue: string) =>
  a.texts.flatMap((left) => b.texts.map((right) => left + glue + right));

const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const pair = fc.tuple(tie("sample"), tie("sample"));
  return {
    sample: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("a", "b", " ", "a ", " b").map((text) => ({ template: text, texts: [text] })),
      tie("sample").map((a) => ({ template: `[${a.template}]`, texts: [...a.texts, ""] })),
      pair.map(([a, b]) => ({ template: a.template + b.template, texts: joined(a, b, "") })),
      pair.map(([a, b]) => ({
        template: `(${a.template}|${b.template})`,
        texts: [...a.texts, ...b.texts],
      })),
      pair.map(([a, b]) => ({
        template: `(${a.template};${b.template})`,
        texts: [...joined(a, b, " "), ...joined(b, a, " ")].map((text) => ` ${text} `),
      })),
    ),
  };
});

test("a template takes exactly the texts that it expands to, finished or still being typed", () => {
  let probes = ["a"];
  for (let round = 0; round < 3; round++) {
    probes = ["a", ...probes.flatMap((text) => ["a", "b", " a", " b"].map((end) => text + end))];
  }
  const property = fc.property(sample, ({ template, texts }) => {
    fc.pre(texts.length < 3000);
    const grammar = templates({ Test: `a(${template})` });
    const expanded = new Set(texts.map((text) => `a${text}`.replace(/ +/g, " ").trim()));
    const some = [...expanded].slice(0, 10);
    for (const text of [...probes, ...some]) {
      expect([text, grammar.parse(text).status === "ok"]).toEqual([text, expanded.has(text)]);
    }
    for (const text of some) expect([text, grammar.complete(text).sentence]).toEqual([text, true]);
  });
  fc.assert(property, { numRuns: 50, seed: 4 });
});

test("rules may be recursive, on either side", () => {
  const rules = { left: "[<left> ]a", nested: "x [<nested>] y" };
  const grammar = templates({ Left: "<left>", Nested: "<nested>" }, { expansion_rules: rules });
  const intents = ["a a a", "x x y y", "x x y"].map((text) => grammar.meaning(text)?.intent);
  expect(intents).toEqual(["Left", "Nested", undefined]);
});

test("a recursive rule may be empty", () => {
  const rules = { more: "[b <again>]", again: "<more>" };
  const grammar = templates({ Test: "a <more> <again>" }, { expansion_rules: rules });
  const sentences = ["a", "a b b b", "b"].map((text) => grammar.complete(text).sentence);
  expect(sentences).toEqual([true, true, false]);
});

test("rules that double, or refer onwards, thousands of times still compile", () => {
  const chain = (name: string, length: number, body: (next: string) => string) =>
    Array.from({ length }, (_, n) => [
      `${name}${n}`,
      n + 1 < length ? body(`<${name}${n + 1}>`) : "a",
    ]);
  const rules = [
    ...chain("wide", 60, (next) => `${next} [${next}]`),
    ...chain("deep", 1000, (next) => next),
  ];
  const grammar = templates(
    { Test: "b <wide0>|c <deep0>" },
    { expansion_rules: Object.fromEntries(rules) },
  );
  expect([grammar.parse("b a a a").status, grammar.parse("c a").status]).toEqual(["ok", "ok"]);
});

test("with ignore_whitespace, spaces count for nothing", () => {
  const grammar = templates(
    { On: "打开 {thing}[的灯]" },
    { settings: { ignore_whitespace: true }, lists: { thing: { wildcard: true } } },
  );
  expect(grammar.slots("打 开厨房的灯")).toEqual({ thing: "厨房" });
});

const block = (line: string) =>
  `language: en\nintents:\n  A:\n    data:\n      - sentences:\n          - ${line}\n`;

test.each([
  ["turn (on|off the light", "bad-template", 6, 18],
  ['"a \\"b\\" c]"', "bad-template", 6, 23],
  [">-\n            one two\n            three {list", "bad-template", 8, 19],
  ["go (a|b;c)", "bad-template", 6, 20],
  ["go <missing>", "undefined-rule", 6, 16],
  ["go {9..1:n}", "bad-list", 6, 16],
  ["[the] lamp", "bad-yaml", 6, 19],
  ["{ sentence: go, weight: -1 }", "bad-value", 6, 37],
  ["go\n        slot: {}", "unknown-key", 7, 9],
  ["go {colour}\nlists: { color: { values: [red] } }", "undefined-list", 6, 16],
  ["go {x}\nlists: { x: { intents: [B] } }", "undefined-intent", 7, 25],
])("a mistake has its place in the YAML: %s", (line, code, row, column) => {
  expect(diagnosticsOf(block(line))).toMatchObject([{ code, place: { line: row, column } }]);
});

test("Home Assistant's folder gives every language, with its combinations' conditions", () => {
  const light = { sentences: ["<on> {name}"], name_domains: "default", response: "done" };
  const grammar = open({
    "intents.yaml": {
      On: {
        slot_combinations: {
          name: { name_domain_groups: { default: ["light"] } },
          here: { context_area: true },
        },
      },
    },
    "rules/en/verbs.yaml": { expansion_rules: { on: "turn on" } },
    "sentences/en/_common.yaml": { skip_words: ["please"] },
    "sentences/en/On/name.yaml": {
      data: [light, { sentences: ["spoken"], speech_to_phrase: true }],
    },
    "sentences/en/On/here.yaml": { data: [{ sentences: ["lights"], inferred_domain: "light" }] },
    "lists/shared.yaml": { lists: { level: { range: { from: 0, to: 100 } } } },
    "sentences/de/light_Dim.yaml": { intents: { Dim: { data: [{ sentences: ["auf {level}"] }] } } },
  });
  const name = [
    { text: "Lamp", context: { domain: "light" } },
    { text: "Door", context: { domain: "lock" } },
  ];
  expect(grammar.meaning("please turn on lamp", { lists: { name } })).toMatchObject({
    intent: "On",
    combination: "name",
    response: "done",
    slots: { name: "Lamp" },
  });
  for (const text of ["turn on door", "spoken", "lights"]) {
    expect(grammar.parse(text, { lists: { name } }).status).toBe("no-parse");
  }
  expect(grammar.slots("lights", { context: { area: "Hall" } })).toEqual({
    area: "Hall",
    domain: "light",
  });
  expect(grammar.slots("auf elf", { lang: "de", lists: { name } })).toEqual({ level: 11 });
});
