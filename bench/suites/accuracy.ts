/** How accurate trained grammars are. Nothing here is timed. */
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import { evaluate } from "../../build/train/evaluate.ts";
import { type Reader, readerOfGoldTags, readerOfWords } from "../../build/train/parse-treebank.ts";
import { percent } from "../../build/train/score.ts";
import { type Sentence, tagsOf } from "../../build/treebank/tree.ts";
import { DEFAULT_BUDGET, EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { printTable, type Row } from "../measure.ts";
import { ENGLISH, sentencesOf, trainedOn } from "../trained.ts";

export function run({ corpora }: { corpora: string }): void {
  printTable(
    "English as plain text",
    ["Sentences", "Parsed, %", "Proven best, %", "Same tokens, %"],
    [plainText(corpora)],
  );
  printTable(
    "Accuracy with the defaults, up to 40 tokens",
    ["Treebank", "Input", "Budget", "Parsed, %", "F1", "Exact match", "Tags", "UAS", "LAS"],
    ["gum.*.mrg", "alpino.*.export", "en_atis.*.conllu", "cs_pud.*.conllu"].flatMap((name) =>
      accuracy(corpora, name),
    ),
  );
}

function plainText(corpora: string): number[] {
  const grammar = grammarAt(ENGLISH);
  const sentences = sentencesOf(corpora, "gum.dev.mrg").filter(
    ({ words }) => words.filter((word) => /[\p{L}\p{N}]/u.test(word)).length <= 25,
  );
  const replies = sentences.map((sentence) =>
    parse.run(grammar, { text: typed(sentence) }, EDGE_ALLOWANCE),
  );
  const counts = [
    replies.filter(({ status }) => status === "ok"),
    replies.filter(({ status, optimal }) => status === "ok" && optimal),
    replies.filter(
      ({ tokens }, n) => tokens.map(({ text }) => text).join(" ") === sentences[n]!.words.join(" "),
    ),
  ];
  return [sentences.length, ...counts.map(({ length }) => percent(length, sentences.length))];
}

/** A sentence with its spaces where a person would type them. */
function typed(sentence: Sentence): string {
  const tags = tagsOf(sentence);
  const pieces = sentence.words.map((word, n) => {
    const afterOpening = /^(?:``|-LRB-|HYPH|\$)$/.test(tags[n - 1] ?? "``");
    const closing =
      /^(?:''|-RRB-|HYPH|POS|[,.])$/.test(tags[n]!) || /^(?:n['’]t|['’]\p{L}+|[:;%])$/iu.test(word);
    return afterOpening || closing ? word : ` ${word}`;
  });
  return pieces.join("");
}

function accuracy(corpora: string, name: string): Row[] {
  const grammar = trainedOn(corpora, name.replace("*", "train"));
  const sentences = sentencesOf(corpora, name.replace("*", "dev"), 40);
  const runs: [string, Reader, number | undefined][] = [
    ["gold tags", readerOfGoldTags(grammar, sentences), undefined],
    ["words", readerOfWords(grammar), undefined],
    ["words", readerOfWords(grammar), DEFAULT_BUDGET],
  ];
  return runs.map(([input, reader, budget]) => {
    const scores = evaluate(reader, sentences, { allowance, request: { budget } });
    const { f1, exactMatch, tagging, uas = "", las = "" } = scores;
    const parsed = percent(scores.parsed, scores.sentences);
    return [
      name.split(".")[0]!,
      input,
      budget ? "default" : "ample",
      parsed,
      f1,
      exactMatch,
      tagging,
      uas,
      las,
    ];
  });
}
