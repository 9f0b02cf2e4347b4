/** NLTK's `.fcfg`, where an alternative may also end in a probability. */
import { SLASH_FEATURE } from "../../../src/features/values.ts";
import { lint } from "../../analyses/lint.ts";
import type { Source } from "../../format.ts";
import { SourceFile } from "../../source-file.ts";
import { Numbering } from "../../tables/columns.ts";
import { weightOfProbability } from "../decimals.ts";
import { type ScannedCategory, type ScannedRule, scanGrammar } from "../nltk/scanner.ts";
import { reportUnknownStart, requireRules } from "../phrase-rules.ts";
import { readCategory, type WrittenCategory } from "./categories.ts";
import {
  childrenOf,
  type FeatureGrammar,
  type FeatureRule,
  type Features,
  type FeatureSymbol,
  featuresOf,
  valuesWithin,
} from "./model.ts";

type Rule = ScannedRule<WrittenCategory>;

export function readFcfg(source: Source, file = SourceFile.read(source.path)): FeatureGrammar {
  const { diagnostics, settings } = source;
  const scanned = scanGrammar(file, readCategory, diagnostics);
  requireRules(scanned.rules, source);
  diagnostics.stopOnError();
  const start = chooseStart(scanned.rules, scanned.start, file, source);

  const names = new Numbering<string>();
  const categories: FeatureGrammar["categories"] = [];
  const numberOf = ({ category: { name }, offset }: ScannedCategory<WrittenCategory>): number => {
    const number = names.of(name);
    categories[number] ??= { name, place: file.place(offset) };
    return number;
  };
  for (const { left } of scanned.rules) numberOf(left);
  const rules = usable(scanned.rules).map(({ left, right, probability = 1 }): FeatureRule => {
    const symbols = right.map((symbol): FeatureSymbol => {
      if (symbol.kind === "terminal") return { kind: "terminal", text: symbol.text };
      return { kind: "category", category: numberOf(symbol), features: symbol.category.features };
    });
    const weight = weightOfProbability(probability);
    return { category: numberOf(left), features: left.category.features, right: symbols, weight };
  });

  const grammar = { categories, rules, start: { ...start, category: names.of(start.name) } };
  closeSlashes(grammar);
  lintBackbone(grammar, source, scanned.start === undefined && settings.start === undefined);
  return grammar;
}

/** That of `grammar.json`, else that of `%start`, else the first rule's left side. */
function chooseStart(
  rules: Rule[],
  given: ScannedCategory<WrittenCategory> | undefined,
  file: SourceFile,
  { settings, diagnostics }: Source,
): WrittenCategory {
  const written = given ?? rules[0]!.left;
  const name = settings.start ?? written.category.name;
  const defined = new Set(rules.map(({ left }) => left.category.name));
  if (!defined.has(name)) {
    const place =
      settings.start === undefined ? file.place(written.offset) : settings.place("start");
    reportUnknownStart({ name, place }, defined, diagnostics);
    diagnostics.stopOnError();
  }
  if (settings.start !== undefined) return { name, features: new Map() };
  if (given !== undefined) return given.category;
  // A value that the first rule works out from its right side says nothing about sentences.
  const features = [...written.category.features].filter(([, value]) =>
    [...valuesWithin([value])].every((part) => part.kind !== "formula" || part.args.length === 0),
  );
  return { name, features: new Map(features) };
}

/** A rule written twice counts once, with the sum of its probabilities. One with 0 is left out. */
function usable(rules: Rule[]): Rule[] {
  const byText = new Map<string, Rule>();
  for (const rule of rules) {
    const key = JSON.stringify([rule.left, rule.right], withoutAccidents);
    const earlier = byText.get(key);
    if (earlier === undefined) byText.set(key, rule);
    else earlier.probability = (earlier.probability ?? 1) + (rule.probability ?? 1);
  }
  return [...byText.values()].filter(({ probability }) => probability !== 0);
}

/** Where a rule stands, and the order of its features, make no difference to it. */
function withoutAccidents(key: string, value: unknown): unknown {
  if (key === "offset") return undefined;
  return value instanceof Map ? [...value].sort(([a], [b]) => (a < b ? -1 : 1)) : value;
}

/** Where gaps are in use, a category written without one has none. */
function closeSlashes({ rules, start }: FeatureGrammar): void {
  const outer = [start.features, ...rules.flatMap(featuresOf)];
  const values = [...valuesWithin(outer.flatMap((features) => [...features.values()]))];
  const inner = values.flatMap((value) => (value.kind === "structure" ? [value.features] : []));
  const all: Features[] = [...outer, ...inner];
  if (!all.some((features) => features.has(SLASH_FEATURE))) return;
  for (const features of all) {
    if (!features.has(SLASH_FEATURE)) features.set(SLASH_FEATURE, { kind: "atom", atom: false });
  }
}

function lintBackbone(grammar: FeatureGrammar, source: Source, impliedStart: boolean): void {
  const productions = grammar.rules.map((rule) => ({ ...rule, args: childrenOf(rule) }));
  const { categories, start } = grammar;
  lint({ categories, productions, start: start.category }, source, impliedStart);
}
