/** Finds and decodes the files of a grammar. */
import { readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { isUtf8 } from "node:buffer";
import type { Diagnostics } from "../../../diagnostics.ts";
import { decodeText, readBytes, splitName } from "../../../source-file.ts";
import type { GfFile } from "./problem.ts";

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The paths of a folder's `.gf` files, in a fixed order. Editors' hidden copies are left out. */
export function gfFilesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && splitName(name).extension === ".gf")
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path));
}

/** The folders that a file's `--# -path=a:b` pragma names. */
export function searchPath(file: GfFile): string[] {
  const folders = /^\s*--#\s*-path=(\S+)/m.exec(file.text)?.[1]?.split(/[:;]/) ?? [];
  return folders.map((folder) => (isAbsolute(folder) ? folder : join(dirname(file.path), folder)));
}

const CODING = /^\s*--#.*-coding=([\w-]+)|\bcoding\s*=\s*"?([\w-]+)"?\s*;/m;

/**
 * A `coding` flag or pragma decides only where the bytes are not Unicode. Editors save files again
 * as UTF-8 and leave the flag, and text in an 8-bit coding is hardly ever valid UTF-8.
 */
export function readGfFile(path: string, diagnostics?: Diagnostics): GfFile {
  const bytes = readBytes(path);
  const text = decodeText(bytes, path);
  const declared = CODING.exec(text);
  const coding = declared?.[1] ?? declared?.[2];
  if (coding === undefined || isUtf8(bytes) || bytes.includes(0)) return { path, text };
  if (/^(latin-?1|cp1252|iso-8859-1)$/i.test(coding)) return { path, text };
  try {
    return { path, text: new TextDecoder(coding, { fatal: true }).decode(bytes) };
  } catch {
    const message = `this file cannot be decoded as "${coding}", so it is read as Latin-1`;
    diagnostics?.warn("coding", { file: path }, message, "Save it as UTF-8.");
    return { path, text };
  }
}
