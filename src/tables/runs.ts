import { firstAtLeast } from "../support/sorted.ts";
import type { Part } from "./part.ts";

/** Lists of integers below `limit`, laid end to end as `runColumns` writes them. */
export class Runs {
  readonly values: Int32Array;
  private readonly start: Int32Array;

  constructor(part: Part, name: string, count: number | undefined, limit: number) {
    this.values = part.indexes(name, undefined, limit);
    this.start = part.offsets(`${name}.start`, count, this.values.length);
  }

  get count(): number {
    return this.start.length - 1;
  }

  begin(run: number): number {
    return this.start[run]!;
  }

  end(run: number): number {
    return this.start[run + 1]!;
  }

  /** An entry of a run, or `undefined` past its end. */
  at(run: number, index: number): number | undefined {
    const at = this.start[run]! + index;
    return at < this.start[run + 1]! ? this.values[at] : undefined;
  }

  /** Whether a run that is sorted has a value. */
  includes(run: number, value: number): boolean {
    const at = firstAtLeast(this.values, this.begin(run), this.end(run), value);
    return at < this.end(run) && this.values[at] === value;
  }

  /** A copy of a run, or of its first few entries. */
  list(run: number, most = Infinity): number[] {
    const list: number[] = [];
    for (let at = this.begin(run); at < this.end(run) && list.length < most; at++) {
      list.push(this.values[at]!);
    }
    return list;
  }
}
