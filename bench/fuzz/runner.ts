/** The thread that tries the inputs, where `thread.ts` can stop it. */
import { inspect } from "node:util";
import { parentPort } from "node:worker_threads";
import { Random } from "./random.ts";
import type { Files, Outcome, Target } from "./target.ts";

export interface Job {
  /** A module of targets, in place of the usual ones. */
  module?: string;
  target: string;
  seed: string;
  from: number;
  to: number;
  scratch: string;
  /** Shared with the supervisor, and laid out as `Slot` says. */
  progress: Int32Array;
}

export const Slot = {
  input: 0,
  malformed: 1,
  refused: 2,
  accepted: 3,
  slowestMs: 4,
  begun: 5,
} as const;

export interface Fault {
  input: number;
  report: string;
}

/** What the thread says: each fault that it caught, and then that the job is done. */
export type Report = Fault | "done";

export async function loadTargets(module?: string): Promise<Target[]> {
  const modules: { targets: Target[] }[] = module
    ? [await import(module)]
    : [
        await import("./targets/grammars.ts"),
        await import("./targets/tdl.ts"),
        await import("./targets/pgf.ts"),
        await import("./targets/training.ts"),
        await import("./targets/standard-input.ts"),
        await import("./targets/requests.ts"),
        await import("./targets/tables.ts"),
      ];
  return modules.flatMap(({ targets }) => targets);
}

export function makeInput(target: Target, seed: string, input: number): Files {
  return target.make(new Random(`${target.name} ${seed} ${input}`));
}

export function serveJobs(): void {
  parentPort!.on("message", (job: Job) => void runJob(job).then(() => report("done")));
}

function report(news: Report): void {
  parentPort!.postMessage(news, []);
}

async function runJob({ module, seed, scratch, progress, ...job }: Job): Promise<void> {
  const target = (await loadTargets(module)).find(({ name }) => name === job.target)!;
  Atomics.store(progress, Slot.begun, 1);
  for (let input = job.from; input < job.to; input++) {
    Atomics.store(progress, Slot.input, input);
    const files = makeInput(target, seed, input);
    try {
      const outcome: Outcome = await target.run(files, scratch, input);
      progress[Slot[outcome]]!++;
    } catch (error) {
      report({ input, report: error instanceof Error ? error.stack! : inspect(error) });
    }
  }
}
