/** The names that programs and scripts are written against, one a line. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { commands } from "../../build/cli/commands.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { operations } from "../../src/operations/index.ts";
import { createApp } from "../../src/worker/app.ts";
import { readSettings } from "../../src/worker/settings.ts";

export async function publicNames(): Promise<string[]> {
  const names = [...(await exported()), ...commandLine(), ...routes(), ...fields(), ...settings()];
  return [...new Set(names)].sort();
}

/** Values only: a bundler does not see types. `programs.ts` checks those. */
async function exported() {
  const { exports } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([, files]) => files.default !== undefined)
    .map(([entry, files]) => ({
      entry: entry.replace(".", "hedgerow"),
      source: files.default.replace("./dist/library/", "").replace(/\.js$/, ".ts"),
    }));
  const { metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: entries.map(({ source }) => source),
    outdir: "unwritten",
    write: false,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["#runtime/*", "*/warm-up.js"],
    metafile: true,
  });
  const outputs = Object.values(metafile.outputs);
  return entries.flatMap(({ entry, source }) => {
    const output = outputs.find(({ entryPoint }) => entryPoint === source);
    return [`module ${entry}`, ...output.exports.map((name) => `export ${entry} ${name}`)];
  });
}

function commandLine() {
  return commands.flatMap((command) => {
    const flags = command.options.flatMap(({ long, short }) => [long ?? [], short ?? []].flat());
    return [`command ${command.name()}`, ...flags.map((flag) => `flag ${command.name()} ${flag}`)];
  });
}

/** Handlers for every method are middleware or refusals, but for that of `/mcp`. */
function routes() {
  return createApp()
    .routes.filter(({ method, path }) => method !== "ALL" || path === "/mcp")
    .map(({ method, path }) => `route ${method} ${path.replace(/:\w+/g, "_")}`);
}

function fields() {
  return operations.flatMap(({ name, request }) =>
    Object.keys(request.entries).map((field) => `field ${name} ${field}`),
  );
}

function settings() {
  const read: string[] = [];
  readSettings(new Proxy({}, { get: (_env, name) => void read.push(`setting ${String(name)}`) }));
  return read;
}
