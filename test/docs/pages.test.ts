import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, test } from "vitest";
import { findSources } from "../../build/compile.ts";
import { ensureBuilt, ROOT } from "../support/built.ts";
import { startWorker } from "../support/worker.ts";
import { blocksOf, commandsOf, isProgram, runPage } from "./run-page.ts";

const docs = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
const pages = ["README.md", ...docs.map((file) => `docs/${file}`)]
  // `install.check.ts` runs that guide, with real installs.
  .filter((page) => page.endsWith(".md") && page !== "docs/deployment.md")
  .filter((page) => commandsOf(page).length > 0 || blocksOf(page, "js").some(isProgram));

let starting;
async function bundledWorker() {
  starting ??= startWorker(findSources(join(ROOT, "grammars")), { assets: true });
  return (await starting).url;
}

beforeAll(() => ensureBuilt("package"));
afterAll(async () => (await starting)?.stop());

for (const page of pages) {
  test(
    `the commands and requests of ${page} work`,
    () => runPage(page, { bundledWorker }),
    300_000,
  );
}
