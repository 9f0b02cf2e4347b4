import { HedgerowError } from "./errors.ts";

/** Sizes past which a request is refused by name, whatever its budget. */
export const LIMITS = {
  /** UTF-16 units of `text`, or of all `tokens` together. */
  text: 100_000,
  tokens: 20_000,
  k: 1_000,
  answers: 200,
  /** UTF-16 units of a `reply`, or of one answer. */
  reply: 1_000,
  completions: 10_000,
  constraints: 500,
  include: 100,
  /** Ways to read a piece of the text as a terminal, repairs included. */
  latticeEdges: 500_000,
  /** Deeper trees could not be written as JSON, or read back, on an ordinary stack. */
  treeDepth: 1_500,
} as const;

export function overLimit(what: string, limit: number, hint?: string): HedgerowError {
  return new HedgerowError("limit", `${what} is over the limit of ${limit}.`, hint);
}
