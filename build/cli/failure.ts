import { CommanderError } from "commander";
import { HedgerowError } from "../../src/errors.ts";
import { GrammarError } from "../diagnostics.ts";
import { tell } from "./io.ts";

/** The command was called rightly and could not do its job. Exit status 1. */
export class CommandError extends HedgerowError {
  constructor(message: string, hint?: string) {
    super("failed", message, hint, 500);
  }
}

/** The command was called wrongly. Exit status 2. */
export class UsageError extends HedgerowError {
  constructor(message: string, hint?: string) {
    super("usage", message, hint, 400);
  }
}

/** Says what went wrong and returns the exit status. A fault in hedgerow itself is thrown on. */
export function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  tell(explain(error));
  return error instanceof HedgerowError && error.status < 500 ? 2 : 1;
}

export function explain(error: unknown): string {
  if (error instanceof GrammarError) return error.message;
  if (error instanceof HedgerowError) {
    const label = ["failed", "usage"].includes(error.code) ? "error" : `error[${error.code}]`;
    const message = `${label}: ${error.message}`;
    return error.hint === undefined ? message : `${message}\n  hint: ${error.hint}`;
  }
  if (error instanceof Error && "syscall" in error) return `error: ${error.message}`;
  throw error;
}
