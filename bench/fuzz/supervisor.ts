/** Runs each target in a thread, goes on past whatever ends that, and reports. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../../test/support/folders.ts";
import { type Fault, loadTargets, makeInput, Slot } from "./runner.ts";
import type { Target } from "./target.ts";
import { type Bounds, Thread } from "./thread.ts";

export interface Options extends Bounds {
  inputs: number;
  from: number;
  seed: string;
  out: string;
  module?: string;
}

const REPORT_LINES = 6;

export async function fuzz(names: string[], options: Options): Promise<void> {
  const module = options.module && pathToFileURL(resolve(options.module)).href;
  const known = await loadTargets(module);
  const stranger = names.find((name) => !known.some((target) => target.name === name));
  if (stranger !== undefined) {
    const all = known.map(({ name }) => name).join(", ");
    console.error(`There is no target "${stranger}". Choose from: ${all}.`);
    process.exitCode = 2;
    return;
  }
  console.log("| Target | Inputs | Past the syntax | Accepted | Slowest, s | Faults |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  const thread = new Thread(options);
  for (const target of known) {
    if (names.length > 0 && !names.includes(target.name)) continue;
    await fuzzTarget(target, thread, { ...options, module });
  }
  await thread.stop();
}

async function fuzzTarget(target: Target, thread: Thread, options: Options): Promise<void> {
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
    const stopped = await thread.run(job, onFault);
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
  writeFiles(folder, makeInput(target, seed, input));
  const lines = report.split("\n").slice(0, REPORT_LINES);
  console.error(`${target.name} --seed ${seed} --from ${input} --inputs 1, saved in ${folder}`);
  console.error(lines.map((line) => `  ${line.slice(0, 200)}`).join("\n"));
}
