/**
 * Stands in for `msgpackr/unpack` in the page, at a tenth of its size. It reads the types of JSON,
 * and `bin`, which is all that `build/tables/write-envelope.ts` writes, and throws on anything else.
 */
export class Unpackr {
  unpack(bytes: Uint8Array): unknown {
    const reader = new Reader(bytes);
    const value = reader.value();
    if (reader.at !== bytes.length) throw new RangeError();
    return value;
  }
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

class Reader {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The type bytes are those of the MessagePack specification's "Formats" table. */
  value(): unknown {
    const type = this.unsigned(1);
    if (type < 0x80) return type;
    if (type < 0x90) return this.map(type - 0x80);
    if (type < 0xa0) return this.array(type - 0x90);
    if (type < 0xc0) return utf8.decode(this.take(type - 0xa0));
    if (type >= 0xe0) return type - 0x100;
    if (type === 0xc0) return null;
    if (type === 0xc2 || type === 0xc3) return type === 0xc3;
    if (type >= 0xc4 && type <= 0xc6) return this.take(this.unsigned(1 << (type - 0xc4)));
    if (type === 0xcb) return new DataView(Uint8Array.from(this.take(8)).buffer).getFloat64(0);
    if (type >= 0xcc && type <= 0xce) return this.unsigned(1 << (type - 0xcc));
    if (type >= 0xd0 && type <= 0xd2) return this.signed(1 << (type - 0xd0));
    if (type >= 0xdc) {
      const count = this.unsigned(type % 2 === 0 ? 2 : 4);
      return type < 0xde ? this.array(count) : this.map(count);
    }
    if (type >= 0xd9) return utf8.decode(this.take(this.unsigned(1 << (type - 0xd9))));
    throw new RangeError();
  }

  private take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw new RangeError();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  private unsigned(width: number): number {
    return this.take(width).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  private signed(width: number): number {
    const unused = 32 - 8 * width;
    return (this.unsigned(width) << unused) >> unused;
  }

  private array(count: number): unknown[] {
    const values = [];
    while (values.length < count) values.push(this.value());
    return values;
  }

  private map(count: number): object {
    const entries = [];
    while (entries.length < count) entries.push(this.array(2));
    return Object.fromEntries(entries);
  }
}
