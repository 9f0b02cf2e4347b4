/** What a page or a deploy must carry, gzipped. Raise a figure only for something worth its weight. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { ensureBuilt, ROOT } from "../support/built.ts";

const page = (...names) => names.map((name) => `public/hedgerow/${name}.js`);

beforeAll(() => ensureBuilt("worker"));

test.each([
  ["the client", page("browser"), 2_500],
  ["the element", page("element"), 6_000],
  ["parsing intents in a page", page("browser", "runtime-intents"), 40_000],
  ["parsing GF in a page", page("browser", "runtime-gf"), 40_000],
  ["parsing phrase grammars in a page", page("browser", "runtime-phrases"), 60_000],
  ["parsing anything in a page", page("browser", "runtime-full"), 120_000],
  ["the Worker", ["worker.js", "inside.wasm"], 420_000],
])("%s stays within its bytes", (_what, files, limit) => {
  const sizes = files.map((file) => gzipSync(readFileSync(join(ROOT, "dist", file)), { level: 9 }));
  expect(sizes.reduce((sum, { length }) => sum + length, 0)).toBeLessThanOrEqual(limit);
});
