/** Turns away predictions and items that cannot go on with the text. It never loses a parse. */
export interface Filter {
  /** False only if nothing can come of the symbols from `dot`, read from this position. */
  allows(production: number, dot: number, position: number): boolean;
  /** The first production of one category, from `from` up to `to`, whose field it allows; or `to`. */
  firstAllowed(from: number, to: number, field: number, position: number): number;
  /**
   * The terminals that can come next, if looking those up is cheaper than trying so many lexical
   * productions with `firstAllowed`.
   */
  shortlist(position: number, productions: number): readonly number[] | undefined;
  /** Whether the caller asked to hear of this terminal at this node. */
  wants?(node: number, terminal: number): boolean;
}
