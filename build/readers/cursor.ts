import { Slip } from "../mistakes.ts";

/** A position in a text, for readers that descend through it character by character. */
export class Cursor {
  constructor(
    readonly text: string,
    public offset = 0,
  ) {}

  /** The next character, or "" at the end. */
  peek(): string {
    return this.text[this.offset] ?? "";
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.offset);
  }

  /** Takes this exact text, if it comes next. */
  accept(literal: string): boolean {
    const seen = this.sees(literal);
    if (seen) this.offset += literal.length;
    return seen;
  }

  /** Takes what a sticky pattern matches here, if it does. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match === null) return undefined;
    this.offset = pattern.lastIndex;
    return match;
  }

  /** Like `match`, but gives only the text. */
  take(pattern: RegExp): string | undefined {
    return this.match(pattern)?.[0];
  }

  fault(message: string, hint?: string): Slip {
    return new Slip(this.offset, message, hint);
  }
}

/** Drops each backslash, and keeps the character after it. */
export function unescape(text: string): string {
  return text.replace(/\\([^])/g, "$1");
}
