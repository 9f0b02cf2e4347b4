import { didYouMean, quote } from "../../../src/errors.ts";
import { FAIL } from "../../../src/features/records.ts";
import { components } from "../../analyses/components.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { checkLimit } from "../../limits.ts";
import { Mistake, placeOf, reportMistake } from "../../mistakes.ts";
import { Numbering } from "../../tables/columns.ts";
import { type Definition, descriptionsOf } from "./statements.ts";
import type { Name } from "./terms.ts";

export const TOP = 0;
/** Strings are numbered from here while compiling, which leaves room for any number of GLBs. */
export const FIRST_STRING = 1 << 24;
const TOP_NAME = "*top*";

/**
 * The type hierarchy. A type is the bit set of the declared types below it, and a meet is their
 * intersection (Aït-Kaci et al. 1989). One that no type has is a new type, a greatest lower bound.
 */
export class Hierarchy {
  private readonly names = [TOP_NAME];
  private readonly strings = new Numbering<string>();
  /** Types from this number on are greatest lower bounds. */
  readonly declared: number;
  readonly stringType: number;
  private readonly numbers = new Map([[TOP_NAME, TOP]]);
  private readonly parents: number[][] = [[]];
  private readonly sets: Uint32Array[];
  private readonly bySet = new Map<string, number>();
  private readonly scratch: Uint32Array;

  constructor(definitions: Map<string, Definition>, diagnostics: Diagnostics) {
    const types = [...definitions.values()].filter(({ name }) => name !== TOP_NAME);
    checkLimit("The number of types", types.length, "types");
    for (const { name } of types) this.numbers.set(name, this.names.push(name) - 1);
    for (const type of types) this.parents.push(this.declaredParents(type, diagnostics));
    this.declared = this.names.length;
    this.stringType = this.find("string") ?? TOP;
    this.scratch = new Uint32Array(Math.ceil(this.declared / 32));
    this.sets = this.names.map(() => new Uint32Array(this.scratch.length));
    const topDown = components(this.parents);
    for (const members of topDown) {
      const first = members.reduce((a, b) => Math.min(a, b));
      if (members.length === 1 && !this.parents[first]!.includes(first)) continue;
      const { name, at } = definitions.get(this.names[first]!)!;
      diagnostics.error("type-cycle", placeOf(at), `${quote(name)} inherits from itself`);
    }
    diagnostics.stopOnError();
    for (const type of topDown.flat().reverse()) this.addToParents(type);
    this.sets.forEach((set, type) => this.bySet.set(keyOf(set), type));
  }

  find(name: string): number | undefined {
    return this.numbers.get(name);
  }

  /** Throws a `Mistake` if there is no such type. */
  named({ name, at }: Name): number {
    const type = this.find(name);
    if (type !== undefined) return type;
    const hint = didYouMean(name, this.names);
    throw new Mistake("undefined-type", at, `no type ${quote(name)} is defined`, hint);
  }

  string(text: string): number {
    return FIRST_STRING + this.strings.of(text);
  }

  /** A type's name, or a string's text. */
  nameOf(type: number): string {
    return type < FIRST_STRING ? this.names[type]! : this.strings.values[type - FIRST_STRING]!;
  }

  /** A type as TDL writes it. */
  show(type: number): string {
    return type < FIRST_STRING ? this.nameOf(type) : quote(this.nameOf(type));
  }

  /** The first declared type at or below this one. */
  firstBelow(type: number): number {
    return this.names.findIndex((_, other) => this.subsumes(type, other));
  }

  /** The types whose constraints this one inherits. */
  parentsOf(type: number): number[] {
    return (this.parents[type] ??= this.leastAbove(type));
  }

  subsumes(general: number, specific: number): boolean {
    if (general >= FIRST_STRING) return general === specific;
    if (specific >= FIRST_STRING) return this.subsumes(general, this.stringType);
    const above = this.sets[general]!;
    if (specific < this.declared) return (above[specific >> 5]! & (1 << specific)) !== 0;
    return this.sets[specific]!.every((word, n) => (word & ~above[n]!) === 0);
  }

  meet(a: number, b: number): number {
    if (this.subsumes(a, b)) return b;
    if (this.subsumes(b, a)) return a;
    if (a >= FIRST_STRING || b >= FIRST_STRING) return FAIL;
    const { scratch } = this;
    const [setA, setB] = [this.sets[a]!, this.sets[b]!];
    let any = 0;
    for (let n = 0; n < scratch.length; n++) any |= scratch[n] = setA[n]! & setB[n]!;
    if (any === 0) return FAIL;
    return this.bySet.get(keyOf(scratch)) ?? this.addLowerBound(scratch.slice());
  }

  /** How many declared types lie at or below this one. */
  breadth(type: number): number {
    let count = 0;
    for (let word of this.sets[type]!) for (; word !== 0; word &= word - 1) count++;
    return count;
  }

  private addLowerBound(set: Uint32Array): number {
    const type = this.sets.push(set) - 1;
    checkLimit("The number of greatest lower bounds", type - this.declared + 1, "lowerBounds");
    this.names.push(`glbtype${type - this.declared + 1}`);
    this.bySet.set(keyOf(set), type);
    return type;
  }

  private leastAbove(type: number): number[] {
    let least: number[] = [];
    for (let other = 0; other < this.declared; other++) {
      if (!this.subsumes(other, type) || least.some((one) => this.subsumes(other, one))) continue;
      least = [...least.filter((one) => !this.subsumes(one, other)), other];
    }
    return least;
  }

  private declaredParents(definition: Definition, diagnostics: Diagnostics): number[] {
    const parents = new Set<number>();
    for (const name of descriptionsOf(definition).flatMap(({ types }) => types)) {
      try {
        parents.add(this.named(name));
      } catch (error) {
        reportMistake(error, diagnostics);
      }
    }
    return parents.size > 0 ? [...parents] : [TOP];
  }

  /** Completes a type's set, once its subtypes have been added to it, and hands it upwards. */
  private addToParents(type: number): void {
    const set = this.sets[type]!;
    set[type >> 5]! |= 1 << type;
    for (const parent of this.parents[type]!) {
      set.forEach((word, n) => (this.sets[parent]![n]! |= word));
    }
  }
}

function keyOf(set: Uint32Array): string {
  return Buffer.from(set.buffer).toString("latin1");
}
