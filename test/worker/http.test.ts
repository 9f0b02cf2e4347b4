import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { rollback } from "../../build/releases/history.ts";
import { publish, storedValues } from "../../build/releases/publish.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { Grammar } from "../../src/tables/grammar.ts";
import { MAX_BODY_BYTES } from "../../src/worker/body.ts";
import { until } from "../support/cli.ts";
import { birds } from "../support/grammars.ts";
import { startWorker } from "../support/worker.ts";

const PARSE = "/v1/grammars/birds/parse";
const OWLS = { text: "owls hoot" };
const tables = birds();
const { version } = tables.manifest;

const manyShapes = (count) => Array.from({ length: count }, (_, n) => ({ [`a${n}`]: 0 }));

let worker;
beforeAll(async () => {
  worker = await startWorker([tables, birds(0.5, "día y@noche"), "grammars/crossing"]);
});
afterAll(() => worker.stop());

describe("operations", () => {
  test("POST and GET give the library's reply, byte for byte", async () => {
    const request = { text: "Owls hoot!", k: 2, count: true, include: ["probability"] };
    const expected = JSON.stringify(perform(openTables(tables), request, EDGE_ALLOWANCE));
    const posted = await worker.fetch(PARSE, { method: "POST", body: JSON.stringify(request) });
    const got = await worker.fetch(`${PARSE}?text=Owls+hoot!&k=2&count=true&include=probability`);
    expect([await posted.text(), await got.text()]).toEqual([expected, expected]);
    expect(JSON.parse(expected)).toMatchObject({ status: "ok", optimal: true, count: "1" });
  });

  test("both PMCFG searches run in workerd, the one with the Wasm kernel too", async () => {
    const [{ text }] = (await worker.get("/v1/grammars/crossing")).body.examples;
    for (const estimate of ["inside", "projection"]) {
      const request = { text, engine: "pmcfg", estimate };
      const { body } = await worker.post("/v1/grammars/crossing/parse", request);
      expect(body).toMatchObject({ status: "ok", optimal: true });
    }
  });

  test.each(["42", "true", "null", "[1]", ""])(
    "the text %j in a query stays text",
    async (text) => {
      const { status, body } = await worker.get(`${PARSE}?text=${text}`);
      expect([status, body.status]).toEqual([200, "no-parse"]);
    },
  );

  test("a name may hold spaces, accents and @, and still be pinned", async () => {
    const name = encodeURIComponent("día y@noche".normalize("NFD"));
    for (const reference of [name, `${name}@${version}`]) {
      const { body } = await worker.post(`/v1/grammars/${reference}/parse`, OWLS);
      expect(body.grammar).toEqual({ name: "día y@noche", version });
    }
  });
});

describe("errors", () => {
  const post = (body) => ({ method: "POST", body });
  const cases = [
    [PARSE, post('{"txet": "a"}'), 400, /"txet".*"text"/],
    [`${PARSE}?text=a&budgit=1`, {}, 400, /"budgit".*"budget"/],
    [`${PARSE}?text=a&__proto__=1`, {}, 400, /__proto__/],
    [`${PARSE}?text=a&k=many`, {}, 400, /"k"/],
    [`${PARSE}?text=a&text=b`, {}, 400, /"text"/],
    [PARSE, post('{"text": "a", "budget": 1000000000}'), 400, /budget/],
    [PARSE, post('{"text": "a", "engine": "hpsg"}'), 400, /pmcfg/],
    [PARSE, post('{"text": '), 400, /not JSON/],
    [PARSE, post(""), 400, /not JSON/],
    [PARSE, post("[]"), 400, /object/],
    [PARSE, post(Buffer.from('{"text": "\xe9"}', "latin1")), 400, /UTF-8/],
    [PARSE, post("x".repeat(MAX_BODY_BYTES + 1)), 413, /1048576 bytes/],
    [PARSE, post(JSON.stringify(manyShapes(20_000))), 400, /work of decoding/],
    ["/v1/grammars/bird/parse?text=a", {}, 404, /Did you mean "birds"/],
    ["/v1/grammars/%E0%A4/parse?text=a", {}, 404, /no grammar/],
    ["/v1/grammars/birds@0/parse?text=a", {}, 404, new RegExp(version)],
    ["/v1/grammars/birds/prase?text=a", {}, 404, /Did you mean "parse"/],
    ["/v1/grammars/birds/tables/0", {}, 404, /no part/],
    ["/v1/grammars/birds/a/b/c", {}, 404, /no such route/],
    ["/v2", {}, 404, /no such route/],
    [PARSE, { method: "PUT" }, 405, /GET, POST/],
    ["/v1/grammars", { method: "POST" }, 405, /GET/],
  ];

  test.each(cases)("%#: %s", async (path, init, status, words) => {
    const response = await worker.fetch(path, init);
    const { error } = await response.json();
    expect([response.status, typeof error.code]).toEqual([status, "string"]);
    expect(`${error.message} ${error.hint}`).toMatch(words);
    expect(response.headers.get("Cache-Control")).toBe("no-store");
    expect(response.headers.has("ETag")).toBe(false);
  });

  test("decoding a large body comes out of the budget", async () => {
    const text = "dat Jan zag zwemmen ".repeat(150);
    const steps = async (padding) => {
      const body =
        JSON.stringify({ text, repair: { skip: 3, spelling: true, fragments: true } }) +
        " ".repeat(padding);
      return (await (await worker.fetch("/v1/grammars/crossing/parse", post(body))).json()).stats
        .steps;
    };
    expect(await steps(0)).toBeGreaterThan(25_000);
    expect(await steps(900_000)).toBeLessThan(25_000);
  });

  test("a form of many fields is refused before it is decoded", async () => {
    const form = new FormData();
    for (let n = 0; n < 200; n++) form.append(`a${n}`, "1");
    for (const body of [form, new URLSearchParams(form)]) {
      const response = await worker.fetch("/v1/grammars/birds/libretranslate/detect", post(body));
      expect([response.status, (await response.json()).error]).toEqual([
        400,
        expect.stringMatching(/number of fields/),
      ]);
    }
  });

  test("a body of undeclared length is read up to the limit and no further", async () => {
    const send = (padding) => {
      const body = new Blob([JSON.stringify(OWLS), " ".repeat(padding)]).stream();
      return worker.fetch(PARSE, { method: "POST", body, duplex: "half" });
    };
    expect((await send(MAX_BODY_BYTES - 100)).status).toBe(200);
    expect((await send(MAX_BODY_BYTES)).status).toBe(413);
  });
});

describe("descriptions", () => {
  test("the list of grammars holds what each one's own route says", async () => {
    const { grammars } = (await worker.get("/v1/grammars")).body;
    expect(grammars.map(({ name }) => name)).toEqual(["birds", "crossing", "día y@noche"]);
    expect(grammars[0]).toEqual((await worker.get("/v1/grammars/birds")).body);
    expect(grammars[0]).toMatchObject({ version, starts: expect.arrayContaining(["S"]) });
  });

  test("OpenAPI names the server that it came from", async () => {
    expect((await worker.get("/openapi.json")).body.servers).toEqual([{ url: worker.url }]);
  });

  test("a version's tables are immutable files from which a grammar opens", async () => {
    const download = async (path) => {
      const response = await worker.fetch(`/v1/grammars/birds@${version}/tables${path}`);
      expect(response.headers.get("Cache-Control")).toBe("public, max-age=31536000, immutable");
      return new Uint8Array(await response.arrayBuffer());
    };
    const grammar = new Grammar(await download(""));
    for (const part of grammar.manifest.parts) {
      grammar.supply(part.name, await download(`/${part.hash}`));
    }
    expect(perform(grammar, OWLS, EDGE_ALLOWANCE).status).toBe("ok");
  });
});

describe("headers", () => {
  const tagOf = async (query) => (await worker.fetch(`${PARSE}?${query}`)).headers.get("ETag");

  test("an ETag follows the query but not its order, and earns a 304", async () => {
    const tag = await tagOf("text=owls+hoot&k=2");
    expect(await tagOf("k=2&text=owls%20hoot")).toBe(tag);
    expect(await tagOf("text=owls+hoot&k=3")).not.toBe(tag);
    const headers = { "If-None-Match": `"other", W/${tag}` };
    const response = await worker.fetch(`${PARSE}?text=owls+hoot&k=2`, { headers });
    expect([response.status, response.headers.get("ETag")]).toEqual([304, tag]);
  });

  test("any origin may call, and may read errors", async () => {
    const headers = { Origin: "https://a.example", "Access-Control-Request-Headers": "x-api-key" };
    const preflight = await worker.fetch(PARSE, { method: "OPTIONS", headers });
    expect(preflight.status).toBe(204);
    expect(preflight.headers.get("Access-Control-Allow-Headers")).toBe("x-api-key");
    for (const path of ["/health", "/v1/grammars", `${PARSE}?k=0`]) {
      const response = await worker.fetch(path, { headers });
      expect(response.headers.get("Access-Control-Allow-Origin")).toBe("*");
    }
  });

  test("the log has one line a request, and none of the caller's words", async () => {
    await worker.get(`${PARSE}?text=zebra`);
    await worker.get(`${PARSE}?zebra=1`);
    await worker.get("/v1/grammars/zebra/zebra");
    await worker.get("/health");
    await until(() => worker.logs.at(-1).includes("/health"));
    expect(worker.logs.slice(-4, -1).map((line) => JSON.parse(line))).toMatchObject([
      { route: "/v1/grammars/:name/:op", grammar: "birds", version, outcome: "no-parse" },
      { status: 400, error: "unknown-field", op: "parse" },
      { status: 404, error: "unknown-operation" },
    ]);
    expect(worker.logs.join()).not.toContain("zebra");
  });
});

describe("releases", () => {
  test("under a stream of requests none fails, and each comes from one version", async () => {
    const shares = [0.1, 0.2, 0.3, 0.4];
    const versions = shares.map((share) => birds(share));
    const own = await startWorker([versions[0]]);
    onTestFinished(own.stop);
    const replies = [];
    const done = new AbortController();
    const clients = Array.from({ length: 6 }, async () => {
      while (!done.signal.aborted) replies.push(await own.post(PARSE, OWLS));
    });
    const served = ({ manifest }) =>
      until(() => replies.at(-1)?.body.grammar?.version === manifest.version);
    for (const [n, next] of versions.slice(1).entries()) {
      await publish(own.store, [next], "publish");
      await served(next);
      await rollback(own.store, "birds");
      await served(versions[n]);
      await publish(own.store, [next], "publish");
    }
    done.abort();
    await Promise.all(clients);
    for (const { status, body } of replies) {
      expect(status).toBe(200);
      const n = versions.findIndex(({ manifest }) => manifest.version === body.grammar.version);
      expect(body.parses[0].weight).toBeCloseTo(-Math.log(shares[n]), 5);
    }
  });

  test("an index that arrives before its tables serves the previous version, uncached", async () => {
    const [old, next] = [birds(0.1), birds(0.2)];
    const own = await startWorker([old, birds(0.3, "larks")]);
    onTestFinished(own.stop);
    const ask = (reference) => own.get(`/v1/grammars/${reference}/parse?text=owls+hoot`);
    const oldTag = (await ask("birds")).headers.get("ETag");
    await publish(own.store, [next], "publish");
    await own.store.remove([next, birds(0.3, "larks")].flatMap(storedValues).map(([key]) => key));

    const { body, headers } = await ask("birds");
    expect(body.grammar.version).toBe(old.manifest.version);
    expect([headers.get("Cache-Control"), headers.get("ETag")]).toEqual(["no-store", null]);
    for (const reference of [`birds@${next.manifest.version}`, "larks"]) {
      const refused = await ask(reference);
      expect([refused.status, refused.headers.get("Retry-After")]).toEqual([503, "5"]);
    }
    expect((await own.get("/v1/grammars")).body.unavailable).toEqual(["larks"]);

    await own.store.write(new Map(storedValues(next)));
    const arrived = await ask("birds");
    expect(arrived.body.grammar.version).toBe(next.manifest.version);
    expect([null, oldTag]).not.toContain(arrived.headers.get("ETag"));
  });
});
