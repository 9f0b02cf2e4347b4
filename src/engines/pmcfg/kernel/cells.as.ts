// The chart. A symbol's cells are stored by length and then by start, so that one vector holds eight
// spans of one length. Lanes past the end of the sentence hold anything, and only feed such lanes.

export const VECTOR = 16;
export const LANES = 8;
export const IMPOSSIBLE = 0xffff;
/** Finite cells stop here, which means "at least this", so that no sum of two saturates. */
export const CEILING: u16 = 0x7000;
export const HEAVIEST_TERM: u16 = 0x1f00;

/** A symbol's record: its cells, and the least and greatest length at which one is finite. */
export const RECORD = 16;
export const ROWS = 0;
export const SHORTEST = 4;
export const LONGEST = 6;
/** Its working row, in which `sweep` builds each length. Linking uses this place first. */
export const WORKING = 12;

/** The greatest length. */
export let size = 0;
/** Weights are divided by 2 to this power. */
export let shift = 0;
export let records = 0;
export let symbolCount = 0;
/** For each length, how far into a symbol's cells its row begins. */
export let rowOffsets = 0;

/** Begins a chart for `nodes` + 1 lattice nodes. */
export function begin(nodes: i32, coarseness: i32, symbols: i32, table: i32, offsets: i32): void {
  size = nodes;
  shift = coarseness;
  symbolCount = symbols;
  records = table;
  rowOffsets = offsets;
  const unused = i16x8(0, 0, -1, 0, 0, 0, 0, 0);
  for (let symbol = 0; symbol < symbols; symbol++) v128.store(table + symbol * RECORD, unused);
  for (let length = 1, offset = 0; length <= nodes + 1; length++) {
    store<i32>(offsets + length * 4, offset);
    offset += vectorsAt(length) * VECTOR;
  }
}

/** Lowers one cell of the next length to be swept, to the weight of a word. */
export function seed(symbol: i32, start: i32, weight: i32): void {
  const row = load<i32>(records + symbol * RECORD, WORKING);
  if (row == 0) return;
  const cell = row + start * 2;
  store<u16>(cell, min(<i32>load<u16>(cell), min(weight >> shift, <i32>CEILING)));
}

export function vectorsAt(length: i32): i32 {
  return (size - length + LANES) >> 3;
}

export function rowOffset(length: i32): i32 {
  return load<i32>(rowOffsets + length * 4);
}
