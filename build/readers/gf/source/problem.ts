import { closest, distance } from "fastest-levenshtein";
import type { Diagnostics, Place } from "../../../diagnostics.ts";
import { SourceFile } from "../../../source-file.ts";

/** A module's text as written. It is not normalised, because GF keeps tokens as they are spelt. */
export interface GfFile {
  path: string;
  text: string;
  /** Whether it comes with the compiler, so that a user cannot open it. */
  builtIn?: boolean;
}

export interface Position {
  file: GfFile;
  offset: number;
}

/** A mistake that ends work on one judgement. The rest of the grammar is still checked. */
export class Problem extends Error {
  constructor(
    readonly code: string,
    readonly at: Position,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** After this many errors in one file, more of them would only bury the first. */
const MAX_ERRORS_PER_FILE = 100;

/** Turns positions into lines and columns, and says each thing once. */
export class Reporter {
  private readonly said = new Set<string>();
  private readonly errors = new Map<GfFile, number>();

  constructor(readonly diagnostics: Diagnostics) {}

  error(code: string, at: Position, message: string, hint?: string): void {
    if (!this.isNew(at, message)) return;
    const count = (this.errors.get(at.file) ?? 0) + 1;
    this.errors.set(at.file, count);
    if (count <= MAX_ERRORS_PER_FILE) {
      this.diagnostics.error(code, placeOf(at), message, hint);
    } else if (count === MAX_ERRORS_PER_FILE + 1) {
      this.diagnostics.error("too-many-errors", { file: at.file.path }, "more errors follow");
    }
  }

  warn(code: string, at: Position, message: string, hint?: string): void {
    if (this.isNew(at, message)) this.diagnostics.warn(code, placeOf(at), message, hint);
  }

  /** Runs the work for the judgement at `at`. If that fails, reports why and gives nothing. */
  attempt<T>(at: Position, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Problem) {
        this.error(error.code, error.at.file.builtIn ? at : error.at, error.message, error.hint);
      } else if (error instanceof RangeError && /call stack/.test(error.message)) {
        this.error("too-deep", at, "this is nested too deeply", "Split it into several opers.");
      } else {
        throw error;
      }
      return undefined;
    }
  }

  private isNew(at: Position, message: string): boolean {
    const key = `${at.file.path}:${at.offset}:${message}`;
    return this.said.size < this.said.add(key).size;
  }
}

export function placeOf({ file, offset }: Position): Place {
  const before = new SourceFile(file.path, file.text.slice(0, offset));
  return new SourceFile(file.path, file.text).place(before.text.length);
}

/** A hint that names the nearest known name, if one is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  if (names.length === 0) return undefined;
  const nearest = closest(name, names);
  const reach = Math.min(name.length - 1, Math.max(2, name.length / 3));
  return distance(name, nearest) <= reach ? `Did you mean "${nearest}"?` : undefined;
}

const MAX_LISTED = 8;

export function listed(names: readonly string[]): string {
  const more = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
