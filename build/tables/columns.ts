import type { Column } from "../../src/tables/envelope.ts";
import type { Columns } from "./write-envelope.ts";

/**
 * Only a column this long is narrowed, as in a very large lexicon. The search loops are fastest
 * when each of them meets one type of array.
 */
const FEWEST_NARROWED = 200_000;

/** The columns, with each of those named in the narrowest type that holds it. None may be negative. */
export function narrowed(columns: Columns, names = Object.keys(columns)): Columns {
  return { ...columns, ...Object.fromEntries(names.map((name) => [name, narrow(columns[name]!)])) };
}

function narrow(column: Column): Column {
  if (column.length < FEWEST_NARROWED) return column;
  let most = 0;
  for (let at = 0; at < column.length; at++) most = Math.max(most, column[at]!);
  if (most > 0xffff) return column;
  return most > 0xff ? new Uint16Array(column) : new Uint8Array(column);
}

/** Where each run begins when they are laid end to end, and where the last one ends. */
export function offsetsOf(runs: readonly ArrayLike<unknown>[]): Int32Array {
  const start = new Int32Array(runs.length + 1);
  runs.forEach((run, index) => (start[index + 1] = start[index]! + run.length));
  return start;
}

/** Lists of integers laid end to end as `name`, with their offsets as `name.start`. */
export function runColumns(name: string, runs: readonly ArrayLike<number>[]): Columns {
  const start = offsetsOf(runs);
  const values = new Int32Array(start.at(-1)!);
  runs.forEach((run, index) => values.set(run, start[index]));
  return { [name]: values, [`${name}.start`]: start };
}

/** The columns that `Part.strings` reads. */
export function stringColumns(name: string, strings: readonly string[]): Columns {
  const start = offsetsOf(strings);
  const units = new Uint16Array(start.at(-1)!);
  strings.forEach((text, index) => {
    for (let n = 0; n < text.length; n++) units[start[index]! + n] = text.charCodeAt(n);
  });
  return narrowed({ [`${name}.units`]: units, [`${name}.start`]: start });
}

/** Orders strings by UTF-16 units, as `Strings.find` expects, whatever the locale. */
export function byUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Numbers things in the order in which they are first seen. Of those with one key, the first is kept. */
export class Numbering<T> {
  private readonly numbers = new Map<unknown, number>();
  readonly values: T[] = [];

  constructor(private readonly keyOf: (value: T) => unknown = (value) => value) {}

  of(value: T): number {
    const key = this.keyOf(value);
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.values.push(value) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  find(value: T): number | undefined {
    return this.numbers.get(this.keyOf(value));
  }
}
