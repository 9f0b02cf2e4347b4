import type { FixedStructures } from "../../../features/fixed.ts";
import type { Part } from "../../../tables/part.ts";
import type { Strings } from "../../../tables/strings.ts";

/** The spelling of a generic entry. That of any other is in lower case. */
export const UNKNOWN_WORD = "UNKNOWN";
/** The role of the mark that a variable's own word puts on it. Any other role is a feature. */
export const OWNER = -1;

/** A node of a stored structure that is a variable of some word's predication. */
export interface Mark {
  number: number;
  role: number;
}

/** A typed feature grammar's lexical entries, sorted by their last word. Generic ones come last. */
export class Entries {
  /** Every word of every entry, in lower case, sorted. */
  readonly stems: Strings;
  readonly names: Strings;
  /** Each entry's whole structure, the same as the chart holds it, and the type of its `HEAD`. */
  readonly whole: Int32Array;
  readonly packed: Int32Array;
  readonly pos: Int32Array;
  private readonly words: Int32Array;
  private readonly wordStart: Int32Array;
  private readonly marks: Int32Array;
  private readonly markStart: Int32Array;
  private readonly entryStart: Int32Array;

  constructor(part: Part, structures: FixedStructures, typeCount: number, featureCount: number) {
    this.stems = part.strings("stems");
    this.whole = structures.column("entries");
    const count = this.whole.length;
    this.packed = structures.column("entries.packed", count);
    this.pos = part.indexes("entries.pos", count, typeCount);
    this.names = part.strings("entries.names", count);
    this.words = part.indexes("entries.words", undefined, this.stems.count);
    this.wordStart = part.offsets("entries.words.start", count, this.words.length);
    this.entryStart = part.offsets("stems.entries", this.stems.count + 1, count);
    this.marks = part.ints("entries.marks");
    this.markStart = part.offsets("entries.marks.start", count, this.marks.length);
    let inRange = true;
    for (let entry = 0; inRange && entry < count; entry++) {
      const size = structures.sizeOf(this.packed[entry]!);
      for (let at = this.markStart[entry]!; at < this.markStart[entry + 1]!; at += 2) {
        const number = this.marks[at]!;
        const role = this.marks[at + 1]!;
        inRange &&= number >= 0 && number < size && role >= OWNER && role < featureCount;
      }
    }
    part.check(inRange, "an entry's mark is out of range");
  }

  /** What stands for the stem of a word that the lexicon lacks. */
  get unknownStem(): number {
    return this.stems.count;
  }

  /** The entries that end in a stem run from `first(stem)` up to `first(stem + 1)`. */
  first(stem: number): number {
    return this.entryStart[stem]!;
  }

  hasAny(stem: number): boolean {
    return this.first(stem) < this.first(stem + 1);
  }

  wordCount(entry: number): number {
    return this.wordStart[entry + 1]! - this.wordStart[entry]!;
  }

  /** The stem that is one of an entry's words. */
  word(entry: number, index: number): number {
    return this.words[this.wordStart[entry]! + index]!;
  }

  /** An entry's words as one text. */
  spellingOf(entry: number): string {
    const words = this.words.subarray(this.wordStart[entry], this.wordStart[entry + 1]);
    return Array.from(words, (stem) => this.stems.get(stem)).join(" ") || UNKNOWN_WORD;
  }

  marksOf(entry: number): Mark[] {
    const marks: Mark[] = [];
    for (let at = this.markStart[entry]!; at < this.markStart[entry + 1]!; at += 2) {
      marks.push({ number: this.marks[at]!, role: this.marks[at + 1]! });
    }
    return marks;
  }
}
