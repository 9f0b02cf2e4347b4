import { isNew } from "../../../collections.ts";
import type { Diagnostics, Hint } from "../../../diagnostics.ts";
import { Mistake, placeOf, type Position } from "../../../mistakes.ts";
import { isBuiltIn } from "./library.ts";

/** Turns positions into lines and columns, and says each thing once. */
export class Reporter {
  private readonly said = new Set<string>();

  constructor(readonly diagnostics: Diagnostics) {}

  error(code: string, at: Position, message: string, hint?: string): void {
    if (this.isUnsaid(at, message)) this.diagnostics.error(code, placeOf(at), message, hint);
  }

  warn(code: string, at: Position, message: string, hint?: Hint): void {
    if (this.isUnsaid(at, message)) this.diagnostics.warn(code, placeOf(at), message, hint);
  }

  /** Runs the work for the judgement at `at`. If that fails, reports why and gives nothing. */
  attempt<T>(at: Position, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Mistake) {
        this.error(error.code, isBuiltIn(error.at.file) ? at : error.at, error.message, error.hint);
      } else if (error instanceof RangeError && /call stack/.test(error.message)) {
        this.error("too-deep", at, "this is nested too deeply", "Split it into several opers.");
      } else {
        throw error;
      }
      return undefined;
    }
  }

  private isUnsaid(at: Position, message: string): boolean {
    return isNew(this.said, `${at.file.path}:${at.offset}:${message}`);
  }
}

const MAX_LISTED = 8;

export function listed(names: readonly string[]): string {
  const more = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
