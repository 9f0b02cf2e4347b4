/**
 * What the npm scripts call. It needs nothing but Node: it installs what is missing, rebuilds what
 * is stale and then runs the command in this process. Its own messages go to standard error.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { install, INSTALLING } from "./install.mjs";
import { ROOT } from "./stamps.mjs";

const [task, ...rest] = process.argv.slice(2);

const TASKS = {
  start: { targets: ["cli", "worker"], script: "dist/cli.js", first: ["dev", "grammars"] },
  hedgerow: {
    targets: ["dev", "deploy"].includes(rest[0]) ? ["cli", "worker"] : ["cli"],
    script: "dist/cli.js",
    // npm moves to the repository's root; paths are meant from where the user stands.
    folder: process.env.INIT_CWD,
  },
  test: { targets: ["kernel"], script: "node_modules/vitest/vitest.mjs", first: ["run"] },
  bench: { targets: ["bench"], script: "dist/bench.js", first: ["bench"] },
  corpora: { targets: ["bench"], script: "dist/bench.js", first: ["corpora"] },
  fuzz: { targets: ["bench"], script: "dist/bench.js", first: ["fuzz"] },
  record: { targets: ["record"], script: "dist/record.js" },
  build: { targets: rest.length > 0 ? rest : ["package"] },
};

async function main({ targets, script, first = [], folder = ROOT }) {
  await install();
  const { make } = await import("./targets.mjs");
  try {
    for (const target of targets) await make(target);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
  if (script === undefined) return;
  const path = join(ROOT, script);
  process.chdir(folder);
  process.argv = [process.execPath, path, ...first, ...rest];
  await import(pathToFileURL(path).href);
}

// An install started from here runs `prepare`, which would build everything and not just this task.
if (process.env[INSTALLING] === undefined) await main(TASKS[task]);
