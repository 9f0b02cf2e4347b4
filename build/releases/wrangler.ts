/** Wrangler, as a library for its configuration and as a program for all that is remote. */
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { stripVTControlCharacters } from "node:util";
import { ReleaseError } from "./store.ts";

/** Switches off every contact that the job itself does not need. */
const QUIET = {
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
};

export function importWrangler(): Promise<typeof import("wrangler")> {
  Object.assign(process.env, { ...QUIET, ...process.env });
  return import("wrangler");
}

export interface Finished {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Runs wrangler in a folder. With `show`, it has the terminal, and nothing is captured. */
export async function runWrangler(folder: string, args: string[], show = false): Promise<Finished> {
  const manifest = createRequire(import.meta.url).resolve("wrangler/package.json");
  const program = join(dirname(manifest), "bin", "wrangler.js");
  const child = spawn(process.execPath, [program, ...args], {
    cwd: folder,
    // Wrangler prints its results at this level, so a quieter one would hide them.
    env: { ...QUIET, ...process.env, ...(show ? {} : { WRANGLER_LOG: "log" }) },
    stdio: show ? ["inherit", process.stderr, process.stderr] : ["ignore", "pipe", "pipe"],
  });
  const [status, stdout, stderr] = await Promise.all([
    new Promise((resolve, reject) => child.once("close", resolve).once("error", reject)),
    child.stdout === null ? Buffer.alloc(0) : buffer(child.stdout),
    child.stderr === null ? "" : text(child.stderr),
  ]);
  return { ok: status === 0, stdout, stderr: stripVTControlCharacters(stderr).trim() };
}

export function wranglerFailed(doing: string, { stderr }: Finished): ReleaseError {
  return new ReleaseError("wrangler", `Wrangler could not ${doing}.\n${stderr}`.trim());
}
