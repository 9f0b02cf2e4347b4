/** What depends on workerd's own rules for requests. `store.test.ts` has the other faults. */
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/built.ts";
import { until } from "../support/cli.ts";
import { birds } from "../support/grammars.ts";
import { startWorker } from "../support/worker.ts";

const PARSE = "/v1/grammars/birds/parse?text=owls+hoot";

async function coldWorker(faults) {
  const front = join(ROOT, "bench/worker/unreliable-kv.js");
  const worker = await startWorker([birds()], { front, vars: { INDEX_SECONDS: 600 } });
  onTestFinished(worker.stop);
  const spoil = async (shares) => (await worker.post("/kv", shares)).body;
  await spoil(faults);
  return { worker, spoil, reads: async () => (await spoil({})).reads };
}

test("first requests share slow loads, even when the client that began one leaves", async () => {
  const { worker, reads } = await coldWorker({ slow: 1, slowMs: 1500 });
  const leaving = new AbortController();
  const first = worker.fetch(PARSE, { signal: leaving.signal }).catch((error) => error.name);
  await until(async () => (await reads()) > 0);
  const others = Array.from({ length: 30 }, () => worker.get(PARSE));
  leaving.abort();
  const replies = await Promise.all(others);
  expect(await first).toBe("AbortError");
  expect(new Set(replies.map(({ body }) => body.status))).toEqual(new Set(["ok"]));
  expect(await reads()).toBeLessThanOrEqual(2 + birds().manifest.parts.length);
});

test("a store that is down gives a named 503, and service resumes when it is back", async () => {
  const { worker, spoil } = await coldWorker({ fail: 1 });
  const { status, headers, body } = await worker.get(PARSE);
  expect([status, body.error.code]).toEqual([503, "store-unavailable"]);
  expect(headers.has("Retry-After")).toBe(true);
  expect((await worker.get("/health")).status).toBe(200);
  await spoil({ fail: 0 });
  expect((await worker.get(PARSE)).body.status).toBe("ok");
});
