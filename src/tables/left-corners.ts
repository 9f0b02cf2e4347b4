import type { Naturals } from "./envelope.ts";
import type { Part } from "./part.ts";

/**
 * The left-corner filter, stored with the rules. A corner is one field of one family of categories.
 * The table is the graph of what can begin what, which grows only as the grammar does; a request
 * climbs it from the terminals that it has.
 */
export class LeftCorners {
  readonly cornerCount: number;
  private readonly bases: Int32Array;
  private readonly nullable: Uint8Array;
  /** The corners that each corner, and after those each terminal, can begin. */
  readonly parents: Naturals;
  readonly parentStart: Int32Array;

  constructor(part: Part) {
    this.nullable = part.bytes("nullable");
    this.cornerCount = this.nullable.length;
    const fields = part.ints("fields");
    this.bases = part.indexes("cornerBase", fields.length, this.cornerCount + 1);
    this.parents = part.narrowIndexes("cornerParents", undefined, this.cornerCount);
    const terminals = part.ints("entries.start").length - 2;
    const rows = this.cornerCount + terminals;
    this.parentStart = part.offsets("cornerParents.start", rows, this.parents.length);
    const fit = this.bases.every((base, category) => base + fields[category]! <= this.cornerCount);
    part.check(fit, "a category has more fields than corners");
  }

  corner(category: number, field: number): number {
    return this.bases[category]! + field;
  }

  isNullable(corner: number): boolean {
    return this.nullable[corner] === 1;
  }
}
