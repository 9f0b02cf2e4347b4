/** Lets one process at a time do a job, so that several commands can start together. */
import { linkSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readJson, STAMPS } from "./stamps.mjs";

const POLL_MS = 50;

export async function exclusively(name, job) {
  mkdirSync(STAMPS, { recursive: true });
  const lock = join(STAMPS, `${name}.lock`);
  while (!acquire(lock)) {
    const holder = readJson(lock);
    if (holder !== undefined && !isRunning(holder)) rmSync(lock, { force: true });
    else await sleep(POLL_MS);
  }
  try {
    return await job();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Linking is atomic, so a lock never exists without its holder's process id in it. */
function acquire(lock) {
  const claim = `${lock}.${process.pid}`;
  writeFileSync(claim, String(process.pid));
  try {
    linkSync(claim, lock);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  } finally {
    rmSync(claim);
  }
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}
