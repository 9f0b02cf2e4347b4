import { createHash } from "node:crypto";
import { readEnvelope } from "../../src/tables/envelope.ts";
import { type Manifest, type PartEntry, readManifest } from "../../src/tables/manifest.ts";
import { Grammar, pieceName } from "../../src/tables/grammar.ts";
import { type PartContent, writeEnvelope } from "./write-envelope.ts";

/** A grammar's tables in pieces, as KV holds them. */
export interface Tables {
  manifest: Manifest;
  /** Each part's bytes, by its name. */
  parts: Map<string, Uint8Array>;
}

export type Description = Omit<Manifest, "version" | "parts">;

const VERSION_DIGITS = 12;
const HASH_DIGITS = 32;
/** With its header, a piece of this size fits the 25 MiB of a KV value. */
const PIECE_BYTES = 24 * 1024 * 1024;

/** Writes the parts and names the result by its content. */
export function assemble(description: Description, contents: Map<string, PartContent>): Tables {
  const parts = new Map<string, Uint8Array>();
  const entries: PartEntry[] = [];
  for (const [part, content] of contents) {
    for (const [n, piece] of piecesOf(content).entries()) {
      const name = pieceName(part, n);
      const { bytes, checksum } = writeEnvelope(piece);
      parts.set(name, bytes);
      entries.push({ name, hash: hashOf(bytes), checksum, bytes: bytes.length });
    }
  }
  const unnamed = { ...description, name: "", parts: entries };
  const version = hashOf(JSON.stringify(unnamed)).slice(0, VERSION_DIGITS);
  return { manifest: { ...description, version, parts: entries }, parts };
}

/** A column is never cut, so that loading copies nothing. */
function piecesOf({ meta, columns }: PartContent): PartContent[] {
  const pieces: PartContent[] = [{ meta, columns: {} }];
  let bytes = 0;
  for (const [name, column] of Object.entries(columns)) {
    if (bytes > 0 && bytes + column.byteLength > PIECE_BYTES) {
      pieces.push({ meta: null, columns: {} });
      bytes = 0;
    }
    pieces.at(-1)!.columns[name] = column;
    bytes += column.byteLength;
  }
  return pieces;
}

function hashOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, HASH_DIGITS);
}

export function sizeOfParts({ manifest }: Tables): number {
  return manifest.parts.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** The manifest alone. `new Grammar(bytes)` opens it and asks for parts as it needs them. */
export function manifestBytes({ manifest }: Tables): Uint8Array {
  return writeEnvelope({ meta: manifest, columns: {} }).bytes;
}

/** One file that holds the manifest and every part. */
export function fileBytes({ manifest, parts }: Tables): Uint8Array {
  return writeEnvelope({ meta: manifest, columns: Object.fromEntries(parts) }).bytes;
}

/** Takes a file apart again, checking every part. */
export function readTablesFile(bytes: Uint8Array, what: string): Tables {
  const envelope = readEnvelope(bytes, what);
  const manifest = readManifest(envelope, what);
  const parts = new Map<string, Uint8Array>();
  for (const { name } of manifest.parts) {
    const column = envelope.columns.get(name);
    parts.set(name, column instanceof Uint8Array ? column : new Uint8Array());
  }
  const tables = { manifest, parts };
  openTables(tables);
  return tables;
}

/** The grammar with all its parts loaded. */
export function openTables(tables: Tables): Grammar {
  const grammar = new Grammar(manifestBytes(tables));
  for (const [name, bytes] of tables.parts) grammar.supply(name, bytes);
  return grammar;
}
