import type { ContentfulStatusCode } from "hono/utils/http-status";
import { HedgerowError } from "../errors.ts";
import type { AppContext } from "./context.ts";
import { traceOf } from "./log.ts";
import { RETRY_SECONDS } from "./store/cached-version.ts";

/** The shortest period that Cloudflare's rate limiter has. */
const RATE_LIMIT_SECONDS = 10;

/** Names any error, notes it in the log line and sets the headers that go with it. */
export function noteError(c: AppContext, error: unknown): HedgerowError {
  const named = nameError(c, error);
  c.header("Cache-Control", "no-store");
  if (named.status === 401) c.header("WWW-Authenticate", "Bearer");
  if (named.status === 429) c.header("Retry-After", String(RATE_LIMIT_SECONDS));
  if (named.status === 503) c.header("Retry-After", String(RETRY_SECONDS));
  return named;
}

/** Names any error and notes it in the log line. */
export function nameError(c: AppContext, error: unknown): HedgerowError {
  const log = c.get("log");
  if (error instanceof HedgerowError) {
    log.error = error.code;
    return error;
  }
  Object.assign(log, { error: "internal", trace: traceOf(error) });
  const hint = "This is a fault in hedgerow. The Worker's log says where.";
  return new HedgerowError("internal", "The request could not be served.", hint, 500);
}

export function errorResponse(error: unknown, c: AppContext): Response {
  const named = noteError(c, error);
  return c.json({ error: named.toJSON() }, named.status as ContentfulStatusCode);
}

/** The handler for a route's other methods. */
export function allowOnly(methods: string): (c: AppContext) => never {
  return (c) => {
    c.header("Allow", methods);
    throw new HedgerowError("method-not-allowed", `This route takes ${methods}.`, undefined, 405);
  };
}
