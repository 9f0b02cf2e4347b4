/** The bundles that a page gets, run in Node against the Worker. */
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { Packr } from "msgpackr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { manifestBytes } from "../../build/tables/assemble.ts";
import { Client, loadParser } from "../../src/client/browser.ts";
import { Unpackr } from "../../src/client/runtime/unpack.ts";
import { startWorker } from "../support/worker.ts";

const NAMES = readdirSync("grammars").filter((name) => !["english", "phrasebook"].includes(name));
const tables = [...NAMES.map((name) => `grammars/${name}`), "src/worker/warm-up/orders"].map(
  (path) => compile(path).tables,
);
let worker: Awaited<ReturnType<typeof startWorker>>;

beforeAll(async () => void (worker = await startWorker(tables)));
afterAll(() => worker.stop());

/** A client that lists its requests, and whose replies `tamper` may replace. */
function watched(tamper = (_url: string): Response | undefined => undefined) {
  const urls: string[] = [];
  const send = async (url: string, init: RequestInit) => {
    urls.push(url);
    return tamper(url) ?? fetch(url, init);
  };
  return { urls, client: new Client(worker.url, { fetch: send }) };
}

const settled = (reply: Promise<unknown>) => reply.catch((error) => [error.toJSON(), error.status]);
const isPart = (url: string) => /tables\/./.test(url);

describe.each(tables.map(({ manifest }) => [manifest.name, manifest]))("%s", (name, manifest) => {
  test("answers in the page exactly as the Worker does", async () => {
    const { client } = watched();
    const { text } = manifest.examples.find((example) => example.text);
    const requests = [
      ...manifest.examples.map(({ op = "parse", expect: _expect, ...request }) => [op, request]),
      ["complete", { text: text.slice(0, 9) }],
      ["parse", { text, budget: 300 }],
      ["parse", { text, k: 3, include: ["probability"], engine: manifest.engines.at(-1) }],
      ["parse", { text: `um ${text}x`, repair: { skip: 1, spelling: true, fragments: true } }],
      ["parse", { text, constraints: [{ from: 0, to: 2, present: false }] }],
      ["parse", { text, start: "Nothing" }],
      ["parse", { txet: text }],
      ["parse", { text, k: "3" }],
      ["parse", { text, lang: "tlh" }],
      ["prase", { text }],
    ];
    for (const [op, request] of requests) {
      // Afresh, since a parser that has once needed the full runtime keeps it.
      const local = await loadParser(client, name);
      const expected = await settled(client.grammar(name).perform(op, request));
      expect(await settled(local.perform(op, request)), JSON.stringify(request)).toEqual(expected);
    }
  });
});

test.each([
  ["assistant", "intents"],
  ["search", "intents"],
  ["orders", "gf"],
  ["attachment", "phrases"],
  ["crossing", "phrases"],
])("typing in %s needs only the %s runtime", async (name, runtime) => {
  const { open } = await import(`../../generated/runtime-${runtime}.js`);
  const own = tables.find(({ manifest }) => manifest.name === name);
  const run = open(manifestBytes(own), new Map(own.parts));
  for (const { text = "", lang, lists, context } of own.manifest.examples) {
    for (let length = 0; length <= text.length; length++) {
      const request = JSON.stringify({ text: text.slice(0, length), lang, lists, context });
      for (const op of ["parse", "complete"])
        expect(run(op, request), request).toHaveProperty("reply");
    }
  }
  expect(run("disambiguate", '{"text": ""}')).toEqual({ needsFullRuntime: true });
});

test.each(["assistant", "attachment", "questions"])(
  "%s asks for nothing once loaded",
  async (name) => {
    const { client, urls } = watched();
    const [{ text }] = (await client.describe(name)).examples;
    const parser = await loadParser(client, name);
    expect(urls.filter(isPart)).not.toEqual([]);
    for (const url of urls.filter(isPart)) expect(url).toContain(`${name}@`);
    urls.length = 0;
    expect((await parser.parse({ text })).status).toBe("ok");
    expect((await parser.complete({ text: text.slice(0, 15) })).status).toBe("ok");
    expect(urls).toEqual([]);
  },
);

test("`everything` fetches each part once", async () => {
  const { client, urls } = watched();
  await loadParser(client, "orders", { everything: true });
  expect(urls.filter(isPart)).toHaveLength(tables.at(-1).manifest.parts.length);
});

test("a damaged part is an error, and is fetched again by the next call", async () => {
  let damaging = false;
  const { client } = watched((url) => (damaging && isPart(url) ? new Response("junk") : undefined));
  const parser = await loadParser(client, "orders");
  const { text } = tables.at(-1).manifest.examples.find(({ op }) => op === "translate");
  damaging = true;
  await expect(parser.translate({ text })).rejects.toMatchObject({ code: "foreign-tables" });
  damaging = false;
  expect((await parser.translate({ text })).status).toBe("ok");
});

test("a call is cancelled, and the budget has no ceiling", async () => {
  const parser = await loadParser(watched().client, "attachment", { budget: 1 });
  const text = "I saw the man";
  await expect(parser.parse({ text }, { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  expect((await parser.parse({ text })).status).toBe("budget");
  expect((await parser.parse({ text, budget: 1e9 })).status).toBe("ok");
});

test("the small MessagePack reader agrees with msgpackr, and refuses what is cut short", () => {
  const packr = new Packr({ useRecords: false, variableMapSize: true });
  const large = fc.nat(70_000).chain((length) =>
    fc.constantFrom(
      "é".repeat(length),
      Uint8Array.from({ length }, (_, n) => n + 1),
      Array(length % 300).fill(0),
    ),
  );
  const value = fc.oneof(
    // msgpackr renames this one key.
    fc
      .jsonValue({ stringUnit: "grapheme" })
      .filter((json) => !JSON.stringify(json).includes("__proto__")),
    fc.integer(),
    fc.maxSafeNat(),
    large,
  );
  fc.assert(
    fc.property(fc.dictionary(fc.stringMatching(/^[a-z]*$/), value, { maxKeys: 20 }), (written) => {
      const bytes = new Uint8Array(packr.pack(written));
      expect(JSON.stringify(new Unpackr().unpack(bytes), asBase64)).toBe(
        JSON.stringify(packr.unpack(bytes), asBase64),
      );
      expect(() => new Unpackr().unpack(bytes.subarray(0, -1))).toThrow(RangeError);
    }),
    { numRuns: 60 },
  );
});

const asBase64 = (_key: string, value: unknown) =>
  value instanceof Uint8Array ? Buffer.from(value).toString("base64") : value;
