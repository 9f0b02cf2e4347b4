/**
 * The values of an untyped feature grammar, as types for the unifier. Every value that is not a
 * structure has a type of its own, so two of them unify only if they are equal.
 */
import type { Budget } from "../budget.ts";
import { termKey } from "./logic/print.ts";
import type { Term } from "./logic/term.ts";
import { FAIL } from "./records.ts";
import type { TypeSystem } from "./type-system.ts";

export type Atom = string | number | boolean | null;

/** How a value is worked out from its arguments. A collection that `splices` was written with `+`. */
export type Formula = { kind: "logic"; text: string } | { kind: "tuple" | "set"; splices: boolean };

export type Value =
  | { kind: "atom"; atom: Atom }
  | { kind: "logic"; term: Term }
  /** Its items are types. */
  | { kind: "tuple" | "set"; items: number[] }
  /** A structure or a variable as it stood when it was put in a collection. */
  | { kind: "frozen"; json: unknown };

/** The features that hold a nested category's name, and a category's gap. */
export const NAME_FEATURE = "*type*";
export const SLASH_FEATURE = "*slash*";

export const VARIABLE = 0;
export const STRUCTURE = 1;
export const LIST = 2;
/** The grammar's atoms and formulas follow, and then the values made during a request. */
export const FIRST_CONSTANT = 3;

export const UNTYPED: TypeSystem = {
  meet: (a, b) => (a === VARIABLE ? b : b === VARIABLE ? a : FAIL),
  constraint: () => FAIL,
  isAtom: (type) => type >= FIRST_CONSTANT,
};

export interface Constants {
  readonly typeCount: number;
  atom(type: number): Atom;
}

const STEPS_PER_VALUE = 6;
const UNITS_PER_STEP = 2;
const BYTES_PER_VALUE = 150;

/** Gives the values that one request works out their types. Equal values get the same one. */
export class Values {
  private readonly made: Value[] = [];
  private readonly types = new Map<string, number>();

  constructor(
    private readonly constants: Constants,
    private readonly budget: Budget,
  ) {}

  get(type: number): Value {
    const { constants } = this;
    if (type >= constants.typeCount) return this.made[type - constants.typeCount]!;
    return { kind: "atom", atom: constants.atom(type) };
  }

  typeOf(value: Exclude<Value, { kind: "atom" }>): number {
    const key = `${value.kind} ${keyOf(value)}`;
    this.budget.spend(STEPS_PER_VALUE + key.length / UNITS_PER_STEP);
    let type = this.types.get(key);
    if (type === undefined) {
      this.budget.claim(BYTES_PER_VALUE + 4 * key.length);
      type = this.constants.typeCount + this.made.push(value) - 1;
      this.types.set(key, type);
    }
    return type;
  }
}

function keyOf(value: Exclude<Value, { kind: "atom" }>): string {
  if (value.kind === "logic") return termKey(value.term);
  if (value.kind === "frozen") return JSON.stringify(value.json);
  return (value.kind === "set" ? value.items.toSorted((a, b) => a - b) : value.items).join();
}
