import { distance } from "fastest-levenshtein";

/**
 * A fault with a name. `code` is stable and meant for programs; `status` is the HTTP status that
 * the Worker answers with.
 */
export class HedgerowError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
    readonly status: number = 400,
  ) {
    super(message);
    this.name = "HedgerowError";
  }

  toJSON(): { code: string; message: string; hint?: string } {
    const { code, message, hint } = this;
    return hint === undefined ? { code, message } : { code, message, hint };
  }
}

/** Tables that are truncated, altered, foreign or of an unknown format version. */
export class TablesError extends HedgerowError {
  constructor(code: "foreign-tables" | "damaged-tables" | "tables-version", message: string) {
    super(code, message, "Compile the grammar again with this version of hedgerow.", 503);
  }
}

/** Only this much of a name is compared or quoted, so that a long one costs nothing. */
const NAME_LENGTH = 64;

/** The candidate most like `name`, ignoring case. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.slice(0, NAME_LENGTH).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** `Did you mean "x"?`, when some candidate is close enough to be a slip of the hand. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const best = nearest(name, candidates);
  if (best === undefined) return undefined;
  const apart = distance(name.slice(0, NAME_LENGTH).toLowerCase(), best.toLowerCase());
  return apart <= Math.max(2, best.length / 3) ? `Did you mean ${quote(best)}?` : undefined;
}

/** A caller's string, quoted and shortened for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > NAME_LENGTH ? `${text.slice(0, NAME_LENGTH)}…` : text);
}
