/** Runs the corpus checks in `corpora/`, the benchmarks in `suites/` or the fuzzer in `fuzz/`. */
import { existsSync, readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { isMainThread } from "node:worker_threads";
import { Command, InvalidArgumentError } from "commander";
import { PACKAGE_ROOT } from "../build/releases/package-files.ts";
import { serveJobs } from "./fuzz/runner.ts";
import { fuzz } from "./fuzz/supervisor.ts";
import { scale } from "./measure.ts";
import type { CheckOptions, Tally } from "./tally.ts";

function chosen(folder: string, areas: string[], { corpora }: CheckOptions): string[] {
  if (!existsSync(corpora)) program.error(`There is no folder ${corpora}; name it with --corpora.`);
  const known = readdirSync(resolve(PACKAGE_ROOT, "bench", folder)).map((file) =>
    basename(file, ".ts"),
  );
  const stranger = areas.find((area) => !known.includes(area));
  if (stranger) program.error(`There is no area "${stranger}". Choose from: ${known.join(", ")}.`);
  return areas.length > 0 ? areas : known;
}

async function check(areas: string[], options: CheckOptions): Promise<void> {
  for (const area of chosen("corpora", areas, options)) {
    const module = (await import(`./corpora/${area}.ts`)) as {
      check(options: CheckOptions): Tally;
    };
    const { passed, failed } = module.check(options);
    console.log(`${area}: ${passed} passed, ${failed} failed`);
    if (failed > 0 || passed === 0) process.exitCode = 1;
  }
}

async function measure(areas: string[], options: CheckOptions): Promise<void> {
  const suites = chosen("suites", areas, options);
  console.log(
    `Times are CPU ms on the reference machine: this one's, times ${scale().toFixed(2)}.`,
  );
  for (const area of suites) {
    const module = (await import(`./suites/${area}.ts`)) as {
      run(options: { corpora: string }): void | Promise<void>;
    };
    console.log(`\n## ${area}`);
    await module.run(options);
  }
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

const program: Command = new Command();
const folder = [
  "--corpora <folder>",
  "the corpora",
  resolve(PACKAGE_ROOT, "../shared/corpora"),
] as const;
program
  .command("corpora [areas...]")
  .option(...folder)
  .option("--sample", "check a sample, for speed", false)
  .action(check);
program
  .command("bench [areas...]")
  .option(...folder)
  .action(measure);
program
  .command("fuzz [targets...]")
  .option("--inputs <n>", "how many to try on each target", count, 1000)
  .option("--seed <seed>", "the same seed gives the same inputs", "1")
  .option("--from <n>", "the number of the first input", count, 0)
  .option("--seconds <n>", "CPU time for one input that counts as a hang", count, 10)
  .option("--megabytes <n>", "growth of memory that counts as runaway", count, 1024)
  .option(
    "--out <folder>",
    "where faulty inputs are saved",
    resolve(PACKAGE_ROOT, "generated/fuzz"),
  )
  .option("--module <file>", "take the targets from this JavaScript module instead")
  .action(isMainThread ? fuzz : serveJobs);
await program.parseAsync();
