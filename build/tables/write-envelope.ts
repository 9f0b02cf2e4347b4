import { Packr } from "msgpackr/pack";
import {
  ALIGNMENT,
  checksum,
  type Column,
  COLUMN_TYPES,
  type ColumnEntry,
  type ColumnType,
  FORMAT_NAME,
  FORMAT_VERSION,
  type Header,
} from "../../src/tables/envelope.ts";
import { Part } from "../../src/tables/part.ts";

export type Columns = Record<string, Column>;

/** A part before it is written: a small description, and the bulk as typed columns. */
export interface PartContent {
  meta: unknown;
  columns: Columns;
}

const packr = new Packr({ useRecords: false, variableMapSize: true, skipValues: [undefined] });

/** Writes the form that `src/tables/envelope.ts` describes. */
export function writeEnvelope({ meta, columns }: PartContent): {
  bytes: Uint8Array;
  checksum: number;
} {
  const entries: ColumnEntry[] = [];
  let size = 0;
  for (const [name, column] of Object.entries(columns)) {
    entries.push([name, typeOf(column), size, column.length]);
    size += column.byteLength + padding(column.byteLength);
  }
  const data = new Uint8Array(size);
  for (const [name, , offset] of entries) {
    const column = columns[name]!;
    data.set(new Uint8Array(column.buffer, column.byteOffset, column.byteLength), offset);
  }
  const header = pack({ meta, columns: entries } satisfies Header);
  const sum = checksum(header, data);
  const wrap = (pad: number): Uint8Array =>
    pack({
      format: FORMAT_NAME,
      version: FORMAT_VERSION,
      checksum: sum,
      header,
      pad: new Uint8Array(pad),
      data,
    });
  return { bytes: wrap(padding(wrap(0).length - size)), checksum: sum };
}

/** A part as the runtime would load it, without writing it first. */
export function asPart({ meta, columns }: PartContent): Part {
  const envelope = { checksum: 0, meta, columns: new Map(Object.entries(columns)) };
  return new Part(envelope, "a part being built");
}

/** Copies, because the packer returns a view of a buffer that it goes on using. */
function pack(value: unknown): Uint8Array {
  return new Uint8Array(packr.pack(value));
}

function padding(length: number): number {
  return (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;
}

function typeOf(column: Column): ColumnType {
  const types = Object.keys(COLUMN_TYPES) as ColumnType[];
  return types.find((type) => column instanceof COLUMN_TYPES[type])!;
}
