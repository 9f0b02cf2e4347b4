import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Grammar } from "../../src/tables/grammar.ts";
import { decodeIndex, encodeIndex, tablesKey } from "../../src/worker/store/layout.ts";
import { newProject } from "./project.ts";

test("deploy, publish, roll back and prune against a mock of Cloudflare's API", async () => {
  const { run, cwd, cloudflare } = await newProject({ loggedIn: true });
  const { values, changes } = cloudflare;
  const current = () => decodeIndex(values.get("index")).get("orders").current;

  const { status, stderr } = await run("deploy");
  expect(status, stderr).toBe(0);
  expect(changes.join(" ")).toMatch(/^namespace worker runtime (tables\S+ )+index$/);
  const first = current();
  const firstKeys = [...values.keys()];
  expect(new Grammar(values.get(tablesKey("orders", first))).manifest.version).toBe(first);

  // From here on the id is written down, as wrangler leaves it after a deploy from a terminal.
  const config = join(cwd, "wrangler.toml");
  writeFileSync(config, readFileSync(config, "utf8").replace('"GRAMMARS"', '$&\nid = "0123abcd"'));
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

  // As if the rollback were long past, so that `prune` need not wait for it to spread.
  const index = decodeIndex(values.get("index"));
  index.get("orders").changedAt = new Date(0).toISOString();
  values.set("index", Buffer.from(encodeIndex(index)));
  await run("prune orders --keep 1 --remote");
  expect([...values.keys()]).toEqual(firstKeys);
}, 500_000);
