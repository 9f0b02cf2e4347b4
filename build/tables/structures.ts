import {
  address,
  ARC,
  endOf,
  FIRST_ARC,
  FIXED,
  isLeaf,
  leaf,
  MEASURES,
  offsetOf,
  type Structure,
} from "../../src/features/records.ts";
import type { Store } from "../../src/features/store.ts";
import type { Columns } from "./write-envelope.ts";

/** Gathers the structures that a part keeps, and only their records, for `FixedStructures`. */
export class StructurePacker {
  private readonly cells: number[] = [];
  private readonly packed = new Map<Structure, Structure>();

  /** `renumber` gives each type its number in the tables, and must keep types apart. */
  constructor(
    private readonly store: Store,
    private readonly renumber: (type: number) => number = (type) => type,
  ) {}

  /** How many cells the records take so far. */
  get size(): number {
    return this.cells.length;
  }

  /** Adds structures, and gives the column that `FixedStructures.column` reads. */
  column(structures: readonly Structure[]): Int32Array {
    visitRecords(this.store, structures, this.packed, (record) => this.pack(record));
    return Int32Array.from(structures, (structure) => this.packed.get(structure)!);
  }

  /** The records of every structure added so far. */
  columns(): Columns {
    return { structures: Int32Array.from(this.cells) };
  }

  private pack(record: Structure): void {
    const type = this.renumber(this.store.typeOf(record));
    if (isLeaf(record)) {
      this.packed.set(record, leaf(type));
      return;
    }
    this.packed.set(record, address(FIXED, this.cells.length));
    const cells = this.store.cellsOf(record);
    const offset = offsetOf(record);
    this.cells.push(type, cells[offset + MEASURES]!);
    for (let at = offset + FIRST_ARC; at < endOf(cells, offset); at += ARC) {
      this.cells.push(cells[at]!, this.packed.get(cells[at + 1]!)!);
    }
  }
}

/** Visits the records that `done` lacks, targets first. `visit` must add its record to `done`. */
export function visitRecords(
  store: Store,
  roots: readonly Structure[],
  done: { has(record: Structure): boolean },
  visit: (record: Structure) => void,
): void {
  const stack = [...roots];
  while (stack.length > 0) {
    const record = stack.at(-1)!;
    const height = stack.length;
    if (!done.has(record) && !isLeaf(record)) {
      const cells = store.cellsOf(record);
      const end = endOf(cells, offsetOf(record));
      for (let at = offsetOf(record) + FIRST_ARC; at < end; at += ARC) {
        if (!done.has(cells[at + 1]!)) stack.push(cells[at + 1]!);
      }
    }
    if (stack.length > height) continue;
    stack.pop();
    if (!done.has(record)) visit(record);
  }
}
