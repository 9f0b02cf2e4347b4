/** A derivation of a feature grammar as a tree with its final features, and its meaning. */
import { EARLY, LATE } from "../../features/feature-rules.ts";
import { FAIL } from "../../features/records.ts";
import type { RuleInstances } from "../../features/rule-instances.ts";
import { VARIABLE } from "../../features/values.ts";
import type { Node } from "../../features/workspace.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Parse, Tree } from "../replies.ts";
import { bracketsOf, treeOf } from "../tree.ts";

const SEMANTICS = "sem";

/**
 * Unifies the whole derivation at once, with every feature, so that what a parent learns reaches
 * its children. Parsing has made sure that this succeeds.
 */
export function presentWithFeatures(
  derivation: Derivation,
  lattice: Lattice,
  instances: RuleInstances,
  asSentence: boolean,
): Omit<Parse, "weight"> {
  const { unifier, rules } = instances;
  const used = new Map<Derivation, Node>();
  unifier.begin();
  const root = replay(derivation, instances, used);
  if (asSentence && !meetsStart(root, instances)) {
    // Only a fragment can lack the features of a sentence.
    return presentWithFeatures(derivation, lattice, instances, false);
  }
  for (const rule of used.values()) instances.evaluate(rule, LATE);

  const name = ({ category }: Derivation): string => rules.categoryNames.get(category);
  const tree = treeOf(derivation, lattice, name);
  const display = instances.display(true);
  const annotate = (node: Tree, phrase: Derivation): void => {
    node.features = display.node(instances.mother(used.get(phrase)!));
    const phrases = node.children.filter((child) => child.text === undefined);
    phrases.forEach((child, index) => annotate(child, phrase.args[index]!));
  };
  annotate(tree, derivation);
  const parse = { expression: bracketsOf(derivation, lattice, name), tree };
  const sem = semanticsOf(root, instances);
  if (sem === FAIL) return parse;
  return { ...parse, meaning: { sem: instances.display(false).node(sem) } };
}

function meetsStart(root: Node, instances: RuleInstances): boolean {
  const { unifier, rules } = instances;
  const sentence = unifier.open(rules.structures.whole.at(-1)!);
  return (
    unifier.unify(instances.daughter(sentence, 0), root) && instances.evaluate(sentence, EARLY)
  );
}

/** Gives the phrase's features, and notes each rule's instance in `used`, children first. */
function replay(phrase: Derivation, instances: RuleInstances, used: Map<Derivation, Node>): Node {
  const { unifier, rules } = instances;
  const { symbols, start, categories } = rules.backbone;
  const { production, args } = phrase;
  const rule = unifier.open(rules.structures.whole[production]!);
  for (let at = start[production]!, child = 0; at < start[production + 1]!; at++) {
    if (symbols[at]! >= categories) continue;
    const daughter = instances.daughter(rule, at - start[production]!);
    unifier.unify(daughter, replay(args[child++]!, instances, used));
  }
  instances.evaluate(rule, EARLY);
  used.set(phrase, rule);
  return instances.mother(rule);
}

/** The value of `SEM`, in capitals or not, or FAIL if it has none. */
function semanticsOf(root: Node, { unifier, rules }: RuleInstances): Node {
  for (const [feature, value] of unifier.arcsOf(root)) {
    const isSemantics = rules.featureName(feature).toLowerCase() === SEMANTICS;
    if (isSemantics && unifier.typeOf(value) !== VARIABLE) return value;
  }
  return FAIL;
}
