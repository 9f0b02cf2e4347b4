/** The parts that the `head`, `left-corner` and `glr` engines add to a grammar's rules. */
import * as v from "valibot";
import type { Part } from "./part.ts";
import { Runs } from "./runs.ts";

export const CHART_PART = "chart";
export const HEADS_PART = "heads";
export const PREDICTION_PART = "prediction";

/** Each of these parts says what size of grammar it was made for. */
const sizesSchema = v.object({
  categories: v.number(),
  kinds: v.number(),
  terminals: v.number(),
  rules: v.number(),
});
export type Sizes = v.InferOutput<typeof sizesSchema>;
const SIZES = Object.keys(sizesSchema.entries) as (keyof Sizes)[];

export abstract class SizedPart {
  protected readonly sizes: Sizes;

  constructor(private readonly part: Part) {
    this.sizes = part.meta(sizesSchema);
  }

  /** Fails unless this part belongs to rules of these sizes. */
  checkedAgainst(sizes: Sizes): this {
    const fits = SIZES.every((size) => this.sizes[size] === sizes[size]);
    this.part.check(fits, "this part does not fit the grammar's rules");
    return this;
  }
}

export function wordsFor(bits: number): number {
  return (bits + 31) >>> 5;
}

export function hasBit(words: Int32Array, offset: number, bit: number): boolean {
  return ((words[offset + (bit >>> 5)]! >>> (bit & 31)) & 1) === 1;
}

/** Sets of bits, each stored as those of its 32-bit words that are not zero. */
class BitSets {
  readonly words: number;
  private readonly places: Runs;
  private readonly values: Int32Array;

  constructor(part: Part, name: string, bits: number) {
    this.words = wordsFor(bits);
    this.places = new Runs(part, `${name}.place`, undefined, this.words);
    this.values = part.ints(`${name}.value`, this.places.values.length);
  }

  get count(): number {
    return this.places.count;
  }

  /** Adds a set to the one at `offset` in `target`, and says how many words that took. */
  addTo(target: Int32Array, offset: number, set: number): number {
    const { places, values } = this;
    const [begin, end] = [places.begin(set), places.end(set)];
    for (let at = begin; at < end; at++) target[offset + places.values[at]!]! |= values[at]!;
    return end - begin;
  }
}

/** In a terminal's neighbours: the kind can begin with that terminal. */
export function beginsBit(kind: number): number {
  return 2 * kind;
}

/** In a terminal's neighbours: the terminal is in the kind's FOLLOW set. */
export function precedesBit(kind: number): number {
  return 2 * kind + 1;
}

/** What all three engines need: the order of work, and one word of lookahead. */
export class ChartTable extends SizedPart {
  /** A category that can span the same words as one of its children ranks above that child. */
  readonly rank: Int32Array;
  /** By kind. */
  readonly nullable: Uint8Array;
  /** A terminal's neighbours are the union of the sets that its class lists. */
  readonly classOf: Int32Array;
  readonly classes: Runs;
  readonly neighbours: BitSets;

  constructor(part: Part) {
    super(part);
    const { categories, kinds, terminals } = this.sizes;
    this.rank = part.indexes("rank", categories, categories);
    this.nullable = part.bytes("nullable", kinds);
    this.neighbours = new BitSets(part, "neighbours", 2 * kinds);
    this.classes = new Runs(part, "classes", undefined, this.neighbours.count);
    this.classOf = part.indexes("classOf", terminals, this.classes.count);
  }
}

export class HeadTable extends SizedPart {
  /** The position of each rule's head among its symbols. */
  readonly heads: Uint16Array;

  constructor(part: Part) {
    super(part);
    this.heads = part.shorts("heads", this.sizes.rules);
  }
}

/** For each kind, the kinds that a phrase of it can begin with, itself included. */
export class PredictionTable extends SizedPart {
  readonly setOf: Int32Array;
  readonly corners: BitSets;

  constructor(part: Part) {
    super(part);
    const { kinds } = this.sizes;
    this.corners = new BitSets(part, "corners", kinds);
    this.setOf = part.indexes("setOf", kinds, this.corners.count);
  }
}
