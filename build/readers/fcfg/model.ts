/** A feature grammar: a context-free backbone whose categories bear untyped feature structures. */
import type { Atom, Formula } from "../../../src/features/values.ts";
import { reachable } from "../../collections.ts";
import type { Place } from "../../diagnostics.ts";

/** Two paths share a value if they hold the same object, or variables of the same name. */
export type FeatureValue =
  | { kind: "atom"; atom: Atom }
  | { kind: "variable"; name: string }
  | { kind: "structure"; features: Features }
  | { kind: "list"; items: FeatureValue[] }
  /** A value that is worked out from its arguments when the rule is complete. */
  | { kind: "formula"; formula: Formula; args: FeatureValue[] };

export type Features = Map<string, FeatureValue>;

export type FeatureSymbol =
  | { kind: "terminal"; text: string }
  /** `category` is an index into `categories`. */
  | { kind: "category"; category: number; features: Features };

export interface FeatureRule {
  category: number;
  features: Features;
  right: FeatureSymbol[];
  weight: number;
}

export interface FeatureGrammar {
  categories: { name: string; place?: Place }[];
  rules: FeatureRule[];
  start: { category: number; features: Features };
}

/** The values directly inside a value. */
export function partsOf(value: FeatureValue): Iterable<FeatureValue> {
  if (value.kind === "structure") return value.features.values();
  if (value.kind === "list") return value.items;
  return value.kind === "formula" ? value.args : [];
}

/** A value and all that it holds. A shared one comes once. */
export function valuesWithin(values: Iterable<FeatureValue>): Set<FeatureValue> {
  return reachable(values, partsOf);
}

/** The features of a rule's left side, then those of each category on its right. */
export function featuresOf(rule: FeatureRule): Features[] {
  const daughters = rule.right.flatMap((part) => (part.kind === "category" ? [part.features] : []));
  return [rule.features, ...daughters];
}

/** The categories on a rule's right side. */
export function childrenOf({ right }: FeatureRule): number[] {
  return right.flatMap((symbol) => (symbol.kind === "category" ? [symbol.category] : []));
}
