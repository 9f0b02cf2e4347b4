import { FAIL, type Structure } from "../../../src/features/records.ts";
import { NONE } from "../../../src/support/rows.ts";
import { runColumns } from "../../tables/columns.ts";
import type { StructurePacker } from "../../tables/structures.ts";
import type { Columns } from "../../tables/write-envelope.ts";
import type { Filters } from "./filters.ts";
import type { Instances } from "./instances.ts";
import type { PackedEntry } from "./lexicon.ts";
import type { Packing } from "./packing.ts";

/** Forms are listed, nearest their entries first, until one of these is used up. */
const MOST_CELLS = 200_000;
const LONGEST_CHAIN = 24;
const MOST_STEPS = 10_000_000;

/** Applies the lexical rules to the entries, and to what they make. See `Inflections`. */
export function inflectionColumns(
  entries: readonly PackedEntry[],
  instances: Instances,
  filters: Filters,
  packing: Packing,
  packer: StructurePacker,
): Columns {
  const { unifier } = instances.expander;
  const lexical = [...instances.rules.entries()].filter(([, { kind }]) => kind !== "phrase");
  const forms = new Map(
    lexical.length > 0 ? entries.map(({ packed }) => [packed, { producer: NONE, depth: 0 }]) : [],
  );
  const listed = new Map<Structure, number[]>();
  const results: number[] = [];
  const lastCell = packer.size + MOST_CELLS;
  const lastStep = unifier.budget.spent + MOST_STEPS;
  for (const [sign, { producer, depth }] of forms) {
    if (depth > LONGEST_CHAIN || packer.size > lastCell || unifier.budget.spent > lastStep) break;
    const rules: number[] = [];
    for (const [rule, { structure }] of lexical) {
      if (!filters.mayFeed(producer, rule, 0)) continue;
      const { mother, daughters } = instances.openRule(structure);
      const result = unifier.unify(unifier.open(sign), daughters[0]!) ? packing.pack(mother) : FAIL;
      if (result === FAIL) continue;
      rules.push(rule);
      results.push(...packer.column([result]));
      if (!forms.has(result)) forms.set(result, { producer: rule, depth: depth + 1 });
    }
    listed.set(sign, rules);
  }
  return {
    "inflections.signs": packer.column([...listed.keys()]),
    "inflections.usable": Uint8Array.from(listed.keys(), (sign) =>
      Number(filters.isUsable(sign, forms.get(sign)!.producer)),
    ),
    ...runColumns("inflections.rules", [...listed.values()]),
    "inflections.results": Int32Array.from(results),
  };
}
