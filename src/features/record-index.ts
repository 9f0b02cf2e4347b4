import { endOf, FAIL, FIRST_ARC } from "./records.ts";

/** A slot is a record's offset, then its hash. */
export const SLOT = 2;

/** Hashes a type and the arcs in `cells[from..to)`. */
export function hashRecord(type: number, cells: Int32Array, from: number, to: number): number {
  let hash = type;
  for (let at = from; at < to; at++) {
    hash = Math.imul(hash ^ cells[at]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Finds the records of one area by their content: open addressing, at most half full. */
export class RecordIndex {
  /** `slots` must be full of `FAIL`, and its length a power of two. */
  constructor(readonly slots: Int32Array) {}

  add(hash: number, offset: number): void {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    while (slots[slot] !== FAIL) slot = (slot + SLOT) & mask;
    slots[slot] = offset;
    slots[slot + 1] = hash;
  }

  addAll({ slots }: RecordIndex): void {
    for (let slot = 0; slot < slots.length; slot += SLOT) {
      if (slots[slot] !== FAIL) this.add(slots[slot + 1]!, slots[slot]!);
    }
  }

  /** The offset in `cells` of the record with this type and the arcs in `arcs[from..to)`, or `FAIL`. */
  find(
    hash: number,
    cells: Int32Array,
    type: number,
    arcs: Int32Array,
    from: number,
    to: number,
  ): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    for (let slot = hash & mask; ; slot = (slot + SLOT) & mask) {
      const offset = slots[slot]!;
      if (offset === FAIL) return FAIL;
      if (slots[slot + 1] !== hash || cells[offset] !== type) continue;
      let at = offset + FIRST_ARC;
      let arc = from;
      if (endOf(cells, offset) - at !== to - from) continue;
      while (arc < to && cells[at++] === arcs[arc]) arc++;
      if (arc === to) return offset;
    }
  }
}
