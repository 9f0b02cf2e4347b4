// The Viterbi inside pass over a projection, in AssemblyScript, eight 16-bit cells at a time.
// `../inside-chart.ts` lays the memory out and drives it; `src/tables/projection.ts` describes the
// program that it runs.
//
// A symbol's cells are stored by length and then by start, so that one vector holds eight spans of
// one length. It gets room when it first has a finite cell, and its record says where that is and
// between which lengths it has any: only splits within both children's lengths are tried.

const RECORD_BYTES = 8;
const ROWS = 0;
const SHORTEST = 4;
const LONGEST = 6;

const VECTOR_BYTES = 16;
const LANES = 8;
/** Vectors kept in registers at once. */
const BLOCK = 6;
/** Finite cells stop here, which means "at least this", so that no sum of two saturates. */
const CEILING: u16 = 0x7000;
const HEAVIEST_TERM = 0x1f00;

let size = 0;
let shift = 0;
let records = 0;
/** For each length, how far into a symbol's cells its row begins. */
let rowOffsets = 0;
let top = 0;
let limit = 0;

/** What `sweep` has done, for the budget. */
export let terms = 0;
export let splits = 0;
export let vectors = 0;

/** Begins a chart for `nodes` + 1 lattice nodes. Weights are divided by 2 to the `coarseness`. */
export function begin(
  nodes: i32,
  coarseness: i32,
  symbols: i32,
  recordsAt: i32,
  offsetsAt: i32,
  cellsAt: i32,
  cellsEnd: i32,
): void {
  size = nodes;
  shift = coarseness;
  records = recordsAt;
  rowOffsets = offsetsAt;
  top = cellsAt;
  limit = cellsEnd;
  for (let symbol = 0; symbol < symbols; symbol++) {
    store<u64>(records + symbol * RECORD_BYTES, (<u64>0xffff) << 32);
  }
  for (let length = 1, offset = 0; length <= size + 1; length++) {
    store<i32>(rowOffsets + length * 4, offset);
    offset += (size - length + 1) * 2;
  }
}

/** Where the cells end. Past the limit, the chart is incomplete. */
export function used(): i32 {
  return top;
}

/** Lowers one cell. All seeds of a length go in just before that length's sweep. */
export function seed(symbol: i32, start: i32, length: i32, weight: i32): void {
  const row = ensureRow(records + symbol * RECORD_BYTES, length);
  if (row == 0) return;
  const cell = row + start * 2;
  store<u16>(cell, min(<i32>load<u16>(cell), min(weight >> shift, <i32>CEILING)));
}

/** Fills every symbol's row of one length. */
export function sweep(program: i32, programEnd: i32, length: i32): void {
  terms = splits = vectors = 0;
  let entry = program;
  while (entry < programEnd) {
    const members = max(1, <i32>load<u16>(entry, 6));
    const first = entry;
    let changed = false;
    for (let member = 0; member < members; member++, entry = nextEntry(entry)) {
      if (fillRow(entry, length, true)) changed = true;
    }
    // Unary terms that form a cycle are repeated until they are stable.
    while (changed && members > 1) {
      changed = false;
      for (let again = first; again < entry; again = nextEntry(again)) {
        if (fillRow(again, length, false)) changed = true;
      }
    }
  }
}

@inline
function nextEntry(entry: i32): i32 {
  return entry + 8 + 6 * <i32>load<u16>(entry, 2) + 4 * <i32>load<u16>(entry, 4);
}

@inline
function rowOffset(length: i32): i32 {
  return load<i32>(rowOffsets + length * 4);
}

/** The address of a symbol's row, made and filled with "impossible" if need be; 0 if out of room. */
function ensureRow(record: i32, length: i32): i32 {
  let longest = <i32>load<u16>(record, LONGEST);
  if (longest == 0) {
    const start = top;
    top += rowOffset(size + 1) - rowOffset(length) + VECTOR_BYTES;
    // Loads run up to a block past the last cell; those lanes are masked before they are stored.
    const pages = ((top + BLOCK * VECTOR_BYTES) >> 16) + 1 - memory.size();
    if (top > limit || (pages > 0 && memory.grow(pages + 8) < 0)) {
      top = limit + 1;
      return 0;
    }
    store<i32>(record, start - rowOffset(length), ROWS);
    store<u16>(record, length, SHORTEST);
    longest = length - 1;
  }
  const rows = load<i32>(record, ROWS);
  const end = rows + rowOffset(length + 1);
  for (let at = rows + rowOffset(longest + 1); at < end; at += VECTOR_BYTES) {
    v128.store(at, i16x8.splat(-1));
  }
  store<u16>(record, length, LONGEST);
  return rows + rowOffset(length);
}

/** Whether any cell of the entry's row went down. */
@inline
function fillRow(entry: i32, length: i32, withBinary: bool): bool {
  const cells = size - length + 1;
  let changed = false;
  for (let start = 0; start < cells; start += BLOCK * LANES) {
    const left = cells - start;
    let lowered: bool;
    // Each call is compiled for its own width, which keeps the vectors in registers.
    if (left <= LANES) lowered = fillBlock(1, entry, length, start, left, withBinary);
    else if (left <= 2 * LANES) lowered = fillBlock(2, entry, length, start, left, withBinary);
    else if (left <= 3 * LANES) lowered = fillBlock(3, entry, length, start, left, withBinary);
    else if (left <= 4 * LANES) lowered = fillBlock(4, entry, length, start, left, withBinary);
    else if (left <= 5 * LANES) lowered = fillBlock(5, entry, length, start, left, withBinary);
    else lowered = fillBlock(6, entry, length, start, left, withBinary);
    if (lowered) changed = true;
  }
  return changed;
}

@inline
function fillBlock(
  width: i32,
  entry: i32,
  length: i32,
  start: i32,
  cellsLeft: i32,
  withBinary: bool,
): bool {
  const none = i16x8.splat(-1);
  const table = records;
  const nodes = size;
  let v0 = none;
  let v1 = none;
  let v2 = none;
  let v3 = none;
  let v4 = none;
  let v5 = none;
  let tried = 0;
  const unaries = entry + 8 + 6 * <i32>load<u16>(entry, 2);
  const end = unaries + 4 * <i32>load<u16>(entry, 4);
  const first = withBinary ? entry + 8 : unaries;

  for (let term = first; term < unaries; term += 6) {
    const left = table + <i32>load<u16>(term) * RECORD_BYTES;
    const right = table + <i32>load<u16>(term, 2) * RECORD_BYTES;
    let split = max(<i32>load<u16>(left, SHORTEST), length - <i32>load<u16>(right, LONGEST));
    const last = min(<i32>load<u16>(left, LONGEST), length - <i32>load<u16>(right, SHORTEST));
    if (split > last) continue;
    tried += last - split + 1;
    const weight = weightAt(term + 4);
    let a = load<i32>(left, ROWS) + rowOffset(split) + start * 2;
    let b = load<i32>(right, ROWS) + rowOffset(length - split) + (start + split) * 2;
    do {
      v0 = lowerByPair(v0, a, b, weight);
      if (width > 1) v1 = lowerByPair(v1, a + 16, b + 16, weight);
      if (width > 2) v2 = lowerByPair(v2, a + 32, b + 32, weight);
      if (width > 3) v3 = lowerByPair(v3, a + 48, b + 48, weight);
      if (width > 4) v4 = lowerByPair(v4, a + 64, b + 64, weight);
      if (width > 5) v5 = lowerByPair(v5, a + 80, b + 80, weight);
      a += (nodes - split + 1) * 2;
      b -= (nodes - length + split + 1) * 2;
    } while (++split <= last);
  }

  const offset = rowOffset(length) + start * 2;
  for (let term = unaries; term < end; term += 4) {
    const child = table + <i32>load<u16>(term) * RECORD_BYTES;
    if (<i32>load<u16>(child, LONGEST) != length) continue;
    tried++;
    const weight = weightAt(term + 2);
    const a = load<i32>(child, ROWS) + offset;
    v0 = lowerByChild(v0, a, weight);
    if (width > 1) v1 = lowerByChild(v1, a + 16, weight);
    if (width > 2) v2 = lowerByChild(v2, a + 32, weight);
    if (width > 3) v3 = lowerByChild(v3, a + 48, weight);
    if (width > 4) v4 = lowerByChild(v4, a + 64, weight);
    if (width > 5) v5 = lowerByChild(v5, a + 80, weight);
  }

  terms += 1 + ((end - first) >> 2);
  if (tried == 0) return false;
  splits += tried;
  vectors += tried * width;

  // Lanes past the end of the sentence have read a neighbouring row.
  const lanes = i16x8(0, 1, 2, 3, 4, 5, 6, 7);
  const beyond = i16x8.ge_s(lanes, i16x8.splat(<i16>min(cellsLeft - (width - 1) * LANES, LANES)));
  if (width == 1) v0 = v128.or(v0, beyond);
  if (width == 2) v1 = v128.or(v1, beyond);
  if (width == 3) v2 = v128.or(v2, beyond);
  if (width == 4) v3 = v128.or(v3, beyond);
  if (width == 5) v4 = v128.or(v4, beyond);
  if (width == 6) v5 = v128.or(v5, beyond);
  const all = v128.and(v128.and(v128.and(v0, v1), v128.and(v2, v3)), v128.and(v4, v5));
  if (!v128.any_true(v128.not(all))) return false;

  const record = table + <i32>load<u16>(entry) * RECORD_BYTES;
  if (ensureRow(record, length) == 0) return false;
  const row = load<i32>(record, ROWS) + offset;
  let changes = lowerRow(row, v0);
  if (width > 1) changes = v128.or(changes, lowerRow(row + 16, v1));
  if (width > 2) changes = v128.or(changes, lowerRow(row + 32, v2));
  if (width > 3) changes = v128.or(changes, lowerRow(row + 48, v3));
  if (width > 4) changes = v128.or(changes, lowerRow(row + 64, v4));
  if (width > 5) changes = v128.or(changes, lowerRow(row + 80, v5));
  return v128.any_true(changes);
}

@inline
function weightAt(address: i32): v128 {
  return i16x8.splat(<i16>min(<i32>load<u16>(address) >> shift, HEAVIEST_TERM));
}

@inline
function lowerByPair(best: v128, left: i32, right: i32, weight: v128): v128 {
  const sum = i16x8.add_sat_u(v128.load(left), v128.load(right));
  return i16x8.min_u(best, i16x8.add_sat_u(sum, weight));
}

@inline
function lowerByChild(best: v128, child: i32, weight: v128): v128 {
  return i16x8.min_u(best, i16x8.add_sat_u(v128.load(child), weight));
}

/** Stores the lesser of a vector and what is there, and gives the bits that changed. */
@inline
function lowerRow(address: i32, found: v128): v128 {
  const impossible = i16x8.eq(found, i16x8.splat(-1));
  const clamped = v128.or(i16x8.min_u(found, i16x8.splat(CEILING)), impossible);
  const before = v128.load(address);
  const after = i16x8.min_u(before, clamped);
  v128.store(address, after);
  return v128.xor(before, after);
}
