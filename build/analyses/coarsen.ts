/** The grammar projection of Skórzewski's section II: fewer symbols, and rules no heavier. */
import { NONE } from "../../src/support/rows.ts";
import type { Numbered } from "../numbered.ts";
import { Numbering } from "../tables/columns.ts";
import type { BinaryGrammar, BinaryRule } from "./binarize.ts";

export interface CoarseGrammar extends BinaryGrammar {
  /** What each symbol of the full grammar has become. */
  merged: number[];
}

/**
 * Categories with one label merge. Those with none, which a treebank's binarization adds, merge by
 * the label of the phrase that they are part of and those of their first children. Prefixes of long
 * rules merge by their last symbol.
 */
export function coarsen(grammar: Numbered, binary: BinaryGrammar): CoarseGrammar {
  const classes = new Numbering<string>();
  const merged = categoryClasses(grammar).map((name) => classes.of(name));
  for (const { parent, children, terminal, production } of binary.rules) {
    if (production !== NONE) continue;
    const name = terminal === undefined ? `prefix ${merged[children[1]!]}` : `word ${terminal}`;
    merged[parent] = classes.of(name);
  }

  const rules = new Map<string, BinaryRule>();
  for (const rule of binary.rules) {
    const parent = merged[rule.parent]!;
    const children = rule.children.map((child) => merged[child]!);
    const key = `${parent} ${children.join()} ${rule.terminal}`;
    if (rule.weight < (rules.get(key)?.weight ?? Infinity)) {
      rules.set(key, { ...rule, parent, children, production: NONE });
    }
  }
  return { symbolCount: classes.values.length, rules: [...rules.values()], merged };
}

function categoryClasses({ categories, byCategory }: Numbered): string[] {
  const labels = new Map<number, string>();
  categories.forEach(({ name, label = name }, category) => {
    if (label !== null) labels.set(category, label);
  });
  // The loop also visits the entries that it adds, and so goes down through nested parts.
  for (const [category, label] of labels) {
    for (const child of byCategory[category]!.flatMap(({ args }) => args)) {
      if (!labels.has(child)) labels.set(child, label);
    }
  }
  return categories.map(({ label }, category) => {
    if (label !== null) return `phrase ${labels.get(category)}`;
    const firsts = new Set(
      byCategory[category]!.map(({ args }) => labels.get(args[0] ?? NONE) ?? ""),
    );
    return `part ${labels.get(category)} ${[...firsts].sort().join(" ")}`;
  });
}
