import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Grammar } from "../../src/tables/grammar.ts";
import { decodeIndex, tablesKey } from "../../src/worker/store/layout.ts";
import { folderWith } from "../readers/folders.ts";
import { hedgerow } from "../support/cli.ts";
import { mockCloudflare, withoutCredentials } from "../support/mock-cloudflare.ts";

async function newProject({ loggedIn }) {
  const cloudflare = await mockCloudflare();
  const home = folderWith({});
  const cwd = join(home, "shop");
  await hedgerow(["init", cwd]);
  const token = loggedIn ? {} : { CLOUDFLARE_API_TOKEN: undefined };
  const env = { ...withoutCredentials(home), ...cloudflare.env, ...token };
  return { cwd, cloudflare, run: (line) => hedgerow(line.split(" "), { cwd, env }) };
}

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

test("deploy, publish and roll back against a mock of Cloudflare's API", async () => {
  const { run, cwd, cloudflare } = await newProject({ loggedIn: true });
  const { values, changes } = cloudflare;
  const current = () => decodeIndex(values.get("index")).get("orders").current;

  expect(await run("deploy")).toMatchObject({ status: 0 });
  expect(changes.join(" ")).toMatch(/^namespace worker runtime (tables\S+ )+index$/);
  const first = current();
  expect(new Grammar(values.get(tablesKey("orders", first))).manifest.version).toBe(first);

  writeFileSync(join(cwd, "grammars/orders/grammar.json"), '{"examples": ["a tea"]}');
  cloudflare.failReads = true;
  expect(await run("publish grammars --remote")).toMatchObject({ status: 1 });
  cloudflare.failReads = false;
  expect(current()).toBe(first);

  expect((await run("publish grammars --remote")).stderr).toContain("remote KV");
  expect(current()).not.toBe(first);
  await run("rollback orders --remote");
  expect((await run("deploy")).stdout).toContain(`was rolled back, so ${first} stays`);
  expect(current()).toBe(first);
}, 300_000);
