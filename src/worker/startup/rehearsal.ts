/**
 * Takes requests through the routes. At startup the runtime allows no timer and no body. So the store
 * must have nothing left to load, a request is lent its body, and it fails as its reply is made.
 */
import { createApp } from "../app.ts";
import type { Session } from "../store/reads.ts";
import type { Store } from "../store/store.ts";

const GRAMMAR = "dense";
const TEXT = "the owl";
const HEADERS = {
  "Content-Type": "application/json",
  Accept: "application/json, text/event-stream",
};

/** The reply, where the runtime allows one. */
type Rehearsed = Promise<Response | undefined>;

export function rehearseParse(store: Store, session: Session): Rehearsed {
  return post(`/v1/grammars/${GRAMMAR}/parse`, { text: TEXT }, store, session);
}

export function rehearseMcp(store: Store, session: Session): Rehearsed {
  const params = { name: "parse", arguments: { grammar: GRAMMAR, text: TEXT } };
  return post("/mcp", { jsonrpc: "2.0", id: 1, method: "tools/call", params }, store, session);
}

function post(path: string, body: object, store: Store, session: Session): Rehearsed {
  const request = new Request(`http://localhost${path}`, { method: "POST", headers: HEADERS });
  request.arrayBuffer = async () => new TextEncoder().encode(JSON.stringify(body)).buffer;
  const env = { GRAMMARS: session.namespace, LOG_REQUESTS: false, INDEX_SECONDS: Number.MAX_VALUE };
  return Promise.resolve(createApp(store).fetch(request, env)).catch(() => undefined);
}
