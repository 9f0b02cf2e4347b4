import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { onTestFinished } from "vitest";
import { GrammarError } from "../../build/diagnostics.ts";
import { readFiles, writeFiles } from "../support/folders.ts";

/** A folder with these files, which is removed after the test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** The errors that `work` throws. */
export function errorsOf(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return error.diagnostics.filter(({ severity }) => severity === "error");
  }
  throw new Error("no mistake was reported");
}

/** `file:line:column code` */
export function brief({ place, code }) {
  return `${[basename(place.file), place.line, place.column].filter(Boolean).join(":")} ${code}`;
}

/** The files of one of the fuzzer's seeds, as text. Every format has one. */
export function seedFiles(name) {
  const files = Object.entries(readFiles(join("bench/fuzz/seeds", name)));
  return Object.fromEntries(files.map(([path, bytes]) => [path, bytes.toString()]));
}
