import { Hono, type MiddlewareHandler } from "hono";
import { routePath } from "hono/route";
import release from "../../generated/release.js";
import { HedgerowError } from "../errors.ts";
import { admit, checkOrigin } from "./access.ts";
import type { AppContext, AppEnv } from "./context.ts";
import { allowOnly, errorResponse } from "./failure.ts";
import { grammars } from "./grammars.ts";
import { libreTranslate } from "./libretranslate.ts";
import type { LogLine } from "./log.ts";
import { answerMcp } from "./mcp.ts";
import { describeApi } from "./openapi/document.ts";
import { badSetting, type Bindings, readSettings, type Settings } from "./settings.ts";
import { Store } from "./store/store.ts";

export type { Bindings } from "./settings.ts";

const UNROUTED_HEADERS = { "Cache-Control": "no-store", "Access-Control-Allow-Origin": "*" };

/** Middleware is kept to these, so that it leaves alone the routes of an app that mounts this one. */
const OWN_PATHS = ["/v1/grammars/*", "/mcp", "/openapi.json", "/health"];

/**
 * The service as a Hono app, to export from a Worker or to mount in one:
 *
 *     app.route("/parser", createApp());
 *
 * Call it once, at the top level: it holds the isolate's cache of tables.
 */
export function createApp(store = new Store()): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  const prepare = prepareRequest(store);
  for (const path of OWN_PATHS) app.use(path, prepare, checkOrigin);

  app.get("/health", answerHealth).all(allowOnly("GET"));
  app.get("/openapi.json", answerOpenApi).all(allowOnly("GET"));

  // Before the guard: its clients send their key in the body, so it does its own checking.
  app.route("/v1/grammars/:name/libretranslate", libreTranslate);

  for (const path of ["/v1/grammars/*", "/mcp"]) app.use(path, (c, next) => admit(c).then(next));
  app.route("/v1/grammars", grammars);
  app.all("/mcp", answerMcp);

  app.all("/v1/grammars/*", (c) => errorResponse(noSuchRoute(), c));
  app.notFound((c) => c.json({ error: noSuchRoute().toJSON() }, 404, UNROUTED_HEADERS));
  app.onError(errorResponse);
  return app;
}

/** Gives the routes what they share, and writes the log line afterwards. */
function prepareRequest(store: Store): MiddlewareHandler<AppEnv> {
  const settingsOf = new WeakMap<Bindings, Settings>();
  return async (c, next) => {
    const log: LogLine = { method: c.req.method };
    c.set("log", log);
    if (c.env?.GRAMMARS === undefined) throw badSetting("GRAMMARS", "a KV namespace");
    const settings = settingsOf.get(c.env) ?? readSettings(c.env);
    settingsOf.set(c.env, settings);
    c.set("settings", settings);
    c.set("store", store);
    c.set("session", {
      namespace: c.env.GRAMMARS,
      indexMs: settings.indexMs,
      waitUntil: (work) => c.executionCtx.waitUntil(work),
    });
    c.header("Cache-Control", "no-store");
    c.header("X-Content-Type-Options", "nosniff");
    await next();
    if (settings.logRequests || log.trace !== undefined) {
      console.log(JSON.stringify({ ...log, route: routePath(c), status: c.res.status }));
    }
  };
}

function answerHealth(c: AppContext): Response {
  const { defaultBudget, maxBudget } = c.get("settings").allowance;
  return c.json({ status: "ok", release, budget: { default: defaultBudget, ceiling: maxBudget } });
}

function answerOpenApi(c: AppContext): Response {
  const base = new URL(".", c.req.url).href.replace(/\/$/, "");
  return c.json(describeApi(base, c.get("settings").keys.length > 0));
}

function noSuchRoute(): HedgerowError {
  const hint = "GET /openapi.json lists the routes.";
  return new HedgerowError("not-found", "There is no such route.", hint, 404);
}
