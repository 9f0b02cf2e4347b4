import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import { evaluate } from "../../build/train/evaluate.ts";
import { writeFolder } from "../../build/train/folder.ts";
import { readerOfGoldTags, readerOfWords } from "../../build/train/parse-treebank.ts";
import { Progress } from "../../build/train/progress.ts";
import { AttachmentScore, BracketScore } from "../../build/train/score.ts";
import { DEFAULT_TRAINING, train } from "../../build/train/train.ts";
import { tagsOf } from "../../build/treebank/tree.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { analysisOfParse } from "../../build/treebank/from-reply.ts";
import { parse } from "../../src/operations/parse.ts";
import { folderWith } from "../readers/folders.ts";
import { grammarAt } from "../support/grammars.ts";

const sentencesOf = (text) => [...new Treebank([join(folderWith({ t: text }), "t")])];
const filesOf = (text, options) =>
  train(sentencesOf(text), "g", { ...DEFAULT_TRAINING, ...options }).files;
const grammarOf = (text, options) =>
  grammarAt(folderWith(Object.fromEntries(filesOf(text, options))));

function plainRules(text, options) {
  const [rules] = filesOf(text, { plain: true, vertical: 1, ...options }).values();
  return rules.replaceAll("\t", " ").trim().split("\n");
}

const LONG = "(NP (DT a) (JJ red) (NN hat) (PP (IN of) (NN felt)) (RB too))";

describe("reading off rules", () => {
  test("as they stand, with counts", () => {
    expect(plainRules(`${LONG}\n(NP (NN it))\n(NP (NN so))`, { binarize: "none" })).toEqual([
      "ROOT NP 0 3",
      "NP NN 0 2",
      "NP DT JJ NN PP RB 0 1 2 3 4 1",
      "PP IN NN 0 1 1",
    ]);
  });

  test("left to right, remembering children to come and parents", () => {
    expect(plainRules(LONG, { binarize: "left-to-right", horizontal: 2, vertical: 2 })).toEqual([
      "ROOT NP^<ROOT> 0 1",
      "NP^<ROOT> DT NP|<JJ,NN>^<ROOT> 01 1",
      "NP|<JJ,NN>^<ROOT> JJ NP|<NN,PP>^<ROOT> 01 1",
      "NP|<NN,PP>^<ROOT> NN NP|<PP,RB>^<ROOT> 01 1",
      "NP|<PP,RB>^<ROOT> PP^<NP> RB 01 1",
      "PP^<NP> IN NN 01 1",
    ]);
  });

  test("head outward", () => {
    expect(plainRules(LONG, { horizontal: 1 }).slice(1, -1)).toEqual([
      "NP DT NP|<JJ,..,*NN> 01 1",
      "NP|<*NN,..,PP> NN PP 01 1",
      "NP|<*NN,..,RB> NP|<*NN,..,PP> RB 01 1",
      "NP|<JJ,..,*NN> JJ NP|<*NN,..,RB> 01 1",
    ]);
  });

  test("with gaps", () => {
    expect(
      plainRules("(S (VP (N 0=tea) (V 3=made)) (A 1=has) (N 2=she))", { binarize: "none" }),
    ).toEqual(["ROOT S 0 1", "S VP_2 A N 0 1 2 0 1", "VP_2 N V 0,1 1"]);
  });
});

const STEMS = "bak cal dar fen gil hob jin kel lom mur nib pol".split(" ");
const ENGLISH = [
  ...STEMS.map((stem) => `(S (NP (DT the) (NN ${stem}ment)) (VP (VBD ${stem}ted)) (. .))`),
  ...STEMS.map((stem, n) => `(S (NP (NNP X${stem})) (VP (VBD saw) (NP (CD ${n}))) (. .))`),
  ...STEMS.map(() => "(S (NP (PRP we)) (VP (VBD did) (RB n't) (VP (VB go))) (. .))"),
].join("\n");

describe("a trained grammar", () => {
  const read = (text) => {
    const { tokens, parses } = parse.run(grammarOf(ENGLISH), { text }, allowance);
    const words = tokens.map((token) => token.text);
    return tagsOf(analysisOfParse(parses[0], words))
      .map((tag, n) => `${words[n]}/${tag}`)
      .join(" ");
  };

  test.each([
    ["We didn’t go.", "We/PRP did/VBD n’t/RB go/VB ./."],
    ["The zorpment glorted.", "The/DT zorpment/NN glorted/VBD ./."],
    ["O'Hara saw 1,024.5.", "O'Hara/NNP saw/VBD 1,024.5/CD ./."],
    ["The xbak glorted.", "The/DT xbak/NN glorted/VBD ./."],
    ["go the the we", "go/VB the/DT the/DT we/PRP"],
  ])("takes text as people type it: %s", (text, tagged) => {
    expect(read(text)).toBe(tagged);
  });

  test("gives each parse of an unknown word once", () => {
    const { parses } = parse.run(
      grammarOf(ENGLISH),
      { text: "the zorpment glorted .", k: 30 },
      allowance,
    );
    expect(parses.length).toBeGreaterThan(1);
    expect(new Set(parses.map(({ expression }) => expression)).size).toBe(parses.length);
  });

  test.each(["head-outward", "left-to-right", "none"])(
    "parses its own trees back: %s",
    (binarize) => {
      const trees = `${LONG}\n(S (VP (N 0=tea) (V 3=made)) (A 1=has) (N 2=she) (RB 4=too))`;
      const scores = evaluate(readerOfWords(grammarOf(trees, { binarize })), sentencesOf(trees), {
        allowance,
      });
      expect(scores).toMatchObject({ parsed: 2, f1: 100, exactMatch: 100 });
    },
  );

  test.each(["words", "tags"])(
    "of %s keeps to gold tags that it never saw with a word",
    (terminals) => {
      const gold = sentencesOf("(S (NP (DT saw) (NN the)) (VP (VBD Ross)) (. .))");
      const reader = readerOfGoldTags(grammarOf(ENGLISH, { terminals }), gold);
      expect(evaluate(reader, gold, { allowance })).toMatchObject({ f1: 100, tagging: 100 });
    },
  );

  test("from dependencies is scored by attachment, and a small budget costs accuracy", () => {
    const rows = [
      "1 news _ NOUN _ _ 2 nsubj _ _",
      "2 came _ VERB _ _ 0 root _ _",
      "3 today _ ADV _ _ 1 nmod _ _",
    ];
    const text = rows.join("\n").replaceAll(" ", "\t");
    const score = (request) =>
      evaluate(readerOfWords(grammarOf(text)), sentencesOf(text), { allowance, request });
    expect(score({})).toMatchObject({ uas: 100, las: 100 });
    expect(score({ budget: 1 })).toMatchObject({ parsed: 0, uas: 0, recall: 0 });
  });
});

describe("scores", () => {
  const score = (gold, found) => {
    const brackets = new BracketScore();
    brackets.add(sentencesOf(gold)[0], sentencesOf(found)[0]);
    return brackets.result;
  };

  test("ignore the root, tags and punctuation, and take PRT for ADVP", () => {
    expect(
      score("(S (VP (V go) (PRT (RP up))) (. .))", "(S (VP (N go) (ADVP (RB up) (. .))))")
        .exactMatch,
    ).toBe(100);
  });

  test("count a repeated bracket twice", () => {
    expect(score("(NP (NP (N it)))", "(NP (N it))")).toEqual({
      precision: 100,
      recall: 50,
      f1: 66.67,
      exactMatch: 0,
    });
  });

  test("tell a phrase with a gap from one without", () => {
    expect(score("(S (X (A 0=a) (C 2=c)) (B 1=b))", "(S (X (A a) (B b) (C c)))").f1).toBe(50);
  });

  test("of attachment ignore subtypes", () => {
    const attachments = new AttachmentScore();
    const arcs = (...rows) => rows.map(([head, relation]) => ({ head, relation }));
    attachments.add(
      arcs([1, "nmod:poss"], [-1, "root"], [1, "obj"], [1, "obl"]),
      arcs([1, "nmod"], [-1, "root"], [1, "obl"], [2, "obl"]),
    );
    expect(attachments.result).toEqual({ uas: 75, las: 50 });
  });
});

describe("writing a folder", () => {
  const files = new Map([["g.lex", "new"]]);

  test("leaves nothing if the grammar cannot be read back", () => {
    const parent = folderWith({});
    const check = (staged) => readFileSync(join(staged, "missing"));
    expect(() => writeFolder(join(parent, "g"), files, { check })).toThrow("ENOENT");
    expect(readdirSync(parent)).toEqual([]);
  });

  test("overwrites only when forced, and keeps other files", () => {
    const folder = join(folderWith({ "g/g.lex": "old", "g/notes": "mine" }), "g");
    expect(() => writeFolder(folder, files)).toThrow("not empty");
    writeFolder(folder, files, { force: true });
    expect([
      readFileSync(join(folder, "g.lex"), "utf8"),
      existsSync(join(folder, "notes")),
    ]).toEqual(["new", true]);
  });
});

test("training again keeps the examples in grammar.json", () => {
  const folder = folderWith({ "grammar.json": '{"start": "Old", "examples": [{"text": "hi"}]}' });
  writeFolder(folder, filesOf(LONG), { force: true });
  const settings = JSON.parse(readFileSync(join(folder, "grammar.json"), "utf8"));
  expect(settings).toMatchObject({ start: "ROOT", examples: [{ text: "hi" }] });
});

test("progress is silent at first, and then estimates the time left", () => {
  const lines = [];
  let time = 0;
  const progress = new Progress("Parsing", { write: (line) => lines.push(line) }, () => time);
  for (const now of [500, 10_000, 11_000]) {
    time = now;
    progress.update(now / 40_000);
  }
  expect(lines).toEqual(["Parsing: 25%, about 30 s left\n"]);
});
