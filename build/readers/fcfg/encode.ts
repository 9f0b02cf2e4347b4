/** Rules as structures, in the form that `src/features/feature-rules.ts` describes. */
import { Budget } from "../../../src/budget.ts";
import type { Structure } from "../../../src/features/records.ts";
import { Unifier } from "../../../src/features/unifier.ts";
import {
  FIRST_CONSTANT,
  LIST,
  STRUCTURE,
  UNTYPED,
  VARIABLE,
} from "../../../src/features/values.ts";
import type { Arc, Node } from "../../../src/features/workspace.ts";
import { EARLY, LATE, LENGTH, place } from "../../../src/features/feature-rules.ts";
import { cached } from "../../collections.ts";
import { Numbering } from "../../tables/columns.ts";
import {
  type FeatureRule,
  type Features,
  type FeatureValue,
  featuresOf,
  partsOf,
  valuesWithin,
} from "./model.ts";
import type { Keeps } from "./relevance.ts";

/** What goes into one version of the rules. */
export interface Selection {
  keeps: Keeps;
  /** The features whose formulas parsing needs. Without it, every formula's value is left open. */
  early?: Keeps;
}

type FormulaValue = Extract<FeatureValue, { kind: "formula" }>;

export class RuleEncoder {
  readonly unifier = new Unifier(UNTYPED, new Budget(Infinity, Infinity));
  readonly constants = new Numbering<string>();
  readonly features = new Numbering<string>();
  readonly places: number;
  /** The nodes of the rule in hand, by value or by a variable's name. */
  private readonly nodes = new Map<FeatureValue | string, Node>();
  private readonly formulas: FormulaValue[] = [];

  constructor(rules: readonly FeatureRule[]) {
    let longest = 1;
    for (const rule of rules) {
      longest = Math.max(longest, rule.right.length);
      const own = featuresOf(rule);
      for (const features of own) this.number(features);
      for (const value of valuesWithin(own.flatMap((features) => [...features.values()]))) {
        if (value.kind === "structure") this.number(value.features);
        else longest = Math.max(longest, [...partsOf(value)].length);
      }
    }
    this.places = 1 + longest;
  }

  get featureCount(): number {
    return place(this.places) + this.features.values.length;
  }

  encode(rule: FeatureRule, { keeps, early }: Selection): Structure {
    const { unifier } = this;
    unifier.begin();
    this.nodes.clear();
    const parts = [rule, ...rule.right].flatMap((part, index) =>
      "features" in part ? [{ index, category: part.category, features: part.features }] : [],
    );
    const arcs: Arc[] = [];
    if (early !== undefined) {
      for (const { category, features } of parts) {
        this.structure(features, (feature) => early(category, feature));
      }
      arcs.push(...this.chain(EARLY));
    }
    for (const { index, category, features } of parts) {
      arcs.push([place(index), this.structure(features, (feature) => keeps(category, feature))]);
    }
    const late = this.chain(LATE);
    return unifier.copy(unifier.create(STRUCTURE, early === undefined ? arcs : [...arcs, ...late]));
  }

  private number(features: Features): void {
    for (const name of features.keys()) this.features.of(name);
  }

  private structure(features: Features, keeps: (feature: string) => boolean): Node {
    const arcs: Arc[] = [];
    for (const [name, value] of features) {
      if (keeps(name)) arcs.push([place(this.places) + this.features.of(name), this.node(value)]);
    }
    return this.unifier.create(STRUCTURE, arcs);
  }

  private node(value: FeatureValue): Node {
    const key = value.kind === "variable" ? value.name : value;
    return cached(this.nodes, key, () => this.newNode(value));
  }

  private newNode(value: FeatureValue): Node {
    const { unifier } = this;
    if (value.kind === "atom") return unifier.create(this.constant(value.atom));
    if (value.kind === "structure") return this.structure(value.features, () => true);
    if (value.kind === "list") {
      const length = unifier.create(this.constant(value.items.length));
      return unifier.create(LIST, [[LENGTH, length], ...this.inPlaces(value.items)]);
    }
    if (value.kind === "formula") {
      // Its arguments first, so that formulas among them come earlier in the chain.
      for (const argument of value.args) this.node(argument);
      this.formulas.push(value);
    }
    return unifier.create(VARIABLE);
  }

  /** The arc to the formulas met since the last chain was made, if there are any. */
  private chain(feature: number): Arc[] {
    return this.formulas.splice(0).reduceRight((next: Arc[], value): Arc[] => {
      const arcs = [...next, ...this.inPlaces([value, ...value.args])];
      return [[feature, this.unifier.create(this.constant(value.formula), arcs)]];
    }, []);
  }

  private inPlaces(values: FeatureValue[]): Arc[] {
    return values.map((value, index) => [place(index), this.node(value)]);
  }

  private constant(value: unknown): number {
    return FIRST_CONSTANT + this.constants.of(JSON.stringify(value));
  }
}
