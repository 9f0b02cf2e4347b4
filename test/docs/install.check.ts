/** The deployment guide, with the package installed as a user would. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { expectToTypeCheck, programOf } from "../compatibility/programs.ts";
import { folderWith } from "../readers/folders.ts";
import { ROOT } from "../support/built.ts";
import { launch } from "../support/cli.ts";
import { birds } from "../support/grammars.ts";
import { startWorker } from "../support/worker.ts";
import { blocksOf, runPage } from "./run-page.ts";

const GUIDE = "docs/deployment.md";
const TIMEOUT = 400_000;

function run(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

/** A new repository with the checkout's source files as they are now, committed or not. */
function repositoryCopy() {
  const folder = folderWith({});
  const skipped = /^(node_modules|dist|generated|\.git|\.wrangler)$/;
  for (const entry of readdirSync(ROOT).filter((name) => !skipped.test(name))) {
    cpSync(join(ROOT, entry), join(folder, entry), { recursive: true });
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", ...author, "commit", "--no-gpg-sign", "-m", "Copy");
  return folder;
}

test("from a git URL", { timeout: TIMEOUT }, async () => {
  const { cwd } = await runPage(GUIDE, { source: `git+${pathToFileURL(repositoryCopy()).href}` });
  expect(existsSync(join(cwd, "node_modules/hedgerow/dist/public/index.html"))).toBe(true);
});

test("from a tarball, with its types, and mounted in a Worker", { timeout: TIMEOUT }, async () => {
  const folder = folderWith({});
  const tarball = run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder).trim();
  const { cwd, env } = await runPage(GUIDE, { source: join(folder, tarball) });

  cpSync(programOf("0.1.0"), join(cwd, "program.mts"));
  expectToTypeCheck(join(cwd, "program.mts"));

  const host = blocksOf(GUIDE, "js").find((code) => code.includes("hedgerow/app"));
  writeFileSync(join(cwd, "host.js"), host);
  const quiet = { ...env, WRANGLER_HIDE_BANNER: "true", WRANGLER_SEND_METRICS: "false" };
  const args = ["wrangler", "deploy", "host.js", "--dry-run", "--outdir", "out"];
  expect(await launch("npx", args, { cwd, env: quiet }).finished).toMatchObject({ status: 0 });
  const worker = await startWorker([birds()], { script: join(cwd, "out/host.js") });
  onTestFinished(worker.stop);
  const { body } = await worker.post("/parser/v1/grammars/birds/parse", { text: "owls hoot" });
  expect([body.status, await (await worker.fetch("/hello")).text()]).toEqual(["ok", "Hello"]);
});
