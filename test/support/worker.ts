import { compile } from "../../build/compile.ts";
import { localStore } from "../../build/releases/local-store.ts";
import { type LocalWorker, startMiniflare, workerOptions } from "../../build/releases/miniflare.ts";
import { publish } from "../../build/releases/publish.ts";
import type { Tables } from "../../build/tables/assemble.ts";
import { ensureBuilt } from "./built.ts";

/**
 * The built Worker in workerd on loopback, with these grammars (paths or tables) in its KV. It
 * reads the index for every request unless `vars.INDEX_SECONDS` says otherwise.
 */
export async function startWorker(grammars: (string | Tables)[], options: LocalWorker = {}) {
  ensureBuilt("worker");
  const tables = grammars.map((each) => (typeof each === "string" ? compile(each).tables : each));
  const logs: string[] = [];
  const vars = { INDEX_SECONDS: 0, ...options.vars };
  const miniflare = await startMiniflare([workerOptions({ ...options, vars })], {
    handleStructuredLogs: ({ message }) => void logs.push(message),
  });
  const store = await localStore(miniflare, "a test's KV");
  await publish(store, tables, "publish");
  const url = (await miniflare.ready).origin;
  const request = (path: string, init?: RequestInit) => fetch(url + path, init);
  const json = async (path: string, init?: RequestInit) => {
    const response = await request(path, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
  return {
    url,
    store,
    logs,
    fetch: request,
    get: (path: string, headers = {}) => json(path, { headers }),
    post: (path: string, body: unknown, headers = {}) =>
      json(path, { method: "POST", headers, body: JSON.stringify(body) }),
    stop: () => miniflare.dispose(),
  };
}
