/** From the readings of a text to its translations: distinct, tagged, annotated and in order. */
import type { Budget } from "../../budget.ts";
import { append } from "../../support/lists.ts";
import type { Repair } from "../replies.ts";
import { type Expression, showExpression } from "./expression.ts";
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

const MOST_FUNCTIONS_IN_NOTE = 6;
const MOST_RIVALS = 32;

export class Alternatives {
  private readonly byTexts = new Map<string, Alternative>();

  constructor(
    private readonly tags: Tag[],
    private readonly preferred: Tag[],
    private readonly budget: Budget,
  ) {}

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
    const common = this.tags.filter((tag) => all.every(({ tags }) => tags.includes(tag)));
    const tagNotes = shown.map(({ tags }) =>
      tags.flatMap((tag) => (common.includes(tag) ? [] : tag.note)).join(", "),
    );
    const notes = shown.length > 1 ? madeDistinct(tagNotes, shown) : tagNotes;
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

function uses(tree: Expression, { functions }: Tag): number {
  let count = 0;
  for (const { kind, text } of tree) if (kind === "function" && functions.has(text)) count++;
  return count;
}

/** Where tags do not tell alternatives apart, their functions do, or else their whole trees. */
function madeDistinct(notes: string[], alternatives: Alternative[]): string[] {
  const functions = alternatives.map(({ reading }) => functionsOf(reading.tree));
  const withFunctions = refined(notes, (n, rivals) => {
    const own = [...functions[n]!].filter((name) => rivals.some((r) => !functions[r]!.has(name)));
    return own.length === 0 ? "" : `with ${own.slice(0, MOST_FUNCTIONS_IN_NOTE).join(", ")}`;
  });
  return refined(withFunctions, (n) => `read as ${showExpression(alternatives[n]!.reading.tree)}`);
}

/** Adds more to each note that is empty or not unique. Its rivals are those to tell it from. */
function refined(notes: string[], more: (n: number, rivals: number[]) => string): string[] {
  const sharing = new Map<string, number[]>();
  notes.forEach((note, n) => append(sharing, note, n));
  return notes.map((note, n) => {
    const alike = sharing.get(note)!;
    if (note !== "" && alike.length === 1) return note;
    const rivals = alike.length > 1 ? alike : [...notes.keys()];
    return [note, more(n, rivals.slice(0, MOST_RIVALS))].filter((part) => part !== "").join("; ");
  });
}

function functionsOf(tree: Expression): Set<string> {
  return new Set(tree.filter((node) => node.kind === "function").map((node) => node.text));
}
