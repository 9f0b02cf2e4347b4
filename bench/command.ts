/** Runs the command line in a process of its own, so that its peak memory can be told. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../build/releases/package-files.ts";
import { ensureBuilt } from "../test/support/built.ts";
import { scale } from "./measure.ts";

export interface Usage {
  seconds: number;
  megabytes: number;
}

/** The peak comes from `/proc`, since the one in `resourceUsage` starts at the parent's. */
const REPORT_AT_EXIT = `data:text/javascript,import fs from "node:fs";
process.on("exit", () => {
  const status = fs.readFileSync("/proc/self/status", "utf8");
  const kilobytes = parseInt(status.split("VmHWM:")[1]);
  fs.writeSync(3, JSON.stringify({ ...process.cpuUsage(), kilobytes }));
});`;

/** CPU and peak resident memory, Node's own included. Throws if the command fails. */
export function hedgerow(args: string[], input = ""): Usage {
  ensureBuilt("cli");
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ["--import", REPORT_AT_EXIT, join(PACKAGE_ROOT, "dist/cli.js"), ...args],
    { input, encoding: "utf8", stdio: ["pipe", "ignore", "pipe", "pipe"] },
  );
  if (status !== 0) throw new Error(`hedgerow ${args.join(" ")}: ${stderr.slice(0, 1000)}`);
  const { user, system, kilobytes } = JSON.parse(output[3]!) as NodeJS.CpuUsage & {
    kilobytes: number;
  };
  return { seconds: ((user + system) / 1e6) * scale(), megabytes: kilobytes / 1024 };
}
