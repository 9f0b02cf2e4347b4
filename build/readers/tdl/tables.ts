import { leaf, type Structure } from "../../../src/features/records.ts";
import { type HpsgMeta, restrictorOf } from "../../../src/tables/hpsg.ts";
import { quickCheckColumns } from "../../analyses/quick-check.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { byUnits, runColumns, stringColumns } from "../../tables/columns.ts";
import { StructurePacker } from "../../tables/structures.ts";
import type { Columns, PartContent } from "../../tables/write-envelope.ts";
import type { Config } from "./config.ts";
import { Filters } from "./filters.ts";
import { inflectionColumns } from "./inflections.ts";
import type { Entry, Instances } from "./instances.ts";
import { readTokenizer } from "./repp.ts";
import { choosePacking } from "./restrictor.ts";
import { readIrregulars, spellingChanges } from "./spelling.ts";
import { TypeTable } from "./type-table.ts";
import { readPropertyMappings } from "./vpm.ts";

const DEFAULT_MAX_AFFIXES = 20;

/** The part that `HpsgTables` reads. */
export function hpsgPart(
  instances: Instances,
  letterSets: ReadonlyMap<string, string>,
  config: Config,
  diagnostics: Diagnostics,
): PartContent {
  const { expander, entries, rules, roots } = instances;
  const { hierarchy, unifier } = expander;
  const path = instances.semanticsPath();
  const mappingFile = config.file("variable-property-mapping", "warn");
  const mappings = readPropertyMappings(mappingFile, hierarchy, diagnostics);
  const mapped = mappings.flatMap((mapping) => mapping.rules.flatMap(({ from }) => from));
  const types = new TypeTable(expander, [
    ...[...entries, ...rules, ...roots].map(({ structure }) => structure),
    ...mapped.filter((type) => type >= 0).map(leaf),
  ]);
  diagnostics.stopOnError();
  const renumber = (type: number): number => (type < 0 ? type : types.numberOf(type));
  for (const rule of mappings.flatMap((mapping) => mapping.rules))
    rule.from = rule.from.map(renumber);

  const features = expander.features.values;
  const packing = choosePacking(instances, [...types.constraints.values()], config);
  const { atRoot, everywhere } = packing.packingRestrictor;
  const restrictor = restrictorOf(features, atRoot, everywhere);
  const filters = new Filters(instances, restrictor);
  const pack = ({ structure }: Entry): Structure =>
    unifier.copy(instances.open(structure), restrictor);
  const meta: HpsgMeta = {
    features,
    stringType: renumber(hierarchy.stringType),
    rules: rules.map(({ name, kind, arity, head }, n) => ({
      name,
      kind,
      arity,
      head,
      key: filters.keys[n]!,
    })),
    roots: roots.map(({ name }) => name),
    spellings: rules.flatMap(({ spelling }, rule) =>
      spelling ? spellingChanges(rule, spelling, letterSets, diagnostics) : [],
    ),
    irregulars: readIrregulars(config.file("irregular-forms"), rules, diagnostics),
    maxAffixes: config.wholeNumber("ortho-max-rules") ?? DEFAULT_MAX_AFFIXES,
    tokenizer: readTokenizer(config.file("preprocessor"), diagnostics),
    ...packing,
    categoryPaths: instances.categoryPaths(),
    semantics: path && {
      path,
      hook: instances.hookPath(path),
      deletedRoles: config.features("mrs-deleted-roles").map(({ name }) => name),
      inventTop: ["true", "yes"].includes(config.word("invent-ltop") ?? ""),
      mappings,
    },
  };
  const packer = new StructurePacker(unifier.store, renumber);
  const columns = {
    ...types.columns(packer),
    ...lexiconColumns(entries, pack, packer),
    ...inflectionColumns(entries.map(pack), instances, filters, restrictor, packer),
    rules: packer.column(rules.map(({ structure }) => structure)),
    roots: packer.column(roots.map(({ structure }) => structure)),
    filter: filters.ruleFilter,
    ...quickCheckColumns(filters.quickCheckPaths),
    slotVectors: filters.slotVectors().map(renumber),
  };
  return { meta, columns: { ...columns, ...packer.columns() } };
}

function lexiconColumns(
  entries: readonly Entry[],
  pack: (entry: Entry) => Structure,
  packer: StructurePacker,
): Columns {
  const stems = [...new Set(entries.flatMap(({ words }) => words))].sort(byUnits);
  const numbers = new Map(stems.map((stem, number) => [stem, number]));
  const lastStem = ({ words }: Entry): number => numbers.get(words.at(-1)!) ?? stems.length;
  const sorted = entries.toSorted((a, b) => lastStem(a) - lastStem(b));
  const starts = new Int32Array(stems.length + 2);
  for (const entry of sorted) starts[lastStem(entry) + 1]!++;
  for (let stem = 1; stem < starts.length; stem++) starts[stem]! += starts[stem - 1]!;
  return {
    ...stringColumns("stems", stems),
    "stems.entries": starts,
    entries: packer.column(sorted.map(({ structure }) => structure)),
    "entries.packed": packer.column(sorted.map(pack)),
    ...stringColumns(
      "entries.names",
      sorted.map(({ name }) => name),
    ),
    ...runColumns(
      "entries.words",
      sorted.map(({ words }) => words.map((word) => numbers.get(word)!)),
    ),
  };
}
