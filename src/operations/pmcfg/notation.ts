import type { Budget } from "../../budget.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Identity } from "../../forest/identity.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { Lexicon } from "../../tables/lexicon.ts";
import type { Language } from "../../tables/manifest.ts";
import type { Rules } from "../../tables/rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Recogniser } from "../../text/matches.ts";
import type { Repairs } from "../../text/respell.ts";
import type { Reviser } from "../../text/reviser.ts";
import type { Session } from "../formalism.ts";
import type { Parse } from "../replies.ts";
import type { ParseRequest } from "../requests.ts";

/** One request, with the tables of its language. */
export interface Loaded {
  grammar: Grammar;
  language: Language;
  request: ParseRequest;
  lexicon: Lexicon;
  rules: Rules;
  start: number;
  /** Productions with arguments that this request may not use. */
  closed?: ReadonlySet<number>;
}

/** How one kind of PMCFG reads text and shows parses. The engines are the same for all. */
export interface Notation {
  /** Whether requests may bring `lists`. */
  takesLists?: boolean;
  /** Whether only the start category makes a fragment, and not every phrase with a label. */
  wholeFragments?: boolean;
  /** Further parts that it needs. */
  parts?(language: Language): string[];
  /** Refuses request fields that do not fit the grammar. */
  check?(context: Loaded): void;
  recognisers?(context: Loaded, budget: Budget): Recogniser[];
  reviser?(context: Loaded, budget: Budget): Reviser;
  /** The productions that the request rules out, as by its `context`. */
  closed?(context: Loaded, budget: Budget): ReadonlySet<number>;
  repairs?(context: Loaded, budget: Budget): Repairs;
  identity(context: Loaded, lattice: Lattice): Identity | undefined;
  present(context: Loaded, lattice: Lattice, derivation: Derivation): Omit<Parse, "weight">;
  /** Its own versions of a session's optional members, such as `offer`. */
  session?(context: Loaded, lattice: Lattice, budget: Budget): Partial<Session>;
}
