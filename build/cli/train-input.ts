/** What the commands that read treebanks share. */
import { didYouMean, quote } from "../../src/errors.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { times } from "../collections.ts";
import { Diagnostics } from "../diagnostics.ts";
import { type Guideline, readGuidelines, strayGuidelines } from "../train/guidelines.ts";
import { rulesOf } from "../train/models.ts";
import type { Sentence } from "../treebank/tree.ts";
import type { Treebank } from "../treebank/treebank.ts";
import { CommandError } from "./failure.ts";
import { counted } from "./io.ts";

export const SKIP_BAD = ["--skip-bad", "go on past bad trees, and count them"] as const;

/** A line that says what was in the files and is not in the trees, if anything was. */
export function omissionsOf({ omissions }: Treebank): string[] {
  return omissions.length > 0 ? [`Left out ${omissions.join("; ")}.`] : [];
}

/** The sentences of up to `maxLength` tokens, and lines that account for the rest. */
export function sentencesUpTo(
  treebank: Treebank,
  maxLength = Infinity,
): { sentences: Sentence[]; notes: string[] } {
  const sentences = [...treebank].filter(({ words }) => words.length <= maxLength);
  if (sentences.length === 0) {
    throw new CommandError(`Every sentence is longer than ${counted(maxLength, "token")}.`);
  }
  const long = treebank.sentences - sentences.length;
  const notes =
    long > 0 ? [`Left out ${counted(long, "sentence")} of more than ${maxLength} tokens.`] : [];
  return { sentences, notes: [...omissionsOf(treebank), ...notes] };
}

/** Guidelines that ask only for phrases which this phrase grammar has. */
export function guidelinesFor(grammar: Grammar, path: string): Guideline[] {
  const guidelines = readGuidelines(path);
  const rules = rulesOf(grammar);
  const labels = new Set(times(rules.categoryCount, (n) => rules.treeLabel(n) ?? ""));
  const diagnostics = new Diagnostics();
  for (const { category, place } of strayGuidelines(guidelines, labels)) {
    const hint = didYouMean(category, labels) ?? 'Write "*" for any phrase, or "-" for none.';
    const message = `the grammar has no category ${quote(category)}`;
    diagnostics.error("bad-guideline", place, message, hint);
  }
  diagnostics.stopOnError();
  return guidelines;
}
