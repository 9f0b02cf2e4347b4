import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Rebuilds these targets of `scripts/targets.mjs` if they are stale. */
export function ensureBuilt(...targets: string[]) {
  execFileSync(process.execPath, [join(ROOT, "scripts/run.mjs"), "build", ...targets]);
}
