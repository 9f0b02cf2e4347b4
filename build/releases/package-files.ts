import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The nearest file of one of these names, in `folder` or above it. */
export function findUpward(folder: string, names: string[]): string | undefined {
  for (; ; folder = dirname(folder)) {
    const found = names.map((name) => join(folder, name)).find((path) => existsSync(path));
    if (found !== undefined || dirname(folder) === folder) return found;
  }
}

/** This package's folder, whether this code runs from its source or from a bundle. */
export const PACKAGE_ROOT = dirname(
  findUpward(dirname(fileURLToPath(import.meta.url)), ["package.json"])!,
);

export const WORKER_SCRIPT = join(PACKAGE_ROOT, "dist", "worker.js");
export const WORKER_ASSETS = join(PACKAGE_ROOT, "dist", "public");
