import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";

export const ROOT = PACKAGE_ROOT;

const built = new Set<string>();

/** Rebuilds a target of `scripts/targets.mjs` if it is stale. Each process looks once. */
export function ensureBuilt(target: string): void {
  if (built.has(target)) return;
  execFileSync(process.execPath, [join(ROOT, "scripts/run.mjs"), "build", target]);
  built.add(target);
}
