/** How a kind of grammar plugs into the operations. `formalisms.ts` lists the kinds. */
import type { Budget } from "../budget.ts";
import type { Derivation } from "../forest/derivation.ts";
import type { Identity } from "../forest/identity.ts";
import type { Search } from "../forest/search.ts";
import type { Grammar } from "../tables/grammar.ts";
import type { Language } from "../tables/manifest.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Reading } from "../text/read-text.ts";
import type { Parse } from "./replies.ts";
import type { ParseRequest } from "./requests.ts";

export interface Formalism {
  /**
   * Checks the request against the grammar, picks an engine, and asks for every part that it will
   * need (`grammar.require`). It does no work that input can lengthen.
   */
  plan(grammar: Grammar, language: Language, request: ParseRequest): Plan;
}

export interface Plan {
  engine: string;
  /** The name of the start category. */
  start: string;
  /** No parse weighs less. -Infinity where scores can be negative. */
  least: number;
  /** Reads the request's text. `reading` comes from the operation; add your own recognisers. */
  open(reading: Reading, budget: Budget): Session;
}

/** One text under one plan. */
export interface Session {
  lattice: Lattice;
  /** The estimate in use, once the search has begun. */
  estimate?: string;
  /** Needed where several derivations can be the same parse. */
  identity?: Identity;
  /** Begins the search. Not called if the lattice is not connected. */
  search(): Search;
  /** A way to some parse if that search is stopped without one. */
  finish?: Finish;
  /** A phrase's label in trees and constraints, or undefined if trees leave it out. */
  label(category: number): string | undefined;
  present(derivation: Derivation): Omit<Parse, "weight">;
  /** Parses left to right, for `complete` and for `failure`. */
  prefixes?(): Prefixes;
}

export interface Finish {
  /** How many steps to keep back for it. */
  steps: number;
  /** Searches to try in turn. `stopped` is absent if the first search could not even begin. */
  searches(stopped: Search | undefined): Iterable<Search>;
}

/** A terminal that could come next. */
export interface Expectation {
  terminal: number;
  /** The lattice node from which it would leave. */
  node: number;
  /** The weight of the best sentence that goes on this way, as far as the parser can tell. */
  weight: number;
}

/** What a left-to-right parser knows about beginnings of sentences. */
export interface Prefixes {
  /** The last node up to which the text begins some sentence. Its best guess if the budget ends. */
  furthest(): number;
  /**
   * The terminals that can follow the text up to one of these nodes, likeliest first, each once
   * per node. Only those that `wanted` accepts are sought.
   */
  expect(wanted: Wanted[]): Iterable<Expectation>;
}

/** Written terminals from `low` up to `high`, and every open terminal, leaving one node. */
export interface Wanted {
  node: number;
  low: number;
  high: number;
  /** If set, the terminal must be glued to the text before it (true), or must not be (false). */
  glued?: boolean;
}
