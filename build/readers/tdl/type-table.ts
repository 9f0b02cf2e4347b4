import { FAIL, leaf, type Structure } from "../../../src/features/records.ts";
import { stringColumns } from "../../tables/columns.ts";
import { type StructurePacker, visitRecords } from "../../tables/structures.ts";
import type { Columns } from "../../tables/write-envelope.ts";
import type { Expander } from "./expander.ts";
import { FIRST_STRING, TOP } from "./hierarchy.ts";

/**
 * The types that parsing can come upon: those in the grammar's structures, their meets, and those
 * in the constraints of the meets. Most of a grammar's types only serve to define others.
 */
export class TypeTable {
  private readonly types = new Set<number>();
  private readonly strings = new Set<number>();
  /** Only a type that is the meet of two others ever has its constraint unified in. */
  readonly constraints = new Map<number, Structure>();
  private readonly seen = new Set<Structure>();
  private readonly order: number[];
  private readonly numbers: Map<number, number>;

  constructor(
    private readonly expander: Expander,
    structures: readonly Structure[],
  ) {
    const { hierarchy } = expander;
    this.gather([leaf(TOP), leaf(hierarchy.stringType), ...structures]);
    this.closeUnderMeets();
    const breadths = new Map([...this.types].map((type) => [type, hierarchy.breadth(type)]));
    this.order = [...this.types].sort((a, b) => breadths.get(b)! - breadths.get(a)! || a - b);
    this.numbers = new Map([...this.order, ...this.strings].map((type, number) => [type, number]));
  }

  /** A type's number in the tables. */
  numberOf(type: number): number {
    return this.numbers.get(type)!;
  }

  /** The columns that `Types` reads. */
  columns(packer: StructurePacker): Columns {
    const { order, expander } = this;
    const { hierarchy } = expander;
    const rowLength = Math.ceil(order.length / 32);
    const rows = order.filter((type) => hierarchy.breadth(type) > 1);
    const below = new Int32Array(rows.length * rowLength);
    rows.forEach((general, row) => {
      for (let column = row; column < order.length; column++) {
        if (!hierarchy.subsumes(general, order[column]!)) continue;
        below[row * rowLength + (column >> 5)]! |= 1 << column;
      }
    });
    const names = Array.from(this.numbers.keys(), (type) => hierarchy.nameOf(type));
    const constraints = order.map((type) => this.constraints.get(type) ?? leaf(type));
    return {
      ...stringColumns("types.names", names),
      "types.atom": Uint8Array.from(order, (type) => Number(expander.isAtom(type))),
      "types.below": below,
      "types.constraint": packer.column(constraints),
    };
  }

  private gather(structures: readonly Structure[]): void {
    const { store } = this.expander.unifier;
    visitRecords(store, structures, this.seen, (record) => {
      this.seen.add(record);
      const type = store.typeOf(record);
      (type < FIRST_STRING ? this.types : this.strings).add(type);
    });
  }

  private closeUnderMeets(): void {
    const { expander } = this;
    const earlier: number[] = [];
    for (const type of this.types) {
      // The meet of a type with no subtypes is that type, or nothing.
      if (expander.hierarchy.breadth(type) === 1) continue;
      for (const other of earlier) {
        const meet = expander.meet(type, other);
        if (meet === FAIL || meet === type || meet === other || this.constraints.has(meet)) {
          continue;
        }
        const constraint = expander.expandType(meet);
        this.constraints.set(meet, constraint);
        if (constraint !== FAIL) this.gather([constraint]);
      }
      earlier.push(type);
    }
  }
}
