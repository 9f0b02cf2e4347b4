import { basename, resolve } from "node:path";
import { Command, Option } from "commander";
import { readRules } from "../readers/rules/read.ts";
import { rulesFormat } from "../readers/rules/index.ts";
import { tdlFormat } from "../readers/tdl/format.ts";
import { locateSource } from "../sources.ts";
import { checkFolderIsFree, type Trained, writeFolder } from "../train/folder.ts";
import { FEATURE_SETS } from "../train/hpsg/features.ts";
import {
  DEFAULT_VARIANCE,
  type HpsgTraining,
  trainFromTreebank,
  trainModel,
} from "../train/hpsg/train.ts";
import { withProgress } from "../train/progress.ts";
import { BINARIZATIONS } from "../train/read-off.ts";
import { DEFAULT_TRAINING, train, type TrainOptions } from "../train/train.ts";
import { Treebank } from "../treebank/treebank.ts";
import { UsageError } from "./failure.ts";
import { counted, positiveNumber, print, wholeNumber } from "./io.ts";
import { showWarnings } from "./load.ts";
import { omissionsOf, SKIP_BAD } from "./train-input.ts";
import { trainWeights, type WeightFlags } from "./train-weights.ts";

interface Flags extends TrainOptions, WeightFlags, HpsgTraining {
  formalism: string;
  out: string;
  force?: boolean;
}

/** Options that mean nothing without another one. */
const NEEDS: Partial<Record<string, string>> = {
  prior: "grammar",
  guidelines: "grammar",
  goldTags: "guidelines",
  rounds: "guidelines",
  maxLength: "guidelines",
};

const FOR_ANY_GRAMMAR = ["out", "force", "skipBad", "grammar", "formalism"];
const FOR_HPSG = ["features", "variance"];

function readOffOption(flags: string, description: string): Option {
  const option = new Option(flags, description)
    .conflicts("grammar")
    .helpGroup("Reading off a grammar:");
  const usual = DEFAULT_TRAINING[option.attributeName() as keyof TrainOptions];
  return option.default(usual);
}

export const trainCommand = new Command("train")
  .description("read a grammar off a treebank, or learn new weights for a grammar")
  .argument("<treebank...>", "treebank files or folders; with --grammar, also chosen readings")
  .requiredOption("-o, --out <folder>", "the grammar folder to write")
  .option("--force", "write into a folder that is not empty")
  .option(...SKIP_BAD)
  .addOption(readOffOption("--binarize <way>", "how to split long rules").choices(BINARIZATIONS))
  .addOption(
    readOffOption("--horizontal <n>", "children that a split rule remembers").argParser(
      wholeNumber(0),
    ),
  )
  .addOption(
    readOffOption("--vertical <n>", "1 for bare labels, 2 to add the parent's, …").argParser(
      wholeNumber(1),
    ),
  )
  .addOption(
    readOffOption("--terminals <kind>", "what the grammar reads").choices(["words", "tags"]),
  )
  .addOption(readOffOption("--plain", "no annotation or smoothing of rules beyond the above"))
  .optionsGroup("Weights for a grammar:")
  .option("--grammar <source>", "the grammar to weigh; it is not changed")
  .option("--prior <n>", "how many observations its old weights are worth", positiveNumber, 1)
  .option("--guidelines <file>", "learn from dependency trees, by pruning constraints")
  .option("--gold-tags", "with guidelines: the grammar's terminals are the treebank's tags")
  .option("--rounds <n>", "with guidelines: rounds of re-estimation", wholeNumber(1), 3)
  .option("--max-length <n>", "with guidelines: leave out longer sentences", wholeNumber(1))
  .optionsGroup("HPSG, extracted from dependency trees or given with --grammar:")
  .addOption(
    new Option("--formalism <kind>", "the kind of grammar to read off")
      .choices(["phrase", "hpsg"])
      .default("phrase")
      .conflicts("grammar"),
  )
  .addOption(
    new Option("--features <set>", "branchings alone, or predicate-argument relations too")
      .choices(FEATURE_SETS)
      .default("full"),
  )
  .option("--variance <n>", "of the Gaussian prior", positiveNumber, DEFAULT_VARIANCE)
  .action(async (paths: string[], flags: Flags, command: Command) => {
    const isHpsg = flags.grammar ? tdlFormat.recognises(flags.grammar) : flags.formalism === "hpsg";
    checkCombination(command, isHpsg);
    checkFolderIsFree(flags.out, flags.force);
    const { files, summary, warnings, check } = isHpsg
      ? trainHpsg(paths, flags)
      : withProgress("Training", (onProgress) =>
          flags.grammar === undefined
            ? readOff(paths, flags, onProgress)
            : trainWeights(flags.grammar, paths, flags, onProgress),
        );
    showWarnings(warnings, Infinity);
    writeFolder(flags.out, files, { force: flags.force, check });
    for (const line of [...summary, `Wrote ${flags.out}.`]) await print(line);
  });

function readOff(paths: string[], flags: Flags, onProgress: (share: number) => void): Trained {
  const treebank = new Treebank(paths, { skipBad: flags.skipBad, onProgress });
  const { files, rules, words } = train(treebank, basename(resolve(flags.out)), flags);
  const size = `${counted(rules, "rule")} and ${counted(words, flags.terminals === "tags" ? "tag" : "word")}`;
  return {
    files,
    summary: [`Read ${size} off ${counted(treebank.sentences, "tree")}.`, ...omissionsOf(treebank)],
    warnings: treebank.warnings,
    check: (staged) => readRules(locateSource(staged, [rulesFormat]).source),
  };
}

function trainHpsg(paths: string[], flags: Flags): Trained {
  if (flags.grammar !== undefined) return trainModel(flags.grammar, paths, flags);
  const treebank = new Treebank(paths, { skipBad: flags.skipBad });
  const { files, summary, warnings } = trainFromTreebank(treebank, flags);
  return {
    files,
    summary: [...summary, ...omissionsOf(treebank)],
    warnings: [...treebank.warnings, ...warnings],
  };
}

function checkCombination(command: Command, isHpsg: boolean): void {
  const isGiven = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  for (const option of command.options) {
    const name = option.attributeName();
    if (isGiven(name) && !FOR_ANY_GRAMMAR.includes(name) && FOR_HPSG.includes(name) !== isHpsg) {
      throw new UsageError(`${option.long} is ${isHpsg ? "not" : "only"} for use with an HPSG.`);
    }
    const needed = NEEDS[name];
    if (needed !== undefined && isGiven(name) && !isGiven(needed)) {
      throw new UsageError(`${option.long} is only for use with --${needed}.`);
    }
  }
}
