import { type Diagnostic, GrammarError } from "../../build/diagnostics.ts";
import type { Outcome } from "./target.ts";

const SYNTAX = /^(syntax|curly-quotes|bad-(json|yaml|tree)|unreadable-file|unknown-format|.*-pgf)$/;
/** Formats of columns have one code for all their mistakes, and then the message tells. */
const BAD_LINE = /is not (a )?JSON|columns|is not a (count|probability)|^expected a function/;
/** What a message holds when a value that it should have named was missing. */
const GARBLED = /\[object Object\]|(?<!received )\bundefined\b(?! entity)/;

/**
 * How far a reader got with `input`. A refusal is a fault unless it is a `GrammarError` that has an
 * error to show, with a real place and a whole message.
 */
export function outcomeOf(input: Record<string, Uint8Array>, read: () => void): Outcome {
  try {
    read();
    return "accepted";
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const errors = error.diagnostics.filter(({ severity }) => severity === "error");
    const lost = errors.some(({ place }) => "line" in place && !(place.column >= 1));
    const garbled = GARBLED.exec(errors[0]?.message ?? "")?.[0];
    const quotesInput = (word: string): boolean =>
      error.message.split("\n", 2)[1]?.includes(word) === true ||
      Object.values(input).some((bytes) => Buffer.from(bytes).includes(word));
    if (errors.length === 0 || lost || (garbled !== undefined && !quotesInput(garbled))) {
      throw new Error(`An unclear refusal: ${error.message}`, { cause: error });
    }
    return errors.some(isOfSyntax) ? "malformed" : "refused";
  }
}

function isOfSyntax({ code, message }: Diagnostic): boolean {
  return SYNTAX.test(code) || BAD_LINE.test(message);
}
