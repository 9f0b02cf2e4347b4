/**
 * A language that does not mark some feature, such as the hearer's gender, leaves `?` in its place.
 * Another may need it, and one that marks it only by agreement leaves `?` too, although its text
 * allows just one value. So such holes are filled in every way that the source text allows.
 */
import type { Budget } from "../../budget.ts";
import { ABSTRACT_SYNTAX, AbstractSyntax } from "../../tables/abstract-syntax.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { Language } from "../../tables/manifest.ts";
import { entriesOf } from "../../text/entries.ts";
import type { Expression } from "./expression.ts";
import { wordingPart, Wordings } from "./wordings.ts";

/** A category with more constants than this is a part of the lexicon, and no feature. */
const MOST_VALUES = 8;
const MOST_FILLINGS = 16;
const MOST_WORDINGS = 32;

/** The tree with its holes filled. Empty if it has none that can be. */
export function fillings(
  grammar: Grammar,
  source: Language,
  text: string,
  tree: Expression,
  budget: Budget,
): Expression[] {
  if (!tree.some((node) => node.kind === "hole")) return [];
  grammar.require([ABSTRACT_SYNTAX, wordingPart(source)]);
  const abstract = grammar.view(ABSTRACT_SYNTAX, AbstractSyntax);
  let trees = [tree];
  for (const [hole, values] of valuesOfHoles(abstract, tree, budget)) {
    if (trees.length * values.length > MOST_FILLINGS) continue;
    budget.spend((trees.length * values.length * tree.length) >> 2);
    trees = trees.flatMap((partial) =>
      values.map((name) => partial.with(hole, { kind: "function", text: name, args: [] })),
    );
  }
  if (trees[0] === tree) return [];
  const typed = letters(text, budget);
  return trees.filter((filled) => {
    const wordings = new Wordings(grammar, source, filled, { strict: false, holes: false }, budget);
    for (let tried = 0; tried < MOST_WORDINGS; tried++) {
      const wording = wordings.next();
      if (wording === undefined) break;
      if (letters(wording, budget) === typed) return true;
    }
    return false;
  });
}

function valuesOfHoles(
  abstract: AbstractSyntax,
  tree: Expression,
  budget: Budget,
): Map<number, string[]> {
  const holes = new Map<number, string[]>();
  for (const { text, args } of tree) {
    if (!args.some((arg) => tree[arg]!.kind === "hole")) continue;
    budget.spend(20 * args.length);
    const fun = abstract.functions.find(text);
    if (fun < 0) continue;
    abstract.parameters(fun).forEach(({ category, binds }, n) => {
      const values = abstract.constants(category, MOST_VALUES + 1);
      const few = values.length > 0 && values.length <= MOST_VALUES && binds.length === 0;
      if (!few || tree[args[n] ?? 0]!.kind !== "hole") return;
      const names = values.map((value) => abstract.functions.get(value));
      holes.set(args[n]!, names);
    });
  }
  return holes;
}

function letters(text: string, budget: Budget): string {
  return entriesOf(text, budget).join("");
}
