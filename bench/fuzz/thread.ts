/** A thread that runs one job after another, until it hangs, runs away with memory or dies. */
import { Worker } from "node:worker_threads";
import { type Fault, type Job, type Report, Slot } from "./runner.ts";

export interface Bounds {
  /** The CPU time after which one input counts as a hang. Unlike the clock, it ignores load. */
  seconds: number;
  megabytes: number;
}

const WATCH_MS = 100;
/** Roomy, so that little time goes on collecting what each input leaves behind. */
const YOUNG_MB = 96;
/** A little under the main thread's, which is what the command line has. */
const STACK_MB = 1;

export class Thread {
  private worker: Worker | undefined;

  constructor(private readonly bounds: Bounds) {}

  /** Settles with the fault that ended the thread, if the job was not finished. */
  async run(job: Job, onFault: (fault: Fault) => void): Promise<Fault | undefined> {
    job.progress[Slot.input] = job.from;
    job.progress[Slot.begun] = 0;
    const worker = (this.worker ??= this.start());
    let watch: NodeJS.Timeout | undefined;
    const cause = await new Promise<string | undefined>((settle) => {
      watch = setInterval(this.watcher(job.progress, settle), WATCH_MS);
      worker.on("message", (report: Report) =>
        report === "done" ? settle(undefined) : onFault(report),
      );
      worker.on("error", (error) => settle(`The thread died: ${error.stack}`));
      worker.on("exit", (status) => settle(`The thread ended with status ${status}`));
      worker.postMessage(job, []);
    });
    clearInterval(watch);
    const input = Atomics.load(job.progress, Slot.input);
    if (cause !== undefined) await this.stop();
    for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);
    return cause === undefined ? undefined : { input, report: cause };
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const resourceLimits = {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_MB,
      maxOldGenerationSizeMb: 2 * this.bounds.megabytes,
    };
    return new Worker(new URL(import.meta.url), { argv: ["fuzz"], resourceLimits });
  }

  private watcher(progress: Int32Array, stop: (cause: string) => void): () => void {
    const { seconds, megabytes } = this.bounds;
    const memoryLimit = process.memoryUsage.rss() + megabytes * 2 ** 20;
    let watched = { input: progress[Slot.input], since: cpuMs() };
    return () => {
      const input = Atomics.load(progress, Slot.input);
      const isSettingUp = Atomics.load(progress, Slot.begun) === 0;
      if (input !== watched.input || isSettingUp) watched = { input, since: cpuMs() };
      const spent = cpuMs() - watched.since;
      progress[Slot.slowestMs] = Math.max(progress[Slot.slowestMs]!, spent);
      if (spent > seconds * 1000) stop(`Hang: over ${seconds} s of CPU`);
      if (process.memoryUsage.rss() > memoryLimit) stop(`Runaway memory: over ${megabytes} MB`);
    };
  }
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
