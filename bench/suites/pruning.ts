/** How many parses pruning constraints leave, and what weights trained on those are worth. */
import { join } from "node:path";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import type { Pmcfg } from "../../build/pmcfg.ts";
import { nltkFormat } from "../../build/readers/nltk/index.ts";
import { readNltk } from "../../build/readers/nltk/read.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { locateSource } from "../../build/sources.ts";
import { evaluate } from "../../build/train/evaluate.ts";
import { constraintsOf, readGuidelines } from "../../build/train/guidelines.ts";
import { grammarOf } from "../../build/train/models.ts";
import { readerOfGoldTags } from "../../build/train/parse-treebank.ts";
import { PhraseLearner } from "../../build/train/weights/phrase-learner.ts";
import { learnFromConstraints } from "../../build/train/weights/pruning.ts";
import { tagsOf } from "../../build/treebank/tree.ts";
import { median, printTable, type Row, sum } from "../measure.ts";
import { sentencesOf } from "../trained.ts";

const FOLDER = join(PACKAGE_ROOT, "bench/pruning");
const MAX_LENGTH = 20;
const MOST_SENTENCES = 500;
const ROUNDS = 3;

export function run({ corpora }: { corpora: string }): void {
  printTable(
    `Pruning constraints, up to ${MAX_LENGTH} tokens`,
    [
      "Treebank",
      "Sentences",
      "Used",
      "Left, mean %",
      "Left, median %",
      "Met, uniform %",
      "Met, trained %",
    ],
    ["en_atis", "cs_cltt", "cs_pud"].map((name) => experiment(corpora, name)),
  );
}

function experiment(corpora: string, name: string): Row {
  const guidelines = readGuidelines(join(FOLDER, "tags.guidelines"));
  const { source } = locateSource(join(FOLDER, "tags.cfg"), [nltkFormat]);
  const learner = new PhraseLearner(readNltk(source), source, 1);
  const dev = sentencesOf(corpora, `${name}.dev.conllu`, MAX_LENGTH);
  const constraintsMet = (model: Pmcfg): number =>
    evaluate(readerOfGoldTags(grammarOf(model, name), dev), dev, { allowance, guidelines })
      .constraintsMet!;

  const uniform = constraintsMet(learner.model());
  const requests = sentencesOf(corpora, `${name}.train.conllu`, MAX_LENGTH)
    .slice(0, MOST_SENTENCES)
    .map((sentence) => ({
      tokens: tagsOf(sentence) as string[],
      constraints: constraintsOf(sentence, guidelines),
    }));
  const { used, sharesLeft } = learnFromConstraints(learner, requests, ROUNDS);
  const mean = sum(sharesLeft) / sharesLeft.length;
  const shares = [mean, median(sharesLeft)].map((share) => (100 * share).toPrecision(2));
  return [name, requests.length, used, ...shares, uniform, constraintsMet(learner.model())];
}
