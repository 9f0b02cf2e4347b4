// The chart. Lattice nodes are counted from the end here, and called places.
//
// A row has one slot's weights from one start to each place of a block of 32, as 16-bit cells, eight
// to a vector. It stops with the last vector that has a place before its start. The pass is bound by
// cache misses, so a row is stored only if it has a finite cell.
//
// A tile finds the rows that start in one block and end in one block. It has a mask of starts for
// each slot, and then for each start the address of each slot's row.

export const VECTOR = 16;
export const LANES = 8;
export const BLOCK = 32;
export const IMPOSSIBLE = 0xffff;

/** The place of the first lattice node. */
export let size = 0;
/** Weights are divided by 2 to this power. */
export let shift = 0;
/** For each symbol of the projection, its slot. */
export let slots = 0;
/** The bytes in one line of a tile: its masks, or the addresses for one start. */
export let line = 0;
let tiles = 0;

/** `layout` has three counts and two addresses, which `../inside-pass.ts` writes. */
export function openChart(layout: i32): void {
  size = load<i32>(layout);
  shift = load<i32>(layout, 4);
  line = load<i32>(layout, 8) * 4;
  slots = load<i32>(layout, 12);
  tiles = load<i32>(layout, 16);
}

export function clearChart(): void {
  for (let tile = tiles; tile < tileOf((size >> 5) + 1, 0); tile += (BLOCK + 1) * line) {
    memory.fill(tile, 0, line);
  }
}

export function tileOf(startBlock: i32, endBlock: i32): i32 {
  return tiles + (((startBlock * (startBlock + 1)) >> 1) + endBlock) * (BLOCK + 1) * line;
}

/** The row of a slot from a start, or 0. */
export function rowOf(slot: i32, start: i32, endBlock: i32): i32 {
  const entry = inline.always(tileOf(start >> 5, endBlock)) + slot * 4;
  if (((load<i32>(entry) >> start) & 1) == 0) return 0;
  return load<i32>(entry + ((start & (BLOCK - 1)) + 1) * line);
}

/** A bit for each of the 16 cells in two vectors that is impossible. */
export function impossibleIn(low: v128, high: v128): i32 {
  const all = i16x8.splat(-1);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(low, all), i16x8.eq(high, all)));
}
