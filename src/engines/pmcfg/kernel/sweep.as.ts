// Fills the chart one length at a time, eight 16-bit cells to a vector and up to four vectors to a
// block. Sums saturate at IMPOSSIBLE.
//
// The pass is bound by cache misses. So terms lower a small set of working rows, one for each symbol,
// and only a finished row is copied to the chart.

import { CEILING, HEAVIEST_TERM, LANES, LONGEST, rowOffset, rowOffsets } from "./cells.as";
import { ROWS, SHORTEST, size, VECTOR, vectorsAt } from "./cells.as";
import { count, CUBIC, cycles, cyclesEnd, endOf, firstOf, LINKED, LINKED_LEFT } from "./link.as";
import { LINKED_RIGHT, LINKED_WEIGHT, ONE_WORD, SYMBOLS, TWO_WORDS, UNARY } from "./link.as";
import { WORD_FIRST, WORD_LAST } from "./link.as";

/** A function is compiled once for each of these blocks, which keeps its vectors in registers. */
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

/** How many words may follow a phrase that is longer than the window. */
const NEAR_END = 2;

/**
 * Fills every symbol's row of one length. A phrase longer than `window` is sought only near the end
 * of the sentence. Returns the most splits and repeated terms that a block took.
 */
export function sweep(length: i32, window: i32): i32 {
  const vectors = vectorsAt(length);
  const first = length > window ? max(0, size - length - NEAR_END) >> 3 : 0;
  let most = 0;
  for (let done = first; done < vectors; done += width<Four>()) {
    const lane = done * VECTOR;
    if (vectors - done == 1) most = max(most, sweepBlock<One>(length, window, lane));
    else if (vectors - done == 2) most = max(most, sweepBlock<Two>(length, window, lane));
    else if (vectors - done == 3) most = max(most, sweepBlock<Three>(length, window, lane));
    else most = max(most, sweepBlock<Four>(length, window, lane));
  }
  return most;
}

function sweepBlock<Block>(length: i32, window: i32, lane: i32): i32 {
  let extra = 0;
  if (length == 1) sweepUnary<Block>(firstOf(ONE_WORD), endOf(ONE_WORD), lane);
  if (length == 2) sweepOneSplit<Block>(TWO_WORDS, length, 1, lane);
  if (length > 1) {
    sweepOneSplit<Block>(WORD_FIRST, length, 1, lane);
    sweepOneSplit<Block>(WORD_LAST, length, length - 1, lane);
    extra += sweepCubic<Block>(length, 1, min(window, length - 1), lane);
  }
  // Past the window, a long left child ends near the end too, so the right one is short.
  if (length > window + 1) {
    extra += sweepCubic<Block>(length, max(window + 1, length - NEAR_END), length - 1, lane);
  }
  extra += closeUnary<Block>(length, lane);
  keepRows<Block>(length, lane);
  return extra;
}

/** Terms with a word at one end have one split, the same for all of them. */
function sweepOneSplit<Block>(kind: i32, length: i32, split: i32, lane: i32): void {
  const leftRow = rowOffset(split) + lane;
  const rightRow = rowOffset(length - split) + split * 2 + lane;
  for (let term = firstOf(kind), end = endOf(kind); term < end; term += LINKED) {
    const a = load<i32>(term, LINKED_LEFT) + leftRow;
    const b = load<i32>(term, LINKED_RIGHT) + rightRow;
    const v0 = sum(v128.load(a), v128.load(b));
    const v1 = width<Block>() > 1 ? sum(v128.load(a, 16), v128.load(b, 16)) : v0;
    const v2 = width<Block>() > 2 ? sum(v128.load(a, 32), v128.load(b, 32)) : v0;
    const v3 = width<Block>() > 3 ? sum(v128.load(a, 48), v128.load(b, 48)) : v0;
    inline.always(lower<Block>(term, lane, v0, v1, v2, v3));
  }
}

/** Tries each split from `first` to `last` that both children's lengths allow, and counts them. */
function sweepCubic<Block>(length: i32, first: i32, last: i32, lane: i32): i32 {
  const offsets = rowOffsets;
  // Every other length goes backwards, to begin with the children that are still in the cache.
  const stride = length & 1 ? -LINKED : LINKED;
  const end = length & 1 ? firstOf(CUBIC) - LINKED : endOf(CUBIC);
  let splits = 0;
  for (let term = end - count(CUBIC) * stride; term != end; term += stride) {
    const left = load<i32>(term, LINKED_LEFT);
    const right = load<i32>(term, LINKED_RIGHT);
    const least = max(<i32>load<u16>(left, SHORTEST), length - <i32>load<u16>(right, LONGEST));
    const most = min(<i32>load<u16>(left, LONGEST), length - <i32>load<u16>(right, SHORTEST));
    const from = max(first, least);
    const to = min(last, most);
    if (from > to) continue;
    splits += to - from + 1;
    const leftRows = load<i32>(left, ROWS) + lane;
    let rightRows = load<i32>(right, ROWS) + lane + from * 2;
    let up = offsets + from * 4;
    let down = offsets + (length - from) * 4;
    const stop = offsets + to * 4;
    let v0 = i16x8.splat(-1);
    let v1 = v0;
    let v2 = v0;
    let v3 = v0;
    do {
      const a = leftRows + load<i32>(up);
      const b = rightRows + load<i32>(down);
      v0 = i16x8.min_u(v0, sum(v128.load(a), v128.load(b)));
      if (width<Block>() > 1) v1 = i16x8.min_u(v1, sum(v128.load(a, 16), v128.load(b, 16)));
      if (width<Block>() > 2) v2 = i16x8.min_u(v2, sum(v128.load(a, 32), v128.load(b, 32)));
      if (width<Block>() > 3) v3 = i16x8.min_u(v3, sum(v128.load(a, 48), v128.load(b, 48)));
      down -= 4;
      rightRows += 2;
    } while ((up += 4) <= stop);
    inline.always(lower<Block>(term, lane, v0, v1, v2, v3));
  }
  return splits;
}

/** Applies the unary terms in order, and brings heavy cells down to the ceiling. Counts repeats. */
function closeUnary<Block>(length: i32, lane: i32): i32 {
  let repeats = 0;
  let heaviest: v128;
  do {
    let done = firstOf(UNARY);
    for (let cycle = cycles; cycle < cyclesEnd; cycle += 8) {
      sweepUnary<Block>(done, load<i32>(cycle), lane);
      done = load<i32>(cycle, 4);
      repeats += closeCycle(load<i32>(cycle), done, length, lane, width<Block>());
    }
    sweepUnary<Block>(done, endOf(UNARY), lane);
    heaviest = heaviestCells<Block>(length, lane);
    if (exceeds(heaviest, CEILING)) repeats += clampRows(lane, width<Block>());
    // Only above this can a unary term have taken a finite cell for an impossible one.
  } while (exceeds(heaviest, ~HEAVIEST_TERM - 1));
  return repeats;
}

function sweepUnary<Block>(first: i32, end: i32, lane: i32): void {
  for (let term = first; term < end; term += LINKED) {
    const child = load<i32>(term, LINKED_LEFT) + lane;
    const v0 = v128.load(child);
    const v1 = width<Block>() > 1 ? v128.load(child, 16) : v0;
    const v2 = width<Block>() > 2 ? v128.load(child, 32) : v0;
    const v3 = width<Block>() > 3 ? v128.load(child, 48) : v0;
    inline.always(lower<Block>(term, lane, v0, v1, v2, v3));
  }
}

/** Repeats the terms of a cycle until each vector is stable, and counts the most repeats. */
function closeCycle(first: i32, end: i32, length: i32, firstLane: i32, vectors: i32): i32 {
  let most = 0;
  for (let lane = firstLane; lane < firstLane + vectors * VECTOR; lane += VECTOR) {
    let changes: v128;
    let repeats = 0;
    do {
      most = max(most, repeats++);
      changes = i16x8.splat(0);
      for (let term = first; term < end; term += LINKED) {
        const parent = load<i32>(term) + lane;
        const child = v128.load(load<i32>(term, LINKED_LEFT) + lane);
        const before = v128.load(parent);
        const after = i16x8.min_u(before, sum(child, v128.load16_splat(term, LINKED_WEIGHT)));
        v128.store(parent, after);
        changes = v128.or(changes, v128.xor(before, after));
      }
    } while (v128.any_true(v128.and(changes, within(length, lane))));
  }
  return (most * (end - first)) / LINKED;
}

/** Lowers a block of a term's parent to its children plus its weight. */
function lower<Block>(term: i32, lane: i32, v0: v128, v1: v128, v2: v128, v3: v128): void {
  const at = load<i32>(term) + lane;
  const weight = v128.load16_splat(term, LINKED_WEIGHT);
  v128.store(at, i16x8.min_u(sum(v0, weight), v128.load(at)));
  if (width<Block>() > 1) v128.store(at, i16x8.min_u(sum(v1, weight), v128.load(at, 16)), 16);
  if (width<Block>() > 2) v128.store(at, i16x8.min_u(sum(v2, weight), v128.load(at, 32)), 32);
  if (width<Block>() > 3) v128.store(at, i16x8.min_u(sum(v3, weight), v128.load(at, 48)), 48);
}

/** The heaviest finite cell in each lane, plus 1. Adding 1 turns IMPOSSIBLE into 0. */
function heaviestCells<Block>(length: i32, lane: i32): v128 {
  const last = (width<Block>() - 1) * VECTOR;
  const ones = i16x8.splat(1);
  let inner = i16x8.splat(0);
  let outer = inner;
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    const row = load<i32>(at) + lane;
    outer = i16x8.max_u(outer, i16x8.add(v128.load(row + last), ones));
    if (width<Block>() > 1) inner = i16x8.max_u(inner, i16x8.add(v128.load(row), ones));
    if (width<Block>() > 2) inner = i16x8.max_u(inner, i16x8.add(v128.load(row, 16), ones));
    if (width<Block>() > 3) inner = i16x8.max_u(inner, i16x8.add(v128.load(row, 32), ones));
  }
  return i16x8.max_u(inner, v128.and(outer, within(length, lane + last)));
}

function exceeds(heaviest: v128, limit: u16): bool {
  return v128.any_true(i16x8.sub_sat_u(heaviest, i16x8.splat(limit + 1)));
}

/** Brings the finite cells of a block down to the ceiling, and counts the rows. */
function clampRows(lane: i32, vectors: i32): i32 {
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    const first = load<i32>(at) + lane;
    for (let cell = first; cell < first + vectors * VECTOR; cell += VECTOR) {
      const cells = v128.load(cell);
      const impossible = i16x8.eq(cells, i16x8.splat(-1));
      v128.store(cell, v128.or(i16x8.min_u(cells, i16x8.splat(CEILING)), impossible));
    }
  }
  return count(SYMBOLS);
}

/** Moves a block of each working row to the chart, and widens its symbol's lengths if it is finite. */
function keepRows<Block>(length: i32, lane: i32): void {
  const offset = rowOffset(length) + lane;
  const last = (width<Block>() - 1) * VECTOR;
  const beyond = v128.not(within(length, lane + last));
  const impossible = v128.or(beyond, v128.not(beyond));
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    const from = load<i32>(at) + lane;
    const to = load<i32>(at, LINKED_LEFT) + offset;
    let all = v128.or(inline.always(move(from + last, to + last, impossible)), beyond);
    if (width<Block>() > 1) all = v128.and(all, inline.always(move(from, to, impossible)));
    if (width<Block>() > 2)
      all = v128.and(all, inline.always(move(from + 16, to + 16, impossible)));
    if (width<Block>() > 3)
      all = v128.and(all, inline.always(move(from + 32, to + 32, impossible)));
    // All ones if the block is impossible throughout, else 0.
    const none = <i32>v128.any_true(v128.xor(all, impossible)) - 1;
    const record = load<i32>(at, LINKED_RIGHT);
    store<u16>(record, min(<i32>load<u16>(record, SHORTEST), (length | none) & 0xffff), SHORTEST);
    store<u16>(record, max(<i32>load<u16>(record, LONGEST), length & ~none), LONGEST);
  }
}

function move(from: i32, to: i32, left: v128): v128 {
  const cells = v128.load(from);
  v128.store(to, cells);
  v128.store(from, left);
  return cells;
}

/** All ones in the lanes of a vector whose spans end within the sentence. */
function within(length: i32, lane: i32): v128 {
  const lastStart = min(size - length - lane / 2, LANES);
  return i16x8.le_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(<i16>lastStart));
}

function width<Block>(): i32 {
  return <i32>offsetof<Block>() / VECTOR;
}

function sum(a: v128, b: v128): v128 {
  return i16x8.add_sat_u(a, b);
}
