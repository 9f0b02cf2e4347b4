import { SOURCE_LIMITS } from "./limits.ts";
import { typingHint } from "./typing-hints.ts";

/** Where something stands in a source file. Line and column count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
  /** The text of that line, to show under the message. */
  excerpt?: string;
}

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint?: string;
  /** A file alone where no line is at fault, as in a binary file. */
  place: Place | { file: string };
}

/** A hint that takes a search, as for a like name, is a function. Only early warnings call it. */
export type Hint = string | (() => string | undefined);
const MOST_SOUGHT_HINTS = 100;

/** Collects mistakes as values, so that one run reports all of them. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  private errors = 0;

  /** Ends the build if there have been too many. */
  error(code: string, place: Diagnostic["place"], message: string, hint?: string): void {
    if (++this.errors > SOURCE_LIMITS.errors) {
      const last = `reading stopped here, after ${SOURCE_LIMITS.errors} errors`;
      this.all.push({ severity: "error", code: "too-many-errors", place, message: last });
      throw new GrammarError(this.all);
    }
    const cause = "line" in place ? typingHint(place.excerpt ?? "", place.column) : undefined;
    this.all.push({ severity: "error", code, place, message, hint: cause ?? hint });
  }

  /** Reports an error after which nothing more can be done, and ends the build. */
  stop(code: string, place: Diagnostic["place"], message: string, hint?: string): never {
    this.error(code, place, message, hint);
    throw new GrammarError(this.all);
  }

  warn(code: string, place: Diagnostic["place"], message: string, given?: Hint): void {
    const isWorthIt = this.all.length < MOST_SOUGHT_HINTS;
    const hint = typeof given !== "function" ? given : isWorthIt ? given() : undefined;
    this.all.push({ severity: "warning", code, place, message, hint });
  }

  get failed(): boolean {
    return this.errors > 0;
  }

  /** Ends the build here if there has been an error. */
  stopOnError(): void {
    if (this.failed) throw new GrammarError(this.all);
  }
}

/** The error for a source that has just this one thing wrong with it. */
export function refusal(
  code: string,
  place: Diagnostic["place"],
  message: string,
  hint?: string,
): GrammarError {
  return new GrammarError([{ severity: "error", code, place, message, hint }]);
}

/** A source that cannot be used. It carries the warnings too. */
export class GrammarError extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(summarise(diagnostics));
    this.name = "GrammarError";
  }
}

/** Where there is more than this to say, warnings make way for errors. */
const MOST_SHOWN = SOURCE_LIMITS.errors + 1;

function summarise(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const shown = (diagnostics.length > MOST_SHOWN ? errors : diagnostics).slice(0, MOST_SHOWN);
  const others = diagnostics.length - shown.length;
  const lines = shown.map(formatDiagnostic);
  if (others > 0) lines.push(`…and ${others} more.`);
  return lines.join("\n");
}

/** A long line is shown only this far to each side of the mistake. */
const EXCERPT_REACH = 60;

export function formatDiagnostic({ severity, code, message, hint, place }: Diagnostic): string {
  const where = "line" in place ? `${place.file}:${place.line}:${place.column}` : place.file;
  const lines = [`${where}: ${severity}[${code}]: ${message}`];
  if ("line" in place && place.excerpt !== undefined) {
    const from = Math.max(0, place.column - 1 - EXCERPT_REACH);
    const excerpt = place.excerpt.slice(from, place.column + EXCERPT_REACH);
    lines.push(`  ${excerpt.replace(/\p{Cc}/gu, " ")}`, `  ${"^".padStart(place.column - from)}`);
  }
  if (hint !== undefined) lines.push(`  hint: ${hint}`);
  return lines.join("\n");
}
