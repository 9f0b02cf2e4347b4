/** Everything that is built, into `generated/` (inputs to other targets) and `dist/`. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { exclusively } from "./lock.mjs";
import { isFresh, readJson, record, ROOT, STAMPS, writeAtomically } from "./stamps.mjs";

const KERNEL_SOURCE = "src/engines/pmcfg/kernel/inside.as.ts";
const KERNEL_FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory";
const RECIPES = ["scripts/targets.mjs", "package.json"];

const FOR_NODE = { platform: "node", target: "node20", packages: "external" };

/** `run` returns the files that it read and wrote. */
const TARGETS = {
  kernel: { needs: [], run: compileKernel },
  release: { needs: [], run: nameRelease },
  cli: { needs: ["kernel", "release"], run: () => bundle({ cli: "build/cli/main.ts" }, FOR_NODE) },
  bench: { needs: ["kernel", "release"], run: () => bundle({ bench: "bench/main.ts" }, FOR_NODE) },
  package: { needs: ["kernel", "release"] },
};

export async function make(name) {
  const { needs, run } = TARGETS[name];
  for (const need of needs) await make(need);
  if (run === undefined || isFresh(name)) return;
  await exclusively(join(STAMPS, `${name}.lock`), async () => {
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
  const base64 = Buffer.from(wasm).toString("base64");
  const outputs = writeAll([["generated/inside.wasm", wasm], ...asModule("inside-bytes", base64)]);
  return { inputs: [KERNEL_SOURCE], outputs };
}

/** The package's version and a hash of the runtime: installs from git share a version number. */
function nameRelease() {
  const inputs = filesUnder("src");
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(readFileSync(join(ROOT, file)));
  const { version } = readJson(join(ROOT, "package.json"));
  const release = `${version}+${hash.digest("hex").slice(0, 8)}`;
  return { inputs, outputs: writeAll(asModule("release", release)) };
}

function filesUnder(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(ROOT, join(entry.parentPath ?? entry.path, entry.name)))
    .sort();
}

/** A module whose default export is a string or a list of strings, with its declaration. */
function asModule(name, value) {
  const type = Array.isArray(value) ? "string[]" : "string";
  return [
    [`generated/${name}.js`, `export default ${JSON.stringify(value)};\n`],
    [`generated/${name}.d.ts`, `declare const value: ${type};\nexport default value;\n`],
  ];
}

function writeAll(files) {
  for (const [file, content] of files) writeAtomically(file, content);
  return files.map(([file]) => file);
}
