import type { FixedStructures } from "../../../features/fixed.ts";
import { FAIL, isLeaf, type Structure } from "../../../features/records.ts";
import type { TypeSystem } from "../../../features/type-system.ts";
import type { Part } from "../../../tables/part.ts";
import type { Strings } from "../../../tables/strings.ts";

/**
 * A type hierarchy that is closed under meets. General types come before specific ones, and each
 * that has subtypes has a row of bits for them. Strings follow the types.
 */
export class Types implements TypeSystem {
  private readonly count: number;
  private readonly rows: number;
  private readonly rowLength: number;
  private readonly below: Int32Array;
  private readonly atoms: Uint8Array;
  private readonly constraints: Int32Array;

  constructor(
    part: Part,
    readonly names: Strings,
    structures: FixedStructures,
    private readonly stringType: number,
  ) {
    this.atoms = part.bytes("types.atom");
    this.count = this.atoms.length;
    this.rowLength = Math.ceil(this.count / 32);
    this.below = part.ints("types.below");
    this.rows = this.below.length / this.rowLength;
    this.constraints = structures.column("types.constraint", this.count);
    const spare = this.count % 32 === 0 ? 0 : -1 << this.count;
    let tidy = Number.isInteger(this.rows) && this.rows <= this.count;
    for (let end = this.rowLength; tidy && end <= this.below.length; end += this.rowLength) {
      tidy = (this.below[end - 1]! & spare) === 0;
    }
    const inRange = stringType < this.count && this.count <= names.count;
    part.check(tidy && inRange, "the type hierarchy is malformed");
  }

  /** The first type below both is above all the others that are, and so is their meet. */
  meet(a: number, b: number): number {
    const later = a > b ? a : b;
    if (later >= this.rows) return this.subsumes(a + b - later, later) ? later : FAIL;
    const { below, rowLength } = this;
    const rowA = a * rowLength;
    const rowB = b * rowLength;
    for (let word = later >> 5; word < rowLength; word++) {
      const common = below[rowA + word]! & below[rowB + word]!;
      if (common !== 0) return 32 * word + 31 - Math.clz32(common & -common);
    }
    return FAIL;
  }

  subsumes(general: number, specific: number): boolean {
    const type = specific < this.count ? specific : this.stringType;
    if (general >= this.rows) return general === specific || general === type;
    return (this.below[general * this.rowLength + (type >> 5)]! & (1 << type)) !== 0;
  }

  constraint(type: number): Structure {
    const constraint = this.constraints[type]!;
    return isLeaf(constraint) ? FAIL : constraint;
  }

  isAtom(type: number): boolean {
    return type >= this.count || this.atoms[type] === 1;
  }

  isString(type: number): boolean {
    return type >= this.count;
  }
}
