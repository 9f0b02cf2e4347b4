import type { Budget } from "../../budget.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Printer } from "../../forest/identity.ts";
import type { Prefixes } from "../../forest/prefixes.ts";
import type { Search } from "../../forest/search.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Parse } from "../replies.ts";
import type { EngineName, EstimateName, ParseRequest } from "../requests.ts";
import type { Loaded } from "./notation.ts";

/** An engine that runs on `Rules`. `engines.ts` lists them. */
export interface Engine {
  name: EngineName;
  /** The estimates that a request may name with it. */
  estimates: EstimateName[];
  /** The parts that it needs besides the words and the rules, by their full names. */
  parts(language: string, request: ParseRequest): string[];
  /** The estimate that `search` is about to use. */
  estimate?(context: Loaded, lattice: Lattice, budget: Budget): EstimateName;
  search(context: Loaded, lattice: Lattice, budget: Budget, estimate?: EstimateName): Search;
  /** Its own account of where a text fails, if that is cheaper. */
  prefixes?(context: Loaded, lattice: Lattice, budget: Budget): Prefixes | undefined;
  printer?(context: Loaded, lattice: Lattice): Printer | undefined;
  /** What it adds to each parse. */
  extras?(context: Loaded, lattice: Lattice, derivation: Derivation): Partial<Parse>;
}
