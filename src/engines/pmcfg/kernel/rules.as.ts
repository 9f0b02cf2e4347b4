// Reads a full chart for the search: what each rule of a goal would weigh over its span.

import { IMPOSSIBLE, LONGEST, RECORD, records, rowOffsets, ROWS, SHORTEST } from "./cells.as";
import { shift } from "./cells.as";

const WEIGHT_SCALE: f64 = 256;
/** An entry of the list that `rulesInBand` writes: an estimate and a rule, both as doubles. */
const ENTRY = 16;

/** The projection's columns, for the rules of productions that have arguments. */
let heads = 0;
let rests = 0;
let shares = 0;
/** For each symbol, its weight over no words. */
let emptyWeights = 0;
let list = 0;
/** What 1 in a cell weighs. */
let unit: f64 = 0;
let sums = 0;
let leftOut: f64 = 0;

export function openRules(headsAt: i32, restsAt: i32, sharesAt: i32, emptyAt: i32, at: i32): void {
  heads = headsAt;
  rests = restsAt;
  shares = sharesAt;
  emptyWeights = emptyAt;
  list = at;
  unit = <f64>(1 << shift) / WEIGHT_SCALE;
  sums = 0;
}

/**
 * Lists the rules from `first` up to `last` whose share and estimate together are at least `low`
 * and under `high`, and returns how many. A rule with no symbol has an estimate of 0.
 */
export function rulesInBand(first: i32, last: i32, start: i32, end: i32, low: f64, high: f64): i32 {
  let least = Infinity;
  let entry = list;
  for (let rule = first; rule < last; rule++) {
    const head = <i32>load<u16>(heads + rule * 2);
    const rest = <i32>load<u16>(rests + rule * 2);
    const estimate = head == 0 ? 0 : inline.always(pairWeight(head, rest, start, end));
    const weight = load<f64>(shares + rule * 8) + estimate;
    if (weight >= high) {
      least = weight < least ? weight : least;
    } else if (weight >= low) {
      store<f64>(entry, estimate);
      store<f64>(entry, <f64>rule, 8);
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

/** How many splits have been tried since this was last asked. */
export function sumsTried(): i32 {
  const tried = sums;
  sums = 0;
  return tried;
}

/** The weight of one symbol followed by another over a span, at the best split. */
export function pairWeight(left: i32, right: i32, start: i32, end: i32): f64 {
  const length = end - start;
  const leftRecord = records + left * RECORD;
  const rightRecord = records + right * RECORD;
  const least = inline.always(leastSum(leftRecord, rightRecord, start, length));
  let best = least < IMPOSSIBLE ? <f64>least * unit : Infinity;
  const leftEmpty = <i32>load<u16>(emptyWeights + left * 2);
  const rightEmpty = <i32>load<u16>(emptyWeights + right * 2);
  if (rightEmpty != IMPOSSIBLE) {
    const weight = inline.always(cellWeight(leftRecord, leftEmpty, start, length));
    const total = weight + <f64>rightEmpty / WEIGHT_SCALE;
    best = total < best ? total : best;
  }
  if (leftEmpty != IMPOSSIBLE) {
    const total =
      <f64>leftEmpty / WEIGHT_SCALE + cellWeight(rightRecord, rightEmpty, start, length);
    best = total < best ? total : best;
  }
  return best;
}

/** Over the splits that leave both symbols some words. */
function leastSum(left: i32, right: i32, start: i32, length: i32): i32 {
  const first = max(<i32>load<u16>(left, SHORTEST), length - <i32>load<u16>(right, LONGEST));
  const last = min(<i32>load<u16>(left, LONGEST), length - <i32>load<u16>(right, SHORTEST));
  if (first > last) return IMPOSSIBLE;
  sums += last - first + 1;
  const offsets = rowOffsets;
  const leftRows = load<i32>(left, ROWS) + start * 2;
  const rightRows = load<i32>(right, ROWS) + start * 2;
  let least = IMPOSSIBLE;
  for (let split = first; split <= last; split++) {
    const a = <i32>load<u16>(leftRows + load<i32>(offsets + split * 4));
    const b = <i32>load<u16>(rightRows + load<i32>(offsets + (length - split) * 4) + split * 2);
    // The lesser of the two, without a branch to mispredict.
    least += (a + b - least) & ((a + b - least) >> 31);
  }
  return least;
}

function cellWeight(record: i32, empty: i32, start: i32, length: i32): f64 {
  if (length == 0) return empty == IMPOSSIBLE ? Infinity : <f64>empty / WEIGHT_SCALE;
  if (length > <i32>load<u16>(record, LONGEST)) return Infinity;
  const row = load<i32>(record, ROWS) + load<i32>(rowOffsets + length * 4);
  const cell = <i32>load<u16>(row + start * 2);
  return cell == IMPOSSIBLE ? Infinity : <f64>cell * unit;
}
