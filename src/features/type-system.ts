import type { Structure } from "./records.ts";

/** What a formalism says about its types, which are numbers from 0. */
export interface TypeSystem {
  /** The greatest lower bound of two different types, or `FAIL`. */
  meet(a: number, b: number): number;
  /** What a node must also satisfy once a meet has given it this type; `FAIL` if nothing. */
  constraint(type: number): Structure;
  /** Whether a node of this type can never gain a feature or a more specific type. */
  isAtom(type: number): boolean;
}
