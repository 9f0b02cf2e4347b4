/**
 * The weighted PMCFG model (Angelov and Ljunglöf 2014, definition 1). A context-free grammar is
 * the case of one field. Readers produce it; `build/tables/write-pmcfg.ts` compiles it.
 */
import type { Spelling } from "../src/tables/lexicon.ts";
import type { Place } from "./diagnostics.ts";

export type PmcfgSymbol =
  /** A word, a piece of one, or several with spaces between them. */
  | { kind: "terminal"; text: string }
  /** A field of one of the production's arguments. Both count from 0. */
  | { kind: "argument"; argument: number; field: number }
  /**
   * Text that a recogniser finds per request: a number, a list entry, an unknown word. To be
   * copied, it must be the only symbol of its production.
   */
  | { kind: "open"; name: string }
  /** A condition on what lies between two terminals: no space, either, or a space. */
  | { kind: "joint"; joint: "bind" | "soft" | "space" }
  /** Any one of these runs, which hold no arguments. With no options, it never matches. */
  | { kind: "choice"; options: Sequence[] };

export type Sequence = readonly PmcfgSymbol[];

export interface Category {
  /** Unique. A request may name any category of one field as its `start`. */
  name: string;
  /** How many strings a phrase of this category has. */
  fields: number;
  /** Its label in `tree`, if not its name. With `null`, its children take its place there. */
  label?: string | null;
  /**
   * Categories of one family have the same fields and share a row of the left-corner filter,
   * which keeps it small where features have been multiplied out.
   */
  family?: string;
  /** Where it is first defined, or else first used. */
  place?: Place;
}

export interface Production {
  /** Indexes into `categories`. */
  category: number;
  args: readonly number[];
  /** One sequence per field. Share these arrays between productions where you can. */
  fields: readonly Sequence[];
  /** Minus the natural log of its probability: finite, and zero or more. */
  weight: number;
  /** What it means to the grammar's notation, such as the name of a GF function. */
  label?: string;
}

export interface Pmcfg {
  categories: Category[];
  productions: Production[];
  /** The default start category, which has one field. */
  start: number;
  /** How terminals are written in text. By default they are words with spaces between them. */
  spelling?: Partial<Spelling>;
  /** False where the next word says enough, so that the word filter would cost more than it saves. */
  wordFilter?: boolean;
}
