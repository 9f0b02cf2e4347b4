import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Client, HedgerowError, Latest } from "../../src/client/index.ts";
import { startWorker } from "../support/worker.ts";

let worker: Awaited<ReturnType<typeof startWorker>>;
let client: Client;

beforeAll(async () => {
  const grammars = ["grammars/attachment", "src/worker/warm-up/orders"];
  worker = await startWorker(grammars, { vars: { API_KEYS: "sesame" } });
  client = new Client(`${worker.url}/`, { key: "sesame" });
});
afterAll(() => worker.stop());

const answering = (response: () => Response) =>
  new Client("http://mock", { fetch: async () => response() });

describe("the client", () => {
  test("lists grammars, and asks a pinned version", async () => {
    const [{ name, version }] = await client.grammars();
    const parser = client.grammar(`${name}@${version}`);
    const text = "I saw the man with the telescope";
    expect(await parser.parse({ text, count: true })).toMatchObject({
      count: "2",
      grammar: { version },
    });
    expect((await parser.complete({ text: "I saw the tel" })).completions[0].text).toBe(
      "telescope",
    );
    expect((await parser.disambiguate({ text })).question.options).toHaveLength(2);
  });

  test("translates and linearizes", async () => {
    const { examples } = await client.describe("orders");
    const { text } = examples.find(({ op }) => op === "translate");
    const parser = client.grammar("orders");
    const [{ expression, texts }] = (await parser.translate({ text })).translations;
    expect(Object.keys((await parser.linearize({ expression })).texts)).toEqual(Object.keys(texts));
  });

  test("throws the Worker's errors, with their code, hint and status", async () => {
    const error = await client
      .grammar("attachment")
      .parse({ txet: "" })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(HedgerowError);
    expect(error).toMatchObject({ code: "unknown-field", status: 400, hint: expect.any(String) });
    await expect(client.describe("no/such?one")).rejects.toMatchObject({ status: 404 });
  });

  test.each([undefined, "wrong", "line\nbreak"])("is refused with the key %j", async (key) => {
    const grammars = new Client(worker.url, { key }).grammars();
    await expect(grammars).rejects.toMatchObject({ code: "unauthorized", status: 401 });
  });

  test("names a reply that is not hedgerow's, and a failure of the network", async () => {
    for (const status of [200, 502]) {
      const proxied = answering(() => new Response("<html>", { status })).grammars();
      await expect(proxied).rejects.toMatchObject({ code: "bad-reply", status });
    }
    const offline = answering(() => {
      throw new TypeError("fetch failed");
    });
    await expect(offline.grammars()).rejects.toMatchObject({ code: "network", status: 0 });
  });

  test("rejects with the signal's reason when cancelled", async () => {
    const controller = new AbortController();
    const reply = client
      .grammar("attachment")
      .parse({ text: "I saw" }, { signal: controller.signal });
    controller.abort("enough");
    await expect(reply).rejects.toBe("enough");
  });
});

describe("Latest", () => {
  test("hides a stale reply or error, even from a call that ignores its signal", async () => {
    const latest = new Latest();
    const calls = [];
    const run = () =>
      latest.run(
        (signal) => new Promise((resolve, reject) => calls.push({ signal, resolve, reject })),
      );
    const results = Promise.all([run(), run(), run()]);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
    calls[2].resolve("new");
    calls[1].reject(new Error("old"));
    calls[0].resolve("older");
    expect(await results).toEqual([undefined, undefined, "new"]);
  });

  test("passes on the error of the latest call", async () => {
    await expect(new Latest().run(() => Promise.reject(new Error("real")))).rejects.toThrow("real");
  });
});
