// The two rules of the pass. Each lowers the working row of a term's parent, for every end j of a
// block at once, and returns the work that took.
//
//   UNARY     A → B      A[i, j] ≤ weight + B[i, j]
//   BINARY    A → B C    A[i, j] ≤ weight + B[i, k] + C[k, j]

import { BLOCK, line, tileOf } from "./chart.as";
import { bytes, liveTerms, lowered, parents, rights, setBit } from "./program.as";
import { weights, width, working } from "./program.as";

/** Work is counted in units of about four instructions. */
const WORK_PER_UNARY = 3;
const WORK_PER_TRY = 2;
const WORK_PER_LIVE_TERM = 14;

/** Two blocks of zeros and one of ones. Loads from it mask what lies past the end of a row. */
const fence = memory.data(3 * BLOCK * 2, 16);

export function raiseFence(): void {
  memory.fill(fence + 2 * BLOCK * 2, 0xff, BLOCK * 2);
}

/** UNARY, for a run of terms with the same child. */
export function applyUnary<Row>(first: i32, end: i32, v0: v128, v1: v128, v2: v128, v3: v128): i32 {
  for (let term = first; term < end; term++) inline.always(lower<Row>(term, v0, v1, v2, v3));
  return (end - first) * (WORK_PER_UNARY + width<Row>());
}

/** BINARY, for a run of terms with the same left child, whose row has `ends` in `leftBlock`. */
export function applyBinary<Row>(
  first: i32,
  end: i32,
  left: i32,
  ends: i32,
  leftBlock: i32,
  block: i32,
): i32 {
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
  const live = 1 + ((listed - liveTerms) >> 2);
  return (end - first + tried) * WORK_PER_TRY + live * WORK_PER_LIVE_TERM + tried * width<Row>();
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

function fenced(cells: i32, mask: i32): v128 {
  return v128.or(v128.load(cells), v128.load(mask));
}

/** Saturates at impossible. */
function sum(a: v128, b: v128): v128 {
  return i16x8.add_sat_u(a, b);
}
