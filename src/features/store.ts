import type { Budget } from "../budget.ts";
import type { FixedStructures } from "./fixed.ts";
import { hashRecord, RecordIndex, SLOT } from "./record-index.ts";
import {
  address,
  ARC,
  areaOf,
  distanceOf,
  extentOf,
  FAIL,
  FIRST_ARC,
  FIXED,
  FRESH,
  isLeaf,
  MEASURES,
  measures,
  offsetOf,
  type Structure,
} from "./records.ts";

const INITIAL_CELLS = 2048;
const INITIAL_SLOTS = 512;
const STEPS_PER_RECORD = 2.5;
const STEPS_PER_REHASH = 0.3;

/** A copy of a working array with room for `needed` cells, and for twice as many as it had. */
export function enlarged(cells: Int32Array, needed: number, budget: Budget): Int32Array {
  const larger = budget.ints(Math.max(2 ** Math.ceil(Math.log2(needed)), 2 * cells.length));
  larger.set(cells);
  budget.free(cells);
  return larger;
}

/** The structures of one request, lying over those of the tables. Each record is kept once. */
export class Store {
  /** The cells of each area, by its number. An area is replaced when it grows. */
  readonly areas: Int32Array[];
  private size = 0;
  private count = 0;
  private index: RecordIndex;

  constructor(
    private readonly budget: Budget,
    private readonly fixed?: FixedStructures,
  ) {
    const fresh = budget.ints(INITIAL_CELLS);
    this.areas = [fresh, fixed?.cells ?? new Int32Array(0), budget.ints(INITIAL_CELLS)];
    this.index = new RecordIndex(budget.ints(SLOT * INITIAL_SLOTS, FAIL));
  }

  cellsOf(record: Structure): Int32Array {
    return this.areas[areaOf(record)]!;
  }

  /** The type of a structure's root. */
  typeOf(record: Structure): number {
    return isLeaf(record) ? offsetOf(record) : this.cellsOf(record)[offsetOf(record)]!;
  }

  /** The number of nodes in a whole structure. */
  sizeOf(record: Structure): number {
    return isLeaf(record) ? 1 : extentOf(this.cellsOf(record), offsetOf(record));
  }

  /** The one record with this type and the arcs in `arcs[from..to)`. */
  intern(type: number, arcs: Int32Array, from: number, to: number): Structure {
    const hash = hashRecord(type, arcs, from, to);
    const fresh = this.index.find(hash, this.areas[FRESH]!, type, arcs, from, to);
    if (fresh !== FAIL) return address(FRESH, fresh);
    if (this.fixed !== undefined && !hasFreshTarget(arcs, from, to)) {
      const fixed = this.fixed.index.find(hash, this.fixed.cells, type, arcs, from, to);
      if (fixed !== FAIL) return address(FIXED, fixed);
    }
    if (2 * SLOT * this.count === this.index.slots.length) this.enlargeIndex();
    const offset = this.append(type, arcs, from, to);
    this.index.add(hash, offset);
    return address(FRESH, offset);
  }

  /** Makes sure that an area has at least this many cells, and gives them. */
  reserve(area: number, needed: number): Int32Array {
    const cells = this.areas[area]!;
    if (needed <= cells.length) return cells;
    return (this.areas[area] = enlarged(cells, needed, this.budget));
  }

  private append(type: number, arcs: Int32Array, from: number, to: number): number {
    const offset = this.size;
    const cells = this.reserve(FRESH, offset + FIRST_ARC + to - from);
    let extent = 1;
    let at = offset + FIRST_ARC;
    for (let arc = from; arc < to; arc += ARC) {
      const target = arcs[arc + 1]!;
      extent = Math.max(extent, distanceOf(arcs[arc]!) + this.sizeOf(target));
      cells[at++] = arcs[arc]!;
      cells[at++] = target;
    }
    cells[offset] = type;
    cells[offset + MEASURES] = measures((to - from) / ARC, extent);
    this.size = at;
    this.count++;
    this.budget.spend(STEPS_PER_RECORD);
    return offset;
  }

  private enlargeIndex(): void {
    const { budget, count, index } = this;
    budget.spend(count * STEPS_PER_REHASH);
    this.index = new RecordIndex(budget.ints(2 * index.slots.length, FAIL));
    this.index.addAll(index);
    budget.free(index.slots);
  }
}

function hasFreshTarget(arcs: Int32Array, from: number, to: number): boolean {
  for (let arc = from; arc < to; arc += ARC) if (areaOf(arcs[arc + 1]!) === FRESH) return true;
  return false;
}
