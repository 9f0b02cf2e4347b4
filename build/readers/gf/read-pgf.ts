/** Reads GF's binary format: version 2.1 (GF 3.6 and later), and 1.0 before it. */
import { basename, dirname } from "node:path";
import { isNew } from "../../collections.ts";
import { findFile } from "../../files.ts";
import { readBytes } from "../../source-file.ts";
import { ByteReader } from "./byte-reader.ts";
import type { Concrete, Pgf } from "./pgf.ts";
import { readAbstract, readFlags } from "./read-abstract.ts";
import { readConcrete } from "./read-concrete.ts";

export function readPgfFile(path: string): Pgf {
  return readPgf(readBytes(path), path);
}

/** Throws a `GrammarError` with the byte offset of the first fault. */
export function readPgf(bytes: Uint8Array, path: string): Pgf {
  const reader = new ByteReader(bytes, path);
  const major = readVersion(reader);
  const split = readFlags(reader).has("split");
  const abstract = readAbstract(reader, major);
  const functions = new Map(abstract.functions.map((fun) => [fun.name, fun]));
  const concrete = (from: ByteReader): Concrete => readConcrete(from, major, functions);
  const names = new Set<string>();
  reader.section = "the list of languages";
  const concretes = reader.list(() => {
    const start = reader.offset;
    const next = split ? readSplit(reader, path, concrete) : concrete(reader);
    if (!isNew(names, next.name)) reader.malformed(start, "two languages have one name");
    return next;
  });
  expectEnd(reader);
  return { abstract, concretes };
}

function readVersion(reader: ByteReader): number {
  const major = reader.short();
  const minor = reader.short();
  if ((major === 1 && minor === 0) || (major === 2 && minor <= 1)) return major;
  if (major >= 1 && major < 10 && minor < 100) {
    reader.fail(
      "pgf-version",
      0,
      `this is PGF version ${major}.${minor}; hedgerow reads 2.1, 2.0 and 1.0`,
      "Make it again with `gf -make` from GF 3.2 to 3.12.",
    );
  }
  reader.fail(
    "foreign-pgf",
    0,
    "this is not a PGF file, which begins with the bytes 00 02 00 01 or 00 01 00 00",
    "If it came from a Git repository, it may be a Git LFS pointer or a web page about the file.",
  );
}

/** `gf -split-pgf` leaves only a language's name and flags here, and the rest in `NAME.pgf_c`. */
function readSplit(
  reader: ByteReader,
  path: string,
  concrete: (from: ByteReader) => Concrete,
): Concrete {
  const start = reader.offset;
  const name = `${basename(reader.name())}.pgf_c`;
  readFlags(reader);
  const file = findFile(dirname(path), name);
  if (file === undefined) {
    reader.fail("missing-file", start, `this grammar is split, and ${name} is not beside it`);
  }
  const own = new ByteReader(readBytes(file), file);
  const result = concrete(own);
  expectEnd(own);
  return result;
}

function expectEnd(reader: ByteReader): void {
  reader.section = "what should be the end of the file";
  if (reader.remaining > 0) reader.malformed(reader.offset, `${reader.remaining} bytes are left`);
}
