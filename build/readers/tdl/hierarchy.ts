import { didYouMean, quote } from "../../../src/errors.ts";
import { FAIL } from "../../../src/features/records.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { checkLimit } from "../../limits.ts";
import { placeOf } from "../../mistakes.ts";
import { Numbering } from "../../tables/columns.ts";
import type { Definition } from "./statements.ts";

export const TOP = 0;
/** Strings are numbered from here while compiling, which leaves room for any number of GLBs. */
export const FIRST_STRING = 1 << 24;
const TOP_NAME = "*top*";

/**
 * The type hierarchy. A type is the bit set of the declared types below it, and a meet is their
 * intersection (Aït-Kaci et al. 1989). One that no type has is a new type, a greatest lower bound.
 */
export class Hierarchy {
  readonly names = [TOP_NAME];
  readonly strings = new Numbering<string>();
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
    const looped = this.gatherDescendants();
    if (looped !== undefined) {
      const { name, at } = definitions.get(this.names[looped]!)!;
      diagnostics.error("type-cycle", placeOf(at), `${quote(name)} inherits from itself`);
    }
    diagnostics.stopOnError();
    this.sets.forEach((set, type) => this.bySet.set(keyOf(set), type));
  }

  find(name: string): number | undefined {
    return this.numbers.get(name);
  }

  string(text: string): number {
    return FIRST_STRING + this.strings.of(text);
  }

  /** A type as TDL writes it. */
  show(type: number): string {
    return type >= FIRST_STRING
      ? quote(this.strings.values[type - FIRST_STRING]!)
      : this.names[type]!;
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
    for (const { name, at } of definition.bodies.flatMap((body) => body.types)) {
      const parent = this.find(name);
      if (parent !== undefined) parents.add(parent);
      else {
        const hint = didYouMean(name, this.names);
        diagnostics.error("undefined-type", placeOf(at), `no type ${quote(name)} is defined`, hint);
      }
    }
    return parents.size > 0 ? [...parents] : [TOP];
  }

  /** Fills the sets from the leaves upwards. Gives a type on a cycle, if there is one. */
  private gatherDescendants(): number | undefined {
    const { parents, sets } = this;
    const waiting = new Int32Array(this.declared);
    for (const parent of parents.flat()) waiting[parent]!++;
    const ready = [...waiting.keys()].filter((type) => waiting[type] === 0);
    for (const type of ready) {
      const set = sets[type]!;
      set[type >> 5]! |= 1 << type;
      for (const parent of parents[type]!) {
        set.forEach((word, n) => (sets[parent]![n]! |= word));
        if (--waiting[parent]! === 0) ready.push(parent);
      }
    }
    if (ready.length === this.declared) return undefined;
    // Whatever still waits has a child that waits, so going down must come round.
    const seen = new Set<number>();
    let type = waiting.findIndex((count) => count > 0);
    while (!seen.has(type)) {
      seen.add(type);
      const above = type;
      type = parents.findIndex((own, child) => waiting[child]! > 0 && own.includes(above));
    }
    return type;
  }
}

function keyOf(set: Uint32Array): string {
  return Buffer.from(set.buffer).toString("latin1");
}
