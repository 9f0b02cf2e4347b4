/** How many parses pruning constraints leave, and what weights trained on those are worth. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GENEROUS_ALLOWANCE as allowance } from "../../build/examples.ts";
import type { Pmcfg } from "../../build/pmcfg.ts";
import { nltkFormat } from "../../build/readers/nltk/index.ts";
import { readNltk } from "../../build/readers/nltk/read.ts";
import { locateSource } from "../../build/sources.ts";
import { evaluate } from "../../build/train/evaluate.ts";
import { constraintsOf, readGuidelines } from "../../build/train/guidelines.ts";
import { grammarOf } from "../../build/train/models.ts";
import { readerOfGoldTags } from "../../build/train/parse-treebank.ts";
import { PhraseLearner } from "../../build/train/weights/phrase-learner.ts";
import { learnFromConstraints } from "../../build/train/weights/pruning.ts";
import { tagsOf } from "../../build/treebank/tree.ts";
import { printTable } from "../measure.ts";
import { sentencesOf } from "../trained.ts";

const folder = fileURLToPath(new URL("../bench/pruning", import.meta.url));
const MAX_LENGTH = 20;
const MOST_SENTENCES = 500;
const ROUNDS = 3;

export async function run({ corpora }: { corpora: string }): Promise<void> {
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

function experiment(corpora: string, name: string): (string | number)[] {
  const guidelines = readGuidelines(join(folder, "tags.guidelines"));
  const { source } = locateSource(join(folder, "tags.cfg"), [nltkFormat]);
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
  const mean = sharesLeft.reduce((sum, share) => sum + share) / sharesLeft.length;
  const median = sharesLeft.toSorted((a, b) => a - b)[sharesLeft.length >> 1]!;
  const shares = [mean, median].map((share) => (100 * share).toPrecision(2));
  return [name, requests.length, used, ...shares, uniform, constraintsMet(learner.model())];
}
