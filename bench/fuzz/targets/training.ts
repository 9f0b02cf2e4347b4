/** What `train`, `eval` and `constraints` read. */
import { join } from "node:path";
import { Diagnostics } from "../../../build/diagnostics.ts";
import { formats } from "../../../build/formats.ts";
import { readNltk } from "../../../build/readers/nltk/read.ts";
import { SourceFile } from "../../../build/source-file.ts";
import { locateSource } from "../../../build/sources.ts";
import { writeFolder } from "../../../build/train/folder.ts";
import { constraintsOf, readGuidelines } from "../../../build/train/guidelines.ts";
import { tokensOf } from "../../../build/train/hpsg/readings.ts";
import { extractGrammar, trainModel } from "../../../build/train/hpsg/train.ts";
import { BINARIZATIONS } from "../../../build/train/read-off.ts";
import { BracketScore } from "../../../build/train/score.ts";
import { DEFAULT_TRAINING, train } from "../../../build/train/train.ts";
import { GfLearner } from "../../../build/train/weights/gf-learner.ts";
import { PhraseLearner } from "../../../build/train/weights/phrase-learner.ts";
import { learnFromReadings } from "../../../build/train/weights/readings.ts";
import { Treebank } from "../../../build/treebank/treebank.ts";
import { treeWriters } from "../../../build/treebank/write.ts";
import { ABSTRACT_SYNTAX, AbstractSyntax } from "../../../src/tables/abstract-syntax.ts";
import { grammarAt } from "../../../test/support/grammars.ts";
import { outcomeOf } from "../outcome.ts";
import { Random } from "../random.ts";
import { layOut, readSeed, SEEDS, spoiler } from "../seeds.ts";
import type { Target } from "../target.ts";
import { ALLOWANCE, isCompiled, useGrammar } from "../use-grammar.ts";

const seedFiles = readSeed("training");

/** A target whose input is one of the files that `paths` matches. `use` is given its path. */
function fileTarget(name: string, paths: RegExp, use: Use): Target {
  const seeds = Object.entries(seedFiles).map(([path, bytes]) => ({ [path]: bytes }));
  return {
    name,
    make: spoiler(seeds, paths),
    run(input, scratch, number) {
      const [path = "missing"] = Object.keys(input);
      const file = join(layOut(input, scratch), path.split("/")[0]!);
      return outcomeOf(input, () => use(file, number, scratch));
    },
  };
}

type Use = (path: string, number: number, scratch: string) => void;

const useTreebank: Use = (path, number, scratch) => {
  const random = new Random(String(number));
  const sentences = [...new Treebank([path], { skipBad: random.chance(0.2) })];
  for (const sentence of sentences) {
    random.pick(Object.values(treeWriters))(sentence, sentence.id);
    new BracketScore().add(sentence, sentence);
  }
  const options = { ...DEFAULT_TRAINING, binarize: random.pick(BINARIZATIONS) };
  const { files } = train(sentences, "trained", options);
  if (!isCompiled(number)) return;
  extractGrammar(sentences).extraction.files();
  const folder = join(scratch, "trained");
  try {
    writeFolder(folder, files, { force: true });
    useGrammar(folder);
  } catch (error) {
    throw new Error(`A trained grammar is unusable: ${(error as Error).stack}`, { cause: error });
  }
};

const arcs = [...new Treebank([join(SEEDS, "training/trees.conllu")])];

const useGuidelines: Use = (path) => {
  const guidelines = readGuidelines(path);
  for (const sentence of arcs) constraintsOf(sentence, guidelines);
};

const phrases = locateSource(join(SEEDS, "pcfg"), formats).source;
const gf = locateSource(join(SEEDS, "gf-words"), formats).source;
const model = readNltk(phrases);
const phraseGrammar = grammarAt(phrases.path);
const gfGrammar = grammarAt(gf.path);

const useReadings: Use = (path, number) => {
  if (path.endsWith("-tdl.jsonl") && isCompiled(number)) {
    trainModel(join(SEEDS, "tdl"), [path], { features: "full", variance: 1 });
    return;
  }
  const [grammar, learner] = path.endsWith("-gf.jsonl")
    ? [gfGrammar, new GfLearner(gfGrammar.view(ABSTRACT_SYNTAX, AbstractSyntax), gf, [], 1)]
    : [phraseGrammar, new PhraseLearner(model, phrases, 1)];
  const diagnostics = new Diagnostics();
  const listener = path.endsWith("-tdl.jsonl") ? { addExpression: tokensOf } : learner;
  learnFromReadings(listener, grammar, SourceFile.read(path), {
    diagnostics,
    allowance: ALLOWANCE,
  });
  diagnostics.stopOnError();
  if (isCompiled(number)) learner.files();
};

export const targets: Target[] = [
  fileTarget("brackets", /\.(mrg|discbracket)$/, useTreebank),
  fileTarget("export", /\.export$/, useTreebank),
  fileTarget("tiger", /\.xml$/, useTreebank),
  fileTarget("conllu", /\.conllu$/, useTreebank),
  fileTarget("guidelines", /\.guidelines$/, useGuidelines),
  fileTarget("readings", /\.jsonl$/, useReadings),
];
