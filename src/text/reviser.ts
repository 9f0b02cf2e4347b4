import type { Input } from "./input.ts";
import type { Edge, Node } from "./lattice.ts";
import type { Word } from "./words.ts";

/** A lattice, but for its edges. */
export interface Layout {
  input: Input;
  words: readonly Word[];
  nodes: readonly Node[];
  /** Whether more may be typed. */
  unfinished: boolean;
}

/** A grammar's say in edges that depend on other edges, which a recogniser cannot see. */
export interface Reviser {
  /** Adds and removes edges, before any are added that skip words. It may add joints to nodes. */
  revise(edges: Edge[], layout: Layout): Edge[];
  /** Adds to the weights of the final edges. */
  reweigh(edges: Edge[], layout: Layout): void;
}
