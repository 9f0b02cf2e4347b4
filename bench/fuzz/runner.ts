/** The thread that tries the inputs, where `supervisor.ts` can stop it. */
import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parentPort } from "node:worker_threads";
import { Random } from "./random.ts";
import type { Files, Outcome, Target } from "./target.ts";

export interface Job {
  /** A module of further targets. */
  module?: string;
  target: string;
  seed: string;
  from: number;
  to: number;
  scratch: string;
  /** Shared with the supervisor, and laid out as `Slot` says. */
  progress: Int32Array;
}

export const Slot = { input: 0, malformed: 1, refused: 2, accepted: 3, slowestMs: 4 } as const;

export interface Fault {
  input: number;
  report: string;
}

export async function loadTargets(module?: string): Promise<Target[]> {
  const files = readdirSync(resolve(import.meta.dirname, "../bench/fuzz/targets"));
  const imports = module
    ? [import(module)]
    : files.map((file) => import(`./targets/${basename(file, ".ts")}.ts`));
  const modules = (await Promise.all(imports)) as { targets: Target[] }[];
  return modules.flatMap(({ targets }) => targets);
}

export function makeInput(target: Target, seed: string, input: number): Files {
  return target.make(new Random(`${target.name} ${seed} ${input}`));
}

export async function runJob({ module, seed, scratch, progress, ...job }: Job): Promise<void> {
  const target = (await loadTargets(module)).find(({ name }) => name === job.target)!;
  for (let input = job.from; input < job.to; input++) {
    Atomics.store(progress, Slot.input, input);
    const files = makeInput(target, seed, input);
    try {
      const outcome: Outcome = await target.run(files, scratch);
      progress[Slot[outcome]]!++;
    } catch (error) {
      const report = error instanceof Error ? (error.stack ?? error.message) : String(error);
      parentPort!.postMessage({ input, report } satisfies Fault, []);
    }
  }
}
