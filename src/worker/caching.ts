import release from "../../generated/release.js";
import { sha256 } from "./access.ts";
import type { AppContext } from "./context.ts";
import type { Target } from "./store/store.ts";

/** A pinned version never changes, but a new release of the Worker may answer differently. */
const PINNED_SECONDS = 3600;
const TAG_BYTES = 12;

export const IMMUTABLE = "max-age=31536000, immutable";

/** An ETag for a reply that follows from the release, the version and these facts. */
export async function entityTag(target: Target, ...facts: unknown[]): Promise<string> {
  const digest = await sha256(JSON.stringify([release, target.name, target.version, ...facts]));
  const digits = Array.from(digest.subarray(0, TAG_BYTES), (byte) =>
    byte.toString(16).padStart(2, "0"),
  );
  return `"${digits.join("")}"`;
}

export function lifetimeOf(c: AppContext, target: Target): string {
  return `max-age=${target.pinned ? PINNED_SECONDS : Math.floor(c.get("settings").indexMs / 1000)}`;
}

/** Answers 304 if the caller has this reply already. Otherwise makes it, and lets caches keep it. */
export async function cacheable(
  c: AppContext,
  { tag, lifetime }: { tag: string; lifetime: string },
  respond: () => Promise<Response>,
): Promise<Response> {
  // Cloudflare weakens the tag of a reply that it compresses.
  const known = (c.req.header("If-None-Match") ?? "").split(",");
  const unchanged = known.some((candidate) => candidate.trim().replace(/^W\//, "") === tag);
  const response = unchanged ? c.body(null, 304) : await respond();
  if (c.get("log").fallback === true) return response;
  const audience = c.get("settings").keys.length > 0 ? "private" : "public";
  response.headers.set("Cache-Control", `${audience}, ${lifetime}`);
  response.headers.set("ETag", tag);
  return response;
}
