/** Other spellings of unknown words, as weighted matches. */
import type { Budget } from "../budget.ts";
import type { Lexicon } from "../tables/lexicon.ts";
import type { Strings } from "../tables/strings.ts";
import { DIGIT } from "./fold.ts";
import type { Input } from "./input.ts";
import type { Match, Recogniser } from "./matches.ts";
import type { Word } from "./words.ts";

/** The weight of one letter added, dropped, changed, or swapped with its neighbour. */
const EDIT_COST = 4;
/** A word this long may have one slip in it; one twice as long and more, two. */
const LETTERS_PER_EDIT = 3.5;
const MOST_EDITS = 2;
const STEPS_PER_BRANCH = 1;

/** Something besides the grammar's own terminals that a word may be a misspelling of. */
export interface Spellable extends Pick<Match, "terminal" | "weight" | "value"> {
  /** As it is written. */
  text: string;
}

/** Such things by their folded text: a sorted list of any length, or a few in any order. */
export interface Spellables {
  keys: Strings | readonly string[];
  /** The order in which to offer them, which settles ties. */
  ranks?: Int32Array;
  at(index: number): Spellable | undefined;
}

export interface Repairs {
  skipCost?: number;
  editCost?: number;
  entries?: () => Spellables[];
}

/** Keys in sorted order, read as a trie. */
type Keys = Pick<Strings, "count" | "length" | "unit" | "firstFrom">;
type Near = (index: number, to: number, edits: number) => void;

/** Keys from `low` up to `high` have matched as far as `offset`, and the text as far as `at`. */
type Branch = [low: number, high: number, offset: number, at: number, edits: number];

export class Respeller {
  /** By position, how many edits a terminal may have if it makes one there. */
  private readonly allowances = new Map<number, number>();
  private readonly sources: Spellables[];

  constructor(
    private readonly input: Input,
    lexicon: Lexicon,
    words: readonly Word[],
    private readonly repairs: Repairs,
    private readonly budget: Budget,
  ) {
    for (const { from, to, known } of words) {
      const edits = Math.min(MOST_EDITS, Math.floor((to - from + 0.5) / LETTERS_PER_EDIT));
      if (known || edits === 0 || input.kind(from) === DIGIT) continue;
      for (let at = from; at <= to; at++) this.allowances.set(at, edits);
    }
    const terminals: Spellables = {
      keys: lexicon.keys,
      at: (terminal) => ({ terminal, weight: 0, text: lexicon.text(terminal) }),
    };
    this.sources = this.allowances.size > 0 ? [terminals, ...(repairs.entries?.() ?? [])] : [];
  }

  readonly recognise: Recogniser = (_, from, add) => {
    for (const source of this.sources) {
      const { keys, ranks } = source;
      const near: Parameters<Near>[] = [];
      this.search(keys, from, (...found) => near.push(found));
      if (ranks !== undefined) near.sort(([a], [b]) => ranks[a]! - ranks[b]!);
      for (const [index, to, edits] of near) {
        const found = source.at(index);
        if (found === undefined) continue;
        const { terminal, weight, value, text } = found;
        const cost = edits * (this.repairs.editCost ?? EDIT_COST);
        add({ from, to, terminal, value, weight: weight + cost, respelt: { as: text, cost } });
      }
    }
  };

  private search(keys: Spellables["keys"], from: number, found: Near): void {
    if ("count" in keys) return this.walk(keys, from, found);
    const first = this.input.folded[from];
    for (const [index, key] of keys.entries()) {
      this.budget.spend(0.1);
      if (!this.allowances.has(from) && key[0] !== first) continue;
      this.walk(onlyKey(key), from, (_, to, edits) => found(index, to, edits));
    }
  }

  /** Reports the keys that the text at `from` comes near, each with its fewest edits per end. */
  private walk(keys: Keys, from: number, found: Near): void {
    const fewest = new Map<number, number>();
    const ends = this.input.length + 1;
    const branches: Branch[] = [[0, keys.count, 0, from, 0]];
    while (branches.length > 0) {
      const branch = branches.pop()!;
      const [low, high, offset, at, edits] = branch;
      let index = low;
      for (; index < high && keys.length(index) === offset; index++) {
        const plausible = at > from && Math.min(offset, at - from) + 1 >= edits * LETTERS_PER_EDIT;
        const slot = index * ends + at;
        if (plausible && edits < (fewest.get(slot) ?? Infinity)) fewest.set(slot, edits);
      }
      this.extend(keys, branch, index, branches);
    }
    for (const [slot, edits] of fewest) {
      if (edits > 0) found(Math.floor(slot / ends), slot % ends, edits);
    }
  }

  /** Takes the keys from `longer` on a letter further: as typed, changed, dropped or swapped. */
  private extend(keys: Keys, branch: Branch, longer: number, branches: Branch[]): void {
    const [low, high, offset, at, edits] = branch;
    const { folded } = this.input;
    const mayEdit = edits < (this.allowances.get(at) ?? 0);
    const mayReplace = mayEdit && this.allowances.has(at + 1) && !this.input.isGap(at);
    // The text has a letter too many.
    if (mayReplace) branches.push([low, high, offset, at + 1, edits + 1]);
    for (let first = longer, end = first; first < high; first = end) {
      this.budget.spend(STEPS_PER_BRANCH);
      const unit = keys.unit(first, offset);
      end = keys.firstFrom(first + 1, high, offset, unit + 1);
      if (unit === folded.charCodeAt(at)) branches.push([first, end, offset + 1, at + 1, edits]);
      else if (mayReplace) branches.push([first, end, offset + 1, at + 1, edits + 1]);
      if (mayEdit) branches.push([first, end, offset + 1, at, edits + 1]);
      if (!mayReplace || unit !== folded.charCodeAt(at + 1)) continue;
      for (let swapped = first, next = first; swapped < end; swapped = next) {
        this.budget.spend(STEPS_PER_BRANCH);
        const second = keys.unit(swapped, offset + 1);
        next = keys.firstFrom(swapped + 1, end, offset + 1, second + 1);
        if (second !== folded.charCodeAt(at)) continue;
        branches.push([swapped, next, offset + 2, at + 2, edits + 1]);
      }
    }
  }
}

function onlyKey(key: string): Keys {
  return {
    count: 1,
    length: () => key.length,
    unit: (_, offset) => (offset < key.length ? key.charCodeAt(offset) : -1),
    firstFrom: () => 1,
  };
}
