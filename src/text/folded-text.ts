import type { Budget } from "../budget.ts";
import { BLANK_KEY } from "../tables/lexicon.ts";
import {
  clusterAt,
  foldCluster,
  isRemembered,
  kindOf,
  LETTER,
  MARK,
  SPACE,
  SPACE_UNIT,
  SYMBOL,
} from "./fold.ts";

const STEPS_PER_CLUSTER = 10;
const STEPS_PER_FOLDED_UNIT = 6;
const UNITS_PER_CALL = 4096;

const JOINER = "\u200d";
const FIRST_FLAG_LETTER = 0x1f1e6;
const LAST_FLAG_LETTER = 0x1f1ff;

/** The cells of one unit. */
const UNIT = 0;
const KIND = 1;
const START = 2;
const END = 3;
const WIDTH = 4;

/** Folds text unit by unit, and keeps for each unit its kind and where in the text it came from. */
export class FoldedText {
  private cells: Int32Array;
  private length = 0;
  /** Where the latest letter of a flag ends. */
  private flagEnd = 0;

  constructor(
    capacity: number,
    private readonly budget: Budget,
  ) {
    this.cells = budget.ints((capacity + 1) * WIDTH);
  }

  kind(position: number): number {
    return this.cells[position * WIDTH + KIND]!;
  }

  start(position: number): number {
    return this.cells[position * WIDTH + START]!;
  }

  end(position: number): number {
    return this.cells[position * WIDTH + END]!;
  }

  toString(): string {
    let text = "";
    for (let from = 0; from < this.length; from += UNITS_PER_CALL) {
      const units: number[] = [];
      const to = Math.min(this.length, from + UNITS_PER_CALL);
      for (let at = from; at < to; at++) units.push(this.cells[at * WIDTH + UNIT]!);
      text += String.fromCharCode(...units);
    }
    return text;
  }

  /** `base` is where `text` begins in the whole. */
  addText(text: string, base: number): void {
    for (let at = 0; at < text.length;) {
      const unit = text.charCodeAt(at);
      // ASCII, with no accent after it, needs only to be made small.
      const plain = unit < 0x80 && !(at + 1 < text.length && text.charCodeAt(at + 1) >= 0x300);
      if (plain) {
        const small = unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;
        this.add(small, kindOf(unit), base + at, base + ++at);
      } else {
        const cluster = clusterAt(text, at);
        this.addCluster(cluster, base + at, text[at - 1] === JOINER);
        at += cluster.length;
      }
    }
  }

  /** Spaces within a token do not divide it, and a blank token still has a unit. */
  addTokens(tokens: readonly string[]): void {
    let offset = 0;
    for (const token of tokens) {
      if (offset > 0) this.add(SPACE_UNIT, SPACE, offset - 1, offset);
      const first = this.length;
      this.addText(token.trim(), offset + token.length - token.trimStart().length);
      if (this.length === first) this.add(BLANK_KEY.charCodeAt(0), SYMBOL, offset, offset);
      for (let at = first; at < this.length; at++) {
        if (this.kind(at) === SPACE) this.cells[at * WIDTH + KIND] = LETTER;
      }
      this.cells[first * WIDTH + START] = offset;
      this.extendLast(offset + token.length);
      offset += token.length + 1;
    }
  }

  private addCluster(cluster: string, start: number, joined: boolean): void {
    const folded = foldCluster(cluster);
    const end = start + cluster.length;
    const afresh = STEPS_PER_CLUSTER + STEPS_PER_FOLDED_UNIT * folded.length;
    this.budget.spend(isRemembered(cluster) ? afresh / 4 : afresh);
    for (let at = 0; at < folded.length; at++) {
      const codePoint = folded.codePointAt(at)!;
      const kind = this.continuesEmoji(codePoint, joined) ? MARK : kindOf(codePoint);
      this.add(folded.charCodeAt(at), kind, start, end);
      if (codePoint > 0xffff) this.add(folded.charCodeAt(++at), kind, start, end);
    }
    // An invisible character, such as a joiner in an emoji, goes with the one before it.
    if (folded === "" && this.length > 0) this.extendLast(end);
  }

  /** The second half of a flag, or a symbol after a joiner, belongs to the emoji before it. */
  private continuesEmoji(codePoint: number, joined: boolean): boolean {
    const last = this.length - 1;
    if (last < 0 || kindOf(codePoint) !== SYMBOL) return false;
    if (joined) return this.kind(last) === SYMBOL || this.kind(last) === MARK;
    const isOpenFlag = this.kind(last) === SYMBOL && this.flagEnd === this.length;
    if (codePoint < FIRST_FLAG_LETTER || codePoint > LAST_FLAG_LETTER) return false;
    this.flagEnd = this.length + 2;
    return isOpenFlag;
  }

  private add(unit: number, kind: number, start: number, end: number): void {
    if (kind === SPACE && this.length > 0 && this.kind(this.length - 1) === SPACE) {
      return this.extendLast(end);
    }
    const at = this.length * WIDTH;
    if (at === this.cells.length) this.cells = this.budget.doubled(this.cells);
    const { cells } = this;
    cells[at + UNIT] = kind === SPACE ? SPACE_UNIT : unit;
    cells[at + KIND] = kind;
    cells[at + START] = start;
    cells[at + END] = end;
    this.length++;
  }

  private extendLast(end: number): void {
    this.cells[(this.length - 1) * WIDTH + END] = end;
  }
}
