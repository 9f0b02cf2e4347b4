/**
 * What a reader throws to give up on one line, definition or tree, and go on with the next. These
 * are not `Error`s: a faulty file has thousands, and a stack trace for each would cost the most.
 */
import type { Diagnostics, Place } from "./diagnostics.ts";
import type { Line, SourceFile } from "./source-file.ts";
import { spreadsheetHint } from "./typing-hints.ts";

/** A mistake at an offset into the text in hand. */
export class Slip {
  constructor(
    readonly offset: number,
    readonly message: string,
    readonly hint?: string,
    readonly code: string = "syntax",
  ) {}
}

/** A place in one of several files. Its line and column are worked out only for a message. */
export interface Position {
  file: SourceFile;
  offset: number;
}

export function placeOf({ file, offset }: Position): Place {
  return file.place(offset);
}

/** A mistake that may lie in any file of the grammar. */
export class Mistake {
  constructor(
    readonly code: string,
    readonly at: Position,
    readonly message: string,
    readonly hint?: string,
  ) {}
}

/** Reports a `Mistake`, and throws anything else on. */
export function reportMistake(thrown: unknown, diagnostics: Diagnostics): void {
  if (!(thrown instanceof Mistake)) throw thrown;
  diagnostics.error(thrown.code, placeOf(thrown.at), thrown.message, thrown.hint);
}

/** Reads each line of columns that is not blank. `read` may throw a `Slip`. */
export function readLines(
  file: SourceFile,
  diagnostics: Diagnostics,
  read: (line: Line) => void,
): void {
  for (const line of file.lines()) {
    try {
      if (line.text.trim() !== "") read(line);
    } catch (thrown) {
      if (!(thrown instanceof Slip)) throw thrown;
      const hint = spreadsheetHint(line.text) ?? thrown.hint;
      diagnostics.error(thrown.code, file.place(thrown.offset), thrown.message, hint);
    }
  }
}
