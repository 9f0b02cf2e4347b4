/** A feature grammar's tables. */
import { MAX_FEATURES, type Structure } from "../../../src/features/records.ts";
import type { Unifier } from "../../../src/features/unifier.ts";
import { FEATURES_PART, type FeaturesMeta, place } from "../../../src/features/feature-rules.ts";
import { partName } from "../../../src/tables/grammar.ts";
import { WORDS_PART } from "../../../src/tables/lexicon.ts";
import { fold } from "../../../src/text/fold.ts";
import { leastWeights } from "../../analyses/least-weights.ts";
import { QuickCheckChooser, quickCheckColumns } from "../../analyses/quick-check.ts";
import type { Backbone } from "../../chart/backbone.ts";
import { chartTables, MOST_CATEGORIES } from "../../chart/write.ts";
import { cached, emptyLists, isNew } from "../../collections.ts";
import { type Built, DEFAULT_LANGUAGE, type Source } from "../../format.ts";
import { offsetsOf, runColumns, stringColumns } from "../../tables/columns.ts";
import { StructurePacker } from "../../tables/structures.ts";
import type { Columns, PartContent } from "../../tables/write-envelope.ts";
import { Terminals } from "../../tables/write-lexicon.ts";
import { derivableFeatures } from "./derivable.ts";
import { RuleEncoder, type Selection } from "./encode.ts";
import { kindGrammar } from "./kinds.ts";
import { childrenOf, type FeatureGrammar, type FeatureRule } from "./model.ts";
import { decisiveFeatures, mayCycle, projectedFeatures } from "./relevance.ts";

const QUICK_CHECK_PATHS = 16;
const SAMPLES_PER_DAUGHTER = 4;
const MOST_SAMPLES = 8000;

export function buildFeatureGrammar(written: FeatureGrammar, source: Source): Built {
  const { categories, start } = written;
  const symbols = written.rules.flatMap(({ right }) => right);
  const terminals = new Terminals(
    symbols.flatMap((symbol) => ("text" in symbol ? symbol.text : [])),
  );
  const least = leastWeights(
    categories.length,
    written.rules.map((rule) => ({ ...rule, parent: rule.category, children: childrenOf(rule) })),
  );
  const rules = written.rules
    .filter((rule) => childrenOf(rule).every((child) => least[child]! < Infinity))
    .sort((a, b) => a.category - b.category);
  const grammar = { categories, rules, start };
  const backbone = backboneOf(grammar, terminals);
  const { part: features, kinds } = featuresPart(grammar, backbone, source);
  features.columns.least = least;
  const chart = chartTables(backbone, source, { kinds });
  const parts: [string, PartContent][] = [
    [WORDS_PART, terminals.part()],
    [FEATURES_PART, features],
    ...chart.parts,
  ];
  return {
    formalism: "features",
    languages: [{ name: DEFAULT_LANGUAGE }],
    starts: [categories[start.category]!.name],
    engines: [...chart.engines, "astar"],
    parts: new Map(parts.map(([kind, part]) => [partName(DEFAULT_LANGUAGE, kind), part])),
  };
}

function backboneOf({ categories, rules, start }: FeatureGrammar, terminals: Terminals): Backbone {
  return {
    categories: categories.length,
    terminals: terminals.count,
    start: start.category,
    rules: rules.map(({ category, right }) => ({
      category,
      symbols: right.map((symbol) =>
        symbol.kind === "category"
          ? symbol.category
          : categories.length + terminals.written(symbol.text),
      ),
    })),
  };
}

function featuresPart(
  grammar: FeatureGrammar,
  backbone: Backbone,
  source: Source,
): { part: PartContent; kinds: Backbone } {
  const right = [{ kind: "category" as const, ...grammar.start }];
  const sentence: FeatureRule = { category: -1, features: new Map(), right, weight: 0 };
  const rules = [...grammar.rules, sentence];
  const encoder = new RuleEncoder(rules);
  checkSize(backbone, encoder, source);

  const decisive = decisiveFeatures(rules);
  const encode = (selection: Selection): Structure[] =>
    rules.map((rule) => encoder.encode(rule, selection));
  const whole = encode({ keeps: () => true, early: decisive });
  const forParsing = encode({ keeps: decisive, early: decisive });
  const projected = encode({ keeps: projectedFeatures(grammar, decisive, source) });
  const kinds = kindGrammar(backbone, forParsing, encoder.unifier);
  const kindRules = kinds.rules.slice(0, backbone.rules.length);
  const derivable = derivableFeatures(backbone, forParsing, encoder.unifier);
  const { store } = encoder.unifier;
  const packer = new StructurePacker(store);
  const names = grammar.categories.map(({ name }) => name);
  const symbols = backbone.rules.map((rule) => rule.symbols);
  const meta: FeaturesMeta = {
    terminals: backbone.terminals,
    kinds: kinds.categories,
    places: encoder.places,
    mayCycle: mayCycle(rules),
    weighted: rules.some(({ weight }) => weight > 0),
    hasDerivable: derivable !== undefined,
    meanSize: Math.ceil(whole.reduce((sum, rule) => sum + store.sizeOf(rule), 0) / whole.length),
  };
  const columns = {
    start: Int32Array.of(backbone.start),
    category: Int32Array.from(backbone.rules, ({ category }) => category),
    weight: Float64Array.from(grammar.rules, ({ weight }) => weight),
    ...runColumns("symbols", symbols),
    ruleKind: Int32Array.from(kindRules, ({ category }) => category),
    symbolKind: Int32Array.from(
      kindRules.flatMap((rule) => rule.symbols),
      (kind) => (kind < kinds.categories ? kind : 0),
    ),
    whole: packer.column(whole),
    decisive: packer.column(forParsing),
    projected: packer.column(projected),
    derivable: packer.column(derivable?.flat() ?? []),
    "derivable.start": offsetsOf(derivable ?? []),
    ...packer.columns(),
    twin: twinsOf(grammar.rules, whole),
    ...stringColumns("categories", names),
    ...stringColumns("features", encoder.features.values),
    ...stringColumns("constants", encoder.constants.values),
    ...chooseQuickCheck(backbone, forParsing, encoder.unifier),
  };
  return { part: { meta, columns }, kinds };
}

function checkSize({ categories }: Backbone, encoder: RuleEncoder, source: Source): void {
  const { diagnostics, path: file } = source;
  if (categories > MOST_CATEGORIES) {
    const message = `the grammar has ${categories} categories; the limit is ${MOST_CATEGORIES}`;
    diagnostics.error("too-large", { file }, message, "Tell similar ones apart by features.");
  }
  if (encoder.featureCount > MAX_FEATURES) {
    const message = `the number of feature names and the length of the longest rule, list or tuple add up to ${encoder.featureCount}; the limit is ${MAX_FEATURES}`;
    diagnostics.error("too-large", { file }, message);
  }
  diagnostics.stopOnError();
}

/** Rules for 'every' and 'Every' give one parse of a text, in which case is folded. */
function twinsOf(rules: FeatureRule[], structures: Structure[]): Int32Array {
  const firstOfKind = new Map<string, { rule: number; spellings: Set<string> }>();
  return Int32Array.from(rules, ({ category, right }, rule) => {
    const written = right.map((symbol) => ("text" in symbol ? symbol.text : symbol.category));
    const folded = written.map((symbol) => (typeof symbol === "string" ? fold(symbol) : symbol));
    const key = JSON.stringify([category, structures[rule], folded]);
    const first = cached(firstOfKind, key, () => ({ rule, spellings: new Set<string>() }));
    // Rules that differ only in the names of their variables are two derivations.
    return isNew(first.spellings, JSON.stringify(written)) ? first.rule : rule;
  });
}

/** Samples each daughter against a few left sides of its category, spread over the grammar. */
function chooseQuickCheck(backbone: Backbone, structures: Structure[], unifier: Unifier): Columns {
  const rulesOf = emptyLists(backbone.categories);
  backbone.rules.forEach(({ category }, rule) => rulesOf[category]!.push(rule));
  const daughters = backbone.rules.flatMap(({ symbols }, rule) =>
    symbols.flatMap((symbol, at) => (rulesOf[symbol]?.length ? [{ rule, symbol, at }] : [])),
  );
  const chooser = new QuickCheckChooser(unifier);
  const samples = Math.min(MOST_SAMPLES, SAMPLES_PER_DAUGHTER * daughters.length);
  for (let sample = 0; sample < samples; sample++) {
    const { rule, symbol, at } = daughters[Math.floor((sample * daughters.length) / samples)]!;
    const makers = rulesOf[symbol]!;
    const maker = makers[(Math.imul(sample, 0x9e3779b1) >>> 8) % makers.length]!;
    unifier.begin();
    const daughter = unifier.follow(unifier.open(structures[rule]!), place(1 + at));
    chooser.sample(daughter, unifier.follow(unifier.open(structures[maker]!), place(0)));
  }
  return quickCheckColumns(chooser.choose(QUICK_CHECK_PATHS));
}
