/**
 * A lower bound on the weight of the rest of a parse around a symbol between two lattice nodes;
 * Infinity if no parse can hold it. It must be 0 for the whole parse, and consistent: never more
 * than a parent's estimate plus the weights of the rule and of the sibling.
 */
export interface Estimate {
  outside(symbol: number, start: number, end: number): number;
}

/** The NULL estimate (Skórzewski, section III D), with which A* is Dijkstra's algorithm. */
export const noEstimate: Estimate = { outside: () => 0 };
