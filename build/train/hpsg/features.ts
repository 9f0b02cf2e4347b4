/** Which features a model has: those of the paper's two sets that occur in a right reading. */
import type { Event } from "../../../src/engines/hpsg/scoring.ts";
import { UNKNOWN_WORD } from "../../../src/engines/hpsg/tables/entries.ts";
import type { HpsgTables } from "../../../src/engines/hpsg/tables/grammar.ts";
import type { Template } from "../../../src/tables/log-linear.ts";
import { addCount, cached } from "../../collections.ts";
import { Diagnostics } from "../../diagnostics.ts";
import { parseTemplate } from "../../readers/tdl/model-file.ts";
import type { Feature, Model } from "../../tables/write-log-linear.ts";

export const FEATURE_SETS = ["syntax", "full"] as const;
export type FeatureSet = (typeof FEATURE_SETS)[number];

/** The paper's branching comes first of its kind. The others back off from it, or add words. */
const SYNTAX = [
  "entry type word",
  "entry type",
  "unary rule category type",
  "unary rule word",
  "branch rule distance punctuation head-category head-pos head-type other-category other-pos other-type",
  "branch rule distance punctuation head-pos other-category",
  "branch rule head-category other-category other-type",
  "branch rule head-word other-category other-type",
  "branch rule head-pos other-type other-word",
  "branch rule head-word other-word",
  "root category type",
];

/** Likewise the paper's predicate-argument relation. */
const SEMANTICS = [
  "relation role distance predicate-pos predicate-type argument-pos argument-type",
  "relation role distance predicate-pos argument-pos",
  "relation role predicate-word argument-word",
  "relation role predicate-word argument-type",
  "relation role predicate-pos argument-word",
];

/** The number of the template "entry type word". */
const TYPE_OF_WORD = 0;

/** Added to the count of every entry of a word. */
const SMOOTHING = 0.5;

export function templatesOf(set: FeatureSet): Template[] {
  const headings = set === "full" ? [...SYNTAX, ...SEMANTICS] : SYNTAX;
  return headings.map((heading) => parseTemplate(heading, { file: "" }, new Diagnostics()));
}

/** Gathers features from right readings. */
export class FeatureCollector {
  private readonly features = new Map<string, Feature>();
  /** How often each word has each type. */
  private readonly counts = new Map<string, Map<string, number>>();

  constructor(private readonly templates: Template[]) {}

  add(events: Event[], share: number): void {
    for (const { kind, values } of events) {
      const texts = values.map(({ text }) => text);
      if (kind === "entry") {
        const [, type, word] = texts;
        this.count(word!, type!, share);
      }
      this.templates.forEach((template, number) => {
        if (template.kind !== kind) return;
        const own = template.fields.map((field) => texts[field]!);
        this.feature(number, own);
      });
    }
  }

  /**
   * The model that training starts from, and is drawn towards: an entry scores ln P(type | word),
   * as in the paper's Figure 2, and all else scores 0.
   */
  priorModel(tables: HpsgTables): Model {
    // Words seen once stand in for those never seen.
    for (const [word, types] of new Map(this.counts)) {
      const [type, count] = [...types][0]!;
      const isSeenOnce = types.size === 1 && count === 1;
      if (isSeenOnce && word !== UNKNOWN_WORD) this.count(UNKNOWN_WORD, type, 1);
    }
    for (const [word, types] of typesByWord(tables)) {
      const smoothed = (type: string): number =>
        (this.counts.get(word)?.get(type) ?? 0) + SMOOTHING;
      const total = [...types].reduce((sum, type) => sum + smoothed(type), 0);
      for (const type of types) {
        this.feature(TYPE_OF_WORD, [type, word]).parameter = Math.log(smoothed(type) / total);
      }
    }
    return { templates: this.templates, features: [...this.features.values()] };
  }

  private feature(template: number, values: string[]): Feature {
    const key = [template, ...values].join("\t");
    return cached(this.features, key, () => ({ template, values, parameter: 0 }));
  }

  private count(word: string, type: string, amount: number): void {
    const types = cached(this.counts, word, () => new Map());
    addCount(types, type, amount);
  }
}

function typesByWord(tables: HpsgTables): Map<string, Set<string>> {
  const lexicon = new Map<string, Set<string>>();
  tables.entries.whole.forEach((_, entry) => {
    const type = tables.types.names.get(tables.typeOfEntry(entry));
    cached(lexicon, tables.entries.spellingOf(entry), () => new Set<string>()).add(type);
  });
  return lexicon;
}
