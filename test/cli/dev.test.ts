import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../readers/folders.ts";
import { ensureBuilt, ROOT } from "../support/built.ts";
import { hedgerow, launch, serving, startDev, until } from "../support/cli.ts";
import { birdsSource } from "../support/grammars.ts";

const get = async (url, headers = {}) => (await fetch(url, { headers })).json();
const names = async ({ url }) => (await get(`${url}/v1/grammars`)).grammars.map(({ name }) => name);

async function shareServed({ url }, reference = "birds") {
  const reply = await get(`${url}/v1/grammars/${reference}/parse?text=owls+hoot`);
  return Number(Math.exp(-reply.parses[0].weight).toFixed(3));
}

test("dev follows changes, and serves the last good version through a mistake", async () => {
  const cwd = folderWith({ "grammars/birds.pcfg": birdsSource(0.1) });
  const save = (name, source) => writeFileSync(join(cwd, "grammars", name), source);
  const dev = await startDev([], { cwd });
  expect(await shareServed(dev)).toBe(0.1);

  save("birds.pcfg", "S -> 'owls");
  await until(() => dev.output.stderr.includes("birds.pcfg:1:"));
  expect(await shareServed(dev)).toBe(0.1);

  save("birds.pcfg", birdsSource(0.2));
  await until(() => dev.output.stdout.includes("Now serving birds@"));
  expect(await shareServed(dev)).toBe(0.2);

  save("larks.pcfg", birdsSource(0.3));
  await until(() => dev.output.stdout.includes("Now serving larks@"));
  expect(await names(dev)).toEqual(["birds", "larks"]);

  const second = await startDev(["grammars/larks.pcfg"], { cwd });
  expect([await names(second), await names(dev)]).toEqual([["larks"], ["birds", "larks"]]);
  const busy = await hedgerow(["dev", "--port", new URL(dev.url).port], { cwd });
  expect([busy.status, busy.stderr]).toEqual([1, expect.stringContaining("--port")]);

  await dev.stop();
  await expect(fetch(dev.url)).rejects.toThrow("fetch failed");
  expect(await names(await startDev(["grammars/birds.pcfg"], { cwd }))).toEqual(["birds"]);
});

test("releases from another process reach a running dev, and no request fails", async () => {
  const cwd = folderWith({
    "birds.pcfg": birdsSource(0.1),
    "next/birds.pcfg": birdsSource(0.2),
    "next/larks.pcfg": birdsSource(0.3),
  });
  const run = async (line) => {
    const { status, stdout, stderr } = await hedgerow(line.split(" "), { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining("Using local KV")]);
    return stdout;
  };
  const dev = await startDev(["birds.pcfg"], { cwd });
  const shares = [];
  const done = new AbortController();
  const stream = (async () => {
    while (!done.signal.aborted) {
      shares.push(await shareServed(dev));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  })();

  await Promise.all([run("publish next/birds.pcfg"), run("publish next/larks.pcfg")]);
  await until(() => shares.at(-1) === 0.2);
  await run("rollback birds");
  await until(() => shares.at(-1) === 0.1);
  const [, withdrawn] = /^(\w+) .*rolled back\n\w+ .*current\n$/.exec(await run("versions birds"));
  expect(await shareServed(dev, `birds@${withdrawn}`)).toBe(0.2);
  expect(await run("prune birds --keep 1")).toContain(withdrawn);
  expect((await fetch(`${dev.url}/v1/grammars/birds@${withdrawn}`)).status).toBe(404);
  expect(await names(dev)).toEqual(["birds", "larks"]);
  done.abort();
  await stream;
});

test("stopping npm stops the server that it started", async () => {
  ensureBuilt("worker");
  const cwd = folderWith({ "birds.pcfg": birdsSource() });
  const args = ["--prefix", ROOT, "run", "-s", "hedgerow", "--", "dev", "birds.pcfg", "-p", "0"];
  const dev = await serving(launch("npm", args, { cwd }));
  expect(await shareServed(dev)).toBe(0.5);
  await dev.stop();
  await expect(fetch(dev.url)).rejects.toThrow("fetch failed");
});

test("dev takes its settings from wrangler.toml and .dev.vars", async () => {
  const cwd = folderWith({
    "grammars/birds.pcfg": birdsSource(),
    "wrangler.toml": '[[kv_namespaces]]\nbinding = "GRAMMARS"\n[vars]\nDEFAULT_BUDGET = 1\n',
    ".dev.vars": "API_KEYS=sesame\n",
  });
  const { url } = await startDev([], { cwd: join(cwd, "grammars") });
  const address = `${url}/v1/grammars/birds/parse?text=owls+hoot`;
  expect((await get(address)).error.code).toBe("unauthorized");
  expect((await get(address, { Authorization: "Bearer sesame" })).status).toBe("budget");
});
