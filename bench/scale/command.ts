/** Runs the command line in a process of its own, so that its peak memory can be told. */
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { scale } from "../measure.ts";

export interface Usage {
  seconds: number;
  megabytes: number;
}

const REPORT_AT_EXIT = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

export function buildCommandLine(): void {
  execFileSync(process.execPath, [join(PACKAGE_ROOT, "scripts/run.mjs"), "build", "cli"]);
}

/** CPU and peak resident memory, Node's own included. Throws if the command fails. */
export function hedgerow(args: string[], input = ""): Usage {
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ["--import", REPORT_AT_EXIT, join(PACKAGE_ROOT, "dist/cli.js"), ...args],
    { input, encoding: "utf8", stdio: ["pipe", "ignore", "pipe", "pipe"] },
  );
  if (status !== 0) throw new Error(`hedgerow ${args.join(" ")}: ${stderr.slice(0, 1000)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
  return { seconds: ((userCPUTime + systemCPUTime) / 1e6) * scale(), megabytes: maxRSS / 1024 };
}
