import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { GrammarError } from "../../build/diagnostics.ts";

/** A folder with these files, which is removed after the test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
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
  const folder = join("bench/fuzz/seeds", name);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
