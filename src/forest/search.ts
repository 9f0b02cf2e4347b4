import type { Forest } from "./forest.ts";

/** An engine at work on one lattice. It grows its forest on demand. */
export interface Search {
  readonly forest: Forest;
  /** Items taken off the agenda or put in the chart. */
  readonly items: number;
  /**
   * Every derivation lighter than this is in the forest. Infinity once the forest is complete;
   * -Infinity where nothing is known. It must hold even after `step` has thrown.
   */
  readonly bound: number;
  /** Whether a beam has cut anything, so that running out of work proves nothing. */
  readonly pruned?: boolean;
  /** Whether the search gives up proof for speed, and should stop once it has enough parses. */
  readonly hasty?: boolean;
  /** Does some more work, and returns false if there was none. May throw `OutOfBudget`. */
  step(): boolean;
}
