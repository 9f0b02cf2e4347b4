import { FAIL, leaf } from "../../../src/features/records.ts";
import type { HpsgMeta } from "../../../src/engines/hpsg/tables/grammar.ts";
import { quickCheckColumns } from "../../analyses/quick-check.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { StructurePacker } from "../../tables/structures.ts";
import type { PartContent } from "../../tables/write-envelope.ts";
import type { Config } from "./config.ts";
import { Filters } from "./filters.ts";
import { inflectionColumns } from "./inflections.ts";
import type { Instances } from "./instances.ts";
import { lexiconColumns, packEntries, variableTypes } from "./lexicon.ts";
import { Packing } from "./packing.ts";
import { readTokenizer } from "./repp.ts";
import { readIrregulars, spellingChanges } from "./spelling.ts";
import { TypeTable } from "./type-table.ts";
import { Unfilling } from "./unfilling.ts";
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
  const mappingRules = mappings.flatMap((mapping) => mapping.rules);
  const mapped = mappingRules.flatMap(({ from }) => from);
  const types = new TypeTable(expander, [
    ...[...entries, ...rules, ...roots].map(({ structure }) => structure),
    ...mapped.filter((type) => type >= 0).map(leaf),
  ]);
  diagnostics.stopOnError();
  const renumber = (type: number): number => (type < 0 ? type : types.numberOf(type));
  for (const rule of mappingRules) rule.from = rule.from.map(renumber);

  const semantics = path && {
    path,
    hook: instances.hookPath(path),
    deletedRoles: config.features("mrs-deleted-roles").map(({ name }) => name),
    inventTop: ["true", "yes"].includes(config.word("invent-ltop") ?? ""),
    mappings,
  };
  const variables = variableTypes(instances, semantics);
  const packing = new Packing(instances, [...types.constraints.values()], variables, config);
  const filters = new Filters(instances, packing);
  const meta: HpsgMeta = {
    features: expander.features.values,
    stringType: renumber(hierarchy.stringType),
    rules: rules.map(({ name, kind, arity, head, structure }, n) => {
      const packedType = renumber(packing.typeOfMother(structure) ?? FAIL);
      return { name, kind, arity, head, key: filters.keys[n]!, packedType };
    }),
    roots: roots.map(({ name }) => name),
    spellings: rules.flatMap(({ spelling }, rule) =>
      spelling ? spellingChanges(rule, spelling, letterSets, diagnostics) : [],
    ),
    irregulars: readIrregulars(config.file("irregular-forms"), rules, diagnostics),
    maxAffixes: config.wholeNumber("ortho-max-rules") ?? DEFAULT_MAX_AFFIXES,
    tokenizer: readTokenizer(config.file("preprocessor"), diagnostics),
    ...packing.meta,
    categoryPaths: instances.categoryPaths(),
    semantics,
  };
  const packed = packEntries(instances, packing, meta);
  const unfilling = new Unfilling(instances);
  const packer = new StructurePacker(unifier.store, renumber);
  const columns = {
    ...types.columns(packer),
    ...lexiconColumns(packed, renumber, packer),
    ...inflectionColumns(packed, instances, filters, packing, packer),
    rules: packer.column(rules.map(({ structure }) => structure)),
    "rules.packed": packer.column(
      rules.map(({ structure }) => unfilling.unfill(packing.packRule(structure))),
    ),
    roots: packer.column(roots.map(({ structure }) => structure)),
    filter: filters.ruleFilter,
    ...quickCheckColumns(filters.quickCheckPaths),
    slotVectors: filters.slotVectors().map(renumber),
  };
  return { meta, columns: { ...columns, ...packer.columns() } };
}
