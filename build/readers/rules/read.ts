/**
 * Grammars as columns of counts: disco-dop's `.rules`, the n-ary `.nrules` and BitPar's `.bitpar`,
 * each with a `.lex`. Labels include `#` and `''`, so nothing is a comment or a quote.
 */
import { dirname } from "node:path";
import { quote } from "../../../src/errors.ts";
import { lint } from "../../analyses/lint.ts";
import { addCount, cached } from "../../collections.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile, splitName } from "../../files.ts";
import type { Source } from "../../format.ts";
import { checkLimit } from "../../limits.ts";
import { readLines, Slip } from "../../mistakes.ts";
import type { Pmcfg } from "../../pmcfg.ts";
import { SourceFile } from "../../source-file.ts";
import { PhraseRules } from "../phrase-rules.ts";
import { amountOf, type Cell, cellsOf, readAmount, readYield } from "./columns.ts";
import { type Counts, type LexicalEntry, smoothLexicon } from "./smooth-lexicon.ts";

/** These formats cannot name a start category, so it goes by the names that treebanks use. */
const USUAL_STARTS = ["ROOT", "TOP", "VROOT"];
const YIELD_CELL = /^[\d,]*\d[\d,]*$/;

interface RuleLine {
  left: Cell;
  children: Cell[];
  yieldFunction: Cell;
  amount: Cell;
}

export function readRules(source: Source): Pmcfg {
  const { path, diagnostics } = source;
  const grammar = new PhraseRules();
  const file = SourceFile.read(path);
  readRuleFile(grammar, file, diagnostics);
  const lexicon = findLexicon(source);
  if (lexicon !== undefined) {
    const words = readLexicon(grammar, SourceFile.read(lexicon), diagnostics);
    addWords(grammar, words, source.settings.unknownWords ?? false);
  }

  const usual = USUAL_STARTS.find((name) => grammar.find(name) !== undefined);
  const given = usual === undefined ? undefined : { name: usual, place: { file: path } };
  const totals = grammar.totals();
  const model = grammar.finish(source, (rule) => rule.amount / totals[rule.category]!, given);
  lint(model, source, given === undefined && source.settings.start === undefined);
  return model;
}

function findLexicon({ path, diagnostics }: Source): string | undefined {
  const { stem } = splitName(path);
  const lexicon = findFile(dirname(path), `${stem}.lex`);
  if (lexicon !== undefined) return lexicon;
  const hint = "Each of its lines is a word, a tab, a tag, a space and a count.";
  diagnostics.error("missing-lexicon", { file: path }, `there is no ${stem}.lex beside it`, hint);
  return undefined;
}

function readRuleFile(grammar: PhraseRules, file: SourceFile, diagnostics: Diagnostics): void {
  const { extension } = splitName(file.path);
  const countFirst = extension === ".bitpar" || startsWithCount(file);
  forEachLine(file, diagnostics, (cells) => {
    const line = countFirst ? bitparLine(cells) : yieldLine(cells, file);
    // Single digits cannot number more than ten children.
    const spaced = line.children.length > 10 || /\d\s+\d/.test(line.yieldFunction.text);
    const { fields, fanOuts } = readYield(line.yieldFunction, line.children.length, spaced);
    const amount = readAmount(line.amount);
    const category = categoryOf(grammar, "define", line.left, fields.length, file);
    const args = line.children.map((child, n) =>
      categoryOf(grammar, "use", child, fanOuts[n]!, file),
    );
    grammar.add(category, args, fields, amount);
  });
}

/** disco-dop writes a context-free grammar in BitPar's layout, and still calls it `.rules`. */
function startsWithCount(file: SourceFile): boolean {
  const cells = cellsOf({ text: /\S.*/.exec(file.text)?.[0] ?? "", offset: 0 });
  const amounts = cells.map(({ text }) => amountOf(text));
  return Number.isFinite(amounts[0]) && !Number.isFinite(amounts.at(-1));
}

function bitparLine([amount, left, ...children]: Cell[]): RuleLine {
  if (left === undefined || children.length === 0) {
    const hint = "A line is a count, the left side and the right side, with tabs between them.";
    throw new Slip(amount!.offset, "this rule has no right side", hint);
  }
  const yieldFunction = { text: children.map((_, n) => n).join(" "), offset: left.offset };
  return { left, children, yieldFunction, amount: amount! };
}

function yieldLine(cells: Cell[], file: SourceFile): RuleLine {
  const last = cells.length - 1;
  // The yield function's numbers have spaces between them, and a tab before them if there are tabs.
  let first = last;
  while (first > 2 && YIELD_CELL.test(cells[first - 1]!.text)) {
    first--;
    if (file.text[cells[first]!.offset - 1] === "\t") break;
  }
  if (first === last) {
    const hint =
      "A line is the left side, the right side, a yield function such as 01, and a count.";
    throw new Slip(cells[last]!.offset, "expected a yield function and then a count", hint);
  }
  const { offset } = cells[first]!;
  const yieldFunction = { text: file.text.slice(offset, cells[last]!.offset).trim(), offset };
  return { left: cells[0]!, children: cells.slice(1, first), yieldFunction, amount: cells[last]! };
}

function readLexicon(
  grammar: PhraseRules,
  file: SourceFile,
  diagnostics: Diagnostics,
): Map<string, Counts> {
  const words = new Map<string, Counts>();
  forEachLine(file, diagnostics, (cells, line) => {
    // Up to the first tab, spaces are part of the word.
    const start = cells[0]!.offset - line.offset;
    const tab = line.text.trimEnd().indexOf("\t", start);
    const text = tab < 0 ? cells[0]!.text : line.text.slice(start, tab).trimEnd();
    const entries = cells.filter(({ offset }) => offset >= cells[0]!.offset + text.length);
    if (entries.length === 0 || entries.length % 2 === 1) {
      const hint =
        "A line is a word, then for each of its tags a tab, the tag, a space and a count.";
      throw new Slip(cells.at(-1)!.offset, `${quote(text)} lacks a tag or a count`, hint);
    }
    for (let n = 0; n < entries.length; n += 2) {
      const amount = readAmount(entries[n + 1]!);
      const tag = categoryOf(grammar, "define", entries[n]!, 1, file);
      if (amount === 0) continue;
      const counts = cached(words, text, () => new Map());
      addCount(counts, tag, amount);
    }
  });
  return words;
}

function addWords(grammar: PhraseRules, words: Map<string, Counts>, smooth: boolean): void {
  const tags = grammar.categories.map(({ name, label }) => label ?? name);
  if (smooth) {
    const used = new Set([...words.values()].flatMap((counts) => [...counts.keys()]));
    checkLimit('With "unknownWords", the number of tags', used.size, "smoothedTags");
  }
  const entries = smooth
    ? smoothLexicon(words, (category) => tags[category]!)
    : Array.from(words, ([text, counts]): LexicalEntry => ({
        symbol: { kind: "terminal", text },
        counts,
      }));
  for (const { symbol, counts } of entries) {
    const fields = [[symbol]];
    for (const [category, amount] of counts) {
      grammar.rules.push({ category, args: [], fields, amount });
    }
  }
}

/** A category has the same number of stretches wherever it stands. */
function categoryOf(
  grammar: PhraseRules,
  role: "define" | "use",
  { text, offset }: Cell,
  fields: number,
  file: SourceFile,
): number {
  const known = grammar.categories[grammar.find(text) ?? -1];
  if (known === undefined || known.fields === fields) {
    return grammar[role](text, fields, file, offset);
  }
  const elsewhere = `${known.place!.file}:${known.place!.line}`;
  throw new Slip(
    offset,
    `${quote(text)} has a fan-out of ${fields} here, but of ${known.fields} at ${elsewhere}`,
    "Check the yield function. A phrase with more stretches needs its own label, such as VP_2.",
    "fan-out",
  );
}

function forEachLine(
  file: SourceFile,
  diagnostics: Diagnostics,
  read: (cells: Cell[], line: Cell) => void,
): void {
  if (file.text.trim() === "") {
    diagnostics.error("no-rules", { file: file.path }, "this file is empty");
  }
  readLines(file, diagnostics, (line) => read(cellsOf(line), line));
}
