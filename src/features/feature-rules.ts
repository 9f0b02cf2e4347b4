/**
 * The rules of a feature grammar, in order of category. Each is one structure. Its arc `place(0)`
 * leads to its left side, and `place(1 + i)` to the symbol at position `i` on its right, if that is
 * a category.
 *
 * Formulas hang from it in two chains, inner ones first: `EARLY` for those that parsing needs, and
 * `LATE` for those that only a finished tree shows. A formula's node has the formula as its type,
 * its result at `place(0)`, its arguments after that, and the chain's own feature for the next.
 * A list has its items at the places from 0.
 */
import * as v from "valibot";
import type { Backbone } from "../chart/backbone.ts";
import type { Part } from "../tables/part.ts";
import type { Strings } from "../tables/strings.ts";
import { FixedStructures } from "./fixed.ts";
import { LogicError, readTerm } from "./logic/read.ts";
import { featureVariables, type Term } from "./logic/term.ts";
import { type QuickCheckPaths, readQuickCheckPaths } from "./quick-check.ts";
import { type Atom, FIRST_CONSTANT, type Formula } from "./values.ts";

export const FEATURES_PART = "features";

export const EARLY = 0;
export const LATE = 1;
/** A list's length, so that lists of different lengths do not unify. */
export const LENGTH = 2;

/** The grammar's own features follow the last place. */
export function place(index: number): number {
  return 3 + index;
}

const metaSchema = v.object({
  terminals: v.number(),
  kinds: v.number(),
  places: v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(4096)),
  /** Whether unification could make a structure contain itself. */
  mayCycle: v.boolean(),
  weighted: v.boolean(),
  hasDerivable: v.boolean(),
  /** The mean number of nodes in a rule. */
  meanSize: v.number(),
});
export type FeaturesMeta = v.InferOutput<typeof metaSchema>;

const atomSchema = v.nullable(v.union([v.string(), v.number(), v.boolean()]));
const formulaSchema = v.variant("kind", [
  v.object({ kind: v.literal("logic"), text: v.string() }),
  v.object({ kind: v.picklist(["tuple", "set"]), splices: v.boolean() }),
]);

export type ReadFormula =
  Exclude<Formula, { kind: "logic" }> | { kind: "logic"; term: Term; variables: string[] };

/** Which features the rules keep: all; those that can make a rule fail; those of the projection. */
export type Detail = "whole" | "decisive" | "projected";

/** Every set of decisive features that a phrase of a category can have. */
export type Derivable = (category: number) => Int32Array;

export class FeatureRules {
  readonly backbone: Backbone;
  readonly categoryNames: Strings;
  /** The least that a phrase of each category can weigh, features aside. */
  readonly least: Float64Array;
  readonly start: number;
  readonly typeCount: number;
  readonly mayCycle: boolean;
  readonly weighted: boolean;
  readonly meanSize: number;
  readonly fixed: FixedStructures;
  /** By rule. One more comes last, whose only symbol is the start category. */
  readonly structures: Record<Detail, Int32Array>;
  /** For each rule, the first that differs from it at most in the case of its words. */
  readonly twin: Int32Array;
  readonly quickCheck: QuickCheckPaths;
  /** Absent where there are too many. */
  readonly derivable: Derivable | undefined;
  private readonly firstNamed: number;
  private readonly featureNames: Strings;
  /** As JSON. */
  private readonly constants: Strings;
  private readonly atoms = new Map<number, Atom>();
  private readonly formulas = new Map<number, ReadFormula>();

  constructor(readonly part: Part) {
    const meta = part.meta(metaSchema);
    const { places, mayCycle, weighted, meanSize } = meta;
    this.weighted = weighted;
    this.meanSize = meanSize;
    this.mayCycle = mayCycle;
    this.categoryNames = part.strings("categories");
    this.backbone = readBackbone(part, this.categoryNames.count, meta);
    this.least = part.weights("least", this.categoryNames.count);
    this.start = part.indexes("start", 1, this.categoryNames.count)[0]!;
    this.featureNames = part.strings("features");
    this.constants = part.strings("constants");
    this.firstNamed = place(places);
    this.typeCount = FIRST_CONSTANT + this.constants.count;
    const featureCount = this.firstNamed + this.featureNames.count;
    const fixed = (this.fixed = new FixedStructures(part, this.typeCount, featureCount));
    const { rules } = this.backbone;
    this.structures = {
      whole: fixed.column("whole", rules + 1),
      decisive: fixed.column("decisive", rules + 1),
      projected: fixed.column("projected", rules + 1),
    };
    this.twin = part.indexes("twin", rules, rules);
    this.quickCheck = readQuickCheckPaths(part, featureCount);
    if (meta.hasDerivable) {
      const all = fixed.column("derivable");
      const start = part.offsets("derivable.start", this.categoryNames.count, all.length);
      this.derivable = (category) => all.subarray(start[category], start[category + 1]);
    }
  }

  featureName(feature: number): string {
    return this.featureNames.get(feature - this.firstNamed);
  }

  atom(type: number): Atom {
    if (!this.atoms.has(type)) this.atoms.set(type, this.constant(type, atomSchema));
    return this.atoms.get(type) as Atom;
  }

  formula(type: number): ReadFormula {
    let formula = this.formulas.get(type);
    if (formula === undefined) {
      const written = this.constant(type, formulaSchema);
      formula = written.kind === "logic" ? this.readLogic(written.text) : written;
      this.formulas.set(type, formula);
    }
    return formula;
  }

  private readLogic(text: string): ReadFormula {
    const term = this.reading(() => readTerm(text));
    return { kind: "logic", term, variables: featureVariables(term) };
  }

  /** Constants are checked as they are first used, since a sentence needs few of them. */
  private constant<S extends v.GenericSchema>(type: number, schema: S): v.InferOutput<S> {
    return this.reading(() =>
      v.parse(schema, JSON.parse(this.constants.get(type - FIRST_CONSTANT))),
    );
  }

  private reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const isDamage = [SyntaxError, LogicError, v.ValiError].some((kind) => error instanceof kind);
      this.part.check(!isDamage, "a feature's value is malformed");
      throw error;
    }
  }
}

function readBackbone(
  part: Part,
  categories: number,
  { terminals, kinds }: FeaturesMeta,
): Backbone {
  part.check(kinds >= categories, "there are fewer kinds than categories");
  const category = part.indexes("category", undefined, categories);
  const rules = category.length;
  const symbols = part.indexes("symbols", undefined, categories + terminals);
  const start = part.offsets("symbols.start", rules, symbols.length);
  const weight = part.weights("weight", rules);
  const ruleKind = part.indexes("ruleKind", rules, kinds);
  const symbolKind = part.indexes("symbolKind", symbols.length, kinds);
  const sizes = { categories, kinds, terminals, rules };
  return { ...sizes, category, weight, symbols, start, ruleKind, symbolKind };
}
