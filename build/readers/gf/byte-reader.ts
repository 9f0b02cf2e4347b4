import { refusal } from "../../diagnostics.ts";
import { SOURCE_LIMITS } from "../../limits.ts";

const MAX_INT_BYTES = 10;

// A token may begin with U+FEFF, which a decoder drops by default.
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/**
 * The primitive encodings of a `.pgf` file. Every count is checked against the bytes that remain
 * before anything is allocated for it, and every error gives its byte offset.
 */
export class ByteReader {
  offset = 0;
  /** What is being read, for messages. */
  section = "the header";
  private nesting = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  fail(code: string, offset: number, message: string, hint?: string): never {
    throw refusal(code, { file: this.file }, `at byte offset ${offset}: ${message}`, hint);
  }

  malformed(offset: number, fault: string): never {
    this.fail(
      "malformed-pgf",
      offset,
      `${fault}, in ${this.section}`,
      'The file is damaged, or has a layout other than PGF 2.1 and 1.0, such as that of GF\'s "majestic" runtime. Make it again with `gf -make` from GF 3.2 to 3.12.',
    );
  }

  byte(): number {
    return this.bytes[this.take(1)]!;
  }

  short(): number {
    return this.view.getUint16(this.take(2));
  }

  float(): number {
    return this.view.getFloat64(this.take(8));
  }

  /** Seven bits a byte, lowest first. Only the low 32 count, as two's complement. */
  int(): number {
    const start = this.offset;
    let value = 0;
    for (let shift = 0; shift < 7 * MAX_INT_BYTES; shift += 7) {
      const byte = this.byte();
      if (shift < 32) value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    this.malformed(start, `a number is longer than ${MAX_INT_BYTES} bytes`);
  }

  /** A number that points into a list of `limit` things. */
  index(limit: number, what: string): number {
    const start = this.offset;
    const index = this.int();
    if (index < 0 || index >= limit) this.malformed(start, `there is no ${what} ${index}`);
    return index;
  }

  /** A byte that chooses one of `choices` layouts. */
  tag(choices: number, what: string): number {
    const tag = this.byte();
    if (tag >= choices) this.malformed(this.offset - 1, `${tag} is no kind of ${what}`);
    return tag;
  }

  /** A name, counted in bytes. Old compilers wrote Latin-1. */
  name(): string {
    const start = this.take(this.count());
    const bytes = this.bytes.subarray(start, this.offset);
    try {
      return utf8.decode(bytes);
    } catch {
      return Buffer.from(bytes).toString("latin1");
    }
  }

  /** UTF-8, counted in code points. */
  text(): string {
    const length = this.count();
    const start = this.offset;
    for (let n = 0; n < length; n++) {
      const lead = this.byte();
      if (lead >= 0xc0) this.take(lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1);
    }
    try {
      return utf8.decode(this.bytes.subarray(start, this.offset));
    } catch {
      this.malformed(start, "a string is not UTF-8");
    }
  }

  list<T>(element: () => T): T[] {
    const elements: T[] = [];
    for (let left = this.count(); left > 0; left--) elements.push(element());
    return elements;
  }

  /** Reads something that may contain its like, without letting the file overflow the stack. */
  nested<T>(read: () => T): T {
    if (++this.nesting > SOURCE_LIMITS.pgfNesting) {
      this.malformed(this.offset, `things are nested more than ${SOURCE_LIMITS.pgfNesting} deep`);
    }
    const value = read();
    this.nesting--;
    return value;
  }

  private count(): number {
    const start = this.offset;
    const count = this.int();
    if (count < 0) this.malformed(start, `a count is ${count}`);
    if (count > this.remaining) {
      this.truncated(start, `${count} things should follow, but only ${this.remaining} bytes do`);
    }
    return count;
  }

  /** Steps over some bytes, and gives the offset of the first. */
  private take(length: number): number {
    if (length > this.remaining) this.truncated(this.bytes.length, "the file ends too soon");
    this.offset += length;
    return this.offset - length;
  }

  private truncated(offset: number, fault: string): never {
    this.fail(
      "truncated-pgf",
      offset,
      `${fault}, in ${this.section}`,
      "The file is cut short, or has a layout other than PGF 2.1 and 1.0. Copy it or make it again.",
    );
  }
}
