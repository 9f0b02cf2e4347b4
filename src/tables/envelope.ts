/**
 * The one stored form. Every file and KV value is this MessagePack map, in this order:
 *
 *     format    "hedgerow"
 *     version   FORMAT_VERSION
 *     checksum  of `header` and `data`
 *     header    bin: MessagePack of `Header`
 *     pad       bin: zeros that bring `data` to a multiple of 8
 *     data      bin: little-endian columns, each at a multiple of 8
 *
 * Loading takes typed-array views of `data` and copies nothing. The writer is
 * `build/tables/write-envelope.ts`.
 */
import { Unpackr } from "msgpackr/unpack";
import { TablesError } from "../errors.ts";

export const FORMAT_NAME = "hedgerow";
export const FORMAT_VERSION = 1;
export const ALIGNMENT = 8;

export const COLUMN_TYPES = {
  u8: Uint8Array,
  u16: Uint16Array,
  i32: Int32Array,
  f64: Float64Array,
} as const;

export type ColumnType = keyof typeof COLUMN_TYPES;
export type Column = Uint8Array | Uint16Array | Int32Array | Float64Array;
/** Whole numbers from 0, in the narrowest type that holds them if there are very many. */
export type Naturals = Uint8Array | Uint16Array | Int32Array;
export type ColumnEntry = [name: string, type: ColumnType, byteOffset: number, length: number];

export interface Header {
  meta: unknown;
  columns: ColumnEntry[];
}

export interface Envelope {
  checksum: number;
  meta: unknown;
  columns: Map<string, Column>;
}

/** How every envelope begins: a map of six entries, the first of them `format: "hedgerow"`. */
const MAGIC = `\x86\xa6format\xa8${FORMAT_NAME}`;

const unpackr = new Unpackr({ useRecords: false });

export function looksLikeTables(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** Detects damage, not forgery. Any one changed word changes the result. `data` is aligned. */
export function checksum(header: Uint8Array, data: Uint8Array): number {
  const words = new Int32Array(data.buffer, data.byteOffset, data.length >> 2);
  let even = header.length;
  let odd = data.length;
  for (let n = 0; n < header.length; n++) even = mix(even, header[n]!);
  for (let n = 0; n + 1 < words.length; n += 2) {
    even = mix(even, words[n]!);
    odd = mix(odd, words[n + 1]!);
  }
  return mix(even, odd) >>> 0;
}

function mix(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x9e3779b1);
  return (product << 13) | (product >>> 19);
}

/**
 * Opens an envelope. `what` names it in errors. One that is `nested` in another has been summed with
 * that one, and is taken at its word.
 */
export function readEnvelope(input: Uint8Array, what: string, nested = false): Envelope {
  if (!looksLikeTables(input)) {
    throw new TablesError("foreign-tables", `${what}: these bytes are not hedgerow tables.`);
  }
  const bytes = input.byteOffset % ALIGNMENT === 0 ? input : new Uint8Array(input);
  const outer = unpack(bytes, what);
  if (outer.version !== FORMAT_VERSION) {
    const found = typeof outer.version === "number" ? outer.version : "unknown";
    throw new TablesError(
      "tables-version",
      `${what}: the tables have format version ${found}; this runtime reads ${FORMAT_VERSION}.`,
    );
  }
  const { header, data } = outer;
  if (!(header instanceof Uint8Array) || !(data instanceof Uint8Array)) {
    throw damaged(what, "the header or the data is missing");
  }
  if (data.byteOffset % ALIGNMENT !== 0 || data.length % ALIGNMENT !== 0) {
    throw damaged(what, "the data is not aligned");
  }
  const sum = outer.checksum;
  if (typeof sum !== "number" || (!nested && sum !== checksum(header, data))) {
    throw damaged(what, "the checksum does not match");
  }
  const { meta, columns } = unpack(header, what);
  if (!Array.isArray(columns)) throw damaged(what, "the list of columns is missing");
  return { checksum: sum, meta, columns: new Map(columns.map((c) => viewColumn(c, data, what))) };
}

export function damaged(what: string, cause: string): TablesError {
  return new TablesError("damaged-tables", `${what}: the tables are damaged (${cause}).`);
}

function unpack(bytes: Uint8Array, what: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = unpackr.unpack(bytes);
  } catch {
    throw damaged(what, "they are cut short or are not valid MessagePack");
  }
  if (typeof value !== "object" || value === null) throw damaged(what, "a map was expected");
  return value as Record<string, unknown>;
}

function viewColumn(entry: unknown, data: Uint8Array, what: string): [string, Column] {
  if (!Array.isArray(entry)) throw damaged(what, "a column is not described");
  const [name, type, offset, length] = entry as ColumnEntry;
  if (typeof name !== "string" || typeof type !== "string" || !Object.hasOwn(COLUMN_TYPES, type)) {
    throw damaged(what, "a column has no name or no known type");
  }
  const View = COLUMN_TYPES[type];
  const fits =
    Number.isInteger(offset) &&
    Number.isInteger(length) &&
    offset >= 0 &&
    length >= 0 &&
    offset % ALIGNMENT === 0 &&
    offset + length * View.BYTES_PER_ELEMENT <= data.length;
  if (!fits) throw damaged(what, `column ${name} lies outside the data`);
  return [name, new View(data.buffer as ArrayBuffer, data.byteOffset + offset, length)];
}
