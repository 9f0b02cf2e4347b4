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

/** Collects mistakes as values, so that one run reports all of them. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];

  error(code: string, place: Diagnostic["place"], message: string, hint?: string): void {
    this.all.push({ severity: "error", code, place, message, hint });
  }

  warn(code: string, place: Diagnostic["place"], message: string, hint?: string): void {
    this.all.push({ severity: "warning", code, place, message, hint });
  }

  get failed(): boolean {
    return this.all.some((diagnostic) => diagnostic.severity === "error");
  }

  /** Ends the build here if there has been an error. */
  stopOnError(): void {
    if (this.failed) throw new GrammarError(this.all);
  }
}

/** A source that cannot be used. It carries the warnings too. */
export class GrammarError extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(summarise(diagnostics));
    this.name = "GrammarError";
  }
}

/** A file in some other format can have a mistake on every line. */
const MOST_SHOWN = 1000;

function summarise(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const shown = (diagnostics.length > MOST_SHOWN ? errors : diagnostics).slice(0, MOST_SHOWN);
  const others = diagnostics.length - shown.length;
  return [...shown.map(formatDiagnostic), ...(others > 0 ? [`…and ${others} more.`] : [])].join(
    "\n",
  );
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
