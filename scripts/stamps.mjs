/** Remembers which files each target read and wrote, to tell when it is stale. */
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const STAMPS = join(ROOT, "generated", "stamps");

export function isFresh(target) {
  const stamp = readJson(join(STAMPS, `${target}.json`));
  return stamp !== undefined && stamp.every(([file, state]) => stateOf(file) === state);
}

/** An input that changed while the build ran is recorded as unknown, so the target stays stale. */
export function record(target, { inputs, outputs }, startedAt) {
  const changed = (file) => statOf(file)?.mtimeMs > startedAt;
  const stamp = [
    ...inputs.map((file) => [file, changed(file) ? "unknown" : stateOf(file)]),
    ...outputs.map((file) => [file, stateOf(file)]),
  ];
  writeAtomically(join(STAMPS, `${target}.json`), JSON.stringify(stamp));
}

/** A reader sees the old file or the new one, never half. Unchanged content keeps its date. */
export function writeAtomically(file, content) {
  const path = resolve(ROOT, file);
  if (statOf(path) !== undefined && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  const isProgram = Buffer.from(content.slice(0, 2)).toString() === "#!";
  writeFileSync(draft, content, { mode: isProgram ? 0o755 : 0o644 });
  renameSync(draft, path);
}

export function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

function statOf(file) {
  return statSync(resolve(ROOT, file), { throwIfNoEntry: false });
}

function stateOf(file) {
  const stat = statOf(file);
  return stat === undefined ? "absent" : `${stat.mtimeMs}:${stat.size}`;
}
