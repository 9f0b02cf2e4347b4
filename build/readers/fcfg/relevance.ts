/** Which features parsing has to look at. */
import { didYouMean, quote } from "../../../src/errors.ts";
import { SLASH_FEATURE } from "../../../src/features/values.ts";
import { append } from "../../../src/support/lists.ts";
import { components } from "../../analyses/components.ts";
import { addCount, reachable } from "../../collections.ts";
import type { Source } from "../../format.ts";
import { Numbering } from "../../tables/columns.ts";
import {
  type FeatureGrammar,
  type FeatureRule,
  type FeatureValue,
  featuresOf,
  partsOf,
  valuesWithin,
} from "./model.ts";

/** Says whether a category keeps one of its own features, with all that lies below it. */
export type Keeps = (category: number, feature: string) => boolean;

/**
 * The features that can make a rule fail. Any other, as `SEM` usually is, is only ever handed up
 * through variables that constrain nothing. Parsing leaves those out, so phrases that differ only
 * in them are packed, and putting them back into a finished tree always succeeds.
 */
export function decisiveFeatures(rules: readonly FeatureRule[]): Keeps {
  const decisive = new Set<string>();
  /** For a feature of a left side, the features of daughters whose values it takes in. */
  const sources = new Map<string, string[]>();
  for (const rule of rules) {
    const handedUp = freeDaughterFeatures(rule, decisive);
    if (handedUp.size === 0) continue;
    for (const [feature, value] of rule.features) {
      const taken = variablesIn(value).flatMap((name) => handedUp.get(name) ?? []);
      for (const source of taken) append(sources, keyOf(rule.category, feature), source);
    }
  }
  const all = reachable(decisive, (key) => sources.get(key) ?? []);
  return (category, feature) => all.has(keyOf(category, feature));
}

/**
 * The features on the right that are a variable used nowhere else there, by that variable. The rest
 * are added to `others`.
 */
function freeDaughterFeatures({ right }: FeatureRule, others: Set<string>): Map<string, string> {
  const entries = right.flatMap((symbol) =>
    symbol.kind === "terminal"
      ? []
      : [...symbol.features].map(([name, value]) => ({ key: keyOf(symbol.category, name), value })),
  );
  const uses = new Map<string, number>();
  for (const name of entries.flatMap(({ value }) => variablesIn(value))) addCount(uses, name);
  const free = new Map<string, string>();
  for (const { key, value } of entries) {
    if (value.kind === "variable" && uses.get(value.name) === 1) free.set(value.name, key);
    else others.add(key);
  }
  return free;
}

function keyOf(category: number, feature: string): string {
  return `${category} ${feature}`;
}

function variablesIn(value: FeatureValue): string[] {
  if (value.kind === "atom") return [];
  return [...valuesWithin([value])].flatMap((part) =>
    part.kind === "variable" ? [part.name] : [],
  );
}

/**
 * The features that the A* estimate keeps (Skórzewski, section III C): those that `grammar.json`
 * names, or else all that only hold atoms. Those cannot grow, so the first pass always ends.
 */
export function projectedFeatures(
  { rules }: FeatureGrammar,
  decisive: Keeps,
  { settings, diagnostics }: Source,
): Keeps {
  const known = new Set<string>();
  const deep = new Set<string>();
  for (const [feature, value] of rules.flatMap(featuresOf).flatMap((features) => [...features])) {
    known.add(feature);
    if (value.kind !== "atom" && value.kind !== "variable") deep.add(feature);
  }
  settings.projection?.forEach((feature, index) => {
    if (known.has(feature)) return;
    const hint = didYouMean(feature, known) ?? `Name a category's feature, or "${SLASH_FEATURE}".`;
    const message = `no category has the feature ${quote(feature)}`;
    diagnostics.warn("unknown-feature", settings.place("projection", index), message, hint);
  });
  const chosen = new Set(settings.projection ?? [...known].filter((name) => !deep.has(name)));
  return (category, feature) => chosen.has(feature) && decisive(category, feature);
}

/**
 * Whether unification could make a structure contain itself. Features that can share a value are
 * one kind, and no cycle is possible unless some kind can lie inside itself.
 */
export function mayCycle(rules: readonly FeatureRule[]): boolean {
  const features = new Numbering<string>();
  const linked: Set<number>[] = [];
  const nested: [outer: number, inner: number][] = [];
  const numberOf = (name: string): number => {
    linked[features.of(name)] ??= new Set();
    return features.of(name);
  };
  for (const rule of rules) {
    const holders = new Map<FeatureValue | string, number>();
    const visit = (feature: number, value: FeatureValue): void => {
      if (value.kind === "atom" || value.kind === "formula") return;
      const shared = value.kind === "variable" ? value.name : value;
      const other = holders.get(shared);
      if (other !== undefined) {
        linked[feature]!.add(other);
        linked[other]!.add(feature);
        return;
      }
      holders.set(shared, feature);
      const parts =
        value.kind === "structure" ? [...value.features] : [...partsOf(value)].entries();
      for (const [name, part] of parts) {
        const inner = numberOf(String(name));
        linked[feature]!.add(inner);
        nested.push([feature, inner]);
        visit(inner, part);
      }
    };
    for (const own of featuresOf(rule)) own.forEach((value, name) => visit(numberOf(name), value));
  }
  const kindOf: number[] = [];
  components(linked.map((others) => [...others])).forEach((members, kind) => {
    for (const member of members) kindOf[member] = kind;
  });
  return nested.some(([outer, inner]) => kindOf[outer] === kindOf[inner]);
}
