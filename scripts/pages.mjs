/** What is served beside the Worker, from `dist/public`: the playground, and scripts for any page. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FOR_PAGES, withoutUnusedDistance } from "./runtimes.mjs";
import { ROOT } from "./stamps.mjs";

const STATIC = "src/playground/static";
const PUBLIC = "dist/public";

/** The entry points and options of esbuild. Each script stands alone, but for the runtimes. */
export function pageBuild() {
  const entryPoints = {
    "hedgerow/browser": "src/client/browser.ts",
    "hedgerow/element": "src/client/element/index.ts",
    "hedgerow/playground": "src/playground/main.ts",
    "hedgerow/playground-style": "src/playground/style/index.css",
    "hedgerow/box": "src/playground/box.ts",
  };
  const plugins = [runtimesBeside(), withoutUnusedDistance()];
  return [entryPoints, { ...FOR_PAGES, outdir: PUBLIC, plugins }];
}

/** The files that are served as they are: where each comes from and goes, and its content. */
export function pageCopies() {
  const runtimes = readdirSync(join(ROOT, "generated")).filter((f) => /^runtime-\w+\.js$/.test(f));
  return [
    ...readdirSync(join(ROOT, STATIC)).map((file) => [`${STATIC}/${file}`, `${PUBLIC}/${file}`]),
    ...runtimes.map((file) => [`generated/${file}`, `${PUBLIC}/hedgerow/${file}`]),
  ].map(([from, to]) => ({ from, to, content: readFileSync(join(ROOT, from)) }));
}

function runtimesBeside() {
  return {
    name: "runtimes",
    setup: (build) =>
      build.onResolve({ filter: /^#runtime\// }, ({ path }) => ({
        path: `${path.replace("#runtime/", "./runtime-")}.js`,
        external: true,
      })),
  };
}
