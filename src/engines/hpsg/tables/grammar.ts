import * as v from "valibot";
import { AT_ROOT, EVERYWHERE, type Restrictor } from "../../../features/copier.ts";
import { FixedStructures } from "../../../features/fixed.ts";
import { type ListFeatures, listFeatures } from "../../../features/lists.ts";
import { type QuickCheckPaths, readQuickCheckPaths } from "../../../features/quick-check.ts";
import { FAIL, type Structure } from "../../../features/records.ts";
import { Program } from "../../../support/patterns/program.ts";
import type { Part } from "../../../tables/part.ts";
import { Entries } from "./entries.ts";
import { Inflections } from "./inflections.ts";
import { Types } from "./types.ts";

export const HPSG_PART = "hpsg";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const names = v.array(v.string());

/** One letter of a spelling pattern: any of `letters`, the same wherever `variable` recurs. */
const letter = v.object({ letters: v.string(), variable: v.optional(v.string()) });

/** A stem that has `from` at this place becomes a word that has `to` there. */
const spelling = v.object({
  rule: count,
  place: v.picklist(["prefix", "suffix"]),
  from: v.array(letter),
  to: v.array(letter),
});

const rule = v.object({
  name: v.string(),
  /** A lexical rule applies freely, unless it is an affix and so needs its spelling. */
  kind: v.picklist(["phrase", "lexical", "affix"]),
  arity: v.pipe(count, v.minValue(1)),
  head: count,
  /** The daughter that says most about the others, and so is unified first. */
  key: count,
  /** The type that its mother has in the chart, or `FAIL` if the mother keeps its own. */
  packedType: v.pipe(v.number(), v.integer(), v.minValue(FAIL)),
});

const pattern = v.pipe(v.string(), v.check(isPattern));
const rewrite = v.object({ pattern, replacement: v.string() });

/** One section of a variable-property mapping. One with no paths gives a variable its sort. */
const propertyMapping = v.object({
  paths: v.array(names),
  properties: names,
  rules: v.array(v.object({ from: v.array(v.number()), exact: v.boolean(), to: names })),
});

const metaSchema = v.object({
  features: names,
  stringType: count,
  rules: v.array(rule),
  roots: names,
  spellings: v.array(spelling),
  irregulars: v.array(v.object({ form: v.string(), rule: count, stem: v.string() })),
  maxAffixes: count,
  /** Each step's rewrites are applied once, or until they change nothing. */
  tokenizer: v.object({
    separators: pattern,
    steps: v.array(v.object({ rewrites: v.array(rewrite), repeated: v.boolean() })),
  }),
  deletedDaughters: names,
  /** What a sign in the chart loses. `ballast` goes everywhere too, but a reply still shows it. */
  packingRestrictor: v.object({ atRoot: names, everywhere: names, ballast: names }),
  /** Whether the restrictor is proven to hide nothing that could make a unification fail. */
  restrictorIsHarmless: v.boolean(),
  /** The paths whose types make up a phrase's category for the model. The first is `HEAD`. */
  categoryPaths: v.array(names),
  semantics: v.optional(
    v.object({
      path: names,
      /** The path to the node that has `INDEX`, and perhaps `LTOP`. */
      hook: names,
      deletedRoles: names,
      inventTop: v.boolean(),
      mappings: v.array(propertyMapping),
    }),
  ),
});

export type HpsgMeta = v.InferOutput<typeof metaSchema>;
export type Letter = v.InferOutput<typeof letter>;
export type SpellingChange = v.InferOutput<typeof spelling>;
export type PropertyMapping = v.InferOutput<typeof propertyMapping>;
export type Tokenizer = HpsgMeta["tokenizer"];

/** In a property mapping's `from`: any value, and no value. */
export const ANY_VALUE = -2;
export const NO_VALUE = FAIL;

export interface Rule extends v.InferOutput<typeof rule> {
  id: number;
  /** The whole rule, and what the chart needs of it. */
  structure: Structure;
  packed: Structure;
  /** The daughters of all rules are numbered in a row. This is the number of its first. */
  firstSlot: number;
}

/** A typed feature grammar, fully expanded. */
export class HpsgTables {
  readonly meta: HpsgMeta;
  readonly structures: FixedStructures;
  readonly types: Types;
  readonly rules: Rule[];
  readonly phraseRules: Rule[];
  readonly lexicalRules: Rule[];
  /** The rule that each slot is the first daughter of. */
  readonly opened: (Rule | undefined)[] = [];
  readonly lists: ListFeatures;
  /** In nodes. */
  readonly meanRuleSize: number;
  readonly roots: Int32Array;
  readonly entries: Entries;
  readonly inflections: Inflections;
  readonly quickCheckPaths: QuickCheckPaths;
  /** The quick check's vector for each slot. */
  readonly slotVectors: Int32Array;
  /** What a mother loses once it is built, what it loses in a reply, and what in the chart. */
  readonly deleting: Restrictor;
  readonly showing: Restrictor;
  readonly packing: Restrictor;
  private readonly features: Map<string, number>;
  private readonly filter: Uint8Array;

  constructor(part: Part) {
    const meta = (this.meta = part.meta(metaSchema));
    this.features = new Map(meta.features.map((name, feature) => [name, feature]));
    const typeNames = part.strings("types.names");
    const structures = new FixedStructures(part, typeNames.count, meta.features.length);
    this.structures = structures;
    this.types = new Types(part, typeNames, structures, meta.stringType);

    this.rules = readRules(part, meta, structures, typeNames.count);
    const slots = this.rules.reduce((sum, { arity }) => sum + arity, 0);
    for (const one of this.rules) this.opened[one.firstSlot] = one;
    this.phraseRules = this.rules.filter(({ kind }) => kind === "phrase");
    this.lexicalRules = this.rules.filter(({ kind }) => kind !== "phrase");
    this.lists = listFeatures((name) => this.feature(name));
    const sizes = this.rules.map(({ structure }) => structures.sizeOf(structure));
    this.meanRuleSize = sizes.reduce((sum, size) => sum + size / sizes.length, 0);
    const affixes = [...meta.spellings, ...meta.irregulars];
    const known = affixes.every((affix) => meta.rules[affix.rule]?.kind === "affix");
    part.check(known, "a spelling belongs to no rule");
    this.roots = structures.column("roots", meta.roots.length);
    this.filter = part.bytes("filter", slots * meta.rules.length);
    this.quickCheckPaths = readQuickCheckPaths(part, meta.features.length);
    const vectorCells = slots * this.quickCheckPaths.checked.length;
    this.slotVectors = part.indexes("slotVectors", vectorCells, typeNames.count, FAIL);

    this.entries = new Entries(part, structures, typeNames.count, meta.features.length);
    this.inflections = new Inflections(part, structures, meta.rules);

    this.deleting = restrictorOf(meta.features, meta.deletedDaughters, []);
    const { atRoot, everywhere, ballast } = meta.packingRestrictor;
    this.showing = restrictorOf(meta.features, atRoot, everywhere);
    this.packing = restrictorOf(meta.features, atRoot, [...everywhere, ...ballast]);
  }

  /** A feature's number, or `FAIL`, which no node has, if the grammar lacks it. */
  feature(name: string): number {
    return this.features.get(name) ?? FAIL;
  }

  path(features: readonly string[]): number[] {
    return features.map((name) => this.feature(name));
  }

  typeOfEntry(entry: number): number {
    return this.structures.typeOf(this.entries.whole[entry]!);
  }

  /** The rule filter (Kiefer et al. 1999): false if no mother of `producer` can fill the slot. */
  mayFeed(producer: number, slot: number): boolean {
    return this.filter[slot * this.rules.length + producer] === 1;
  }

  /** A forest's categories are the rules, then the entries. */
  categoryOfEntry(entry: number): number {
    return this.rules.length + entry;
  }

  nameOf(category: number): string {
    return this.rules[category]?.name ?? this.entries.names.get(category - this.rules.length);
  }
}

function readRules(
  part: Part,
  { rules }: HpsgMeta,
  structures: FixedStructures,
  typeCount: number,
): Rule[] {
  const wholeRules = structures.column("rules", rules.length);
  const packedRules = structures.column("rules.packed", rules.length);
  let slots = 0;
  return rules.map(({ name, kind, arity, head, key, packedType }, id) => {
    part.check(head < arity && key < arity && packedType < typeCount, "a rule is malformed");
    const structure = wholeRules[id]!;
    const packed = packedRules[id]!;
    const firstSlot = slots;
    slots += arity;
    return { id, name, kind, arity, head, key, packedType, structure, packed, firstSlot };
  });
}

function isPattern(source: string): boolean {
  try {
    return new Program(source).source === source;
  } catch {
    return false;
  }
}

export function restrictorOf(
  features: readonly string[],
  atRoot: readonly string[],
  everywhere: readonly string[],
): Restrictor {
  return Uint8Array.from(features, (name) =>
    everywhere.includes(name) ? EVERYWHERE : atRoot.includes(name) ? AT_ROOT : 0,
  );
}
