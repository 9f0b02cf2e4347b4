// Fills the chart, one start at a time from the end of the sentence, and from each start one block at
// a time, nearest first. Every row from a later start is then known. Slots are numbered from left
// child to parent, so when a slot's turn comes its row is known too, and its terms are applied.
// Slots that nothing has lowered are never visited.

import { BLOCK, impossibleIn, LANES, line, shift, slots, tileOf, VECTOR } from "./chart.as";
import { applied, BINARY, BINARY_IN_CYCLE, bytes, cycles, cyclesEnd, Four } from "./program.as";
import { kept, leftChildren, lowered, One, RUNS, runs, setBit, slotCount } from "./program.as";
import { takeNext, Three, Two, UNARY, UNARY_IN_CYCLE, visited, width, working } from "./program.as";
import { applyBinary, applyUnary, raiseFence } from "./terms.as";

/** Finite cells stop here, which means "at least this", so that no sum of two saturates. */
const CEILING: u16 = 0x7000;
/** A left child that ends at or under this place is never too long for the window. */
const NEAR_END = 2;

/** A row that is a left child in later blocks too: its slot's runs, itself, its ends, its block. */
const LEFT_CHILD = 16;

const WORK_PER_ROW = 14;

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

/** Begins a pass, whose rows go from an address up. */
export function beginRows(at: i32): void {
  top = at;
  start = 0;
  raiseFence();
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
    work += applyBinary<Row>(
      first,
      end,
      load<i32>(at, 4),
      load<i32>(at, 8),
      load<i32>(at, 12),
      block,
    );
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
    work += WORK_PER_ROW + 2 * width<Row>();
    work += inline.always(applyUnary<Row>(load<i32>(own, UNARY), binary, v0, v1, v2, v3));
    if (binary == load<i32>(own, UNARY_IN_CYCLE)) continue;
    const ends = ~(impossibleIn(v0, v1) | (impossibleIn(v2, v3) << 16)) & allowed;
    if (ends == 0) continue;
    work += applyBinary<Row>(binary, load<i32>(own, BINARY_IN_CYCLE), row, ends, block, block);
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
    work += WORK_PER_ROW + 2 * width<Row>();
    if (fallen != 0) {
      const own = runs + slot * RUNS;
      const unary = load<i32>(own, UNARY_IN_CYCLE);
      work += inline.always(applyUnary<Row>(unary, load<i32>(own, RUNS), v0, v1, v2, v3));
      const binary = load<i32>(own, BINARY_IN_CYCLE);
      work += applyBinary<Row>(binary, unary, row, fallen & allowed, block, block);
    }
    slot = takeNext(slot + 1, end);
    if (slot == end) slot = takeNext(first, end);
  }
  for (let word = (first >> 5) * 4; word <= ((end - 1) >> 5) * 4; word += 4) {
    store<i32>(lowered + word, load<i32>(lowered + word) | load<i32>(visited + word));
    store<i32>(visited + word, 0);
  }
}

/** The places in this block at which the window lets a left child end. */
function allowedEnds(): i32 {
  const nearest = max(start - window - block * BLOCK, 0);
  return (nearest < BLOCK ? -1 << nearest : 0) | (block == 0 ? (2 << NEAR_END) - 1 : 0);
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
