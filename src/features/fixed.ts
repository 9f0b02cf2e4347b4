import type { Part } from "../tables/part.ts";
import { hashRecord, RecordIndex, SLOT } from "./record-index.ts";
import {
  ARC,
  areaOf,
  distanceOf,
  endOf,
  extentOf,
  FAIL,
  featureOf,
  FIRST_ARC,
  FIXED,
  isLeaf,
  offsetOf,
  type Structure,
} from "./records.ts";

/** A record's reach is zero or less, so this marks the cells at which none begins. */
const NO_RECORD = 1;

/** The feature structures of a part of the tables, validated and indexed once. */
export class FixedStructures {
  readonly cells: Int32Array;
  readonly index: RecordIndex;
  /** For each record, the least node number below it, counted from its own. */
  private readonly reach: Int32Array;

  constructor(
    private readonly part: Part,
    private readonly typeCount: number,
    private readonly featureCount: number,
  ) {
    const cells = (this.cells = part.ints("structures"));
    this.reach = new Int32Array(cells.length).fill(NO_RECORD);
    let count = 0;
    for (let offset = 0; offset < cells.length; offset = endOf(cells, offset), count++) {
      part.check(this.admit(offset), "a feature structure is malformed");
    }
    const slots = new Int32Array(SLOT * 2 ** Math.ceil(Math.log2(2 * count + 1)));
    this.index = new RecordIndex(slots.fill(FAIL));
    for (let offset = 0; offset < cells.length; offset = endOf(cells, offset)) {
      const hash = hashRecord(cells[offset]!, cells, offset + FIRST_ARC, endOf(cells, offset));
      this.index.add(hash, offset);
    }
  }

  /** A column of whole structures, as `packStructures` numbered them. */
  column(name: string, length?: number): Int32Array {
    const column = this.part.ints(name, length);
    const whole = column.every((structure) => this.reachOf(structure) === 0);
    this.part.check(whole, `column ${name} holds something that is not a feature structure`);
    return column;
  }

  typeOf(record: Structure): number {
    return isLeaf(record) ? offsetOf(record) : this.cells[offsetOf(record)]!;
  }

  sizeOf(record: Structure): number {
    return isLeaf(record) ? 1 : extentOf(this.cells, offsetOf(record));
  }

  /** Targets must come before their sources, which rules out cycles. */
  private admit(offset: number): boolean {
    const { cells } = this;
    const end = endOf(cells, offset);
    if (end > cells.length || !this.isType(cells[offset]!)) return false;
    let reach = 0;
    let extent = 1;
    let previous = -1;
    for (let at = offset + FIRST_ARC; at < end; at += ARC) {
      const feature = featureOf(cells[at]!);
      const distance = distanceOf(cells[at]!);
      const target = cells[at + 1]!;
      const below = this.reachOf(target);
      if (feature <= previous || feature >= this.featureCount || below === NO_RECORD) return false;
      previous = feature;
      reach = Math.min(reach, distance + below);
      extent = Math.max(extent, distance + this.sizeOf(target));
    }
    this.reach[offset] = reach;
    return extent === extentOf(cells, offset);
  }

  private reachOf(record: Structure): number {
    if (isLeaf(record)) return this.isType(offsetOf(record)) ? 0 : NO_RECORD;
    return areaOf(record) === FIXED ? (this.reach[offsetOf(record)] ?? NO_RECORD) : NO_RECORD;
  }

  private isType(type: number): boolean {
    return type >= 0 && type < this.typeCount;
  }
}
