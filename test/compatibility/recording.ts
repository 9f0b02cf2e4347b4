/** What is kept of a release, in a folder named after its version. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { Packr } from "msgpackr";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import type { Exchange } from "./exchanges.ts";

export const RELEASES = join(PACKAGE_ROOT, "test/compatibility/releases");

type Files = [name: string, bytes: Uint8Array][];

export interface Recording {
  /** Each grammar's folder, with its `grammar.json`. */
  sources: Files;
  /** What `compile` wrote. */
  tables: Files;
  /** What `deploy` and `publish` wrote. */
  kv: Files;
  exchanges: Exchange[];
  names: string[];
}

const packr = new Packr({ useRecords: false });

/** The bytes go into one archive: the same tables stand in it several times, and compress away. */
export function writeRecording(folder: string, { exchanges, names, ...stored }: Recording) {
  const lines = (items: string[]) => items.map((item) => `${item}\n`).join("");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "stored.msgpack.br"), brotliCompressSync(packr.pack(stored)));
  writeFileSync(join(folder, "exchanges.jsonl"), lines(exchanges.map((e) => JSON.stringify(e))));
  writeFileSync(join(folder, "names.txt"), lines(names));
}

export function readRecording(folder: string): Recording {
  const read = (file: string) => readFileSync(join(folder, file));
  const lines = (file: string) => String(read(file)).trimEnd().split(/\r?\n/);
  return {
    ...packr.unpack(brotliDecompressSync(read("stored.msgpack.br"))),
    exchanges: lines("exchanges.jsonl").map((line) => JSON.parse(line)),
    names: lines("names.txt"),
  };
}
