import { Slip } from "../../mistakes.ts";
import type { SourceFile } from "../../source-file.ts";

/** Blanks, invisible characters, and a backslash that carries a line on to the next. */
const SPACE = /(?:[^\S\n]+|[\u200B\u2060]|\\[^\S\n]*(?:\n|$))*/y;
const REST_OF_LINE = /[^\n]*/y;

/** A position in a file of one statement a line. */
export class Cursor {
  offset = 0;
  readonly text: string;

  constructor(readonly file: SourceFile) {
    this.text = file.text;
  }

  /** The next character, or "" at the end of the file. */
  peek(): string {
    return this.text[this.offset] ?? "";
  }

  /** Takes what a sticky pattern matches here. The pattern should not match a line end. */
  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Takes this exact text, if it comes next. */
  accept(literal: string): boolean {
    const found = this.text.startsWith(literal, this.offset);
    if (found) this.offset += literal.length;
    return found;
  }

  skipSpace(): void {
    this.take(SPACE);
  }

  /** Passes blanks and a comment, and says whether the line ends there. */
  atLineEnd(): boolean {
    this.skipSpace();
    if (this.peek() === "#") this.take(REST_OF_LINE);
    return this.peek() === "\n" || this.peek() === "";
  }

  /** Moves to the start of the next line. False at the end of the file. */
  nextLine(): boolean {
    for (;;) {
      const goesOn = this.take(REST_OF_LINE)!.trimEnd().endsWith("\\");
      if (!this.accept("\n")) return false;
      if (!goesOn) return true;
    }
  }

  fault(message: string, hint?: string): Slip {
    return new Slip(this.offset, message, hint);
  }
}
