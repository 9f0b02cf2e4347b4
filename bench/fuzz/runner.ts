/** The thread that tries the inputs, where `supervisor.ts` can stop it. */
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

export const Slot = { input: 0, malformed: 1, refused: 2, accepted: 3, slowestMs: 4 } as const;

export interface Fault {
  input: number;
  report: string;
}

const GROUPS: (() => Promise<{ targets: Target[] }>)[] = [
  () => import("./targets/grammars.ts"),
  () => import("./targets/pgf.ts"),
  () => import("./targets/training.ts"),
  () => import("./targets/standard-input.ts"),
  () => import("./targets/requests.ts"),
  () => import("./targets/tables.ts"),
];

/** Group by group, so that a search for one target need not set up those after it. */
export async function* allTargets(module?: string): AsyncGenerator<Target> {
  const groups: typeof GROUPS = module === undefined ? GROUPS : [() => import(module)];
  for (const load of groups) yield* (await load()).targets;
}

async function findTarget(name: string, module?: string): Promise<Target | undefined> {
  for await (const target of allTargets(module)) if (target.name === name) return target;
  return undefined;
}

export function makeInput(target: Target, seed: string, input: number): Files {
  return target.make(new Random(`${target.name} ${seed} ${input}`));
}

export async function runJob({ module, seed, scratch, progress, ...job }: Job): Promise<void> {
  const target = (await findTarget(job.target, module))!;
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
