import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newProject } from "./project.ts";

test("without credentials a dry run shows everything, and a deploy says what to do", async () => {
  const { run, cloudflare } = await newProject({ loggedIn: false });
  const dry = await run("deploy --dry-run");
  expect([dry.status, dry.stderr]).toEqual([0, expect.stringContaining("env.GRAMMARS")]);
  expect(dry.stdout).toMatch(/examples passed\nWould publish orders@\w+[^]*tables\/orders\//);
  const real = await run("deploy");
  expect([real.status, real.stderr]).toEqual([1, expect.stringContaining("wrangler login")]);
  expect(cloudflare.changes).toEqual([]);
});

test("a failed example stops a deploy before anything changes", async () => {
  const { run, cwd, cloudflare } = await newProject({ loggedIn: true });
  writeFileSync(join(cwd, "grammars/orders/grammar.json"), '{"examples": ["a large"]}');
  const { status, stderr } = await run("deploy");
  expect([status, stderr]).toEqual([1, expect.stringContaining("nothing was deployed")]);
  expect(cloudflare.changes).toEqual([]);
});
