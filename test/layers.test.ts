import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path/posix";
import { expect, test } from "vitest";

/** As in docs/architecture.md, lowest first. */
const LAYERS = [
  /^src\/(support\/|(budget|errors|limits)\.ts)/,
  /^src\/tables\//,
  /^src\/(text|forest|features|chart)\//,
  /^src\/engines\//,
  /^src\/operations\//,
  /^src\/(worker\/|index\.ts)/,
  /^src\/(client|playground)\//,
  /^build\//,
];
const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.test(path));
const engineOf = (path: string) => /^src\/engines\/([^/]+)/.exec(path)?.[1];

const files = ["src", "build"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`),
);
const imports = files.flatMap((file) =>
  Array.from(readFileSync(file, "utf8").matchAll(/(?:from|import\(?) ?"([^"]+)"/g), ([, name]) => ({
    file,
    target: name.startsWith(".") ? normalize(join(dirname(file), name)) : name,
  })),
);

test("every source file is in a layer", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.length).toBeGreaterThan(files.length);
});

test("no layer imports a higher one", () => {
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});

test("no engine imports another", () => {
  const between = imports.filter(({ file, target }) => engineOf(file) && engineOf(target));
  expect(between.filter(({ file, target }) => engineOf(file) !== engineOf(target))).toEqual([]);
});

test("nothing below the Worker knows Node, Cloudflare or Hono", () => {
  const below = imports.filter(({ file }) => layerOf(file) <= layerOf("src/operations/"));
  expect(
    below.filter(({ target }) => /^(node:|cloudflare:|@cloudflare|hono)/.test(target)),
  ).toEqual([]);
});
