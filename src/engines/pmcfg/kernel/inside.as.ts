// The Viterbi inside pass over a projection, in AssemblyScript, eight 16-bit cells at a time.
// `../inside-pass.ts` lays the memory out and drives it; `src/tables/projection.ts` describes the
// program that it runs.
//
// A symbol's cells are stored by length and then by start, so that one vector holds eight spans of
// one length. Lanes past the end of the sentence hold anything, and only ever feed such lanes.
//
// Mispredicted branches cost more here than arithmetic does. So `link` first drops the terms that
// the sentence's words rule out and sorts the rest by kind, and each kind has a loop that does the
// same thing to every term.

const VECTOR = 16;
const LANES = 8;
/** Finite cells stop here, which means "at least this", so that no sum of two saturates. */
const CEILING: u16 = 0x7000;
const HEAVIEST_TERM = 0x1f00;
/** How many words may follow a phrase that is longer than the window. */
const NEAR_END = 2;

/** A term of the program. */
const TERM = 8;
const PARENT = 0;
const LEFT = 2;
const RIGHT = 4;
const WEIGHT = 6;

/** A symbol's record: its cells, and the least and greatest length at which one is finite. */
const RECORD = 16;
const ROWS = 0;
const SHORTEST = 4;
const LONGEST = 6;
/** Twice the terms and seeds that may still build it, plus LONG. */
const BUILDERS = 8;
/** How many terms may still use it. */
const USERS = 12;
/** Set if it can be longer than one lattice step. */
const LONG = 1;

/** A linked term: the addresses of three symbols' cells (or, if cubic, two records), and a weight. */
const LINKED = 16;

/** The kinds of linked term. A word is a child that is one lattice step long. */
const TWO_WORDS = 0;
const WORD_FIRST = 1;
const WORD_LAST = 2;
const CUBIC = 3;
const UNARY = 4;
/** Not terms, but the records of the symbols that have cells. */
const SYMBOLS = 5;
const KINDS = 6;

const firsts = memory.data(KINDS * 4, 4);
const ends = memory.data(KINDS * 4, 4);

let size = 0;
let shift = 0;
/** A phrase longer than this is sought only near the end of the sentence. */
let window = 0;
let records = 0;
let symbolCount = 0;
/** For each length, how far into a symbol's cells its row begins. */
let rowOffsets = 0;
let cycles = 0;
let cyclesEnd = 0;

/** Begins a chart for `nodes` + 1 lattice nodes. Weights are divided by 2 to the `coarseness`. */
export function begin(nodes: i32, coarseness: i32, symbols: i32, table: i32, offsets: i32): void {
  size = nodes;
  shift = coarseness;
  symbolCount = symbols;
  records = table;
  rowOffsets = offsets;
  const unused = i16x8(0, 0, -1, 0, 0, 0, 0, 0);
  for (let symbol = 0; symbol < symbols; symbol++) v128.store(records + symbol * RECORD, unused);
  // A unary term has the empty symbol, 0, as its right child.
  store<i32>(records, 1 << 30, BUILDERS);
  for (let length = 1, offset = 0; length <= size + 1; length++) {
    store<i32>(rowOffsets + length * 4, offset);
    offset += vectorsAt(length) * VECTOR;
  }
}

/** Announces a `seed` to come. */
export function mark(symbol: i32, length: i32): void {
  const record = records + symbol * RECORD;
  store<i32>(record, (load<i32>(record, BUILDERS) + 2) | (<i32>(length > 1)), BUILDERS);
}

/**
 * Links the program for this sentence, using the memory from `free` on: at most LINKED bytes for
 * each term and each symbol. Returns where the cells will end. `cycleList` is rewritten in place.
 */
export function link(
  program: i32,
  programEnd: i32,
  cycleList: i32,
  cycleListEnd: i32,
  start: i32,
  free: i32,
): f64 {
  countTerms(program, programEnd);
  add(records + start * RECORD + USERS, 1);
  memory.fill(ends, 0, KINDS * 4);
  for (let term = program; term < programEnd; term += TERM) {
    const kept = inline.always(keepIfNeeded(term));
    inline.always(add(<i32>ends + inline.always(kindOf(term)) * 4, kept));
  }
  for (let term = programEnd - TERM; term >= program; term -= TERM) {
    inline.always(keepIfNeeded(term));
  }

  const cells = layOutLists(free);
  const triangle = rowOffset(size + 1);
  let top = cells;
  for (let record = records + RECORD; record < records + symbolCount * RECORD; record += RECORD) {
    if (load<i32>(record, BUILDERS) < 2 || load<i32>(record, USERS) == 0) continue;
    store<i32>(record, top, ROWS);
    store<i32>(append(SYMBOLS), record);
    top += triangle;
  }

  cycles = cycleList;
  cyclesEnd = cycleListEnd;
  for (let term = program, bound = cycleList; term <= programEnd; term += TERM) {
    for (; bound < cycleListEnd && program + load<i32>(bound) * TERM == term; bound += 4) {
      store<i32>(bound, endOf(UNARY));
    }
    if (term < programEnd && inline.always(isNeeded(term))) inline.always(linkTerm(term));
  }
  // Loads run a vector past the last cell.
  return <f64>cells + <f64>count(SYMBOLS) * <f64>triangle + VECTOR;
}

/** How many linked terms there are of one kind. */
export function count(kind: i32): i32 {
  return (endOf(kind) - firstOf(kind)) / LINKED;
}

/** Makes the rows of length 1 ready for their seeds. See `window`. */
export function open(longest: i32): void {
  window = longest;
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    clear(load<i32>(load<i32>(at), ROWS), vectorsAt(1) * VECTOR);
  }
}

function clear(row: i32, bytes: i32): void {
  for (let lane = 0; lane < bytes; lane += VECTOR) v128.store(row + lane, i16x8.splat(-1));
}

/** Lowers one cell. */
export function seed(symbol: i32, start: i32, length: i32, weight: i32): void {
  const rows = load<i32>(records + symbol * RECORD, ROWS);
  if (rows == 0) return;
  const cell = rows + rowOffset(length) + start * 2;
  store<u16>(cell, min(<i32>load<u16>(cell), min(weight >> shift, <i32>CEILING)));
}

/** Fills every symbol's row of one length. Returns how many splits and repeated terms that took. */
export function sweep(length: i32): i32 {
  let extra = 0;
  if (length > 1) {
    const shorter = rowOffset(length - 1);
    if (length == 2) sweepOneSplit(TWO_WORDS, length, 0, 2);
    sweepOneSplit(WORD_FIRST, length, 0, shorter + 2);
    sweepOneSplit(WORD_LAST, length, shorter, (length - 1) * 2);
    extra += sweepCubic(length);
  }
  let done = firstOf(UNARY);
  for (let cycle = cycles; cycle < cyclesEnd; cycle += 8) {
    const first = load<i32>(cycle);
    const end = load<i32>(cycle, 4);
    sweepUnary(done, first, length);
    // Unary terms that form a cycle are repeated until they are stable.
    while (sweepUnary(first, end, length)) extra += (end - first) / LINKED;
    done = end;
  }
  sweepUnary(done, endOf(UNARY), length);
  closeRows(length);
  return extra;
}

function vectorsAt(length: i32): i32 {
  return (size - length + LANES) >> 3;
}

/** Where the work on a row begins: past the window, with the phrases that end near the end. */
function firstLane(length: i32): i32 {
  return length > window ? (max(0, size - length - NEAR_END) >> 3) * VECTOR : 0;
}

function rowOffset(length: i32): i32 {
  return load<i32>(rowOffsets + length * 4);
}

function firstOf(kind: i32): i32 {
  return load<i32>(firsts + kind * 4);
}

function endOf(kind: i32): i32 {
  return load<i32>(ends + kind * 4);
}

function append(kind: i32): i32 {
  const at = endOf(kind);
  store<i32>(ends + kind * 4, at + LINKED);
  return at;
}

function recordAt(address: i32): i32 {
  return records + <i32>load<u16>(address) * RECORD;
}

function add(address: i32, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount);
}

function countTerms(program: i32, programEnd: i32): void {
  for (let term = program; term < programEnd; term += TERM) {
    const parent = recordAt(term + PARENT);
    store<i32>(parent, (load<i32>(parent, BUILDERS) + 2) | LONG, BUILDERS);
    inline.always(add(recordAt(term + LEFT) + USERS, 1));
    inline.always(add(recordAt(term + RIGHT) + USERS, 1));
  }
}

/** 1 unless the term has been dropped, a child cannot be built, or nothing uses its parent. */
function isNeeded(term: i32): i32 {
  return (
    i32(load<u16>(term, PARENT) != 0) &
    i32(load<i32>(recordAt(term + LEFT), BUILDERS) >= 2) &
    i32(load<i32>(recordAt(term + RIGHT), BUILDERS) >= 2) &
    i32(load<i32>(recordAt(term + PARENT), USERS) != 0)
  );
}

/**
 * Drops a term that is not needed, by giving it the empty symbol as its parent. One pass up from
 * the words and one down find nearly all of them; any that stay only cost time.
 */
function keepIfNeeded(term: i32): i32 {
  const parent = <i32>load<u16>(term, PARENT);
  const needed = inline.always(isNeeded(term));
  if (parent != 0 && needed == 0) {
    inline.always(add(records + parent * RECORD + BUILDERS, -2));
    inline.always(add(recordAt(term + LEFT) + USERS, -1));
    inline.always(add(recordAt(term + RIGHT) + USERS, -1));
    store<u16>(term, 0, PARENT);
  }
  return needed;
}

function kindOf(term: i32): i32 {
  const left = load<i32>(recordAt(term + LEFT), BUILDERS) & LONG;
  const right = load<i32>(recordAt(term + RIGHT), BUILDERS) & LONG;
  return select<i32>(UNARY, left * 2 + right, load<u16>(term, RIGHT) == 0);
}

/** Gives each kind's list room for the count in `ends`, and returns the address after them. */
function layOutLists(free: i32): i32 {
  store<i32>(ends + SYMBOLS * 4, symbolCount);
  let at = free;
  for (let kind = 0; kind < KINDS; kind++) {
    const terms = endOf(kind);
    store<i32>(firsts + kind * 4, at);
    store<i32>(ends + kind * 4, at);
    at += terms * LINKED;
  }
  return at;
}

function linkTerm(term: i32): void {
  const kind = inline.always(kindOf(term));
  const left = recordAt(term + LEFT);
  const right = recordAt(term + RIGHT);
  const linked = append(kind);
  store<i32>(linked, load<i32>(recordAt(term + PARENT), ROWS));
  store<i32>(linked, select<i32>(left, load<i32>(left, ROWS), kind == CUBIC), 4);
  store<i32>(linked, select<i32>(right, load<i32>(right, ROWS), kind == CUBIC), 8);
  store<u16>(linked, min((<i32>load<u16>(term, WEIGHT)) >> shift, HEAVIEST_TERM), 12);
}

/** Terms with a word at one end have one split, the same for all of them. */
function sweepOneSplit(kind: i32, length: i32, leftOffset: i32, rightOffset: i32): void {
  const offset = rowOffset(length);
  const bytes = vectorsAt(length) * VECTOR;
  const from = firstLane(length);
  for (let term = firstOf(kind), end = endOf(kind); term < end; term += LINKED) {
    const row = load<i32>(term) + offset;
    const left = load<i32>(term, 4) + leftOffset;
    const right = load<i32>(term, 8) + rightOffset;
    const weight = v128.load16_splat(term, 12);
    let lane = from;
    do {
      const sum = i16x8.add_sat_u(v128.load(left + lane), v128.load(right + lane));
      inline.always(lower(row + lane, sum, weight));
    } while ((lane += VECTOR) < bytes);
  }
}

/** Says whether any cell went down. */
function sweepUnary(first: i32, end: i32, length: i32): bool {
  const offset = rowOffset(length);
  const bytes = vectorsAt(length) * VECTOR;
  const from = firstLane(length);
  let changes = i16x8.splat(0);
  for (let term = first; term < end; term += LINKED) {
    const row = load<i32>(term) + offset;
    const child = load<i32>(term, 4) + offset;
    const weight = v128.load16_splat(term, 12);
    let lane = from;
    do {
      changes = v128.or(changes, inline.always(lower(row + lane, v128.load(child + lane), weight)));
    } while ((lane += VECTOR) < bytes);
  }
  return v128.any_true(changes);
}

/** Tries every split within both children's lengths, and returns how many that was. */
function sweepCubic(length: i32): i32 {
  const vectors = vectorsAt(length);
  let splits = 0;
  for (let done = firstLane(length) / VECTOR; done < vectors; done += 4) {
    const lane = done * VECTOR;
    // Each call is compiled for its own width, which keeps the vectors in registers.
    if (vectors - done == 1) splits = inline.always(sweepBlock(1, length, lane));
    else if (vectors - done == 2) splits = inline.always(sweepBlock(2, length, lane));
    else if (vectors - done == 3) splits = inline.always(sweepBlock(3, length, lane));
    else splits = inline.always(sweepBlock(4, length, lane));
  }
  return splits;
}

function sweepBlock(width: i32, length: i32, lane: i32): i32 {
  const offsets = rowOffsets;
  const offset = rowOffset(length) + lane;
  const gapStart = window + 1;
  const gapEnd = max(gapStart, length - NEAR_END);
  let splits = 0;
  for (let term = firstOf(CUBIC), end = endOf(CUBIC); term < end; term += LINKED) {
    const left = load<i32>(term, 4);
    const right = load<i32>(term, 8);
    let split = max(<i32>load<u16>(left, SHORTEST), length - <i32>load<u16>(right, LONGEST));
    const last = min(<i32>load<u16>(left, LONGEST), length - <i32>load<u16>(right, SHORTEST));
    if (split > last) continue;
    const leftRows = load<i32>(left, ROWS) + lane;
    const rightRows = load<i32>(right, ROWS) + lane;
    let v0 = i16x8.splat(-1);
    let v1 = v0;
    let v2 = v0;
    let v3 = v0;
    do {
      // Past the window, a long left child ends near the end too, so the right one is short.
      if (split == gapStart) split = min(gapEnd, last);
      splits++;
      const a = leftRows + load<i32>(offsets + split * 4);
      const b = rightRows + load<i32>(offsets + (length - split) * 4) + split * 2;
      v0 = i16x8.min_u(v0, i16x8.add_sat_u(v128.load(a), v128.load(b)));
      if (width > 1) v1 = i16x8.min_u(v1, i16x8.add_sat_u(v128.load(a, 16), v128.load(b, 16)));
      if (width > 2) v2 = i16x8.min_u(v2, i16x8.add_sat_u(v128.load(a, 32), v128.load(b, 32)));
      if (width > 3) v3 = i16x8.min_u(v3, i16x8.add_sat_u(v128.load(a, 48), v128.load(b, 48)));
    } while (++split <= last);
    const row = load<i32>(term) + offset;
    const weight = v128.load16_splat(term, 12);
    inline.always(lower(row, v0, weight));
    if (width > 1) inline.always(lower(row + 16, v1, weight));
    if (width > 2) inline.always(lower(row + 32, v2, weight));
    if (width > 3) inline.always(lower(row + 48, v3, weight));
  }
  return splits;
}

/** Lowers eight cells to their children plus a weight, and gives the bits that changed. */
function lower(address: i32, children: v128, weight: v128): v128 {
  const total = i16x8.add_sat_u(children, weight);
  const impossible = i16x8.eq(total, i16x8.splat(-1));
  const clamped = v128.or(i16x8.min_u(total, i16x8.splat(CEILING)), impossible);
  const before = v128.load(address);
  const after = i16x8.min_u(before, clamped);
  v128.store(address, after);
  return v128.xor(before, after);
}

/** Widens the lengths of each symbol that has a finite cell in this row, and clears its next row. */
function closeRows(length: i32): void {
  const from = firstLane(length);
  const next = vectorsAt(length + 1) * VECTOR;
  const offset = rowOffset(length);
  const last = (vectorsAt(length) - 1) * VECTOR;
  const lanes = i16x8(0, 1, 2, 3, 4, 5, 6, 7);
  const beyond = i16x8.gt_s(lanes, i16x8.splat(<i16>((size - length) & (LANES - 1))));
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    const record = load<i32>(at);
    const row = load<i32>(record, ROWS) + offset;
    let all = v128.or(v128.load(row + last), beyond);
    for (let lane = from; lane < last; lane += VECTOR) all = v128.and(all, v128.load(row + lane));
    // All ones if the row is impossible throughout, else 0.
    const none = <i32>v128.any_true(v128.not(all)) - 1;
    store<u16>(record, min(<i32>load<u16>(record, SHORTEST), (length | none) & 0xffff), SHORTEST);
    store<u16>(record, max(<i32>load<u16>(record, LONGEST), length & ~none), LONGEST);
    inline.always(clear(row + last + VECTOR, next));
  }
}
