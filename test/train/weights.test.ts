import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { trainWeights } from "../../build/cli/train-weights.ts";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import { writeFolder } from "../../build/train/folder.ts";
import { constraintsOf, readGuidelines } from "../../build/train/guidelines.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { brief, errorsOf, folderWith } from "../readers/folders.ts";
import { grammarAt } from "../support/grammars.ts";

const CFG = `S -> NP VP
VP -> 'saw' NP | VP PP
NP -> 'I' | 'owls' | 'hats' | NP PP
PP -> 'with' NP Gap
Gap -> | '!'`;
const TEXT = "I saw owls with hats";
const LOW = "(S (NP I) (VP saw (NP (NP owls) (PP with (NP hats) (Gap)))))";
const HIGH = "(S (NP I) (VP (VP saw (NP owls)) (PP with (NP hats) (Gap))))";

const conllu = (...words) =>
  words
    .map((word, n) => {
      const [form, tag, head, relation] = word.split(" ");
      return `${[n + 1, form, "_", tag, "_", "_", head, relation, "_", "_"].join("\t")}\n`;
    })
    .join("");
const LOW_ARCS = conllu(
  "I PRON 2 nsubj",
  "saw VERB 0 root",
  "owls NOUN 2 obj",
  "with ADP 5 case",
  "hats NOUN 3 nmod",
);

const ask = (path, request) => perform(grammarAt(path), request, allowance);

/** Trains the first of the files on `data`. */
function learn(files, data, flags = {}) {
  const folder = folderWith({ ...files, data });
  const guidelines = files.guidelines && join(folder, "guidelines");
  const options = { prior: 1, rounds: 2, guidelines, ...flags };
  const trained = trainWeights(
    join(folder, Object.keys(files)[0]),
    [join(folder, "data")],
    options,
    () => {},
  );
  const out = join(folder, "out");
  writeFolder(out, trained.files, trained);
  const best = (text) => ask(out, { text }).parses[0].expression;
  return { summary: trained.summary, best, read: (name) => readFileSync(join(out, name), "utf8") };
}

describe("weights from trees", () => {
  test("are counts, with the old weights as one more observation", () => {
    const { read } = learn({ "g.cfg": CFG }, `${HIGH}\n(ROOT ${LOW})`);
    expect(read("g.pcfg")).toContain("VP -> 'saw' NP [0.625]\nVP -> VP PP [0.375]");
  });

  test.each([LOW, HIGH])("make the parser prefer %s", (tree) => {
    expect(learn({ "g.cfg": CFG }, tree).best(TEXT)).toBe(tree);
  });

  test("work for phrases with gaps", () => {
    const files = {
      "g.nrules": "S\tX_2\tB\t0 1 0\t1\nS\tA\tB\tA\t0 1 2\t9\nX_2\tA\tA\t0,1\t1",
      "g.lex": "a\tA 1\nb\tB 1",
    };
    const { best } = learn(files, "(S (X (A 0=a) (A 2=a)) (B 1=b))");
    expect(best("a b a")).toBe("(S (X_2 (A 0=a) (A 2=a)) (B 1=b))");
  });

  test("name a tree that the grammar cannot make, or skip it", () => {
    const trees = `${LOW}\n(S (NP I) (VP slept))`;
    const [error] = errorsOf(() => learn({ "g.cfg": CFG }, trees));
    expect([brief(error), error.message]).toEqual([
      "data:2:1 bad-tree",
      `sentence 2: the grammar has no rule "VP -> 'slept'"`,
    ]);
    expect(learn({ "g.cfg": CFG }, trees, { skipBad: true }).summary).toEqual([
      "Learnt from 1 tree.",
      "Left out bad trees: 1.",
    ]);
  });
});

describe("weights from chosen readings", () => {
  test("follow each answer to disambiguate", () => {
    const path = join(folderWith({ "g.cfg": CFG }), "g.cfg");
    const { options } = ask(path, { op: "disambiguate", text: TEXT }).question;
    const learnt = options.map(({ answer }) =>
      learn({ "g.cfg": CFG }, JSON.stringify({ text: TEXT, answers: [answer] })).best(TEXT),
    );
    expect(new Set(learnt)).toEqual(new Set([LOW, HIGH]));
  });

  test("report each line that chooses nothing", () => {
    const lines = [{ expression: LOW }, { text: TEXT }, { text: "owls", constraints: [] }].map(
      (line) => JSON.stringify(line),
    );
    const errors = errorsOf(() => learn({ "g.cfg": CFG }, `${lines.join("\n")}\n{oops`));
    expect(errors.map(({ place }) => place.line)).toEqual([2, 3, 4]);
  });

  test.each(["Money", "River"])("teach a GF grammar to prefer %s", (sense) => {
    const files = {
      "Bank.gf":
        "abstract Bank = { flags startcat = S ; cat S ; N ; fun Go : N -> S ; Money, River : N ; }",
      "BankEng.gf":
        'concrete BankEng of Bank = { lincat S, N = Str ; lin Go n = "to" ++ n ; Money = "bank" ; River = "bank" ; }',
    };
    const { best, read } = learn(files, JSON.stringify({ expression: `Go ${sense}` }));
    expect(read("Bank.probs")).toContain(`${sense} 0.75\n`);
    expect(best("to bank")).toBe(`Go ${sense}`);
  });
});

describe("pruning constraints", () => {
  function constraints(guidelines, arcs) {
    const folder = folderWith({ guidelines, arcs });
    const [sentence] = new Treebank([join(folder, "arcs")]);
    return constraintsOf(sentence, readGuidelines(join(folder, "guidelines")));
  }

  test("come from the first guideline that fits function, tag and word", () => {
    const guidelines =
      "# notes\nnsubj - * i\nnsubj NP\nobj AP ADJ\nobj NP NOUN|PROPN\n* * * hats? # any phrase";
    expect(constraints(guidelines, LOW_ARCS)).toEqual([
      { from: 2, to: 5, label: "NP" },
      { from: 3, to: 5 },
    ]);
  });

  test("leave out punctuation at the ends, and subtrees with gaps", () => {
    const arcs = conllu(
      "news NOUN 2 nsubj",
      "came VERB 0 root",
      ", PUNCT 4 punct",
      "today NOUN 1 nmod:tmod",
    );
    expect(constraints("nsubj NP\nnmod NP", arcs)).toEqual([{ from: 3, to: 4, label: "NP" }]);
  });

  test("report every faulty guideline", () => {
    const errors = errorsOf(() => constraints("obj\nobj NP (N\nobj NP N w extra", LOW_ARCS));
    expect(errors.map(({ place }) => [place.line, place.column])).toEqual([
      [1, 1],
      [2, 8],
      [3, 12],
    ]);
    expect(
      errorsOf(() => learn({ "g.cfg": CFG, guidelines: "obj Np" }, LOW_ARCS))[0].hint,
    ).toContain('"NP"');
  });

  test("train on the parses that remain", () => {
    const { best, summary } = learn({ "g.cfg": CFG, guidelines: "obj NP" }, LOW_ARCS);
    expect(best(TEXT)).toBe(LOW);
    expect(summary.at(-1)).toContain("left 50.0%");
  });

  test("share a sentence's count among the parses that they cannot tell apart", () => {
    // With equal weights, the parses have 1/2 × 1/4 and 1/2 × 1/2 of the rules that differ.
    const { read } = learn({ "g.cfg": CFG, guidelines: "nsubj NP" }, LOW_ARCS, { rounds: 1 });
    const [, probability] = /VP -> VP PP \[(.*)\]/.exec(read("g.pcfg"));
    expect(Number(probability)).toBeCloseTo((2 / 3 + 0.5) / (1 + 2 / 3 + 1), 5);
  });
});
