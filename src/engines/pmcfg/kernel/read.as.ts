// Reads a full chart for the search. Spans are given by their lattice nodes.

import {
  BLOCK,
  IMPOSSIBLE,
  impossibleIn,
  line,
  rowOf,
  shift,
  size,
  slots,
  tileOf,
} from "./chart.as";

const WEIGHT_SCALE: f64 = 256;
/** An entry of the list that `rulesInBand` and `listSplits` write: three doubles. */
const ENTRY = 24;

/** The projection's columns, for the rules of productions that have arguments. */
let heads = 0;
let rests = 0;
let shares = 0;
/** For each symbol: its weight over no words, and what it weighs above its slot. */
let emptyWeights = 0;
let surpluses = 0;
let list = 0;
let sums = 0;
let leftOut: f64 = 0;

/** `layout` has addresses, which `../inside-chart.ts` writes. */
export function openRules(layout: i32): void {
  heads = load<i32>(layout);
  rests = load<i32>(layout, 4);
  shares = load<i32>(layout, 8);
  emptyWeights = load<i32>(layout, 12);
  surpluses = load<i32>(layout, 16);
  list = load<i32>(layout, 20);
  sums = 0;
}

/** No phrase of this symbol between two nodes weighs less. */
export function weight(symbol: i32, start: i32, end: i32): f64 {
  if (start == end) return emptyWeight(symbol);
  const place = size - end;
  const row = inline.always(rowOf(slotOf(symbol), size - start, place >> 5));
  if (row == 0) return Infinity;
  const cell = <i32>load<u16>(row + (place & (BLOCK - 1)) * 2);
  return cell == IMPOSSIBLE ? Infinity : <f64>((cell << shift) + surplusOf(symbol)) / WEIGHT_SCALE;
}

/** The same for one symbol followed by another, at the best split. */
export function pairWeight(left: i32, right: i32, start: i32, end: i32): f64 {
  if (right == 0) return inline.always(weight(left, start, end));
  const least = inline.always(leastSum(slotOf(left), slotOf(right), size - start, size - end));
  const surplus = surplusOf(left) + surplusOf(right);
  let best = least < IMPOSSIBLE ? <f64>((least << shift) + surplus) / WEIGHT_SCALE : Infinity;
  if (mayBeEmpty(right)) best = min(best, weight(left, start, end) + emptyWeight(right));
  if (mayBeEmpty(left)) best = min(best, emptyWeight(left) + weight(right, start, end));
  return best;
}

/**
 * Lists the rules from `first` up to `last` whose share and estimate together are at least `low`
 * and under `high`, each with its estimate, and returns how many. That of a rule with no symbol is 0.
 */
export function rulesInBand(first: i32, last: i32, start: i32, end: i32, low: f64, high: f64): i32 {
  let least = Infinity;
  let entry = list;
  for (let rule = first; rule < last; rule++) {
    const head = <i32>load<u16>(heads + rule * 2);
    const rest = <i32>load<u16>(rests + rule * 2);
    const estimate = head == 0 ? 0 : inline.always(pairWeight(head, rest, start, end));
    const total = load<f64>(shares + rule * 8) + estimate;
    if (total >= high) {
      least = total < least ? total : least;
    } else if (total >= low) {
      store<f64>(entry, <f64>rule);
      store<f64>(entry, estimate, 8);
      entry += ENTRY;
    }
  }
  leftOut = least;
  return (entry - list) / ENTRY;
}

/** The least weight among the rules that were above the last band. */
export function leastLeftOut(): f64 {
  return leftOut;
}

/** Lists the nodes at which two symbols could meet, each with both weights. Returns how many. */
export function listSplits(left: i32, right: i32, start: i32, end: i32): i32 {
  let entry = mayBeEmpty(left) ? listSplit(list, left, right, start, start, end) : list;
  for (let block = (size - start - 1) >> 5; block >= (size - end) >> 5; block--) {
    let splits = splitsIn(block, slotOf(left), slotOf(right), size - start, size - end);
    sums += 1 + popcnt(splits);
    for (; splits != 0; splits &= splits - 1) {
      entry = listSplit(entry, left, right, start, size - block * BLOCK - ctz(splits), end);
    }
  }
  if (start < end && mayBeEmpty(right)) entry = listSplit(entry, left, right, start, end, end);
  return (entry - list) / ENTRY;
}

/** How many splits have been tried since this was last asked. */
export function sumsTried(): i32 {
  const tried = sums;
  sums = 0;
  return tried;
}

function listSplit(entry: i32, left: i32, right: i32, start: i32, split: i32, end: i32): i32 {
  const before = weight(left, start, split);
  const after = weight(right, split, end);
  store<f64>(entry, <f64>split);
  store<f64>(entry, before, 8);
  store<f64>(entry, after, 16);
  return before + after < Infinity ? entry + ENTRY : entry;
}

/** Over the splits that leave both slots some words. `start` and `end` are places. */
function leastSum(left: i32, right: i32, start: i32, end: i32): i32 {
  let least = IMPOSSIBLE;
  for (let block = (start - 1) >> 5; block >= end >> 5; block--) {
    sums++;
    let splits = inline.always(splitsIn(block, left, right, start, end));
    if (splits == 0) continue;
    sums += popcnt(splits);
    const row = inline.always(rowOf(left, start, block));
    const addresses = inline.always(tileOf(block, end >> 5)) + right * 4 + line;
    do {
      const split = ctz(splits);
      const cell = load<i32>(addresses + split * line) + (end & (BLOCK - 1)) * 2;
      const excess = <i32>load<u16>(row + split * 2) + <i32>load<u16>(cell) - least;
      // The lesser of the two, without a branch to mispredict.
      least += excess & (excess >> 31);
    } while ((splits &= splits - 1) != 0);
  }
  return least;
}

/** The places of a block, between two others, at which one slot can end and another has a row. */
function splitsIn(block: i32, left: i32, right: i32, start: i32, end: i32): i32 {
  let splits = load<i32>(inline.always(tileOf(block, end >> 5)) + right * 4);
  if (block == end >> 5) splits &= -2 << end;
  if (block == start >> 5) splits &= ~(-1 << start);
  const row = splits == 0 ? 0 : inline.always(rowOf(left, start, block));
  if (row == 0) return 0;
  const low = inline.always(impossibleIn(v128.load(row), v128.load(row, 16)));
  const high = inline.always(impossibleIn(v128.load(row, 32), v128.load(row, 48)));
  return splits & ~(low | (high << 16));
}

function slotOf(symbol: i32): i32 {
  return <i32>load<u16>(slots + symbol * 2);
}

function surplusOf(symbol: i32): i32 {
  return <i32>load<u16>(surpluses + symbol * 2);
}

function mayBeEmpty(symbol: i32): bool {
  return <i32>load<u16>(emptyWeights + symbol * 2) != IMPOSSIBLE;
}

function emptyWeight(symbol: i32): f64 {
  return mayBeEmpty(symbol) ? <f64>load<u16>(emptyWeights + symbol * 2) / WEIGHT_SCALE : Infinity;
}
