import type { Budget } from "../budget.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { BLANK_KEY, type Lexicon, type Spelling } from "../tables/lexicon.ts";
import {
  CLUSTER,
  DIGIT,
  foldCluster,
  kindOf,
  LETTER,
  MARK,
  PUNCTUATION,
  SPACE,
  SYMBOL,
} from "./fold.ts";

const STEPS_PER_UNIT = 0.8;
const STEPS_PER_CLUSTER = 14;
const BYTES_PER_UNIT = 64;

/** What a request says about its text. */
export interface TextFields {
  text?: string;
  tokens?: string[];
  strict?: boolean;
}

/**
 * A request's text, folded, with the way back to the caller's own offsets. A position is an offset
 * into `folded`, where each run of white space is one space.
 */
export class Input {
  /** The caller's text, or the tokens with a space between each two. */
  readonly text: string;
  readonly folded: string;
  /** Whether terminals must be spelt exactly, and only white space divides words. */
  readonly strict: boolean;
  /** Whether the caller gave tokens, which no terminal may straddle. */
  readonly tokenized: boolean;
  /** By position: the kind of character (see `fold.ts`), and where it came from in `text`. */
  private readonly kinds: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly dropped = new Set<number>();
  private pieces = "";

  constructor(
    fields: TextFields,
    private readonly spelling: Spelling,
    private readonly budget: Budget,
  ) {
    this.tokenized = fields.tokens !== undefined;
    this.strict = this.tokenized || fields.strict === true;
    this.text = fields.tokens?.join(" ") ?? fields.text ?? "";
    if (this.text.length > LIMITS.text) throw overLimit("The length of the text", LIMITS.text);
    budget.spend(this.text.length * STEPS_PER_UNIT);
    budget.claim(this.text.length * BYTES_PER_UNIT);
    if (fields.tokens === undefined) this.addText(this.text, 0);
    else this.addTokens(fields.tokens);
    this.folded = this.pieces;
  }

  get length(): number {
    return this.kinds.length;
  }

  /** The kind of character at a position. Outside the text it is SPACE. */
  kind(position: number): number {
    return position >= 0 && position < this.kinds.length ? this.kinds[position]! : SPACE;
  }

  /** The offset in `text` at which something that starts at this position starts. */
  startOffset(position: number): number {
    return position < this.length ? this.starts[position]! : this.text.length;
  }

  /** The offset in `text` at which something that ends at this position ends. */
  endOffset(position: number): number {
    return position > 0 ? this.ends[position - 1]! : 0;
  }

  /** The caller's own text between two positions. */
  slice(from: number, to: number): string {
    return this.text.slice(this.startOffset(from), this.endOffset(to));
  }

  /** Makes a punctuation mark count as white space. Terminals that contain it still match it. */
  drop(position: number): void {
    this.dropped.add(position);
  }

  /** Whether the character at a position is white space or dropped punctuation. */
  isGap(position: number): boolean {
    const kind = this.kind(position);
    return kind === SPACE || (kind === PUNCTUATION && this.dropped.has(position));
  }

  /** The first position at or after this one that is not in a gap, or the end. */
  skipGap(position: number): number {
    let next = position;
    while (next < this.length && this.isGap(next)) next++;
    return next;
  }

  /** Whether a word may begin or end at a position. */
  isBoundary(position: number): boolean {
    const before = this.kind(position - 1);
    const after = this.kind(position);
    if (before === SPACE || after === SPACE) return true;
    if (this.strict || after === MARK || !this.isBetweenCharacters(position)) return false;
    if (this.isInsideClitic(position)) return false;
    if (!isAlphanumeric(this.baseKind(position - 1)) || !isAlphanumeric(after)) return true;
    return this.cliticAt(position) !== undefined;
  }

  /** The clitic that begins at a position and ends a word. */
  cliticAt(position: number): string | undefined {
    if (this.strict) return undefined;
    return this.spelling.clitics.find(
      (clitic) =>
        this.folded.startsWith(clitic, position) &&
        !isAlphanumeric(this.kind(position + clitic.length)),
    );
  }

  /** "n't" is not divided at its apostrophe. */
  private isInsideClitic(position: number): boolean {
    return this.spelling.clitics.some((clitic) => {
      const start = position - clitic.indexOf("'") - (this.folded[position] === "'" ? 0 : 1);
      const attached = start < position && isAlphanumeric(this.kind(start - 1));
      return attached && this.cliticAt(start) === clitic;
    });
  }

  /** Whether a terminal may begin or end at a position. */
  canCut(position: number): boolean {
    if (this.spelling.joining === "words") return this.isBoundary(position);
    return this.isBetweenCharacters(position);
  }

  /** The first boundary after a position. */
  nextBoundary(position: number): number {
    let next = position + 1;
    while (next < this.length && !this.isBoundary(next)) next++;
    return next;
  }

  /** False inside the folding of one character, such as between the two letters of "ß". */
  private isBetweenCharacters(position: number): boolean {
    if (position === 0 || position >= this.length) return true;
    const punctuation = this.kinds[position] === PUNCTUATION && !this.strict;
    return punctuation || this.starts[position] !== this.starts[position - 1];
  }

  /** The kind of the character that a mark at this position belongs to. Looks only a little way. */
  baseKind(position: number): number {
    for (let base = position; base > position - 8; base--) {
      if (this.kind(base) !== MARK) return this.kind(base);
    }
    return LETTER;
  }

  private addTokens(tokens: string[]): void {
    let offset = 0;
    for (const token of tokens) {
      if (offset > 0) this.add(" ", SPACE, offset - 1, offset);
      const first = this.length;
      this.addText(token.trim(), offset + token.length - token.trimStart().length);
      if (this.length === first) this.add(BLANK_KEY, SYMBOL, offset, offset);
      for (let at = first; at < this.length; at++) {
        if (this.kinds[at] === SPACE) this.kinds[at] = LETTER;
      }
      this.starts[first] = offset;
      this.ends[this.length - 1] = offset + token.length;
      offset += token.length + 1;
    }
  }

  private addText(text: string, base: number): void {
    for (let at = 0; at < text.length;) {
      const unit = text.charCodeAt(at);
      const plain = unit < 0x80 && !(at + 1 < text.length && text.charCodeAt(at + 1) >= 0x300);
      if (plain) {
        const small = unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;
        this.add(String.fromCharCode(small), kindOf(unit), base + at, base + ++at);
        continue;
      }
      CLUSTER.lastIndex = at;
      const cluster = CLUSTER.exec(text)![0];
      const folded = foldCluster(cluster);
      this.budget.spend(STEPS_PER_CLUSTER * Math.max(1, folded.length));
      const end = base + at + cluster.length;
      for (const character of folded) {
        this.add(character, kindOf(character.codePointAt(0)!), base + at, end);
      }
      // An invisible character, such as a joiner in an emoji, goes with the one before it.
      if (folded === "" && this.length > 0) this.ends[this.length - 1] = end;
      at += cluster.length;
    }
  }

  private add(character: string, kind: number, start: number, end: number): void {
    if (kind === SPACE && this.length > 0 && this.kind(this.length - 1) === SPACE) {
      this.ends[this.length - 1] = end;
      return;
    }
    this.pieces += kind === SPACE ? " " : character;
    for (let unit = 0; unit < character.length; unit++) {
      this.kinds.push(kind);
      this.starts.push(start);
      this.ends.push(end);
    }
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
