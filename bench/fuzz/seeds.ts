/** The good inputs in `seeds/`, and how a spoilt copy of one gets onto the disk. */
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { mutateFile } from "./mutate.ts";
import type { Random } from "./random.ts";
import type { Files } from "./target.ts";

export const SEEDS = resolve(import.meta.dirname, "../bench/fuzz/seeds");

/** The files of one folder of `seeds/`. */
export function readSeed(name: string): Files {
  const folder = join(SEEDS, name);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** Makes copies of these seeds in which one of the files that `spoilt` matches is changed. */
export function spoiler(seeds: Files[], spoilt: RegExp): (random: Random) => Files {
  const choices = seeds.flatMap((seed) =>
    Object.keys(seed).flatMap((path) => (spoilt.test(path) ? { seed, path } : [])),
  );
  return (random) => {
    const [{ seed, path }, donor] = [random.pick(choices), random.pick(choices)];
    const bytes = mutateFile(seed[path]!, donor.seed[donor.path]!, random);
    if (random.chance(0.99)) return { ...seed, [path]: bytes };
    const { [path]: _lost, ...others } = seed;
    const saved = random.pick([
      gzipSync(bytes),
      gzipSync(bytes).subarray(0, random.size(200)),
      Buffer.from(`\uFEFF${Buffer.from(bytes).toString()}`, "utf16le"),
      new Uint8Array(),
    ]);
    return random.pick([others, { ...others, [path]: saved }, { ...others, [`${path}/x`]: bytes }]);
  };
}

const onDisk = new Map<string, { folder: string; files: Files }>();

/** A folder inside `scratch` with just these files. Only those that have changed are written. */
export function layOut(files: Files, scratch: string): string {
  const key = [scratch, ...Object.keys(files)].join();
  const { folder, files: before } = onDisk.get(key) ?? {
    folder: mkdtempSync(join(scratch, "g")),
    files: {},
  };
  for (const [path, bytes] of Object.entries(files)) {
    if (before[path] === undefined) mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (before[path] !== bytes) writeFileSync(join(folder, path), bytes);
  }
  onDisk.set(key, { folder, files });
  return folder;
}
