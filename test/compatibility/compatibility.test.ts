/** What each recorded release wrote, answered and named still works. `npm run record` adds one. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { prune, rollback } from "../../build/releases/history.ts";
import { publish } from "../../build/releases/publish.ts";
import { readTablesFile, type Tables } from "../../build/tables/assemble.ts";
import { formalisms } from "../../src/operations/formalisms.ts";
import { decodeIndex, encodeIndex, INDEX_KEY } from "../../src/worker/store/layout.ts";
import { ensureBuilt } from "../support/built.ts";
import { inScratchFolder } from "../support/folders.ts";
import { differences, type Exchange, promised, serve } from "./exchanges.ts";
import { publicNames } from "./names.ts";
import { expectToTypeCheck, programOf } from "./programs.ts";
import { readRecording, RELEASES } from "./recording.ts";

const recordings = readdirSync(RELEASES).map((name) => [name, readRecording(join(RELEASES, name))]);

async function replay({ ask }, exchanges: Exchange[]) {
  expect(exchanges.length).toBeGreaterThan(20);
  for (const { status, reply, ...call } of exchanges) {
    const found = differences({ status, reply }, await ask(call));
    expect.soft(found, `${call.path} ${JSON.stringify(call.body)}`).toEqual([]);
  }
}

/** The operations again on tables that this release publishes, which may have other versions. */
async function replayOn(grammars: Tables[], exchanges: Exchange[]) {
  const service = serve([]);
  await publish(service.kv.store, grammars, "publish");
  const operations = exchanges
    .filter(({ body, path }) => body !== undefined && path !== "/mcp" && !body.answers)
    .map(({ reply, ...rest }) => {
      const { grammar: _grammar, ...fields } = reply;
      return { ...rest, reply: Array.isArray(reply) ? reply : fields };
    });
  await replay(service, operations);
}

describe.each(recordings)("release %s", (version, { sources, tables, kv, exchanges, names }) => {
  test("its entries in KV give the recorded replies", () => replay(serve(kv), exchanges));

  test("and so they do when read a part at a time, as a large grammar's are", async () => {
    const index = decodeIndex(new Map(kv).get(INDEX_KEY));
    for (const { releases } of index.values()) for (const one of releases) one.whole = false;
    await replay(serve([...kv, [INDEX_KEY, encodeIndex(index)]]), exchanges);
  });

  test("its tables files can be published", async () => {
    const opened = tables.map(([name, bytes]) => readTablesFile(bytes, name));
    await replayOn(opened, exchanges);
  });

  test("its sources and grammar.json files compile to the same grammars", async () => {
    const compiled = inScratchFolder(Object.fromEntries(sources), (folder) =>
      tables.map(([name]) => compile(join(folder, name)).tables),
    );
    await replayOn(compiled, exchanges);
  });

  test("its releases can be rolled back and pruned", async () => {
    const { ask, kv: held } = serve(kv);
    const { to } = await rollback(held.store, "birds");
    await prune(held.store, "birds", 1);
    const { reply } = await ask({ path: "/v1/grammars/birds/parse?text=owls+chase+larks" });
    expect(reply).toMatchObject({ status: "ok", grammar: { version: to } });
    await prune(held.store, "birds", 0);
    expect([...held.values.keys()].filter((key) => key.includes("/birds/"))).toEqual([]);
  });

  test("its exports, commands, flags, routes, fields and settings remain", async () => {
    const present = new Set(await publicNames());
    expect(names.filter((name) => !present.has(name))).toEqual([]);
  });

  test("a program written against its types still type-checks", () => {
    ensureBuilt("library");
    expectToTypeCheck(programOf(version));
  });
});

test("every kind of grammar is in some recording", () => {
  const entries = recordings.flatMap(([, { kv }]) => [
    ...decodeIndex(new Map(kv).get(INDEX_KEY)).values(),
  ]);
  const recorded = entries.map(({ releases }) => releases[0].formalism);
  expect(new Set(recorded)).toEqual(new Set(formalisms.keys()));
});

test.each([
  ["a new field", { extra: 1 }, 0],
  ["other steps", { stats: { steps: 9 } }, 0],
  ["a new engine", { engines: ["new", "glr"] }, 0],
  ["a rounding error", { parses: [{ weight: 2 + 1e-9 }] }, 0],
  ["another weight", { parses: [{ weight: 2.01 }] }, 1],
  ["a further parse", { parses: [{ weight: 2 }, { weight: 3 }] }, 1],
  ["a lost field", { count: undefined }, 1],
  ["a field of another type", { count: 1 }, 1],
  ["a lost engine", { engines: [] }, 1],
])("%s: %j makes %i differences", (_change, change, count) => {
  const reply = { parses: [{ weight: 2 }], count: "1", engines: ["glr"], stats: { steps: 5 } };
  expect(differences(promised(reply), { ...reply, ...change })).toHaveLength(count);
});
