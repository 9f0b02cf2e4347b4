/** Everything that is built, into `generated/` (inputs to other targets) and `dist/`. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { exclusively } from "./lock.mjs";
import { pageBuild, pageCopies } from "./pages.mjs";
import { runtimeBuilds } from "./runtimes.mjs";
import { isFresh, readJson, record, ROOT, STAMPS, writeAtomically } from "./stamps.mjs";
import { WARM_UP, warmUpTables } from "./warm-up.mjs";

const KERNEL = "src/engines/pmcfg/kernel";
const KERNEL_SOURCE = `${KERNEL}/inside.as.ts`;
const KERNEL_FLAGS =
  "-O2 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --disableWarning 112";
/** A change to one of these makes every target stale. */
const RECIPES = [...filesUnder("scripts"), "package.json"];

const FOR_NODE = { platform: "node", target: "node20", packages: "external" };
const FOR_WORKERS = {
  platform: "browser",
  target: "es2023",
  conditions: ["workerd", "worker"],
  external: ["cloudflare:workers"],
  // Less for an isolate to scan as it starts. Names stay, for the traces in the log.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  plugins: [kernelBesideBundle()],
};

/** `run` returns the files that it read and wrote. */
const TARGETS = {
  kernel: { needs: [], run: compileKernel },
  release: { needs: [], run: nameRelease },
  cli: { needs: ["kernel", "release"], run: () => bundle({ cli: "build/cli/main.ts" }, FOR_NODE) },
  bench: { needs: ["kernel", "release"], run: () => bundle({ bench: "bench/main.ts" }, FOR_NODE) },
  record: {
    needs: ["kernel", "release"],
    run: () => bundle({ record: "test/compatibility/main.ts" }, FOR_NODE),
  },
  "warm-up": { needs: ["cli"], run: compileWarmUp },
  runtimes: { needs: ["kernel"], run: bundleRuntimes },
  page: { needs: ["runtimes"], run: bundlePages },
  worker: { needs: ["warm-up", "page"], run: bundleWorker },
  library: { needs: ["warm-up", "runtimes"], run: emitLibrary },
  package: { needs: ["worker", "library"] },
};

export async function make(name) {
  if (!Object.hasOwn(TARGETS, name)) {
    throw new Error(
      `There is no target "${name}". Choose from: ${Object.keys(TARGETS).join(", ")}.`,
    );
  }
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

async function bundleWorker() {
  const { inputs, outputs } = await bundle({ worker: "src/worker/index.ts" }, FOR_WORKERS);
  const kernel = readFileSync(join(ROOT, "generated/inside.wasm"));
  return {
    inputs: [...inputs, "generated/inside.wasm"],
    outputs: [...outputs, ...writeAll([["dist/inside.wasm", kernel]])],
  };
}

async function bundleRuntimes() {
  const built = await Promise.all(runtimeBuilds().map((each) => bundle(...each)));
  // The stand-ins of a lean runtime are listed as inputs, but are not files.
  const sources = built.flatMap(({ inputs }) => inputs).filter((file) => !file.startsWith("lean:"));
  return { inputs: [...new Set(sources)], outputs: built.flatMap(({ outputs }) => outputs) };
}

async function bundlePages() {
  const { inputs, outputs } = await bundle(...pageBuild());
  const copies = pageCopies();
  return {
    inputs: [...inputs, ...copies.map(({ from }) => from)],
    outputs: [...outputs, ...writeAll(copies.map(({ to, content }) => [to, content]))],
  };
}

/** A Worker may not compile Wasm from bytes, so the kernel stays a module of its own. */
function kernelBesideBundle() {
  const resolved = { path: "./inside.wasm", external: true };
  return {
    name: "kernel",
    setup: (build) => build.onResolve({ filter: /\.wasm$/ }, () => resolved),
  };
}

function compileWarmUp() {
  const inputs = ["dist/cli.js", WARM_UP, ...filesUnder(WARM_UP)];
  return { inputs, outputs: writeAll(asModule("warm-up", warmUpTables())) };
}

/**
 * The package's exports, a file for each source file, so that they share one copy of every class
 * and a user's bundler can leave out what is not used.
 */
function emitLibrary() {
  const folder = "dist/library";
  const args = ["node_modules/typescript/bin/tsc", "--project", "tsconfig.library.json"];
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", process.stderr, "inherit"] });
  const { imports } = readJson(join(ROOT, "package.json"));
  const manifest = JSON.stringify({ type: "module", imports }).replaceAll('.ts"', '.js"');
  const generated = filesUnder("generated").filter((file) => /\.(js|ts|wasm)$/.test(file));
  writeAll([
    [`${folder}/package.json`, manifest],
    ...generated.map((file) => [`${folder}/${file}`, readFileSync(join(ROOT, file))]),
  ]);
  const inputs = ["tsconfig.library.json", ...generated, ...["src", "build"].flatMap(filesUnder)];
  return { inputs, outputs: filesUnder(folder) };
}

async function compileKernel() {
  const asc = await import("assemblyscript/asc");
  let wasm;
  const { error } = await asc.main(
    [KERNEL_SOURCE, "--baseDir", ROOT, "--outFile", "inside.wasm", ...KERNEL_FLAGS.split(" ")],
    { stderr: process.stderr, writeFile: (_name, bytes) => void (wasm = bytes) },
  );
  if (error) throw error;
  const base64 = Buffer.from(wasm).toString("base64");
  const outputs = writeAll([
    ["generated/inside.wasm", wasm],
    ["generated/inside.d.wasm.ts", declaring("WebAssembly.Module")],
    ...asModule("inside-bytes", base64),
  ]);
  const sources = readdirSync(join(ROOT, KERNEL)).filter((name) => name.endsWith(".as.ts"));
  return { inputs: sources.map((name) => `${KERNEL}/${name}`), outputs };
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
    .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)))
    .sort();
}

/** A module whose default export is a string or a list of strings, with its declaration. */
function asModule(name, value) {
  const type = Array.isArray(value) ? "string[]" : "string";
  return [
    [`generated/${name}.js`, `export default ${JSON.stringify(value)};\n`],
    [`generated/${name}.d.ts`, declaring(type)],
  ];
}

function declaring(type) {
  return `declare const value: ${type};\nexport default value;\n`;
}

function writeAll(files) {
  for (const [file, content] of files) writeAtomically(file, content);
  return files.map(([file]) => file);
}
