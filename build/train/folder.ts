/** Writes a trained grammar's folder whole, or not at all. */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { HedgerowError } from "../../src/errors.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics.ts";
import { isFolder } from "../files.ts";
import { jsonText } from "../json-file.ts";
import { readSettings, SETTINGS_FILE } from "../settings.ts";

/** Contents by path inside the folder. */
export type Files = Map<string, string | Uint8Array>;

/** A trained grammar's folder, and what to tell the user of it. */
export interface Trained {
  files: Files;
  summary: string[];
  warnings: Diagnostic[];
  check?: FolderOptions["check"];
}

export interface FolderOptions {
  /** Allows a folder that holds something. Files of other names stay in it. */
  force?: boolean;
  /** Is given the finished folder before it takes its place, and may throw. */
  check?: (staged: string) => void;
}

/** Call this before the work too, so that a long run does not end in a refusal. */
export function checkFolderIsFree(folder: string, force = false): void {
  if (!existsSync(folder)) return;
  if (!isFolder(folder)) {
    throw new HedgerowError("bad-out", `${folder} is a file.`, "Give --out the name of a folder.");
  }
  if (force || readdirSync(folder).length === 0) return;
  const hint = "Choose another folder, or pass --force to replace the grammar in this one.";
  throw new HedgerowError("bad-out", `${folder} is not empty.`, hint);
}

export function writeFolder(folder: string, files: Files, options: FolderOptions = {}): void {
  checkFolderIsFree(folder, options.force);
  const target = resolve(folder);
  mkdirSync(dirname(target), { recursive: true });
  // Beside the target, so that it can be renamed into place, and hidden from `dev`.
  const scratch = mkdtempSync(join(dirname(target), ".training-"));
  const staged = join(scratch, "new", basename(target));
  try {
    for (const [name, content] of files) {
      mkdirSync(dirname(join(staged, name)), { recursive: true });
      writeFileSync(join(staged, name), content);
    }
    keepOwnSettings(join(target, SETTINGS_FILE), join(staged, SETTINGS_FILE));
    options.check?.(staged);
    if (existsSync(target)) {
      // Each file is swapped whole, and the folder, which may be the current one, stays.
      for (const name of files.keys()) {
        mkdirSync(dirname(join(target, name)), { recursive: true });
        renameSync(join(staged, name), join(target, name));
      }
    } else renameSync(staged, target);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Training again must not cost a person their examples. */
function keepOwnSettings(oldPath: string, newPath: string): void {
  if (!existsSync(oldPath) || !existsSync(newPath)) return;
  const diagnostics = new Diagnostics();
  const { description, language, examples, questions } = readSettings(oldPath, diagnostics);
  diagnostics.stopOnError();
  const fresh = JSON.parse(readFileSync(newPath, "utf8")) as object;
  const own = {
    description,
    language,
    questions,
    examples: examples.length > 0 ? examples : undefined,
  };
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  writeFileSync(newPath, jsonText({ ...fresh, ...Object.fromEntries(given) }));
}
