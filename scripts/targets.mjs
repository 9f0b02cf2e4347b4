/** Everything that is built, into `generated/` (inputs to other targets) and `dist/`. */
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { exclusively } from "./lock.mjs";
import { isFresh, record, ROOT, writeAtomically } from "./stamps.mjs";

const KERNEL_SOURCE = "src/engines/pmcfg/kernel/inside.as.ts";
const KERNEL_FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory";
const RECIPES = ["scripts/targets.mjs", "package.json"];

const FOR_NODE = { platform: "node", target: "node20", packages: "external" };

/** `run` returns the files that it read and wrote. */
const TARGETS = {
  kernel: { needs: [], run: compileKernel },
  cli: { needs: ["kernel"], run: () => bundle({ cli: "build/cli/main.ts" }, FOR_NODE) },
  bench: { needs: ["kernel"], run: () => bundle({ bench: "bench/main.ts" }, FOR_NODE) },
  package: { needs: ["kernel"] },
};

export async function make(name) {
  const { needs, run } = TARGETS[name];
  for (const need of needs) await make(need);
  if (run === undefined || isFresh(name)) return;
  await exclusively(name, async () => {
    if (isFresh(name)) return;
    const startedAt = Date.now();
    const { inputs, outputs } = await run();
    record(name, { inputs: [...RECIPES, ...inputs], outputs }, startedAt);
  });
}

async function bundle(entryPoints, options) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: "dist",
    bundle: true,
    format: "esm",
    logLevel: "silent",
    metafile: true,
    write: false,
    ...options,
  });
  return {
    inputs: Object.keys(metafile.inputs).filter((file) => !file.startsWith("node_modules/")),
    outputs: writeAll(outputFiles.map(({ path, contents }) => [relative(ROOT, path), contents])),
  };
}

async function compileKernel() {
  if (!existsSync(join(ROOT, KERNEL_SOURCE))) return { inputs: [KERNEL_SOURCE], outputs: [] };
  const asc = await import("assemblyscript/asc");
  let wasm;
  const { error } = await asc.main(
    [KERNEL_SOURCE, "--baseDir", ROOT, "--outFile", "inside.wasm", ...KERNEL_FLAGS.split(" ")],
    { stderr: process.stderr, writeFile: (_name, bytes) => void (wasm = bytes) },
  );
  if (error) throw error;
  const outputs = writeAll([["generated/inside.wasm", wasm], ...asModule("inside-bytes", wasm)]);
  return { inputs: [KERNEL_SOURCE], outputs };
}

/** A module whose default export is these bytes in base 64, with its declaration. */
function asModule(name, bytes) {
  return [
    [`generated/${name}.js`, `export default "${Buffer.from(bytes).toString("base64")}";\n`],
    [`generated/${name}.d.ts`, "declare const base64: string;\nexport default base64;\n"],
  ];
}

function writeAll(files) {
  for (const [file, content] of files) writeAtomically(file, content);
  return files.map(([file]) => file);
}
