import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { publish } from "../../build/releases/publish.ts";
import { createApp } from "../../src/worker/app.ts";
import { readSettings, warmUpOf } from "../../src/worker/settings.ts";
import { birds } from "../support/grammars.ts";
import { memoryKv } from "../support/memory-kv.ts";
import { startWorker } from "../support/worker.ts";

const PARSE = "/v1/grammars/birds/parse?text=owls+hoot";
const kv = memoryKv();
await publish(kv.store, [birds()], "publish");

function caller(vars, app = createApp()) {
  const env = { GRAMMARS: kv.session.namespace, LOG_REQUESTS: false, ...vars };
  return (path, headers = {}, init = {}) =>
    app.request(path, { headers, ...init }, env, { waitUntil() {} });
}

test.each(["quick", "thorough"])("a Worker answers after the %s warm-up", async (effort) => {
  const worker = await startWorker([birds()], { vars: { WARM_UP: effort } });
  onTestFinished(worker.stop);
  expect((await worker.get(PARSE)).body.status).toBe("ok");
});

test("the warm-up follows the plan unless it is set", () => {
  const settings = [{}, { PLAN: "paid" }, { PLAN: "paid", WARM_UP: "thorough" }];
  expect(settings.map(warmUpOf)).toEqual(["normal", "quick", "thorough"]);
});

test("a Worker with an unknown warm-up starts, and names the setting", async () => {
  const worker = await startWorker([birds()], { vars: { WARM_UP: "long" } });
  onTestFinished(worker.stop);
  const { status, body } = await worker.get(PARSE);
  expect([status, body.error.code]).toEqual([500, "bad-setting"]);
  expect(body.error.message).toContain("WARM_UP");
});

describe("keys", () => {
  const call = caller({ API_KEYS: "first-key, second-key" });

  test.each([PARSE, "/v1/grammars", "/v1/grammars/birds/tables", "/v1/grammars/none", "/mcp"])(
    "they guard %s",
    async (path) => {
      for (const key of [undefined, "", "first-ke", "first-key,", "FIRST-KEY"]) {
        const response = await call(path, key === undefined ? {} : { "X-API-Key": key });
        expect([response.status, response.headers.get("WWW-Authenticate")]).toEqual([
          401,
          "Bearer",
        ]);
      }
    },
  );

  test("any one of them admits, and the reply stays out of shared caches", async () => {
    for (const path of [PARSE, "/v1/grammars/birds/tables"]) {
      for (const headers of [
        { Authorization: "bearer first-key" },
        { "X-API-Key": "second-key" },
      ]) {
        const response = await call(path, headers);
        expect(response.status).toBe(200);
        expect(response.headers.get("Cache-Control")).toBe("private, max-age=60");
      }
    }
  });

  test.each(["translate", "detect"])("they guard LibreTranslate's %s", async (route) => {
    const init = { method: "POST", body: '{"q": "owls", "api_key": "wrong"}' };
    expect((await call(`/v1/grammars/birds/libretranslate/${route}`, {}, init)).status).toBe(403);
  });

  test("an ETag does not get past them; preflights and /health do", async () => {
    const tag = (await call(PARSE, { "X-API-Key": "first-key" })).headers.get("ETag");
    expect((await call(PARSE, { "If-None-Match": tag })).status).toBe(401);
    expect((await call(PARSE, {}, { method: "OPTIONS" })).status).toBe(204);
    expect((await call("/health")).status).toBe(200);
  });
});

test("listed origins, the Worker's own and programs may call; other pages may not", async () => {
  const call = caller({ ALLOWED_ORIGINS: ["https://Shop.example/"] });
  for (const origin of ["https://shop.example", "http://localhost"]) {
    const { headers } = await call(PARSE, { Origin: origin });
    expect([headers.get("Access-Control-Allow-Origin"), headers.get("Vary")]).toEqual([
      origin,
      "Origin",
    ]);
  }
  expect((await call(PARSE)).status).toBe(200);
  const refused = await call(PARSE, { Origin: "https://shop.example.other.example" });
  expect([refused.status, refused.headers.has("Access-Control-Allow-Origin")]).toEqual([
    403,
    false,
  ]);
});

test("the budget's default and ceiling apply, and are part of the ETag", async () => {
  const tight = caller({ DEFAULT_BUDGET: "1", MAX_BUDGET: 50_000 });
  expect((await (await tight("/health")).json()).budget).toEqual({ default: 1, ceiling: 50_000 });
  const response = await tight(PARSE);
  expect((await response.json()).status).toBe("budget");
  expect(response.headers.get("ETag")).not.toBe((await caller({})(PARSE)).headers.get("ETag"));
  expect((await (await tight(`${PARSE}&budget=50000`)).json()).status).toBe("ok");
  expect((await tight(`${PARSE}&budget=50001`)).status).toBe(400);
  expect((await caller({ PLAN: "paid" })(`${PARSE}&budget=10000000`)).status).toBe(200);
});

test("tables can be withheld", async () => {
  const response = await caller({ SERVE_TABLES: "false" })("/v1/grammars/birds/tables");
  expect([response.status, (await response.json()).error.code]).toEqual([404, "tables-off"]);
});

test.each([
  { API_KEYS: " " },
  { PLAN: "gold" },
  { MAX_BUDGET: "lots" },
  { DEFAULT_BUDGET: 9, MAX_BUDGET: 8 },
  { ALLOWED_ORIGINS: "example.com" },
  { SERVE_TABLES: "no" },
])("the faulty setting %j is named, and nothing is served", async (vars) => {
  expect(() => readSettings(vars)).toThrow(Object.keys(vars)[0]);
  const response = await caller(vars)(PARSE);
  expect([response.status, (await response.json()).error.code]).toEqual([500, "bad-setting"]);
});

test("the rate limiter answers 429, but leaves /health alone", async () => {
  const rateLimits = { LIMITER: { simple: { limit: 2, period: 60 } } };
  const worker = await startWorker([birds()], { rateLimits });
  onTestFinished(worker.stop);
  const replies = [];
  // Five, since a new period may begin among them.
  for (let n = 0; n < 5; n++) replies.push(await worker.get(PARSE));
  expect(replies[0].status).toBe(200);
  expect(replies.find(({ status }) => status === 429)?.headers.get("Retry-After")).toBe("10");
  expect((await worker.get("/health")).status).toBe(200);
});

test("an internal error is a 500 whose message reaches neither caller nor log", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const LIMITER = { limit: () => Promise.reject(new TypeError("zebra\n    at zebra")) };
  const response = await caller({ LIMITER })(PARSE);
  expect(response.status).toBe(500);
  expect(log.mock.calls.join()).toContain("TypeError");
  expect(log.mock.calls.join() + (await response.text())).not.toContain("zebra");
});

test.each(["", "/parser"])("mounted at %j, it leaves the host's routes alone", async (base) => {
  const host = new Hono().route(base || "/", createApp()).get("/own", (c) => c.text("mine"));
  const call = caller({ API_KEYS: "key" }, host);
  const own = await call("/own");
  expect([await own.text(), own.headers.has("Cache-Control")]).toEqual(["mine", false]);
  expect((await (await call(base + PARSE)).json()).error.code).toBe("unauthorized");
  expect((await (await call(base + PARSE, { "X-API-Key": "key" })).json()).status).toBe("ok");
  const { servers } = await (await call(`${base}/openapi.json`)).json();
  expect(servers).toEqual([{ url: `http://localhost${base}` }]);
});
