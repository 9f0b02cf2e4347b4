import { Command } from "commander";
import type { Constraint } from "../../src/operations/requests.ts";
import { constraintsOf, readGuidelines } from "../train/guidelines.ts";
import { type Sentence, tagsOf } from "../treebank/tree.ts";
import { Treebank } from "../treebank/treebank.ts";
import { counted, print, printable, tell } from "./io.ts";
import { showWarnings } from "./load.ts";
import { sentencesUpTo, SKIP_BAD } from "./train-input.ts";

interface Flags {
  since?: string;
  goldTags?: boolean;
  skipBad?: boolean;
}

export const constraintsCommand = new Command("constraints")
  .description("turn dependency trees into requests with pruning constraints, for batch")
  .argument("<guidelines>", "a file of transformation guidelines")
  .argument("<treebank...>", "CoNLL-U files or folders")
  .option("--since <guidelines>", "instead, show the sentences that differ under these older ones")
  .option("--gold-tags", "make the tokens the treebank's tags")
  .option(...SKIP_BAD)
  .action(async (path: string, paths: string[], { since, goldTags, skipBad }: Flags) => {
    const guidelines = readGuidelines(path);
    const older = since === undefined ? undefined : readGuidelines(since);
    const treebank = new Treebank(paths, { skipBad });
    const { sentences, notes } = sentencesUpTo(treebank);
    showWarnings(treebank.warnings, Infinity);
    notes.forEach(tell);
    let changed = 0;
    for (const sentence of sentences) {
      const constraints = constraintsOf(sentence, guidelines);
      if (older === undefined) {
        await print(
          JSON.stringify({ tokens: goldTags ? tagsOf(sentence) : sentence.words, constraints }),
        );
        continue;
      }
      const lines = differences(sentence, constraintsOf(sentence, older), constraints);
      if (lines.length === 0) continue;
      changed++;
      await print(
        [`${sentence.id}: ${sentence.words.join(" ")}`, ...lines].map(printable).join("\n"),
      );
    }
    if (older) await print(`${changed} of ${counted(sentences.length, "sentence")} changed.`);
  });

function differences({ words }: Sentence, before: Constraint[], after: Constraint[]): string[] {
  const show = ({ from, to, label = "*" }: Constraint): string =>
    `${label} ${from}-${to} ${words.slice(from, to).join(" ")}`;
  const old = before.map(show);
  const current = after.map(show);
  return [
    ...old.filter((line) => !current.includes(line)).map((line) => `  - ${line}`),
    ...current.filter((line) => !old.includes(line)).map((line) => `  + ${line}`),
  ];
}
