/** Which features a model has: those of the paper's two sets that occur in a right reading. */
import type { Event } from "../../../src/engines/hpsg/scoring.ts";
import { UNKNOWN_WORD } from "../../../src/engines/hpsg/tables/entries.ts";
import type { HpsgTables } from "../../../src/engines/hpsg/tables/grammar.ts";
import type { Template } from "../../../src/tables/log-linear.ts";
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
      if (kind === "entry") this.count(texts[2]!, texts[1]!, share);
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
      if (types.size === 1 && count === 1 && word !== UNKNOWN_WORD)
        this.count(UNKNOWN_WORD, type, 1);
    }
    const lexicon = new Map<string, Set<string>>();
    tables.entries.whole.forEach((_, entry) => {
      const word = tables.entries.spellingOf(entry);
      lexicon.set(
        word,
        (lexicon.get(word) ?? new Set<string>()).add(
          tables.types.names.get(tables.typeOfEntry(entry)),
        ),
      );
    });
    for (const [word, types] of lexicon) {
      const smoothed = [...types].map(
        (type) => (this.counts.get(word)?.get(type) ?? 0) + SMOOTHING,
      );
      const total = smoothed.reduce((a, b) => a + b);
      [...types].forEach((type, n) => {
        this.feature(0, [type, word]).parameter = Math.log(smoothed[n]! / total);
      });
    }
    return { templates: this.templates, features: [...this.features.values()] };
  }

  private feature(template: number, values: string[]): Feature {
    const key = [template, ...values].join("\t");
    if (!this.features.has(key)) this.features.set(key, { template, values, parameter: 0 });
    return this.features.get(key)!;
  }

  private count(word: string, type: string, amount: number): void {
    const types = this.counts.get(word) ?? new Map<string, number>();
    this.counts.set(word, types.set(type, (types.get(type) ?? 0) + amount));
  }
}
