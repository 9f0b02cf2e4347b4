/** NLTK's `.cfg` and `.pcfg`, with exponents, trailing comments and treebank labels as well. */
import { quote } from "../../../src/errors.ts";
import { lint, lintSums } from "../../analyses/lint.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { splitName } from "../../files.ts";
import type { Source } from "../../format.ts";
import type { Pmcfg, PmcfgSymbol } from "../../pmcfg.ts";
import { SourceFile } from "../../source-file.ts";
import { PhraseRules } from "../phrase-rules.ts";
import type { LineCursor } from "./line-cursor.ts";
import { scanGrammar, type ScannedRule } from "./scanner.ts";

/** NLTK's names, and also `PRP$`, `-LRB-`, `S+VP` and the `NP|<JJ,NN>` of binarized trees. */
const NAME =
  /(?:[\p{L}\p{N}_/$@]|-(?=\p{L}))(?:[\p{L}\p{M}\p{N}_/^<>$-]|[+=.:](?=[\p{L}\p{N}])|\|<[^\s>]*>)*/uy;
/** Treebanks tag punctuation with itself. */
const PUNCTUATION_TAG = /(?<!\S)(?:[,.:]|``)(?!\S)/y;

export function readNltk(source: Source, file = SourceFile.read(source.path)): Pmcfg {
  const { diagnostics } = source;
  const { start, rules } = scanGrammar(file, readName, diagnostics);
  const weighted = rules.some(({ probability }) => probability !== undefined);
  if (!weighted && rules.length > 0 && splitName(file.path).extension === ".pcfg") {
    const hint = "End each alternative with one, such as [0.5], or name the file .cfg.";
    const place = file.place(rules[0]!.offset);
    diagnostics.warn("missing-probability", place, "no rule has a probability", hint);
  }

  const grammar = new PhraseRules();
  for (const rule of rules) {
    checkRule(rule, weighted, file, diagnostics);
    const repeated = addRule(grammar, rule, weighted ? (rule.probability ?? 0) : 1, file);
    if (repeated && weighted) {
      const place = file.place(rule.offset);
      const hint = "It counts once, with the sum of its probabilities, up to 1.";
      diagnostics.warn("repeated-rule", place, "this rule is written twice", hint);
    }
  }

  const given = start && { name: start.category, place: file.place(start.offset) };
  const model = grammar.finish(source, ({ amount }) => amount, given);
  if (weighted) lintSums(model.categories, grammar.totals(), diagnostics);
  lint(model, source, given === undefined && source.settings.start === undefined);
  return model;
}

function readName(cursor: LineCursor): string | undefined {
  return cursor.take(NAME) ?? cursor.take(PUNCTUATION_TAG);
}

/** True if the rule was there already. */
function addRule(
  grammar: PhraseRules,
  { left, right }: ScannedRule<string>,
  amount: number,
  file: SourceFile,
): boolean {
  const category = grammar.define(left.category, 1, file, left.offset);
  const args: number[] = [];
  const field = right.map((symbol): PmcfgSymbol => {
    if (symbol.kind === "terminal") return { kind: "terminal", text: symbol.text };
    args.push(grammar.use(symbol.category, 1, file, symbol.offset));
    return { kind: "argument", argument: args.length - 1, field: 0 };
  });
  return grammar.add(category, args, [field], amount) !== undefined;
}

function checkRule(
  { left, right, probability, offset }: ScannedRule<string>,
  weighted: boolean,
  file: SourceFile,
  diagnostics: Diagnostics,
): void {
  if (weighted && probability === undefined) {
    const message = `this alternative of ${quote(left.category)} has no probability, so it is never used`;
    const hint = "End it with one, such as [0.5].";
    diagnostics.warn("missing-probability", file.place(offset), message, hint);
  }
  for (const symbol of right) {
    if (symbol.kind !== "terminal" || symbol.text !== "") continue;
    const message = "empty quotes are a terminal that no word matches, not an empty rule";
    const hint = "For an empty rule, leave the alternative blank: A -> 'a' |";
    diagnostics.warn("empty-terminal", file.place(symbol.offset), message, hint);
  }
}
