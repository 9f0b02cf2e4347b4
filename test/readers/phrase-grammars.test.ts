import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../build/diagnostics.ts";
import { readNltk } from "../../build/readers/nltk/read.ts";
import { readRules } from "../../build/readers/rules/read.ts";
import { defaultSettings } from "../../build/settings.ts";
import { brief, errorsOf, folderWith } from "./folders.ts";

/** Reads the first of the files, and shows each production on a line. */
function read(files, settings = {}) {
  const path = join(folderWith(files), Object.keys(files)[0]);
  const diagnostics = new Diagnostics();
  const source = { path, name: "g", settings: { ...defaultSettings(), ...settings }, diagnostics };
  const model = /cfg/.test(Object.keys(files)[0]) ? readNltk(source) : readRules(source);
  const name = (id) => model.categories[id].name;
  const rules = model.productions.map(({ category, args, fields, weight }) => {
    const show = (symbol) =>
      symbol.kind === "terminal"
        ? `'${symbol.text}'`
        : name(args[symbol.argument]) + "′".repeat(symbol.field);
    const right = fields.map((field) => field.map(show).join(" ")).join(" ; ");
    return `${name(category)} -> ${right} [${Number(Math.exp(-weight).toPrecision(4))}]`;
  });
  return { model, rules, start: name(model.start), warnings: diagnostics.all };
}

describe(".cfg and .pcfg", () => {
  test("reads alternatives, empty rules, continued lines and comments", () => {
    const text = `# a comment\nS -> A "#|" | \\\n  | 'it is' # another\n\nA -> "don't"`;
    expect(read({ "g.cfg": text }).rules).toEqual([
      "S -> A '#|' [1]",
      "S ->  [1]",
      "S -> 'it is' [1]",
      "A -> 'don't' [1]",
    ]);
  });

  test("reads exponents and treebank labels", () => {
    const text = "S -> PRP$ -LRB- , NP|<JJ,NN>^<S> VP/NP [1e-5]| 'a' [.99999]";
    const { rules, model } = read({ "g.pcfg": text });
    expect(rules[0]).toBe("S -> PRP$ -LRB- , NP|<JJ,NN>^<S> VP/NP [0.00001]");
    expect(model.categories[4].label).toBeNull();
  });

  test("a rule written twice is one production", () => {
    expect(read({ "g.cfg": "S -> 'a' | 'a'\nS -> \"a\"" }).rules).toEqual(["S -> 'a' [1]"]);
    const { rules, warnings } = read({ "g.pcfg": "S -> 'a' [0.25] | 'b' [0.5] | 'a' [0.25]" });
    expect(rules).toEqual(["S -> 'a' [0.5]", "S -> 'b' [0.5]"]);
    expect(warnings.map(brief)).toEqual(["g.pcfg:1:31 repeated-rule"]);
  });

  test("the start is grammar.json's, else %start's, else the first left side", () => {
    const rules = "A -> 'a'\nB -> A\nC -> B\n";
    expect(read({ "g.cfg": rules }).start).toBe("A");
    expect(read({ "g.cfg": `${rules}% start B` }).start).toBe("B");
    expect(read({ "g.cfg": `${rules}%start B` }, { start: "C" }).start).toBe("C");
  });

  test.each([
    ["Latin-1", Buffer.from("S -> 'café'\n", "latin1")],
    ["UTF-16", Buffer.from("\uFEFFS -> 'café'\r\n", "utf16le")],
    ["gzip", gzipSync("S -> 'cafe\u0301'\r")],
  ])("reads %s", (_, bytes) => {
    expect(read({ "g.cfg": bytes }).rules).toEqual(["S -> 'café' [1]"]);
  });

  const mistakes = [
    ["S->A", 2, "space before"],
    ["S → A", 3, '"->"'],
    ["S -> ‘a’ [1]", 6, "straight quotes"],
    ["S -> 'a' [0,5]", 11, "point: 0.5"],
    ["S -> 'a' [1.5]", 11, "from 0 to 1"],
    ["S -> 'a' [-0.5]", 11, "from 0 to 1"],
    ["S -> 'a' [0.5] 'b' [0.5]", 20, '"|"'],
    ["S -> 'a' [0.5", 10, '"]"'],
    ["S -> 'don't'", 12, "double quotes"],
    ["S -> A[NUM=sg]", 8, ".fcfg"],
    ["S -> A*", 7, "recursive"],
    ["S -> A, B", 7, "spaces"],
    ["S -> A B -> 'b'", 10, "line of its own"],
    ["  | 'b'", 3, "line before"],
    ["S A -> 'b'", 3, "one category"],
    ["%include other.cfg", 2, "%start"],
  ];

  test("reports every mistake in one run, each with its place and a hint", () => {
    const errors = errorsOf(() => read({ "g.pcfg": mistakes.map(([line]) => line).join("\n") }));
    expect(errors.map(({ place, hint }) => [place.excerpt, place.column, hint])).toEqual(
      mistakes.map(([line, column, hint]) => [line, column, expect.stringContaining(hint)]),
    );
  });

  test("refuses a file with no rules, and a start that no rule defines", () => {
    expect(errorsOf(() => read({ "g.cfg": "# later" })).map(brief)).toEqual(["g.cfg no-rules"]);
    const [error] = errorsOf(() => read({ "g.cfg": "%start Sentense\nSentence -> 'a'" }));
    expect([brief(error), error.hint]).toEqual([
      "g.cfg:1:8 unknown-start",
      'Did you mean "Sentence"?',
    ]);
  });
});

describe("warnings", () => {
  test("name undefined, unproductive and unreachable categories where they stand", () => {
    const { warnings } = read({ "g.cfg": "S -> Nuon | Loop\nLoop -> Loop 'x'\nNoun -> 'owl'" });
    expect(warnings.map(brief)).toEqual([
      "g.cfg:1:6 undefined-category",
      "g.cfg:2:1 unproductive-category",
      "g.cfg:3:1 unreachable-category",
    ]);
    expect(warnings[0].hint).toContain('"Noun"');
  });

  test("say when the start is only the first rule's left side", () => {
    const { warnings } = read({ "g.cfg": "Digit -> '1'\nList -> Digit | List Digit" });
    expect(warnings[0].hint).toContain('"Digit" is the start only because its rule comes first');
  });

  test("give the category and the sum of probabilities that do not add up", () => {
    const { warnings, rules } = read({ "g.pcfg": "Answer -> 'aye' [0.4] | 'nay' [0.2]" });
    expect(warnings[0].message).toBe('the probabilities of "Answer" sum to 0.6, not 1');
    expect(rules[0]).toBe("Answer -> 'aye' [0.4]");
  });

  test("point at an alternative with no probability, and at empty quotes", () => {
    const { warnings } = read({ "g.pcfg": "S -> 'a' | '' [1]" });
    expect(warnings.map(brief)).toEqual([
      "g.pcfg:1:6 missing-probability",
      "g.pcfg:1:12 empty-terminal",
    ]);
  });

  test("are summed up when there are many", () => {
    const names = Array.from({ length: 500 }, (_, n) => `X${n}`);
    const { warnings } = read({ "g.cfg": `S -> ${names.join(" | ")}` });
    expect(warnings).toHaveLength(11);
    expect(warnings.at(-1).message).toContain("490 more");
  });
});

describe(".rules, .nrules and .bitpar", () => {
  const lex = "a\tA 3\tB 1\nNew York\tA 1\n#\tB 1\n";
  const words = ["A -> 'a' [0.75]", "B -> 'a' [0.5]", "A -> 'New York' [0.25]", "B -> '#' [0.5]"];

  test("counts become probabilities, and yield functions fields", () => {
    const rules = "X_2\tA\tB\t0,1\t7\nROOT\tX_2\tB\t010\t1\nROOT\tA\t0\t2\nROOT\tA\t0\t1\n";
    const grammar = read({ "g.rules": rules, "g.lex": lex });
    expect(grammar.start).toBe("ROOT");
    expect(grammar.rules).toEqual([
      "X_2 -> A ; B [1]",
      "ROOT -> X_2 B X_2′ [0.25]",
      "ROOT -> A [0.75]",
      ...words,
    ]);
  });

  test.each([
    ["g.rules", "S\tA\tB\t01\t1/4\nS\tA\t0\t3/4"],
    ["g.rules", "S\tA\tB\t01\t0x1.0p-2\nS\tA\t0\t0.75"],
    ["g.rules", "1\tS\tA\tB\n3\tS\tA"],
    ["g.nrules", "S A B 0 1 1\n\nS A 0 3 "],
    ["g.bitpar", "1\tS\tA\tB\n3\tS\tA"],
  ])("reads %s: %j", (name, rules) => {
    const expected = ["S -> A B [0.25]", "S -> A [0.75]", ...words];
    expect(read({ [name]: rules, "g.lex.gz": gzipSync(lex) }).rules).toEqual(expected);
  });

  test("child numbers may pass 9", () => {
    const order = Array.from({ length: 11 }, (_, n) => 10 - n).join(" ");
    const { rules } = read({ "g.nrules": `S\t${"A\t".repeat(10)}B\t${order}\t1`, "g.lex": lex });
    expect(rules[0]).toBe(`S -> B${" A".repeat(10)} [1]`);
  });

  test("labels undo binarization and annotation, and names keep them", () => {
    const rules = "S\tV^<S>_2\tS|<A>\t010\t1\nV^<S>_2\tA\tB_2\t0,1\t1\nS|<A>\tA\t0\t1";
    const { categories } = read({ "g.rules": rules, "g.lex": "a\tA 1\tB_2 1" }).model;
    const labels = categories.map(({ name, label = name }) => label);
    expect(labels).toEqual(["S", "V", null, "A", "B_2"]);
  });

  test("reports every mistake in both files", () => {
    const rules =
      "S\tA\tB\t01\t1\nS\tA\tB\t0,1\t1\nS\tA\t01\t1\nS\tA\tB\t0\t1\nS\tA\t0\t0,5\nS\tA\n";
    const errors = errorsOf(() => read({ "g.rules": rules, "g.lex": "a\tA\nb\tB many" }));
    expect(errors.map(brief)).toEqual([
      "g.rules:2:1 fan-out",
      "g.rules:3:5 bad-yield",
      "g.rules:4:7 bad-yield",
      "g.rules:5:7 bad-count",
      "g.rules:6:3 syntax",
      "g.lex:1:3 syntax",
      "g.lex:2:5 bad-count",
    ]);
  });

  test("refuses an empty file of either kind", () => {
    const errors = errorsOf(() => read({ "g.rules": "\n", "g.lex": "" }));
    expect(errors.map(brief)).toEqual(["g.rules no-rules", "g.lex no-rules"]);
  });

  test("needs its lexicon", () => {
    const errors = errorsOf(() => read({ "g.rules": "S\tA\t0\t1" }));
    expect(errors.map(brief)).toEqual(["g.rules missing-lexicon"]);
  });
});
