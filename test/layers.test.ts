/** Imports run one way, as in docs/architecture.md. Those of types and dynamic ones count too. */
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path/posix";
import { parseSync, Visitor } from "rolldown/utils";
import { expect, test } from "vitest";
import { readFiles } from "./support/folders.ts";

/** Lowest first. */
const LAYERS = [
  /^src\/(support\/|(budget|errors|limits)\.ts)|^generated\/(inside|release|warm-up)/,
  /^src\/tables\//,
  /^src\/(text|forest|features|chart)\//,
  /^src\/engines\//,
  /^src\/operations\//,
  /^src\/index\.ts/,
  /^src\/worker\//,
  /^src\/(client|playground)\//,
  /^build\/|^scripts\/lock\.mjs/,
];
const PORTABLE_PACKAGE = /^(valibot|fastest-levenshtein|msgpackr\/unpack)$/;
const WORKER_PACKAGE = /^(hono($|\/)|cloudflare:|@(cloudflare|modelcontextprotocol|valibot)\/)/;
/** Stands for the name in an `import()` that is given anything but a string. */
const COMPUTED = "(computed)";

const { imports: aliases } = JSON.parse(readFileSync("package.json", "utf8"));

const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.test(path));
const engineOf = (path: string) => /^src\/engines\/([^/]+)/.exec(path)?.[1];

function importsOf(file: string, source: string): string[] {
  const names: string[] = [];
  const note = (node) => {
    if (node.source) names.push(node.source.value ?? COMPUTED);
  };
  const { program, errors } = parseSync(file, source);
  expect(errors, file).toEqual([]);
  new Visitor({
    ImportDeclaration: note,
    ExportNamedDeclaration: note,
    ExportAllDeclaration: note,
    ImportExpression: note,
    TSImportType: note,
  }).visit(program);
  return names;
}

/** The file of ours that a name stands for, unless it is a package's. */
function resolve(file: string, name: string): string | undefined {
  if (name.startsWith(".")) return join(dirname(file), name);
  const alias = aliases[name] ?? aliases[name.replace(/\/.*/, "/*")];
  return alias && join(alias.types ?? alias.default);
}

function mayUsePackage(file: string, name: string): boolean {
  if (/^hedgerow($|\/)/.test(name)) return false;
  if (file.startsWith("build/")) return true;
  return (
    PORTABLE_PACKAGE.test(name) || (file.startsWith("src/worker/") && WORKER_PACKAGE.test(name))
  );
}

function faultOf(file: string, name: string): string | undefined {
  if (name === COMPUTED) return "cannot be checked";
  const target = resolve(file, name);
  if (target === undefined) return mayUsePackage(file, name) ? undefined : "is not for this layer";
  if (layerOf(target) < 0) return "is in no layer";
  if (layerOf(target) > layerOf(file)) return "is higher";
  const [own, other] = [engineOf(file), engineOf(target)];
  return own && other && own !== other ? "is another engine" : undefined;
}

function faultsOf(file: string, source: string): string[] {
  if (layerOf(file) < 0) return [`${file} is in no layer`];
  return importsOf(file, source).flatMap((name) => {
    const fault = faultOf(file, name);
    return fault === undefined ? [] : `${file}: ${name} ${fault}`;
  });
}

test.each(["src", "build"])("every import in %s/ keeps to the layers", (folder) => {
  const sources = Object.entries(readFiles(folder)).filter(([path]) => /\.[cm]?[jt]s$/.test(path));
  expect(sources.length).toBeGreaterThan(0);
  expect(sources.flatMap(([path, text]) => faultsOf(`${folder}/${path}`, String(text)))).toEqual(
    [],
  );
});

test("of any two layers, only the higher may import the other", () => {
  const rising = [
    "src/budget.ts",
    "src/tables/a.ts",
    "src/forest/a.ts",
    "src/engines/glr/a.ts",
    "src/operations/a.ts",
    "src/index.ts",
    "src/worker/a.ts",
    "src/client/a.ts",
    "build/a.ts",
  ];
  const faultBetween = (file: string, target: string) =>
    faultOf(file, `./${relative(dirname(file), target)}`);
  for (const [n, lower] of rising.entries()) {
    for (const higher of rising.slice(n + 1)) {
      expect(faultBetween(lower, higher), `${lower}, ${higher}`).toBe("is higher");
      expect(faultBetween(higher, lower), `${higher}, ${lower}`).toBeUndefined();
    }
  }
});

test.each([
  'import { a } from "../worker/a.ts";',
  'import type { A } from "../worker/a.ts";',
  'import "../worker/a.ts";',
  'export { a } from "../worker/a.ts";',
  'export type * from "../worker/a.ts";',
  'type A = typeof import("../worker/a.ts");',
  "const load = () => import(\n  /* later */ '../worker/a.ts'\n);",
])("an import is seen in %j", (source) => {
  expect(faultsOf("src/text/a.ts", source)).toEqual(["src/text/a.ts: ../worker/a.ts is higher"]);
});

test.each([
  ["src/engines/glr/a.ts", '"../head/a.ts"', "is another engine"],
  ["src/engines/glr/a.ts", '"#inside-kernel"', "is another engine"],
  ["src/operations/a.ts", '"#runtime/gf"', "is higher"],
  ["src/operations/a.ts", '"hono"', "is not for this layer"],
  ["src/operations/a.ts", '"cloudflare:workers"', "is not for this layer"],
  ["src/operations/a.ts", '"fs"', "is not for this layer"],
  ["src/worker/a.ts", '"node:fs"', "is not for this layer"],
  ["src/client/a.ts", '"hono"', "is not for this layer"],
  ["build/a.ts", '"hedgerow/app"', "is not for this layer"],
  ["build/a.ts", '"../bench/a.ts"', "is in no layer"],
  ["src/new/a.ts", '"valibot"', "is in no layer"],
  ["src/text/a.ts", "`../${folder}/a.ts`", "cannot be checked"],
])("%s may not import %s", (file, name, fault) => {
  expect(faultsOf(file, `import(${name});`)).toEqual([expect.stringContaining(fault)]);
});
