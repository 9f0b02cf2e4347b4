/** Weights for a `.cfg`, `.pcfg` or `.rules` grammar. */
import { quote } from "../../../src/errors.ts";
import { splitName } from "../../files.ts";
import type { Source } from "../../format.ts";
import { jsonText } from "../../json-file.ts";
import { Slip } from "../../mistakes.ts";
import type { Pmcfg, PmcfgSymbol, Production } from "../../pmcfg.ts";
import { SETTINGS_FILE } from "../../settings.ts";
import { SourceFile } from "../../source-file.ts";
import { Numbering } from "../../tables/columns.ts";
import { readBrackets } from "../../treebank/brackets.ts";
import {
  type Analysis,
  arrange,
  isTag,
  type Phrase,
  phrasesIn,
  type Spans,
} from "../../treebank/tree.ts";
import type { Files } from "../folder.ts";
import { modelAsColumns, modelAsPcfg } from "../write-grammar.ts";
import { estimate, type Learner, Misfit } from "./learner.ts";

/** A word or a phrase among a node's children. */
interface Child {
  /** A category's name, or a word in quotes. */
  symbol: string;
  spans: Spans;
}

export class PhraseLearner implements Learner {
  /** By the index of a production in the model. */
  readonly counts: Float64Array;
  private readonly names: Set<string>;
  private readonly terminals = new Set<string>();
  private readonly byShape = new Map<string, number>();

  constructor(
    private readonly original: Pmcfg,
    private readonly source: Source,
    private readonly prior: number,
  ) {
    this.counts = new Float64Array(original.productions.length);
    this.names = new Set(original.categories.map(({ name }) => name));
    original.productions.forEach((production, n) => {
      this.byShape.set(this.shapeOf(production), n);
      for (const symbol of production.fields.flat().flatMap(wordByWord)) {
        if (symbol.kind === "terminal") this.terminals.add(symbol.text);
      }
    });
  }

  addExpression(expression: string, amount: number): void {
    const [entry, another] = readBrackets(new SourceFile("expression", expression));
    try {
      if (entry === undefined || another) throw new Misfit("an expression is one tree in brackets");
      const analysis = entry.read(() => {});
      this.addTree(analysis, amount);
    } catch (error) {
      throw error instanceof Slip ? new Misfit(error.message, error.hint) : error;
    }
  }

  /** Counts every rule of the tree or, if one is not the grammar's, none. */
  addTree({ tree, words }: Analysis, amount = 1): void {
    const wrapped = !this.names.has(tree.label) && tree.children.length === 1 && !isTag(tree);
    const used: number[] = [];
    this.match(wrapped ? phrasesIn(tree)[0]! : tree, words, 0, used);
    for (const production of used) this.counts[production]! += amount;
  }

  /** The grammar with the weights that the counts so far give it, in the same order. */
  model(): Pmcfg {
    const { productions } = this.original;
    const probabilities = estimate(productions, this.counts, this.prior);
    const weigh = (production: Production, n: number): Production => ({
      ...production,
      weight: Math.max(0, -Math.log(probabilities[n]!)),
    });
    return { ...this.original, productions: productions.map(weigh) };
  }

  files(): Files {
    const { stem, extension } = splitName(this.source.path);
    const model = this.model();
    const files: Files = extension.endsWith("cfg")
      ? new Map([[`${stem}.pcfg`, modelAsPcfg(model)]])
      : modelAsColumns(model, stem);
    const [source] = files.keys();
    const start = model.categories[model.start]!.name;
    return files.set(SETTINGS_FILE, jsonText({ ...this.source.settings, source, start }));
  }

  /** An empty phrase stands at `after`, where the child before it ended. */
  private match(node: Phrase | number, words: string[], after: number, used: number[]): Child {
    if (typeof node === "number") {
      const word = words[node]!;
      const known = [word, word.toLowerCase()].find((text) => this.terminals.has(text)) ?? word;
      return { symbol: JSON.stringify(known), spans: [[node, node + 1]] };
    }
    // A grammar of tags has them as terminals, as in `NP -> "DT" "NN"` or `NN -> "NN"`.
    if (isTag(node) && this.terminals.has(node.label)) {
      const [position] = node.children;
      const tag: Child = { symbol: JSON.stringify(node.label), spans: [[position, position + 1]] };
      if (!this.names.has(node.label)) return tag;
      if (!this.terminals.has(words[position]!)) {
        return this.matchRule(node.label, [tag], after, used);
      }
    }
    const children: Child[] = [];
    for (const child of node.children) {
      children.push(this.match(child, words, children.at(-1)?.spans[0]![1] ?? after, used));
    }
    return this.matchRule(node.label, children, after, used);
  }

  private matchRule(label: string, children: Child[], after: number, used: number[]): Child {
    const { spans, yields } = arrange(children);
    if (spans.length === 0) spans.push([after, after]);
    const right = yields
      .map((stretch) => stretch.map((n) => `${n}:${children[n]!.symbol}`).join(" "))
      .join(" ; ");
    const suffix = spans.length > 1 ? `_${spans.length}` : "";
    const withoutFunction = label.replace(/(?<=.)[-=].*/, "");
    const symbol =
      [label + suffix, label, withoutFunction + suffix].find((name) => this.names.has(name)) ??
      label;
    const production = this.byShape.get(`${symbol} -> ${right}`);
    if (production === undefined) {
      const hint = "A tree must use the grammar's own rules, as a parse's expression does.";
      const shown = `${symbol} -> ${children.map((child) => child.symbol).join(" ")}`;
      throw new Misfit(`the grammar has no rule ${quote(shown.replaceAll('"', "'"))}`, hint);
    }
    used.push(production);
    return { symbol, spans };
  }

  /** A production as `match` writes it: arguments are numbered as they first appear. */
  private shapeOf({ category, args, fields }: Production): string {
    const { categories } = this.original;
    const children = new Numbering<unknown>();
    const show = (symbol: PmcfgSymbol): string => {
      if (symbol.kind === "argument") {
        return `${children.of(symbol.argument)}:${categories[args[symbol.argument]!]!.name}`;
      }
      const text = symbol.kind === "terminal" ? JSON.stringify(symbol.text) : "";
      // Each word is a child of its own, even where it repeats another.
      return `${children.of({})}:${text}`;
    };
    const stretches = fields.map((field) => field.flatMap(wordByWord).map(show).join(" "));
    return `${categories[category]!.name} -> ${stretches.join(" ; ")}`;
  }
}

/** A terminal with spaces in it is several leaves of a tree. */
function wordByWord(symbol: PmcfgSymbol): PmcfgSymbol[] {
  if (symbol.kind !== "terminal") return [symbol];
  return (symbol.text.match(/\S+/g) ?? [symbol.text]).map((text) => ({ kind: "terminal", text }));
}
