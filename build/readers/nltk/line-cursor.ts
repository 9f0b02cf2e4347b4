import type { SourceFile } from "../../source-file.ts";
import { Cursor } from "../cursor.ts";

/** Blanks, invisible characters, and a backslash that carries a line on to the next. */
const SPACE = /(?:[^\S\n]+|[\u200B\u2060]|\\[^\S\n]*(?:\n|$))*/y;
const REST_OF_LINE = /[^\n]*/y;

/** A position in a file of one statement a line. No pattern should match a line end. */
export class LineCursor extends Cursor {
  constructor(readonly file: SourceFile) {
    super(file.text);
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
}
