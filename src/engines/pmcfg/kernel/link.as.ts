// Links a program for one sentence. Mispredicted branches cost more here than arithmetic does, so
// the terms that the sentence's words rule out are dropped and the rest are sorted by kind. Each
// kind then has a loop that does the same thing to every term.

import { HEAVIEST_TERM, RECORD, records, rowOffset, ROWS } from "./cells.as";
import { shift, size, symbolCount, VECTOR, vectorsAt, WORKING } from "./cells.as";

/** A term of the program. */
const TERM = 8;
const PARENT = 0;
const LEFT = 2;
const RIGHT = 4;
const WEIGHT = 6;

/** In a symbol's record: twice the terms and seeds that may still build it, plus LONG. */
const BUILDERS = 8;
/** How many terms may still use it. */
const USERS = WORKING;
/** Set if it can be longer than one lattice step. */
const LONG = 1;

/**
 * A linked term: its parent's working row, its children, and a weight. A child is its working row in
 * a unary term, its record in a cubic one, and otherwise its cells.
 */
export const LINKED = 16;
export const LINKED_LEFT = 4;
export const LINKED_RIGHT = 8;
export const LINKED_WEIGHT = 12;

/** The kinds of linked term. A word is a child that is one lattice step long. */
export const TWO_WORDS = 0;
export const WORD_FIRST = 1;
export const WORD_LAST = 2;
export const CUBIC = 3;
export const ONE_WORD = 4;
export const UNARY = 6;
/** Not terms: the working row, cells and record of each symbol in use. */
export const SYMBOLS = 5;
const KINDS = 7;

const firsts = memory.data(KINDS * 4, 4);
const ends = memory.data(KINDS * 4, 4);

/** For each cycle of unary terms, its first linked term and the one after its last. */
export let cycles = 0;
export let cyclesEnd = 0;

/** How many symbols have cells of their own. */
let charted = 0;

/** Announces a `seed` to come. */
export function mark(symbol: i32, length: i32): void {
  const record = records + symbol * RECORD;
  store<i32>(record, (load<i32>(record, BUILDERS) + 2) | (<i32>(length > 1)), BUILDERS);
}

/**
 * Links the program, whose list of cycles follows it and is rewritten in place. It uses the memory
 * from `free` on: at most LINKED + 4 bytes for each term and each symbol. The working rows come next,
 * then the cells of the first `lasting` symbols. Returns where the working rows begin.
 */
export function link(
  program: i32,
  programEnd: i32,
  listEnd: i32,
  start: i32,
  lasting: i32,
  free: i32,
): i32 {
  // A unary term has the empty symbol, 0, as its right child.
  store<i32>(records, 1 << 30, BUILDERS);
  countBuilders(program, programEnd);
  const keptEnd = keepBuildable(program, programEnd, free);
  add(records + start * RECORD + USERS, 1);
  const kept = keepUsed(free, keptEnd);
  const rows = layOutLists((keptEnd + VECTOR) & -VECTOR);
  placeCells(placeRows(rows), records + lasting * RECORD);
  cycles = programEnd;
  cyclesEnd = listEnd;
  let done = kept;
  for (let bound = programEnd; bound < listEnd; bound += 4) {
    done = linkTerms(done, keptEnd, program + load<i32>(bound) * TERM);
    store<i32>(bound, endOf(UNARY));
  }
  linkTerms(done, keptEnd, programEnd);
  return rows;
}

/** How many linked terms there are of one kind. */
export function count(kind: i32): i32 {
  return (endOf(kind) - firstOf(kind)) / LINKED;
}

/** How many sets of cells there are. */
export function cellSets(): i32 {
  return charted + 1;
}

export function firstOf(kind: i32): i32 {
  return load<i32>(firsts + kind * 4);
}

export function endOf(kind: i32): i32 {
  return load<i32>(ends + kind * 4);
}

function countBuilders(program: i32, programEnd: i32): void {
  const table = records;
  for (let term = program; term < programEnd; term += TERM) {
    const parent = recordAt(table, term + PARENT);
    store<i32>(parent, (load<i32>(parent, BUILDERS) + 2) | LONG, BUILDERS);
  }
}

/**
 * Going up from the words, lists the terms whose children can be built, and returns the list's end.
 * This pass and the next find nearly all that can be dropped; any that stay only cost time.
 */
function keepBuildable(program: i32, programEnd: i32, list: i32): i32 {
  const table = records;
  let end = list;
  for (let term = program; term < programEnd; term += TERM) {
    const kept = inline.always(isBuildable(table, term));
    add(recordAt(table, term + PARENT) + BUILDERS, kept * 2 - 2);
    store<i32>(end, term);
    end += kept * 4;
  }
  for (let at = list; at < end; at += 4) inline.always(addUsers(table, load<i32>(at), 1));
  return end;
}

/** Going down, keeps those whose parent is used, and counts their kinds. Returns the list's start. */
function keepUsed(list: i32, end: i32): i32 {
  const table = records;
  memory.fill(ends, 0, KINDS * 4);
  let first = end;
  for (let at = end - 4; at >= list; at -= 4) {
    const term = load<i32>(at);
    const parent = recordAt(table, term + PARENT);
    if ((inline.always(isBuildable(table, term)) & i32(load<i32>(parent, USERS) != 0)) != 0) {
      store<i32>((first -= 4), term);
      add(<i32>ends + inline.always(kindOf(table, term)) * 4, 1);
    } else {
      add(parent + BUILDERS, -2);
      inline.always(addUsers(table, term, -1));
    }
  }
  return first;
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

/** Gives a working row to each symbol that is both built and used. Returns where they end. */
function placeRows(rows: i32): i32 {
  const bytes = vectorsAt(1) * VECTOR;
  const end = records + symbolCount * RECORD;
  let listed = firstOf(SYMBOLS);
  let top = rows;
  for (let record = records + RECORD; record < end; record += RECORD) {
    const placed = i32(load<i32>(record, BUILDERS) >= 2) & i32(load<i32>(record, USERS) != 0);
    store<i32>(record, top & -placed, WORKING);
    store<i32>(listed, top);
    store<i32>(listed, record, LINKED_RIGHT);
    listed += LINKED & -placed;
    top += bytes & -placed;
  }
  store<i32>(ends + SYMBOLS * 4, listed);
  return top;
}

/** Symbols from `fleeting` on are read only in their working rows, so they share one set of cells. */
function placeCells(cells: i32, fleeting: i32): void {
  const triangle = rowOffset(size + 1);
  charted = 0;
  for (let at = firstOf(SYMBOLS), end = endOf(SYMBOLS); at < end; at += LINKED) {
    const record = load<i32>(at, LINKED_RIGHT);
    store<i32>(record, cells + charted * triangle, ROWS);
    store<i32>(at, cells + charted * triangle, LINKED_LEFT);
    charted += i32(record < fleeting);
  }
}

/** Links the listed terms that lie before `limit` in the program, and returns where it stopped. */
function linkTerms(list: i32, end: i32, limit: i32): i32 {
  const table = records;
  let at = list;
  for (; at < end && load<i32>(at) < limit; at += 4) {
    const term = load<i32>(at);
    const parent = load<i32>(recordAt(table, term + PARENT), WORKING);
    const left = recordAt(table, term + LEFT);
    const right = recordAt(table, term + RIGHT);
    // A symbol may have lost its last builder or user after this term was kept.
    if ((inline.always(isBuildable(table, term)) & i32(parent != 0)) == 0) continue;
    const kind = inline.always(kindOf(table, term));
    const linked = endOf(kind);
    store<i32>(ends + kind * 4, linked + LINKED);
    store<i32>(linked, parent);
    const child = load<i32>(left + select<i32>(WORKING, ROWS, kind >= ONE_WORD));
    store<i32>(linked, select<i32>(left, child, kind == CUBIC), LINKED_LEFT);
    store<i32>(linked, select<i32>(right, load<i32>(right, ROWS), kind == CUBIC), LINKED_RIGHT);
    const weight = (<i32>load<u16>(term, WEIGHT)) >> shift;
    store<u16>(linked, min(weight, <i32>HEAVIEST_TERM), LINKED_WEIGHT);
  }
  return at;
}

function isBuildable(table: i32, term: i32): i32 {
  return (
    i32(load<i32>(recordAt(table, term + LEFT), BUILDERS) >= 2) &
    i32(load<i32>(recordAt(table, term + RIGHT), BUILDERS) >= 2)
  );
}

function kindOf(table: i32, term: i32): i32 {
  const left = load<i32>(recordAt(table, term + LEFT), BUILDERS) & LONG;
  const right = load<i32>(recordAt(table, term + RIGHT), BUILDERS) & LONG;
  return i32(load<u16>(term, RIGHT) == 0) * ONE_WORD + left * 2 + right;
}

function addUsers(table: i32, term: i32, amount: i32): void {
  add(recordAt(table, term + LEFT) + USERS, amount);
  add(recordAt(table, term + RIGHT) + USERS, amount);
}

function recordAt(table: i32, address: i32): i32 {
  return table + <i32>load<u16>(address) * RECORD;
}

function add(address: i32, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount);
}
