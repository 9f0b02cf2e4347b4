/** Who may call: origins, the rate limiter and API keys. */
import type { Next } from "hono";
import { HedgerowError } from "../errors.ts";
import type { AppContext } from "./context.ts";

const PREFLIGHT_SECONDS = 86_400;

/** Answers preflights, and refuses pages of origins that the operator has not allowed. */
export async function checkOrigin(c: AppContext, next: Next): Promise<Response | void> {
  const { origins } = c.get("settings");
  if (origins.includes("*")) c.header("Access-Control-Allow-Origin", "*");
  else allowListedOrigin(c, origins);
  c.header("Access-Control-Expose-Headers", "ETag, Retry-After");
  if (c.req.method !== "OPTIONS") return next();
  return c.body(null, 204, {
    "Access-Control-Allow-Methods": "GET, POST, OPTIONS",
    "Access-Control-Allow-Headers": c.req.header("Access-Control-Request-Headers") ?? "*",
    "Access-Control-Max-Age": String(PREFLIGHT_SECONDS),
  });
}

function allowListedOrigin(c: AppContext, origins: string[]): void {
  c.header("Vary", "Origin");
  const origin = c.req.header("Origin");
  if (origin === undefined) return;
  if (!origins.includes(origin) && origin !== new URL(c.req.url).origin) {
    const hint = "The operator can add it to ALLOWED_ORIGINS.";
    throw new HedgerowError("origin-not-allowed", "This origin may not call here.", hint, 403);
  }
  c.header("Access-Control-Allow-Origin", origin);
}

/** The rate limiter comes first, so that it also slows the guessing of keys. */
export async function admit(c: AppContext, key?: string): Promise<void> {
  await limitRate(c);
  const { keys } = c.get("settings");
  if (keys.length === 0) return;
  const bearer = /^Bearer +(\S+)$/i.exec(c.req.header("Authorization") ?? "")?.[1];
  const offered = bearer ?? c.req.header("X-API-Key") ?? key;
  if (offered !== undefined && (await isOneOf(offered, keys))) return;
  throw new HedgerowError(
    "unauthorized",
    offered === undefined ? "This service needs an API key." : "This API key is not valid.",
    'Send the header "Authorization: Bearer <key>".',
    401,
  );
}

export async function limitRate(c: AppContext): Promise<void> {
  const limiter = c.env.LIMITER;
  if (limiter === undefined) return;
  const { success } = await limiter.limit({ key: c.req.header("CF-Connecting-IP") ?? "" });
  if (!success) throw new HedgerowError("rate-limited", "Too many requests.", undefined, 429);
}

/** Compares digests, every byte of every one, so that the time taken says nothing of any key. */
async function isOneOf(offered: string, keys: string[]): Promise<boolean> {
  const [wanted, ...known] = await Promise.all([offered, ...keys].map(sha256));
  let matches = 0;
  for (const digest of known) {
    const difference = digest.reduce((bits, byte, n) => bits | (byte ^ wanted![n]!), 0);
    matches += Number(difference === 0);
  }
  return matches > 0;
}

export async function sha256(text: string): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));
}
