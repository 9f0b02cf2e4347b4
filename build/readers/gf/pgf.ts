/**
 * A compiled GF grammar in memory. The `.pgf` reader and the source compiler both produce it, and
 * `buildGf` turns it into tables.
 */

export type Flags = ReadonlyMap<string, string | number>;

export interface Pgf {
  abstract: Abstract;
  concretes: Concrete[];
}

export interface Abstract {
  name: string;
  /** `startcat` names the default start category. */
  flags: Flags;
  /** String, Int and Float need not be listed. */
  categories: string[];
  functions: AbstractFunction[];
}

export interface AbstractFunction {
  name: string;
  args: ArgumentType[];
  category: string;
  /** Given its category. By default, one over the number of functions of that category. */
  probability: number;
}

export interface ArgumentType {
  category: string;
  /** For a higher-order argument, the categories of the variables that its lambdas bind. */
  binds?: string[];
}

/**
 * A concrete category, or "fid", is a number: an abstract category has one for each combination of
 * its inherent features. The literal categories have these.
 */
export const LITERAL_FIDS = { String: -1, Int: -2, Float: -3 } as const;

export interface Concrete {
  name: string;
  /** `language` is a locale such as `en_US`; `case_sensitive` may be `off`. */
  flags: Flags;
  /** In any order. */
  sequences: GfSequence[];
  functions: ConcreteFunction[];
  /** By the fid that they build. Those with the same name and arguments are variants. */
  productions: Map<number, GfProduction[]>;
  /** For each fid outside every category's range, the fids whose union it stands for. */
  coercions: Map<number, number[]>;
  /**
   * By fid, functions that make a phrase from one string, which is field 0 of argument 0. A fid
   * with none has that string in every field.
   */
  lindefs: Map<number, number[]>;
  /**
   * By fid, functions of one field that show a phrase, their argument 0, as a whole text. A fid
   * with none shows its field 0.
   */
  linrefs: Map<number, number[]>;
  categories: ConcreteCategory[];
}

export interface ConcreteCategory {
  /** The abstract category. */
  name: string;
  /** Its fids, both ends included. Most may have no productions. */
  first: number;
  last: number;
  /** One name for each field. */
  labels: string[];
}

export interface ConcreteFunction {
  /** The abstract function. Lindefs and linrefs may be named anything. */
  name: string;
  /** For each field of the result, an index into `sequences`. */
  sequences: number[];
}

export interface GfProduction {
  /** An index into `functions`. */
  function: number;
  /** The fid of each argument. */
  args: number[];
}

export type GfSequence = readonly GfSymbol[];

/** What a default lindef puts in every field, and a default linref shows. */
export const FIRST_FIELD: GfSequence = [{ kind: "argument", argument: 0, field: 0 }];

/** In the order of their tags in a `.pgf` file. */
export const MARKS = ["BIND", "SOFT_BIND", "nonExist", "SOFT_SPACE", "CAPIT", "ALL_CAPIT"] as const;
export type Mark = (typeof MARKS)[number];

export type GfSymbol =
  /** A field of an argument, both from 0. A literal has one field. Field -1 does not exist. */
  | { kind: "argument"; argument: number; field: number }
  /** The name bound by one of an argument's lambdas, outermost first. */
  | { kind: "variable"; argument: number; variable: number }
  | { kind: "token"; text: string }
  /** The first alternative with a prefix that begins the next token, or else `otherwise`. */
  | { kind: "pre"; otherwise: GfSequence; alternatives: PreAlternative[] }
  | { kind: "mark"; mark: Mark };

export interface PreAlternative {
  /** Tokens, marks and further `pre`s, but no arguments. */
  form: GfSequence;
  prefixes: string[];
}
