/** Looking for files. A path that cannot be looked at, for whatever reason, is not there. */
import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join } from "node:path";
import { didYouMean } from "../src/errors.ts";
import { isNew } from "./collections.ts";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** A file name's stem and lower-case extension, looking through `.gz`: `a.CFG.gz` is `a`, `.cfg`. */
export function splitName(path: string): { stem: string; extension: string } {
  const name = basename(path).replace(/\.gz$/i, "");
  const extension = extname(name);
  return { stem: basename(name, extension), extension: extension.toLowerCase() };
}

export function hasExtension(path: string, ...extensions: string[]): boolean {
  return extensions.includes(splitName(path).extension);
}

/** The paths in a folder, in a fixed order. Hidden ones, such as editors' copies, are left out. */
export function pathsIn(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  const shown = names.filter((name) => !name.startsWith(".")).sort();
  return shown.map((name) => join(folder, name));
}

export function filesIn(folder: string, ...extensions: string[]): string[] {
  return pathsIn(folder).filter((path) => hasExtension(path, ...extensions) && isFile(path));
}

export function foldersIn(folder: string): string[] {
  return pathsIn(folder).filter(isFolder);
}

/**
 * The file that a grammar means by a name. If none has just that name, one will do that is gzipped,
 * or differs only as names do between file systems: in case, or in the form of its accents.
 */
export function findFile(folder: string, name: string): string | undefined {
  const path = isAbsolute(name) ? name : join(folder, name);
  if (isFile(path)) return path;
  const wanted = looseName(path);
  return pathsIn(dirname(path)).find((other) => looseName(other) === wanted && isFile(other));
}

function looseName(path: string): string {
  return basename(path).normalize("NFC").toLowerCase().replace(/\.gz$/, "");
}

/** A hint for a path that does not exist. */
export function didYouMeanFile(path: string): string | undefined {
  const names = pathsIn(dirname(path)).map((other) => basename(other));
  return didYouMean(basename(path), names);
}

/** Whether a walk comes to a folder for the first time, so that links cannot lead it in circles. */
export function isFirstVisit(folder: string, visited: Set<string>): boolean {
  return isNew(visited, realpathSync(folder));
}
