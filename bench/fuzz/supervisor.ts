/** Runs each target in a thread, stops that at a hang or at runaway memory, and reports. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { allTargets, type Fault, type Job, makeInput, Slot } from "./runner.ts";
import type { Target } from "./target.ts";

export interface Options {
  inputs: number;
  from: number;
  seed: string;
  /** The CPU time after which one input counts as a hang. Unlike the clock, it ignores load. */
  seconds: number;
  megabytes: number;
  out: string;
  module?: string;
}

const WATCH_MS = 100;
/** Roomy, so that little time goes on collecting what each input leaves behind. */
const YOUNG_MB = 96;
/** A little under the main thread's, which is what the command line has. */
const STACK_MB = 1;
const REPORT_LINES = 6;

export async function fuzz(names: string[], options: Options): Promise<void> {
  const module = options.module && pathToFileURL(resolve(options.module)).href;
  const known: Target[] = [];
  for await (const target of allTargets(module)) known.push(target);
  const stranger = names.find((name) => !known.some((target) => target.name === name));
  if (stranger !== undefined) {
    const all = known.map(({ name }) => name).join(", ");
    console.error(`There is no target "${stranger}". Choose from: ${all}.`);
    process.exitCode = 2;
    return;
  }
  console.log("| Target | Inputs | Past the syntax | Accepted | Slowest, s | Faults |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const target of known) {
    if (names.length > 0 && !names.includes(target.name)) continue;
    await fuzzTarget(target, { ...options, module });
  }
}

async function fuzzTarget(target: Target, options: Options): Promise<void> {
  const { inputs, from, seed, module } = options;
  const scratch = mkdtempSync(join(tmpdir(), "hedgerow-fuzz-"));
  const progress = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Slot).length));
  const job = { module, target: target.name, seed, from, to: from + inputs, scratch, progress };
  const kinds = new Set<string>();
  let faults = 0;
  const onFault = (fault: Fault): void => {
    faults++;
    process.exitCode = 1;
    if (!kinds.has(kindOf(fault))) show(target, fault, options);
    kinds.add(kindOf(fault));
  };
  while (job.from < job.to) {
    const stopped = await supervise(job, options, onFault);
    if (stopped === undefined) break;
    onFault(stopped);
    job.from = stopped.input + 1;
  }
  rmSync(scratch, { recursive: true });
  const count = (slot: keyof typeof Slot): number => progress[Slot[slot]]!;
  const share = (part: number): string => `${Math.round((100 * part) / inputs)}%`;
  const row = [
    `\`${target.name}\``,
    inputs.toLocaleString("en"),
    share(count("refused") + count("accepted")),
    share(count("accepted")),
    (count("slowestMs") / 1000).toFixed(1),
    faults,
  ];
  console.log(`| ${row.join(" | ")} |`);
}

/** Settles when the thread has gone: with the fault that ended it, if it did not finish. */
function supervise(
  job: Job,
  { seconds, megabytes }: Options,
  onFault: (fault: Fault) => void,
): Promise<Fault | undefined> {
  job.progress[Slot.input] = job.from;
  const memoryLimit = process.memoryUsage.rss() + megabytes * 2 ** 20;
  const worker = new Worker(new URL(import.meta.url), {
    argv: ["fuzz"],
    workerData: job,
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_MB,
      maxOldGenerationSizeMb: 2 * megabytes,
    },
  });
  let stopped: Fault | undefined;
  const stop = (report: string): void => {
    stopped ??= { input: Atomics.load(job.progress, Slot.input), report };
    void worker.terminate();
  };
  let watched = { input: job.from, since: cpuMs() };
  const watch = setInterval(() => {
    const input = Atomics.load(job.progress, Slot.input);
    if (input !== watched.input) watched = { input, since: cpuMs() };
    const spent = cpuMs() - watched.since;
    job.progress[Slot.slowestMs] = Math.max(job.progress[Slot.slowestMs]!, spent);
    if (spent > seconds * 1000) stop(`Hang: over ${seconds} s of CPU`);
    if (process.memoryUsage.rss() > memoryLimit) stop(`Runaway memory: over ${megabytes} MB`);
  }, WATCH_MS);
  worker.on("message", onFault).on("error", (error) => stop(`The thread died: ${error.stack}`));
  return new Promise((settle) => {
    worker.on("exit", (status) => {
      clearInterval(watch);
      if (status !== 0) stop(`The thread ended with status ${status}`);
      settle(stopped);
    });
  });
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Errors thrown from the same functions are shown once. Nothing tells one hang from another. */
function kindOf({ input, report }: Fault): string {
  const functions = report.match(/(?<=^ +at )\S+/gm);
  if (functions === null) return String(input);
  const overflow = report.includes("call stack");
  const where = overflow ? [...new Set(functions.slice(5))].sort() : functions.slice(0, 3);
  return `${report.slice(0, 24)} ${where.join()}`;
}

function show(target: Target, { input, report }: Fault, { seed, out }: Options): void {
  const folder = join(out, `${target.name}-${seed}-${input}`);
  for (const [name, bytes] of Object.entries(makeInput(target, seed, input))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  const lines = report.split("\n").slice(0, REPORT_LINES);
  console.error(`${target.name} --seed ${seed} --from ${input} --inputs 1, saved in ${folder}`);
  console.error(lines.map((line) => `  ${line.slice(0, 200)}`).join("\n"));
}
