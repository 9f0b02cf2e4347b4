/** From the readings of a text to its translations: distinct, tagged, annotated and in order. */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import type { Repair } from "../replies.ts";
import { showExpression } from "./expression.ts";
import { tagNotes, uses, withFunctions, withTrees } from "./notes.ts";
import type { Tag } from "./settings.ts";
import type { FoundTree } from "./trees.ts";

export type Texts = Record<string, string | null>;

export interface Translation {
  weight: number;
  expression: string;
  /** By language: `null` where it has no wording for this reading. */
  texts: Texts;
  tags?: string[];
  note?: string;
  repairs?: Repair[];
}

/** One tree that a text can mean, with its wordings. */
export interface Reading extends FoundTree {
  texts: Texts;
}

/** The readings that are worded alike in every target language. */
interface Alternative {
  /** The first of them that suits the caller's preferences best. */
  reading: Reading;
  suitability: number;
  /** What all of them are. */
  tags: Tag[];
}

export class Alternatives {
  private readonly byTexts = new Map<string, Alternative>();

  constructor(
    private readonly tags: Tag[],
    private readonly preferred: Tag[],
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  get count(): number {
    return this.byTexts.size;
  }

  /** Readings must come lightest first. */
  add(reading: Reading): void {
    const key = JSON.stringify(reading.texts);
    this.budget.spend(10 + (key.length >> 4) + reading.tree.length * (1 + this.tags.length / 2));
    this.budget.claim(4 * key.length + 100 * reading.tree.length);
    const suitability = this.preferred.reduce((sum, tag) => sum + uses(reading.tree, tag), 0);
    const known = this.byTexts.get(key);
    const tags = (known?.tags ?? this.tags).filter((tag) => uses(reading.tree, tag) > 0);
    const best = known && known.suitability >= suitability ? known : { reading, suitability };
    this.byTexts.set(key, { ...best, tags });
  }

  /** The preferred ones first, then the lightest. */
  best(k: number): Translation[] {
    const all = [...this.byTexts.values()].sort((a, b) => b.suitability - a.suitability);
    const shown = all.slice(0, k);
    const trees = shown.map(({ reading }) => reading.tree);
    const tagged = tagNotes(all.map(({ tags }) => tags)).slice(0, k);
    const notes = shown.length > 1 ? withTrees(withFunctions(tagged, trees), trees) : tagged;
    return shown.map((alternative, n) => {
      const { weight, tree, texts, repairs } = alternative.reading;
      const translation: Translation = { weight, expression: showExpression(tree), texts };
      if (this.tags.length > 0) translation.tags = this.tagNames(alternative);
      if (notes[n] !== "") translation.note = notes[n];
      if (repairs !== undefined) translation.repairs = repairs;
      return translation;
    });
  }

  /** A tag that was asked for is reported even if the target languages do not show it. */
  private tagNames({ tags, reading }: Alternative): string[] {
    const holds = (tag: Tag): boolean =>
      tags.includes(tag) || (this.preferred.includes(tag) && uses(reading.tree, tag) > 0);
    return this.tags.filter(holds).map((tag) => tag.name);
  }
}
