/** How a kind of grammar plugs into the operations. `formalisms.ts` lists the kinds. */
import type { Budget } from "../budget.ts";
import type { Derivation } from "../forest/derivation.ts";
import type { Identity, Printer } from "../forest/identity.ts";
import type { Prefixes } from "../forest/prefixes.ts";
import type { Search } from "../forest/search.ts";
import type { Grammar } from "../tables/grammar.ts";
import type { Language } from "../tables/manifest.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Reading } from "../text/read-text.ts";
import type { Completion, Parse, Slot } from "./replies.ts";
import type { ParseRequest } from "./requests.ts";

export interface Formalism {
  /** Whether requests may bring `lists`. */
  takesLists?: boolean;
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
  /** The engine, if the text led to another than the plan's, and the estimate in use. */
  engine?: string;
  estimate?: string;
  /** Needed where several derivations can be the same parse. */
  identity?: Identity;
  /** For k-best alone, where it must merge more than `identity` does. */
  printer?: Printer;
  /** Steps for each word to keep back for showing one parse, if `present` needs more than most. */
  replySteps?: number;
  /** Begins the search. Not called if the lattice is not connected. */
  search(): Search;
  /** A way to some parse if that search is stopped without one. */
  finish?: Finish;
  /** A phrase's label in trees and constraints, or undefined if trees leave it out. */
  label(category: number): string | undefined;
  /** How many categories `label` knows, where they are fixed, so that a misspelt one can be told. */
  categoryCount?: number;
  /** May throw `OutOfBudget`. */
  present(derivation: Derivation): Omit<Parse, "weight">;
  /** Parses left to right, for `complete` and for `failure`. */
  prefixes?(): Prefixes;
  /** How a terminal is named to a person as what could come next. Undefined keeps it back. */
  offer?(terminal: number): string | undefined;
  /**
   * What `complete` can say of an open terminal that would begin at a position of the input and
   * run on to its end or beyond: the slot that it is, if the text so far could begin one; what
   * that text would weigh; and up to `limit` entries that the text begins.
   */
  completeOpen?(
    terminal: number,
    from: number,
    limit: number,
  ): { slot?: Slot; weight?: number; entries?: Omit<Completion, "start" | "end">[] };
  /** How a question names the production or word that has this identity. */
  describe?(identity: number): string | undefined;
  /** Other words of the same kind as a phrase that was `typed`. */
  example?(phrase: Derivation, typed: string): string | undefined;
  /**
   * The grammar's own labels for a question's options, each given by its best parse and perhaps the
   * phrase in question. `attachment` says that they differ in what goes with what.
   */
  contrast?(
    options: { whole: Derivation; phrase: Derivation | undefined }[],
    attachment: boolean,
  ): (string | undefined)[] | undefined;
  /** What is recognised in a derivation, whose last phrases may lack their last children. */
  parts?(derivation: Derivation): object[];
  /** A search for phrases anywhere in the text, if `search` does not find them by itself. */
  fragments?(): { search: Search; accepts: (category: number) => boolean };
}

export interface Finish {
  /** How many steps to keep back for it. */
  steps: number;
  /** Searches to try in turn. `stopped` is absent if the first search could not even begin. */
  searches(stopped: Search | undefined): Iterable<Search>;
}
