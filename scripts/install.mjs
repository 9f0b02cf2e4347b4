/** Installs the dependencies if any is missing or of another version. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { exclusively } from "./lock.mjs";
import { readJson, ROOT, STAMPS } from "./stamps.mjs";

export const INSTALLING = "HEDGEROW_INSTALLING";

export async function install() {
  if (isInstalled()) return;
  await exclusively(join(STAMPS, "install.lock"), () => {
    if (isInstalled()) return;
    console.error("Installing dependencies…");
    const { status } = spawnSync("npm install --no-save --include=dev", {
      cwd: ROOT,
      shell: true,
      stdio: ["ignore", process.stderr, process.stderr],
      env: { ...process.env, [INSTALLING]: "1" },
    });
    if (status === 0) return;
    throw new Error('Installing failed. Run "npm ci" to see why.');
  });
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson(join(ROOT, "package.json"));
  const modules = join(ROOT, "node_modules");
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(join(modules, ".package-lock.json"))) return false;
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => readJson(join(modules, name, "package.json"))?.version === version,
  );
}
