/** The treebank readers, `train` and `eval`, against the treebanks and the grammars read off them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import { evaluate } from "../../build/train/evaluate.ts";
import { readerOfGoldTags } from "../../build/train/parse-treebank.ts";
import { DEFAULT_TRAINING, train, type TrainOptions } from "../../build/train/train.ts";
import { dependenciesOf } from "../../build/treebank/dependencies.ts";
import type { Sentence } from "../../build/treebank/tree.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { treeWriters } from "../../build/treebank/write.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { type CheckOptions, Tally } from "../tally.ts";
import { ENGLISH, sentencesOf, trainedOn, treebankPath } from "../trained.ts";

const TEXTBOOK: TrainOptions = {
  plain: true,
  terminals: "tags",
  binarize: "left-to-right",
  horizontal: 1,
  vertical: 1,
};
const GUM = { train: "gum.train.raw.mrg", dev: "gum.dev.mrg" };
const ALPINO = { train: "alpino.train.export", dev: "alpino.dev.export" };

/** The settings and the F1 that the corpus's notes give for each grammar. */
const PUBLISHED: {
  file: string;
  train: string;
  dev: string;
  options: Partial<TrainOptions>;
  f1: number;
  ties?: number;
}[] = [
  { file: "gum-h1v2.rules", ...GUM, options: { vertical: 2 }, f1: 74.5 },
  { file: "gum-nary.nrules", ...GUM, options: { binarize: "none" }, f1: 70.6, ties: 0.5 },
  { file: "alpino-h2v1.rules", ...ALPINO, options: { horizontal: 2 }, f1: 63.9 },
  { file: "alpino-nary.nrules", ...ALPINO, options: { binarize: "none" }, f1: 59.8 },
];
/** Exact parsers differ by this much through ties, and by more with no parent annotation to break them. */
const TIES = 0.3;
const LEAST_F1 = [
  { ...GUM, f1: 78 },
  { ...ALPINO, f1: 68 },
];

export function check({ corpora, sample }: CheckOptions): Tally {
  const tally = new Tally();
  checkReaders(corpora, tally);
  checkEnglish(corpora, tally);
  for (const { file, train: trees, dev, options, f1, ties = TIES } of PUBLISHED) {
    const path = join(corpora, "treebank/grammars", file);
    const { files } = train(new Treebank([treebankPath(corpora, trees)]), file.split(".")[0]!, {
      ...TEXTBOOK,
      ...options,
    });
    for (const name of [file, file.replace(/\w+$/, "lex")]) {
      const wanted = readFileSync(join(path, "..", name), "utf8");
      tally.expect(
        sortedLines(files.get(name) ?? "") === sortedLines(wanted),
        `${name} is not rebuilt`,
      );
    }
    if (sample) continue;
    const found = goldTagF1(grammarAt(path), corpora, dev);
    console.log(`  ${file}: F1 ${found}`);
    tally.expect(Math.abs(found - f1) <= ties, `${file}: F1 is ${found}, not ${f1}`);
  }
  for (const { train: trees, dev, f1 } of sample ? [] : LEAST_F1) {
    const found = goldTagF1(trainedOn(corpora, trees), corpora, dev);
    console.log(`  trained on ${trees}: F1 ${found}`);
    tally.expect(found >= f1, `trained on ${trees}: F1 is ${found}, under ${f1}`);
  }
  return tally;
}

function goldTagF1(grammar: Grammar, corpora: string, dev: string): number {
  const sentences = sentencesOf(corpora, dev, 40);
  return evaluate(readerOfGoldTags(grammar, sentences), sentences, { allowance }).f1;
}

function sortedLines(text: string): string {
  return text.split("\n").sort().join("\n");
}

function shown(sentence: Sentence): string {
  return treeWriters.discbracket(sentence);
}

/** The same trees in two formats read the same, and dependencies survive the trip through phrases. */
function checkReaders(corpora: string, tally: Tally): void {
  for (const [one, other] of [
    ["gum.dev.mrg", "gum.dev.raw.mrg"],
    ["alpino.dev.discbracket", "alpino.dev.export"],
  ] as const) {
    const wanted = sentencesOf(corpora, one).map(shown);
    const found = sentencesOf(corpora, other);
    tally.expect(found.length === wanted.length, `${other} has not as many trees as ${one}`);
    found.forEach((sentence, n) => {
      tally.expect(shown(sentence) === wanted[n], `${other} ${sentence.id} differs from ${one}`);
    });
  }
  const dutch = new Set(sentencesOf(corpora, ALPINO.dev).map(shown));
  const tiger = [...new Treebank([join(corpora, "treebank/samples/alpino-as-tiger.xml")])];
  tally.expect(tiger.length > 0, "TIGER-XML gives no trees");
  for (const sentence of tiger) {
    tally.expect(
      dutch.has(shown(sentence)),
      `TIGER-XML ${sentence.id} differs from the export file`,
    );
  }
  for (const name of ["en_atis", "cs_cltt", "cs_pud"]) {
    for (const { id, words, tree, dependencies } of sentencesOf(corpora, `${name}.dev.conllu`)) {
      const arcs = dependenciesOf({ words, tree });
      const same = dependencies!.every(
        ({ head, relation }, n) => arcs[n]!.head === head && arcs[n]!.relation === relation,
      );
      tally.expect(same, `${name} ${id} loses an arc as a phrase tree`);
    }
  }
}

/** The bundled grammar is what the command in its notes makes. */
function checkEnglish(corpora: string, tally: Tally): void {
  const { files } = train(
    new Treebank([treebankPath(corpora, "gum.train.mrg")]),
    "english",
    DEFAULT_TRAINING,
  );
  for (const name of ["english.rules", "english.lex"]) {
    tally.expect(
      files.get(name) === readFileSync(join(ENGLISH, name), "utf8"),
      `${name} is out of date`,
    );
  }
}
