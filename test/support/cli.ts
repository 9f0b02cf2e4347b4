import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { ensureBuilt, ROOT } from "./built.ts";

interface Options {
  cwd?: string;
  detached?: boolean;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

/** Starts a program, and keeps what it prints. */
export function launch(program: string, args: string[], { input, env, ...rest }: Options = {}) {
  const child = spawn(program, args, { cwd: ROOT, ...rest, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  child.stdin.on("error", () => {}).end(input);
  const finished = once(child, "close").then(([status]) => ({ status, ...output }));
  return { child, output, finished };
}

function launchCli(args: string[], options?: Options) {
  ensureBuilt(["dev", "deploy"].includes(args[0]) ? "worker" : "cli");
  return launch(process.execPath, [join(ROOT, "dist/cli.js"), ...args], options);
}

/** Runs the built command to its end. */
export function hedgerow(args: string[], options?: Options) {
  return launchCli(args, options).finished;
}

/** Waits until a launched `dev` serves. It is stopped when the test ends. */
export async function serving({ child, output, finished }: ReturnType<typeof launch>) {
  const stop = () => (child.kill(), finished);
  onTestFinished(async () => {
    await stop();
  });
  await until(() => output.stdout.includes("curl") || child.exitCode !== null);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)?.[0];
  if (url === undefined) throw new Error(`dev did not start:\n${output.stderr}`);
  return { url, output, stop };
}

export function startDev(args: string[], options?: Options) {
  return serving(launchCli(["dev", "--port", "0", ...args], options));
}

export function until(condition: () => unknown) {
  return vi.waitUntil(condition, { timeout: 90_000, interval: 25 });
}
