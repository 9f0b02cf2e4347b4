import type { Derivation } from "./derivation.ts";

/** What a left-to-right parser knows about the beginnings of sentences. */
export interface Prefixes {
  /** Items taken off the agenda so far. */
  readonly items?: number;
  /** The last node up to which the text begins some sentence. Its best guess if the budget ends. */
  furthest(): number;
  /**
   * The wanted terminals that can follow the text up to their nodes, likeliest first, each once
   * per node. If `hasty`, the order may be rough.
   */
  expect(wanted: Wanted[], hasty: boolean): Iterable<Expectation>;
}

/** The written terminals from `low` up to `high`, and every open terminal, leaving one node. */
export interface Wanted {
  node: number;
  low: number;
  high: number;
}

export interface Expectation {
  terminal: number;
  node: number;
  /** The weight of the best sentence that goes on this way, as far as the parser can tell. */
  weight: number;
  /** The likeliest reading of the text before it, with the phrases that are still open cut short. */
  partial?(): Derivation;
}
