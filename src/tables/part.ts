import * as v from "valibot";
import { type Column, damaged, type Envelope, type Naturals } from "./envelope.ts";
import { Strings } from "./strings.ts";

/**
 * One section of a grammar's tables. Its accessors validate as they hand columns out, so that a
 * view checks everything once in its constructor and the search loops can trust what they read.
 */
export class Part {
  constructor(
    private readonly envelope: Envelope,
    private readonly what: string,
  ) {}

  /** Fails with a named error unless the condition holds. */
  check(condition: boolean, cause: string): asserts condition {
    if (!condition) throw damaged(this.what, cause);
  }

  meta<Schema extends v.GenericSchema>(schema: Schema): v.InferOutput<Schema> {
    return this.read(schema, this.envelope.meta);
  }

  read<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
    const result = v.safeParse(schema, value);
    this.check(result.success, "the description of a part is malformed");
    return result.output;
  }

  bytes(name: string, length?: number): Uint8Array {
    return this.column(name, Uint8Array, length);
  }

  shorts(name: string, length?: number): Uint16Array {
    return this.column(name, Uint16Array, length);
  }

  /** Integers that the caller checks itself, or that index nothing. */
  ints(name: string, length?: number): Int32Array {
    return this.column(name, Int32Array, length);
  }

  floats(name: string, length?: number): Float64Array {
    return this.column(name, Float64Array, length);
  }

  /** Integers from `least` up to, but not including, `limit`. */
  indexes(name: string, length: number | undefined, limit: number, least = 0): Int32Array {
    return this.within(name, this.ints(name, length), least, limit);
  }

  /** The same, for a column that `narrowed` wrote. */
  narrowIndexes(name: string, length: number | undefined, limit: number): Naturals {
    return this.within(name, this.naturals(name, length), 0, limit);
  }

  /** The same, for a column of 16 bits. */
  shortIndexes(name: string, length: number | undefined, limit: number): Uint16Array {
    return this.within(name, this.shorts(name, length), 0, limit);
  }

  /** Bytes that are 0 or 1. */
  flags(name: string): Uint8Array {
    return this.within(name, this.bytes(name), 0, 2);
  }

  /** Where each of `count` runs begins in a column of `total` entries, and where the last ends. */
  offsets(name: string, count: number | undefined, total: number): Int32Array {
    return this.ascending(name, this.ints(name), count, total);
  }

  /** The same, for a column that `narrowed` wrote. */
  narrowOffsets(name: string, count: number | undefined, total: number): Naturals {
    return this.ascending(name, this.naturals(name), count, total);
  }

  /** Weights of zero or more, which best-first search relies on. Infinity means impossible. */
  weights(name: string, length?: number): Float64Array {
    const column = this.floats(name, length);
    this.check(noneNegative(column), `column ${name} holds a weight below zero`);
    return column;
  }

  /** The two columns that `stringColumns` writes. */
  strings(name: string, count?: number): Strings {
    const units = this.naturals(`${name}.units`);
    return new Strings(units, this.narrowOffsets(`${name}.start`, count, units.length));
  }

  private naturals(name: string, length?: number): Naturals {
    const column = this.envelope.columns.get(name);
    if (column instanceof Uint8Array) return this.bytes(name, length);
    return column instanceof Uint16Array ? this.shorts(name, length) : this.ints(name, length);
  }

  private within<T extends Naturals>(name: string, column: T, least: number, limit: number): T {
    this.check(allWithin(column, least, limit), `column ${name} points out of range`);
    return column;
  }

  private ascending<T extends Naturals>(
    name: string,
    column: T,
    count: number | undefined,
    total: number,
  ): T {
    const whole = count === undefined || column.length === count + 1;
    const sound = whole && column[0] === 0 && column.at(-1) === total && isAscending(column);
    this.check(sound, `column ${name} is not a list of offsets`);
    return column;
  }

  private column<T extends Column>(name: string, type: new () => T, length?: number): T {
    const column = this.envelope.columns.get(name);
    this.check(column instanceof type, `column ${name} is missing`);
    this.check(length === undefined || column.length === length, `column ${name} has a wrong size`);
    return column;
  }
}

function allWithin(column: Naturals, least: number, limit: number): boolean {
  for (let n = 0; n < column.length; n++) {
    if (column[n]! < least || column[n]! >= limit) return false;
  }
  return true;
}

function isAscending(column: Naturals): boolean {
  for (let n = 1; n < column.length; n++) if (column[n]! < column[n - 1]!) return false;
  return true;
}

function noneNegative(column: Float64Array): boolean {
  for (let n = 0; n < column.length; n++) if (!(column[n]! >= 0)) return false;
  return true;
}
