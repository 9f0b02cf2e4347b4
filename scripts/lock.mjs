/**
 * Lock files, so that several commands can start together. Plain JavaScript, because the build
 * needs it before anything is installed; the command line uses it too.
 */
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 50;

export async function exclusively(path, job) {
  while (!tryLock(path)) await sleep(POLL_MS);
  try {
    return await job();
  } finally {
    rmSync(path, { force: true });
  }
}

/** Takes the lock unless a running process has it. It lapses when this process ends. */
export function tryLock(path) {
  if (claim(path)) return true;
  if (!isAbandoned(path)) return false;
  rmSync(path, { force: true });
  return claim(path);
}

/** Linking is atomic, so a lock never exists without its holder's process id in it. */
function claim(path) {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, String(process.pid));
  try {
    linkSync(draft, path);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  } finally {
    rmSync(draft);
  }
}

function isAbandoned(path) {
  try {
    process.kill(Number(readFileSync(path, "utf8")), 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}
