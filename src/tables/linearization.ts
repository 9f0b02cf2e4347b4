/**
 * The tables that word a GF tree in one language. `build/readers/gf/write-linearization.ts` writes
 * them.
 *
 * A function has rules. A rule builds a phrase of one sort from phrases of its arguments' sorts, by
 * a layout: a sequence of symbols for each field. A symbol is one integer, with its `Kind` in the
 * low bits and an operand above them.
 */
import type { Part } from "./part.ts";
import { Runs } from "./runs.ts";
import type { Strings } from "./strings.ts";

export const LINEARIZATION = "linearization";

export const Kind = {
  /** The operand is a field, above an argument. */
  Argument: 0,
  /** The operand is the number of a bound variable, above an argument. */
  Variable: 1,
  Token: 2,
  Pre: 3,
  Mark: 4,
} as const;

export const Mark = {
  Bind: 0,
  SoftBind: 1,
  SoftSpace: 2,
  Capital: 3,
  AllCapitals: 4,
  NonExist: 5,
} as const;

export type Mark = (typeof Mark)[keyof typeof Mark];

/** Before GF 3.6 these marks were ordinary tokens, which GF prints and expects to be typed. */
export const SPELT_MARKS: ReadonlyMap<string, "BIND" | "CAPIT"> = new Map([
  ["&+", "BIND"],
  ["&|", "CAPIT"],
]);

const KIND_BITS = 3;
const ARGUMENT_BITS = 8;
export const MOST_ARGUMENTS = 1 << ARGUMENT_BITS;
/** V8 holds a larger number as a float, and would compile the check of every column again for it. */
const SYMBOL_LIMIT = 2 ** 30 - 1;

/** The layout of a sort that has no lindef. */
export const NO_LAYOUT = -1;

export function symbolOf(kind: number, operand: number): number {
  return (operand << KIND_BITS) | kind;
}

export function referenceTo(argument: number, part: number): number {
  return (part << ARGUMENT_BITS) | argument;
}

export function kindOf(symbol: number): number {
  return symbol & ((1 << KIND_BITS) - 1);
}

export function operandOf(symbol: number): number {
  return symbol >>> KIND_BITS;
}

export function argumentOf(symbol: number): number {
  return operandOf(symbol) & (MOST_ARGUMENTS - 1);
}

/** Which field of its argument, or which of its variables. */
export function partOf(symbol: number): number {
  return symbol >>> (KIND_BITS + ARGUMENT_BITS);
}

export class Linearization {
  /** The functions that the language has, sorted. */
  readonly functions: Strings;
  /** Where each function's rules begin. */
  readonly firstRule: Int32Array;
  readonly ruleSort: Int32Array;
  readonly ruleLayout: Int32Array;
  readonly ruleArguments: Runs;
  /** The sorts that count as each sort: itself, or the members of a union, sorted. */
  readonly members: Runs;
  readonly lindef: Int32Array;
  readonly linref: Int32Array;
  /** The sequence of each field of each layout. */
  readonly layouts: Runs;
  readonly sequences: Runs;
  /** Where the alternatives of each `pre` begin. Its last one is its default. */
  readonly firstAlternative: Int32Array;
  /** The sequence of each alternative, and the tokens that are its prefixes. */
  readonly form: Int32Array;
  readonly prefixes: Runs;
  private readonly tokens: Strings;

  constructor(part: Part) {
    this.functions = part.strings("functions");
    this.tokens = part.strings("tokens");
    this.sequences = new Runs(part, "sequences", undefined, SYMBOL_LIMIT);
    this.layouts = new Runs(part, "layouts", undefined, this.sequences.count);
    this.lindef = part.indexes("lindef", undefined, this.layouts.count, NO_LAYOUT);
    const sorts = this.lindef.length;
    this.linref = part.indexes("linref", sorts, this.layouts.count, NO_LAYOUT);
    this.members = new Runs(part, "members", sorts, sorts);
    this.ruleSort = part.indexes("ruleSort", undefined, sorts);
    const rules = this.ruleSort.length;
    this.ruleLayout = part.indexes("ruleLayout", rules, this.layouts.count);
    this.ruleArguments = new Runs(part, "ruleArguments", rules, sorts);
    this.firstRule = part.offsets("firstRule", this.functions.count, rules);
    this.form = part.indexes("form", undefined, this.sequences.count);
    this.prefixes = new Runs(part, "prefixes", this.form.length, this.tokens.count);
    this.firstAlternative = part.offsets("firstAlternative", undefined, this.form.length);
    part.check(this.symbolsAreSound(), "a symbol points out of range");
  }

  token(index: number): string {
    return this.tokens.get(index);
  }

  /** References to arguments depend on the tree, so they are checked where they are followed. */
  private symbolsAreSound(): boolean {
    const { values } = this.sequences;
    const pres = this.firstAlternative.length - 1;
    const limits = [Infinity, Infinity, this.tokens.count, pres, Mark.NonExist + 1, 0, 0, 0];
    for (let n = 0; n < values.length; n++) {
      if (operandOf(values[n]!) >= limits[kindOf(values[n]!)]!) return false;
    }
    return true;
  }
}
