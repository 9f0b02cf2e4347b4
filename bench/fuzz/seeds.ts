/** The good inputs in `seeds/`, and how a spoilt copy of one gets onto the disk. */
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { readFiles, writeFiles } from "../../test/support/folders.ts";
import { mutateFile } from "./mutate.ts";
import type { Random } from "./random.ts";
import type { Files } from "./target.ts";

export const SEEDS = join(PACKAGE_ROOT, "bench/fuzz/seeds");

/** The files of one folder of `seeds/`. */
export function readSeed(name: string): Files {
  return readFiles(join(SEEDS, name));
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
  const changed = Object.entries(files).filter(([path, bytes]) => before[path] !== bytes);
  writeFiles(folder, Object.fromEntries(changed));
  onDisk.set(key, { folder, files });
  return folder;
}
