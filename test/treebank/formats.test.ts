import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { lowerPunctuation } from "../../build/treebank/clean.ts";
import { dependenciesOf } from "../../build/treebank/dependencies.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { treeWriters } from "../../build/treebank/write.ts";
import { errorsOf, folderWith } from "../readers/folders.ts";

const open = (content, options) => new Treebank([join(folderWith({ t: content }), "t")], options);
const show = (sentence) => treeWriters.discbracket(sentence).trim();
const trees = (content, options) => [...open(content, options)].map(show);
const tabs = (text) => text.replaceAll(" ", "\t");
const word = (id, form, tag, head, relation) =>
  tabs(`${id} ${form} _ ${tag} _ _ ${head} ${relation} _ _\n`);

const GAPPED = "(ROOT (S (VP (N 0=tea) (V 2=made)) (N 1=she)) (P 3=.))";
const TERMINALS = `<terminals><t id="a" word="tea" pos="N"/><t id="b" word="she" pos="N"/>
  <t id="c" word="made" pos="V"/><t id="d" word="." pos="P"/></terminals>`;
const tiger = (phrases, id = "s1") =>
  `<s id="${id}"><graph root="s">${TERMINALS}\n<nonterminals>${phrases}</nonterminals></graph></s>\n`;
const PHRASES = `<nt id="v" cat="VP"><edge idref="a"/><edge label="HD" idref="c"/></nt>
  <nt id="s" cat="S"><edge idref="b"/><edge idref="v"/><secedge idref="gone"/></nt>`;
const EXPORT = `#BOS 7\n${tabs("tea N -- OA 500\nshe N -- SB 501 SB 999\nmade V -- HD 500\n. P -- -- 0\n#500 VP -- OC 501\n#501 S -- -- 0")}\n#EOS 7\n`;

describe("reading", () => {
  test.each([
    ["discbracket", "(TOP (S (N 1=she) (VP (V 2=made) (N 0=tea))) (P 3=.))\ta remark"],
    [
      "export with a header",
      `#FORMAT 3\n#BOT ORIGIN\n0 somewhere\n#EOT ORIGIN\n%% note\n${EXPORT}`,
    ],
    ["TIGER-XML with a word that no edge points to", `<corpus>${tiger(PHRASES)}</corpus>`],
    ["gzipped UTF-16", gzipSync(Buffer.from(`\uFEFF${GAPPED}\r\n`, "utf16le"))],
  ])("%s", (_, content) => {
    expect(trees(content)).toEqual([GAPPED]);
  });

  test("Penn trees lose empty elements and function labels, and say so", () => {
    const treebank = open(
      "*x* header *x*\n( (S (NP-SBJ-1 (-NONE- *))\n  (VP=2 (VB Go) (PRP$ -LRB-))) )",
    );
    expect([...treebank].map(show)).toEqual(["(ROOT (S (VP (VB 0=Go) (PRP$ 1=#LRB#))))"]);
    expect(treebank.omissions).toEqual(["empty phrases: 1", "empty elements: 1"]);
  });

  test("a bare bracket can be a word, and so can one with an equals sign", () => {
    const [sentence] = open("(NP (-LRB- () (SYM 2=3) (-RRB- )))");
    expect(sentence.words).toEqual(["(", "2=3", ")"]);
  });

  test("a phrase that has only a secondary edge is left out", () => {
    const treebank = open(EXPORT.replace("#EOS", `${tabs("#502 PPART -- vc 501")}\n#EOS`));
    expect([...treebank].map(show)).toEqual([GAPPED]);
    expect(treebank.omissions).toEqual(["secondary edges: 1", "empty phrases: 1"]);
  });

  test("crossing arcs become a phrase with a gap, and come back from it", () => {
    const rows = [
      word(1, "news", "NOUN", 2, "nsubj"),
      word("2-3", "cameof", "_", "_", "_"),
      word(2, "came", "VERB", 0, "root"),
      word(3, "of", "ADP", 4, "case"),
      word(4, "it", "PRON", 1, "nmod:of"),
    ];
    const [{ id, words, tree, dependencies }] = open(`# sent_id = n-1\n${rows.join("")}`);
    expect([id, show({ words, tree })]).toEqual([
      "n-1",
      "(ROOT (root (nsubj (NOUN 0=news) (nmod:of (case (ADP 2=of)) (PRON 3=it))) (VERB 1=came)))",
    ]);
    const [unmarked] = open(show({ words, tree }));
    expect(dependenciesOf(unmarked)).toEqual(dependencies);
  });

  test("punctuation under the root can be moved into the gap that it made", () => {
    const [sentence] = open("(ROOT (S (NP (A 0=big) (N 2=cat)) (V 3=sat)) (P 1=,) (P 4=.))");
    lowerPunctuation(sentence);
    expect(show(sentence)).toBe("(ROOT (S (NP (A 0=big) (P 1=,) (N 2=cat)) (V 3=sat)) (P 4=.))");
  });
});

describe("a malformed tree", () => {
  const good = "(S (N a))\n";
  const row = word(1, "a", "N", 0, "root");
  const cases = [
    [`${good}(S (N b)\n${good}`, 2, "sentence 2: this bracket is never closed"],
    [`${good}(S (N b)))\n${good}`, 2, "sentence 2: this bracket closes nothing"],
    [`${good}(S (N b) c)\n${good}`, 2, 'sentence 2: the word "c" has no tag'],
    [`${good}(S (N 0=b) (N 0=c))\n${good}`, 2, 'sentence 2: "0=c" is not a word in a position'],
    [`${good}${"(S ".repeat(50_000)}\n${good}`, 2, "sentence 2: the tree is more than 500"],
    [EXPORT + EXPORT.replace("#EOS 7\n", "") + EXPORT, 9, "sentence 7: this sentence has no #EOS"],
    [EXPORT + EXPORT.replace("OA\t500", "OA\t555") + EXPORT, 10, 'sentence 7: its parent "555"'],
    [EXPORT + EXPORT.replace("S\t--\t--\t0", "S\t--\t--\t500") + EXPORT, 15, "in a circle"],
    [EXPORT + EXPORT.replace("\tOA", "") + EXPORT, 10, "the 4 columns"],
    [`${row}\n# sent_id = x\n${word(1, "a", "N", 1, "dep")}\n${row}`, 4, "sentence x: the parents"],
    [`${row}\n${word(1, "a", "N", "_", "_")}\n${row}`, 3, '"_" is not a head'],
    [`${row}\n${row}${row}\n${row}`, 4, 'expected word 2, found "1"'],
    [
      `<corpus>${tiger(PHRASES)}${tiger('<nt id="s" cat="S"><edge idref="z"/></nt>', "s2")}${tiger(PHRASES)}</corpus>`,
      7,
      'sentence s2: "z" is not in this sentence',
    ],
  ];

  test.each(cases.map(([content, line, message]) => ({ content, line, message })))(
    "is reported, or skipped and counted: $message",
    ({ content, line, message }) => {
      const [error] = errorsOf(() => trees(content));
      expect([error.place.line, error.message]).toEqual([line, expect.stringContaining(message)]);
      const treebank = open(content, { skipBad: true });
      expect([...treebank]).toHaveLength(2);
      expect(treebank.omissions).toContain("bad trees: 1");
    },
  );

  test("an external entity is an error, and is not read", () => {
    const file = join(folderWith({ outside: "leaked" }), "outside");
    const sentence = tiger(PHRASES).replace("tea", "&x;");
    const xml = `<!DOCTYPE corpus [<!ENTITY x SYSTEM "file://${file}">]>\n<corpus>${sentence}</corpus>`;
    expect(errorsOf(() => trees(xml))[0].message).toBe("sentence s1: bad XML: undefined entity");
  });

  test("a file of something else is refused", () => {
    expect(errorsOf(() => trees("Just some words."))[0].hint).toContain("CoNLL-U");
  });
});

describe("writing", () => {
  test.each(["discbracket", "export"])("%s reads back the same", (format) => {
    const original = "(ROOT (S (VP (N 0=tea) (V 2=made)) ($#LRB# 1=#RRB#)) (P 3=.))";
    const [sentence] = open(original);
    expect(trees(treeWriters[format](sentence, "1"))).toEqual([original]);
  });

  test("brackets split a phrase with a gap, and keep the words in order", () => {
    const [sentence] = open(GAPPED);
    expect(treeWriters.brackets(sentence)).toBe(
      "(ROOT (S (VP (N tea)) (N she) (VP (V made))) (P .))\n",
    );
  });

  test("CoNLL-U takes its arcs from the heads of phrases", () => {
    const [sentence] = open("(S (NP (DT the) (NN owl)) (VP (VBD saw) (NP (PRP it))) (. .))");
    const [{ dependencies }] = open(treeWriters.conllu(sentence, "1"));
    expect(dependencies.map(({ head }) => head)).toEqual([1, 2, -1, 2, 2]);
  });
});
