import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Command } from "commander";
import { jsonText } from "../json-file.ts";
import { PACKAGE_ROOT } from "../releases/package-files.ts";
import { print, tell } from "./io.ts";

const TEMPLATE = join(PACKAGE_ROOT, "template");

/** Each file of a project, by its name in the template: npm will not pack a `.gitignore`. */
const COPIED = new Map([
  ["wrangler.toml", "wrangler.toml"],
  ["grammars/orders/orders.pcfg", "grammars/orders/orders.pcfg"],
  ["grammars/orders/grammar.json", "grammars/orders/grammar.json"],
  ["README.md", "README.md"],
  ["gitignore", ".gitignore"],
]);

export const initCommand = new Command("init")
  .description("make a project with a small grammar, its examples and a wrangler.toml")
  .argument("[dir]", "where; no file that is there already is changed", ".")
  .option("--from <source>", "a git URL or tarball to depend on (default: where this copy is from)")
  .action(async (folder: string, { from }: { from?: string }) => {
    const source = from === undefined ? ownSource() : asDependency(from, process.cwd());
    for (const [file, content] of projectFiles(workerName(folder), source)) {
      const path = join(folder, file);
      if (isTaken(path)) {
        tell(`Kept ${path}, which was there already.`);
        continue;
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: "wx" });
      await print(`Made ${path}`);
    }
    await print(nextSteps(folder));
  });

function projectFiles(name: string, source: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const [original, file] of COPIED) {
    const content = readFileSync(join(TEMPLATE, original), "utf8");
    files.set(file, content.replaceAll("my-parser", name));
  }
  const { allowScripts } = readManifest(PACKAGE_ROOT);
  const scripts = {
    start: "hedgerow dev",
    test: "hedgerow test grammars",
    deploy: "hedgerow deploy",
  };
  const dependencies = { hedgerow: source };
  const manifest = { name, private: true, type: "module", scripts, dependencies, allowScripts };
  files.set("package.json", jsonText(manifest));
  // npm 12 refuses to install from git unless it is told that this is meant.
  if (!/^file:|\.tgz$/.test(source)) files.set(".npmrc", "allow-git=root\n");
  return files;
}

/** A Worker's name is part of a host name. */
function workerName(folder: string): string {
  const letters = basename(resolve(folder)).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const name = letters.replace(/[^a-z\d]+/g, "-").slice(0, 50);
  return name.replace(/^-|-$/g, "") || "parser";
}

/** What the project that installed this copy asked npm for; failing that, this copy's folder. */
function ownSource(): string {
  const installer = dirname(dirname(PACKAGE_ROOT));
  const isInstalled = basename(dirname(PACKAGE_ROOT)) === "node_modules";
  if (isInstalled && existsSync(join(installer, "package.json"))) {
    const { dependencies, devDependencies } = readManifest(installer);
    const source = dependencies?.hedgerow ?? devDependencies?.hedgerow;
    if (source !== undefined) return asDependency(source, installer);
  }
  return `file:${PACKAGE_ROOT}`;
}

function asDependency(source: string, base: string): string {
  const path = resolve(base, source.replace(/^file:/, ""));
  if (existsSync(path)) return `file:${path}`;
  return /^https?:.*\.git(#.*)?$/.test(source) ? `git+${source}` : source;
}

function readManifest(folder: string): Record<string, Record<string, string> | undefined> {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** A link that leads nowhere counts too. */
function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function nextSteps(folder: string): string {
  const steps = [
    ...(resolve(folder) === process.cwd() ? [] : [`cd ${folder}`]),
    ...(existsSync(join(folder, "node_modules", "hedgerow")) ? [] : ["npm install"]),
    "npx hedgerow dev",
  ];
  return ["\nNext:", ...steps].join("\n  ");
}
