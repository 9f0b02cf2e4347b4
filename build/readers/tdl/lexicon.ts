import { type Placed, settle } from "../../../src/engines/hpsg/marks.ts";
import { itemsOf } from "../../../src/features/lists.ts";
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Node } from "../../../src/features/workspace.ts";
import { OWNER } from "../../../src/engines/hpsg/tables/entries.ts";
import type { HpsgMeta } from "../../../src/engines/hpsg/tables/grammar.ts";
import { emptyLists } from "../../collections.ts";
import { byUnits, offsetsOf, runColumns, stringColumns } from "../../tables/columns.ts";
import type { StructurePacker } from "../../tables/structures.ts";
import type { Columns } from "../../tables/write-envelope.ts";
import { TOP } from "./hierarchy.ts";
import type { Entry, Instances } from "./instances.ts";
import type { Packing } from "./packing.ts";

/** An entry with its equivalence class. */
export interface PackedEntry extends Entry {
  packed: Structure;
  /** Each mark's node number and role, in a row. */
  marks: number[];
  /** The type of its `HEAD`. */
  pos: number;
}

export function packEntries(
  instances: Instances,
  packing: Packing,
  { semantics, categoryPaths }: HpsgMeta,
): PackedEntry[] {
  const { unifier } = instances.expander;
  const headPath = instances.features(categoryPaths[0] ?? []);
  return instances.entries.map(({ name, structure, words }) => {
    const root = instances.open(structure);
    const head = unifier.followPath(root, headPath);
    const pos = head === FAIL ? TOP : unifier.typeOf(head);
    const placed = semantics ? marksOf(root, semantics, instances) : [];
    const packed = packing.packEntry(root);
    const marks = settle(unifier, placed).marks.flatMap(({ number, role }) => [number, role]);
    return { name, structure, words, packed, marks, pos };
  });
}

/** The types of the nodes that entries mark. */
export function variableTypes(instances: Instances, semantics: HpsgMeta["semantics"]): Set<number> {
  const { unifier } = instances.expander;
  const types = new Set<number>();
  for (const { structure } of instances.entries) {
    const marks = semantics ? marksOf(instances.open(structure), semantics, instances) : [];
    for (const { node } of marks) types.add(unifier.typeOf(node));
  }
  return types;
}

/** Reads a word's marks off its predications. Handles have no one owner, and are passed over. */
function marksOf(
  word: Node,
  semantics: NonNullable<HpsgMeta["semantics"]>,
  instances: Instances,
): Placed[] {
  const { unifier, hierarchy } = instances.expander;
  const ignored = instances.features(["PRED", "CARG", ...semantics.deletedRoles]);
  const relations = unifier.followPath(word, instances.features([...semantics.path, "RELS"]));
  return itemsOf(unifier, relations, instances.lists).flatMap((relation) => {
    const label = unifier.follow(relation, instances.feature("LBL"));
    const isHandle = (node: Node): boolean =>
      label !== FAIL && hierarchy.subsumes(unifier.typeOf(label), unifier.typeOf(node));
    // A quantifier binds the variable of another word.
    const isQuantifier = unifier.follow(relation, instances.feature("RSTR")) !== FAIL;
    const own = isQuantifier ? FAIL : instances.feature("ARG0");
    return unifier
      .arcsOf(relation)
      .filter(([feature, node]) => !ignored.includes(feature) && !isHandle(node))
      .map(([feature, node]) => ({ node, role: feature === own ? OWNER : feature }));
  });
}

export function lexiconColumns(
  entries: readonly PackedEntry[],
  renumber: (type: number) => number,
  packer: StructurePacker,
): Columns {
  const stems = [...new Set(entries.flatMap(({ words }) => words))].sort(byUnits);
  const numbers = new Map(stems.map((stem, number) => [stem, number]));
  // Each entry stands under its last word, and generic ones come after all stems.
  const byStem = emptyLists<PackedEntry>(stems.length + 1);
  for (const entry of entries) {
    byStem[numbers.get(entry.words.at(-1)!) ?? stems.length]!.push(entry);
  }
  const sorted = byStem.flat();
  const names = sorted.map(({ name }) => name);
  const spellings = sorted.map(({ words }) => words.map((word) => numbers.get(word)!));
  const marks = sorted.map((entry) => entry.marks);
  return {
    ...stringColumns("stems", stems),
    "stems.entries": offsetsOf(byStem),
    entries: packer.column(sorted.map(({ structure }) => structure)),
    "entries.packed": packer.column(sorted.map(({ packed }) => packed)),
    "entries.pos": Int32Array.from(sorted, ({ pos }) => renumber(pos)),
    ...stringColumns("entries.names", names),
    ...runColumns("entries.words", spellings),
    ...runColumns("entries.marks", marks),
  };
}
