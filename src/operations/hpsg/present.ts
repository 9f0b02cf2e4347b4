import type { Signs } from "../../engines/hpsg/signs.ts";
import type { HpsgTables } from "../../engines/hpsg/tables/grammar.ts";
import type { WholeSign, WholeSigns } from "../../engines/hpsg/whole-signs.ts";
import type { Node } from "../../features/workspace.ts";
import type { Derivation } from "../../forest/derivation.ts";
import { LIMITS, overLimit } from "../../limits.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Parse } from "../replies.ts";
import { tokenSpans, treeOf } from "../tree.ts";
import { dependenciesOf } from "./dependencies.ts";
import { type Meaning, MrsWriter, type Offsets, quoted } from "./mrs.ts";

const STEPS_PER_FEATURE = 8;
const BYTES_PER_FEATURE = 150;

/** A derivation as a reply shows it. */
export function present(
  derivation: Derivation,
  lattice: Lattice,
  whole: WholeSigns,
  include: readonly string[] = [],
): Omit<Parse, "weight"> {
  const { signs } = whole;
  const { tables } = signs;
  const expression = expressionOf(derivation, lattice, tables);
  const tree = treeOf(derivation, lattice, ({ category }) => tables.nameOf(category));
  const meaning = meaningOf(derivation, lattice, whole);
  const sign = include.includes("features") && whole.of(derivation);
  if (sign) tree.features = featuresOf(sign, signs);
  const parse: Omit<Parse, "weight"> = { expression, tree, ...(meaning && { meaning }) };
  if (include.includes("dependencies")) {
    parse.dependencies = dependenciesOf(derivation, lattice, signs, meaning?.predicates ?? []);
  }
  return parse;
}

/** DELPH-IN's derivation notation, less its edge numbers and scores. */
export function expressionOf(phrase: Derivation, lattice: Lattice, tables: HpsgTables): string {
  const [from, to] = tokenSpans(phrase, lattice)[0]!;
  const surface = phrase.words.map((edge) => lattice.textOf(edge).toLowerCase()).join(" ");
  const parts = phrase.args.map((daughter) => expressionOf(daughter!, lattice, tables));
  return `(${tables.nameOf(phrase.category)} ${from} ${to} ${parts.join(" ") || quoted(surface)})`;
}

/** Undefined if the grammar has no semantics, or the derivation has no sign. */
export function meaningOf(
  derivation: Derivation,
  lattice: Lattice,
  whole: WholeSigns,
): Meaning | undefined {
  const { signs } = whole;
  const { semantics } = signs.tables.meta;
  const sign = semantics && whole.of(derivation);
  if (!sign) return undefined;
  const root = signs.open(sign.structure);
  const locate = (relation: Node): Offsets =>
    offsetsOf(whole.originOf(relation - root, sign, derivation), lattice);
  return new MrsWriter(signs, semantics).write(root, locate);
}

/** Where a phrase lies in the request's text. */
export function offsetsOf(phrase: Derivation, lattice: Lattice): Offsets {
  const { start } = lattice.offsetsOf(outermostWord(phrase, 0));
  return { start, end: lattice.offsetsOf(outermostWord(phrase, -1)).end };
}

/** A phrase's first word (0) or last word (-1), as a lattice edge. */
function outermostWord(phrase: Derivation, side: 0 | -1): number {
  while (phrase.args.length > 0) phrase = phrase.args.at(side)!;
  return phrase.words.at(side)!;
}

/**
 * The root's sign, less what packing leaves out. A node is its type, or an object with `*type*` and
 * its features; one that was shown before is `{"$same": path}`.
 */
function featuresOf({ structure }: WholeSign, signs: Signs): unknown {
  const { unifier, tables, budget } = signs;
  const shownAt = new Map<Node, string>();
  const show = (node: Node, path: string, depth: number): unknown => {
    if (depth > LIMITS.treeDepth) throw overLimit("The depth of the sign", LIMITS.treeDepth);
    budget.spend(STEPS_PER_FEATURE + depth);
    budget.claim(BYTES_PER_FEATURE + 2 * path.length);
    if (shownAt.has(node)) return { $same: shownAt.get(node) };
    shownAt.set(node, path);
    const type = unifier.typeOf(node);
    const name = tables.types.names.get(type);
    const values = unifier.arcsOf(node).map(([feature, value]) => {
      const label = tables.meta.features[feature]!;
      return [label, show(value, path === "" ? label : `${path}.${label}`, depth + 1)];
    });
    if (values.length > 0) return Object.fromEntries([["*type*", name], ...values]);
    return tables.types.isString(type) ? quoted(name) : name;
  };
  return show(signs.open(unifier.copy(signs.open(structure), tables.showing)), "", 0);
}
