// Where the program and the pass's working memory are.

import { shift, VECTOR } from "./chart.as";

/** With two cells at their ceiling, a term of this weight still does not saturate. */
const HEAVIEST_TERM: u16 = 0x1f00;

/** A slot's four runs of terms, by where each begins. */
export const RUNS = 16;
export const UNARY = 0;
export const BINARY = 4;
export const BINARY_IN_CYCLE = 8;
export const UNARY_IN_CYCLE = 12;

/** A function is compiled once for each width of row, which keeps its vectors in registers. */
@unmanaged
export class One {
  v0: v128;
}
@unmanaged
export class Two extends One {
  v1: v128;
}
@unmanaged
export class Three extends Two {
  v2: v128;
}
@unmanaged
export class Four extends Three {
  v3: v128;
}

export let slotCount = 0;
export let runs = 0;
export let kept = 0;
export let parents = 0;
export let rights = 0;
export let weights = 0;
export let cycles = 0;
export let cyclesEnd = 0;

/** A row for each slot, which terms lower. All are impossible between blocks. */
export let working = 0;
/** For each slot of a cycle, its working row as it was when its terms were last applied. */
export let applied = 0;
/** A bit for each slot that has been lowered, and one for each that a cycle has visited. */
export let lowered = 0;
export let visited = 0;
/** Room for two lists. */
export let liveTerms = 0;
export let leftChildren = 0;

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
  for (let at = weights; at < weights + termCount * 2; at += VECTOR) {
    v128.store(at, i16x8.min_u(i16x8.shr_u(v128.load(at), shift), i16x8.splat(HEAVIEST_TERM)));
  }
}

/** The first lowered slot from `first` on, whose bit it clears, or else `end`. */
export function takeNext(first: i32, end: i32): i32 {
  let word = first >> 5;
  let bits = load<i32>(lowered + word * 4) & (-1 << first);
  while (bits == 0 && (word + 1) * 32 < end) bits = load<i32>(lowered + ++word * 4);
  const slot = word * 32 + ctz(bits);
  if (slot >= end) return end;
  store<i32>(lowered + word * 4, load<i32>(lowered + word * 4) & ~(1 << slot));
  return slot;
}

export function setBit(bits: i32, slot: i32): void {
  const word = bits + (slot >> 5) * 4;
  store<i32>(word, load<i32>(word) | (1 << slot));
}

export function width<Row>(): i32 {
  return <i32>offsetof<Row>() / VECTOR;
}

export function bytes<Row>(): i32 {
  return <i32>offsetof<Row>();
}
