// Fills the chart, one start at a time from the end of the sentence, and from each start one block at
// a time, nearest first. Every row from a later start is then known. Slots are numbered from left
// child to parent, so when a slot's turn comes its row is known too, and its terms are applied:
//
//   UNARY     A → B      A[i, j] ≤ weight + B[i, j]
//   BINARY    A → B C    A[i, j] ≤ weight + B[i, k] + C[k, j]
//
// for all j of the block at once. Slots that nothing has lowered are never visited.

import { BLOCK, impossibleIn, LANES, line, shift, slots, tileOf, VECTOR } from "./chart.as";

/** Finite cells stop here, which means "at least this", so that no sum of two saturates. */
const CEILING: u16 = 0x7000;
const HEAVIEST_TERM: u16 = 0x1f00;
/** A left child that ends at or under this place is never too long for the window. */
const NEAR_END = 2;

/** A slot's four runs of terms, by where each begins. */
const RUNS = 16;
const UNARY = 0;
const BINARY = 4;
const BINARY_IN_CYCLE = 8;
const UNARY_IN_CYCLE = 12;

/** A row that is a left child in later blocks too: its slot's runs, itself, its ends, its block. */
const LEFT_CHILD = 16;

/** Work is counted in units of about four instructions. */
const WORK_PER_ROW = 14;
const WORK_PER_TERM = 2;
const WORK_PER_LIVE_TERM = 14;

/** A function is compiled once for each width of row, which keeps its vectors in registers. */
@unmanaged
class One {
  v0: v128;
}
@unmanaged
class Two extends One {
  v1: v128;
}
@unmanaged
class Three extends Two {
  v2: v128;
}
@unmanaged
class Four extends Three {
  v3: v128;
}

/** Two blocks of zeros and one of ones. Loads from it mask what lies past the end of a row. */
const fence = memory.data(3 * BLOCK * 2, 16);

// The program.
let slotCount = 0;
let runs = 0;
let kept = 0;
let parents = 0;
let rights = 0;
let weights = 0;
let cycles = 0;
let cyclesEnd = 0;

/** A row for each slot, which terms lower. All are impossible between blocks. */
let working = 0;
/** For each slot of a cycle, its working row as it was when its terms were last applied. */
let applied = 0;
/** A bit for each slot that has been lowered, and one for each that a cycle has visited. */
let lowered = 0;
let visited = 0;
let liveTerms = 0;
let leftChildren = 0;
let leftChildrenEnd = 0;
/** Where the next row of the chart goes. */
let top = 0;

// The block being filled.
let start = 0;
let block = 0;
let vectors = 0;
let window = 0;
let work = 0;
let mostWork = 0;

/** `layout` has two counts and then addresses, which `../inside-pass.ts` writes. */
export function openProgram(layout: i32): void {
  slotCount = load<i32>(layout);
  const termCount = load<i32>(layout, 4);
  runs = load<i32>(layout, 8);
  kept = load<i32>(layout, 12);
  parents = load<i32>(layout, 16);
  rights = load<i32>(layout, 20);
  weights = load<i32>(layout, 24);
  cycles = load<i32>(layout, 28);
  cyclesEnd = load<i32>(layout, 32);
  working = load<i32>(layout, 36);
  applied = load<i32>(layout, 40);
  lowered = load<i32>(layout, 44);
  visited = load<i32>(layout, 48);
  liveTerms = load<i32>(layout, 52);
  leftChildren = load<i32>(layout, 56);
  top = load<i32>(layout, 60);
  start = 0;
  memory.fill(fence + 2 * BLOCK * 2, 0xff, BLOCK * 2);
  for (let at = weights; at < weights + termCount * 2; at += VECTOR) {
    v128.store(at, i16x8.min_u(i16x8.shr_u(v128.load(at), shift), i16x8.splat(HEAVIEST_TERM)));
  }
}

/** Where the rows stored so far end. */
export function rowsEnd(): i32 {
  return top;
}

export function openBlock(from: i32, endBlock: i32): void {
  if (from != start) leftChildrenEnd = leftChildren;
  start = from;
  block = endBlock;
  vectors = min(from - endBlock * BLOCK + LANES - 1, BLOCK) >> 3;
}

/** Lowers one cell of the open block to the weight of a word. */
export function seed(symbol: i32, end: i32, weight: i32): void {
  const slot = <i32>load<u16>(slots + symbol * 2);
  if (slot == 0) return;
  const cell = working + slot * vectors * VECTOR + (end & (BLOCK - 1)) * 2;
  store<u16>(cell, min(<i32>load<u16>(cell), min(weight >> shift, <i32>CEILING)));
  setBit(lowered, slot);
}

/**
 * Fills the open block, and returns the work that took. It gives up once past `limit`. A left child
 * longer than `longest` is tried only if it ends near the end of the sentence.
 */
export function fill(longest: i32, limit: i32): i32 {
  window = longest;
  mostWork = limit;
  work = (slotCount >> 4) + (cyclesEnd - cycles);
  if (vectors == 1) fillBlock<One>();
  else if (vectors == 2) fillBlock<Two>();
  else if (vectors == 3) fillBlock<Three>();
  else fillBlock<Four>();
  return work;
}

function fillBlock<Row>(): void {
  for (let at = leftChildren; at < leftChildrenEnd && work <= mostWork; at += LEFT_CHILD) {
    const first = load<i32>(load<i32>(at), BINARY);
    const end = load<i32>(load<i32>(at), UNARY_IN_CYCLE);
    applyBinary<Row>(first, end, load<i32>(at, 4), load<i32>(at, 8), load<i32>(at, 12));
  }
  let done = 0;
  for (let cycle = cycles; cycle < cyclesEnd; cycle += 8) {
    finishRows<Row>(done, load<i32>(cycle));
    done = load<i32>(cycle);
    settleCycle<Row>(done, load<i32>(cycle, 4));
  }
  finishRows<Row>(done, slotCount);
}

/** Moves each lowered row of some slots to the chart, and applies the terms that are in no cycle. */
function finishRows<Row>(first: i32, end: i32): void {
  const tile = tileOf(start >> 5, block);
  const addresses = tile + ((start & (BLOCK - 1)) + 1) * line;
  const allowed = allowedEnds();
  const ceiling = i16x8.splat(CEILING);
  const none = i16x8.splat(-1);
  let slot = inline.always(takeNext(first, end));
  for (; slot < end && work <= mostWork; slot = inline.always(takeNext(slot + 1, end))) {
    const from = working + slot * bytes<Row>();
    const row = top;
    const v0 = inline.always(move(from, row, ceiling, none));
    const v1 = width<Row>() > 1 ? inline.always(move(from + 16, row + 16, ceiling, none)) : none;
    const v2 = width<Row>() > 2 ? inline.always(move(from + 32, row + 32, ceiling, none)) : none;
    const v3 = width<Row>() > 3 ? inline.always(move(from + 48, row + 48, ceiling, none)) : none;
    top = row + (bytes<Row>() & -(<i32>load<u8>(kept + slot)));
    store<i32>(tile + slot * 4, load<i32>(tile + slot * 4) | (1 << start));
    store<i32>(addresses + slot * 4, row);
    const own = runs + slot * RUNS;
    const binary = load<i32>(own, BINARY);
    inline.always(applyUnary<Row>(load<i32>(own, UNARY), binary, v0, v1, v2, v3));
    if (binary == load<i32>(own, UNARY_IN_CYCLE)) continue;
    const ends = ~(impossibleIn(v0, v1) | (impossibleIn(v2, v3) << 16)) & allowed;
    if (ends == 0) continue;
    applyBinary<Row>(binary, load<i32>(own, BINARY_IN_CYCLE), row, ends, block);
    v128.store(leftChildrenEnd, i32x4(own, row, ends, block));
    leftChildrenEnd += LEFT_CHILD;
  }
}

/** Left recursion: applies the terms within a cycle of slots to each cell that falls, until none does. */
function settleCycle<Row>(first: i32, end: i32): void {
  const allowed = allowedEnds();
  const ceiling = i16x8.splat(CEILING);
  const none = i16x8.splat(-1);
  let slot = takeNext(first, end);
  if (slot == end) return;
  memory.fill(applied, 0xff, (end - first) * bytes<Row>());
  work += end - first;
  while (slot < end && work <= mostWork) {
    setBit(visited, slot);
    const from = working + slot * bytes<Row>();
    const row = applied + (slot - first) * bytes<Row>();
    const v0 = clamp(v128.load(from), ceiling, none);
    const v1 = width<Row>() > 1 ? clamp(v128.load(from, 16), ceiling, none) : none;
    const v2 = width<Row>() > 2 ? clamp(v128.load(from, 32), ceiling, none) : none;
    const v3 = width<Row>() > 3 ? clamp(v128.load(from, 48), ceiling, none) : none;
    const same0 = swap(row, v0);
    const same1 = width<Row>() > 1 ? swap(row + 16, v1) : none;
    const same2 = width<Row>() > 2 ? swap(row + 32, v2) : none;
    const same3 = width<Row>() > 3 ? swap(row + 48, v3) : none;
    const fallen = ~(impossibleIn(same0, same1) | (impossibleIn(same2, same3) << 16));
    work += WORK_PER_ROW;
    if (fallen != 0) {
      const own = runs + slot * RUNS;
      const unary = load<i32>(own, UNARY_IN_CYCLE);
      inline.always(applyUnary<Row>(unary, load<i32>(own, RUNS), v0, v1, v2, v3));
      applyBinary<Row>(load<i32>(own, BINARY_IN_CYCLE), unary, row, fallen & allowed, block);
    }
    slot = takeNext(slot + 1, end);
    if (slot == end) slot = takeNext(first, end);
  }
  for (let word = (first >> 5) * 4; word <= ((end - 1) >> 5) * 4; word += 4) {
    store<i32>(lowered + word, load<i32>(lowered + word) | load<i32>(visited + word));
    store<i32>(visited + word, 0);
  }
}

/** UNARY, for a run of terms with the same child. */
function applyUnary<Row>(first: i32, end: i32, v0: v128, v1: v128, v2: v128, v3: v128): void {
  work += WORK_PER_ROW + 2 * width<Row>() + (end - first) * (3 + width<Row>());
  for (let term = first; term < end; term++) inline.always(lower<Row>(term, v0, v1, v2, v3));
}

/** BINARY, for a run of terms with the same left child, whose row has `ends` in `leftBlock`. */
function applyBinary<Row>(first: i32, end: i32, left: i32, ends: i32, leftBlock: i32): void {
  const tile = tileOf(leftBlock, block);
  const stride = line;
  // Branches are costly to mispredict, so the terms that have a split are first listed without any.
  let listed = liveTerms;
  for (let term = first; term < end; term++) {
    const right = tile + <i32>load<u16>(rights + term * 2) * 4;
    store<i32>(listed, term);
    listed += i32((load<i32>(right) & ends) != 0) << 2;
  }
  const mask = <i32>fence + (leftBlock == block ? 2 : 1) * BLOCK * 2;
  let tried = 0;
  for (let at = liveTerms; at < listed; at += 4) {
    const term = load<i32>(at);
    const right = tile + <i32>load<u16>(rights + term * 2) * 4;
    let splits = load<i32>(right) & ends;
    tried += popcnt(splits);
    let v0 = i16x8.splat(-1);
    let v1 = v0;
    let v2 = v0;
    let v3 = v0;
    do {
      const split = ctz(splits);
      const cell = v128.load16_splat(left + split * 2);
      const row = load<i32>(right + (split + 1) * stride);
      const past = mask - split * 2;
      v0 = i16x8.min_u(v0, sum(cell, v128.load(row)));
      if (width<Row>() > 1) v1 = i16x8.min_u(v1, sum(cell, fenced(row + 16, past + 16)));
      if (width<Row>() > 2) v2 = i16x8.min_u(v2, sum(cell, fenced(row + 32, past + 32)));
      if (width<Row>() > 3) v3 = i16x8.min_u(v3, sum(cell, fenced(row + 48, past + 48)));
    } while ((splits &= splits - 1) != 0);
    inline.always(lower<Row>(term, v0, v1, v2, v3));
  }
  work += WORK_PER_LIVE_TERM * (1 + ((listed - liveTerms) >> 2));
  work += WORK_PER_TERM * (end - first) + tried * (2 + width<Row>());
}

/** Lowers the working row of a term's parent to its children plus its weight. */
function lower<Row>(term: i32, v0: v128, v1: v128, v2: v128, v3: v128): void {
  const parent = <i32>load<u16>(parents + term * 2);
  const at = working + parent * bytes<Row>();
  const weight = v128.load16_splat(weights + term * 2);
  v128.store(at, i16x8.min_u(sum(v0, weight), v128.load(at)));
  if (width<Row>() > 1) v128.store(at, i16x8.min_u(sum(v1, weight), v128.load(at, 16)), 16);
  if (width<Row>() > 2) v128.store(at, i16x8.min_u(sum(v2, weight), v128.load(at, 32)), 32);
  if (width<Row>() > 3) v128.store(at, i16x8.min_u(sum(v3, weight), v128.load(at, 48)), 48);
  inline.always(setBit(lowered, parent));
}

/** The first lowered slot from `first` on, whose bit it clears, or else `end`. */
function takeNext(first: i32, end: i32): i32 {
  let word = first >> 5;
  let bits = load<i32>(lowered + word * 4) & (-1 << first);
  while (bits == 0 && (word + 1) * 32 < end) bits = load<i32>(lowered + ++word * 4);
  const slot = word * 32 + ctz(bits);
  if (slot >= end) return end;
  store<i32>(lowered + word * 4, load<i32>(lowered + word * 4) & ~(1 << slot));
  return slot;
}

/** The places in this block at which the window lets a left child end. */
function allowedEnds(): i32 {
  const nearest = max(start - window - block * BLOCK, 0);
  return (nearest < BLOCK ? -1 << nearest : 0) | (block == 0 ? (2 << NEAR_END) - 1 : 0);
}

function setBit(bits: i32, slot: i32): void {
  const word = bits + (slot >> 5) * 4;
  store<i32>(word, load<i32>(word) | (1 << slot));
}

/** Stores a working vector in the chart, and leaves it impossible. */
function move(from: i32, to: i32, ceiling: v128, none: v128): v128 {
  const cells = inline.always(clamp(v128.load(from), ceiling, none));
  v128.store(to, cells);
  v128.store(from, none);
  return cells;
}

/** Stores a vector, and gives all ones in each lane that held the same before. */
function swap(at: i32, cells: v128): v128 {
  const same = i16x8.eq(v128.load(at), cells);
  v128.store(at, cells);
  return same;
}

function clamp(cells: v128, ceiling: v128, none: v128): v128 {
  return v128.or(i16x8.min_u(cells, ceiling), i16x8.eq(cells, none));
}

function fenced(cells: i32, mask: i32): v128 {
  return v128.or(v128.load(cells), v128.load(mask));
}

/** Saturates at impossible. */
function sum(a: v128, b: v128): v128 {
  return i16x8.add_sat_u(a, b);
}

function width<Row>(): i32 {
  return <i32>offsetof<Row>() / VECTOR;
}

function bytes<Row>(): i32 {
  return <i32>offsetof<Row>();
}
