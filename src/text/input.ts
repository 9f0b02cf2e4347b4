import type { Budget } from "../budget.ts";
import { LIMITS, overLimit } from "../limits.ts";
import type { Lexicon, Spelling } from "../tables/lexicon.ts";
import { DIGIT, LETTER, MARK, PUNCTUATION, SPACE } from "./fold.ts";
import { FoldedText } from "./folded-text.ts";

/** Covers every pass over the characters, here and in making the lattice. */
const STEPS_PER_UNIT = 1.5;
const STEPS_PER_TOKEN = 6;
const BYTES_PER_UNIT = 16;
/** How far back the character that a mark belongs to is sought. */
const FURTHEST_BASE = 8;

/** Bits of `marks`. */
const BOUNDARY = 1;
const CLITIC = 2;
const DROPPED = 4;

/** What a request says about its text. */
export interface TextFields {
  text?: string;
  tokens?: string[];
  strict?: boolean;
}

/** The caller's text, or the tokens with a space between each two. */
export function wholeText({ text = "", tokens }: TextFields): string {
  return tokens?.join(" ") ?? text;
}

/**
 * A request's text, folded, with the way back to the caller's own offsets. A position is an offset
 * into `folded`, where each run of white space is one space.
 */
export class Input {
  /** Its `wholeText`. */
  readonly text: string;
  readonly folded: string;
  readonly length: number;
  /** Whether terminals must be spelt exactly, and only white space divides words. */
  readonly strict: boolean;
  /** Whether the caller gave tokens, which no terminal may straddle. */
  readonly tokenized: boolean;
  private readonly units: FoldedText;
  private readonly marks: Int32Array;
  private gapEnds: Int32Array | undefined;

  constructor(
    fields: TextFields,
    private readonly spelling: Spelling,
    private readonly budget: Budget,
  ) {
    const { tokens, strict } = fields;
    this.tokenized = tokens !== undefined;
    this.strict = this.tokenized || strict === true;
    this.text = wholeText(fields);
    if (this.text.length > LIMITS.text) throw overLimit("The length of the text", LIMITS.text);
    budget.spend(this.text.length * STEPS_PER_UNIT + (tokens?.length ?? 0) * STEPS_PER_TOKEN);
    budget.claim(this.text.length * BYTES_PER_UNIT);
    this.units = new FoldedText(this.text.length, budget);
    if (tokens === undefined) this.units.addText(this.text, 0);
    else this.units.addTokens(tokens);
    this.folded = this.units.toString();
    this.length = this.folded.length;
    this.marks = budget.ints(this.length + 1);
    this.markBoundaries();
    if (!this.strict) for (const clitic of spelling.clitics) this.markClitics(clitic);
  }

  /** The kind of character at a position (see `fold.ts`). Outside the text it is SPACE. */
  kind(position: number): number {
    return position >= 0 && position < this.length ? this.units.kind(position) : SPACE;
  }

  /** The same, but for a mark the kind of the character that it belongs to. */
  baseKind(position: number): number {
    for (let base = position; base > position - FURTHEST_BASE; base--) {
      if (this.kind(base) !== MARK) return this.kind(base);
    }
    return LETTER;
  }

  /** The offset in `text` at which something that starts at this position starts. */
  startOffset(position: number): number {
    return position < this.length ? this.units.start(position) : this.text.length;
  }

  /** The offset in `text` at which something that ends at this position ends. */
  endOffset(position: number): number {
    return position > 0 ? this.units.end(position - 1) : 0;
  }

  /** The caller's own text between two positions. */
  slice(from: number, to: number): string {
    return this.text.slice(this.startOffset(from), this.endOffset(to));
  }

  /** Makes a punctuation mark count as white space. Terminals that contain it still match it. */
  drop(position: number): void {
    this.marks[position]! |= DROPPED | (this.strict ? BOUNDARY : 0);
    if (this.strict) this.marks[position + 1]! |= BOUNDARY;
    this.gapEnds = undefined;
  }

  /** Whether the character at a position is white space or dropped punctuation. */
  isGap(position: number): boolean {
    return this.kind(position) === SPACE || (this.marks[position]! & DROPPED) !== 0;
  }

  /** The first position at or after this one that is not in a gap, or the end. */
  skipGap(position: number): number {
    if (this.gapEnds === undefined) {
      const ends = (this.gapEnds = this.budget.ints(this.length + 1, this.length));
      for (let at = this.length - 1; at >= 0; at--) ends[at] = this.isGap(at) ? ends[at + 1]! : at;
    }
    return this.gapEnds[position] ?? position;
  }

  /** Whether a word may begin or end at a position. */
  isBoundary(position: number): boolean {
    return ((this.marks[position] ?? BOUNDARY) & BOUNDARY) !== 0;
  }

  /** The clitic that begins at a position and ends a word. */
  cliticAt(position: number): string | undefined {
    if ((this.marks[position]! & CLITIC) === 0) return undefined;
    return this.spelling.clitics.find((clitic) => this.endsWord(clitic, position));
  }

  /** Whether a terminal may begin or end at a position. */
  canCut(position: number): boolean {
    if (this.spelling.joining === "words") return this.isBoundary(position);
    return this.isBetweenCharacters(position);
  }

  /** The first boundary after a position. */
  nextBoundary(position: number): number {
    let next = position + 1;
    while (!this.isBoundary(next)) next++;
    return next;
  }

  private markBoundaries(): void {
    let before = SPACE;
    for (let position = 0; position <= this.length; position++) {
      const after = this.kind(position);
      const withinWord = after === MARK || (isAlphanumeric(before) && isAlphanumeric(after));
      const divides = !this.strict && !withinWord && this.isBetweenCharacters(position);
      if (divides || after === SPACE || this.kind(position - 1) === SPACE) {
        this.marks[position] = BOUNDARY;
      }
      if (after !== MARK) before = after;
    }
  }

  /** A clitic is divided from the word before it, and is not divided at its own apostrophe. */
  private markClitics(clitic: string): void {
    const { folded, marks } = this;
    this.budget.spend(this.length / 16);
    for (let at = folded.indexOf(clitic); at >= 0; at = folded.indexOf(clitic, at + 1)) {
      this.budget.spend(2);
      if (!this.endsWord(clitic, at)) continue;
      marks[at]! |= CLITIC | BOUNDARY;
      if (isAlphanumeric(this.kind(at - 1))) marks.fill(0, at + 1, at + clitic.length);
    }
  }

  private endsWord(clitic: string, position: number): boolean {
    const next = this.kind(position + clitic.length);
    return this.folded.startsWith(clitic, position) && !isAlphanumeric(next) && next !== MARK;
  }

  /** False inside the folding of one character, such as between the two letters of "ß". */
  private isBetweenCharacters(position: number): boolean {
    if (position === 0 || position >= this.length) return true;
    const punctuation = this.kind(position) === PUNCTUATION && !this.strict;
    return punctuation || this.units.start(position) !== this.units.start(position - 1);
  }
}

export function isAlphanumeric(kind: number): boolean {
  return kind === LETTER || kind === DIGIT;
}

/** Text as strict matching compares it. Sources are composed on reading, so text is here too. */
export function comparable(text: string, input: Input, lexicon: Lexicon): string {
  const spaced = input.tokenized ? text : text.replace(/\s+/g, " ").trim();
  return (lexicon.spelling.caseSensitive ? spaced : spaced.toLowerCase()).normalize("NFC");
}
