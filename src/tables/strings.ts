import type { Naturals } from "./envelope.ts";

/** A short list, such as the names of categories, keeps the strings that it has been asked for. */
const MOST_REMEMBERED = 2048;

/** A list of strings kept as UTF-16 units and offsets, so that loading it builds no string. */
export class Strings {
  private decoded: (string | undefined)[] | undefined;

  constructor(
    private readonly units: Naturals,
    private readonly start: Naturals,
  ) {}

  get count(): number {
    return this.start.length - 1;
  }

  length(index: number): number {
    return this.start[index + 1]! - this.start[index]!;
  }

  /** The unit at `offset` in a string, or -1 past its end, so that a prefix sorts first. */
  unit(index: number, offset: number): number {
    const at = this.start[index]! + offset;
    return at < this.start[index + 1]! ? this.units[at]! : -1;
  }

  get(index: number): string {
    if (this.count > MOST_REMEMBERED) return this.decode(index);
    // oxlint-disable-next-line unicorn/no-new-array
    this.decoded ??= new Array<string | undefined>(this.count);
    return (this.decoded[index] ??= this.decode(index));
  }

  private decode(index: number): string {
    let text = "";
    for (let at = this.start[index]!; at < this.start[index + 1]!; at++) {
      text += String.fromCharCode(this.units[at]!);
    }
    return text;
  }

  equals(index: number, text: string): boolean {
    return this.length(index) === text.length && this.compare(index, text) === 0;
  }

  /** Binary search, for a list sorted by UTF-16 units. Gives -1 if the text is absent. */
  find(text: string): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, text) < 0) low = middle + 1;
      else high = middle;
    }
    return low < this.count && this.equals(low, text) ? low : -1;
  }

  /** Narrows sorted strings that agree up to `offset` to those that have `unit` there. */
  narrow(range: { low: number; high: number }, offset: number, unit: number): void {
    range.low = this.firstFrom(range.low, range.high, offset, unit);
    range.high = this.firstFrom(range.low, range.high, offset, unit + 1);
  }

  /** Among sorted strings that agree up to `offset`, the first that has at least `unit` there. */
  firstFrom(from: number, to: number, offset: number, unit: number): number {
    let low = from;
    let high = to;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.unit(middle, offset) < unit) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.count; index++) yield this.get(index);
  }

  private compare(index: number, text: string): number {
    for (let offset = 0; offset < text.length; offset++) {
      const difference = this.unit(index, offset) - text.charCodeAt(offset);
      if (difference !== 0) return difference;
    }
    return this.length(index) - text.length;
  }
}
