/** The Worker. */
import type { KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { env as variables } from "cloudflare:workers";
import release from "../../generated/release.js";
import { type Bindings, createApp } from "./app.ts";
import { warmUpOf } from "./settings.ts";
import { warmUp } from "./startup/warm-up.ts";

/** Cloudflare's own types for the bindings, which must fit the narrower ones that the app asks for. */
interface Env extends Bindings {
  GRAMMARS: KVNamespace;
  LIMITER?: RateLimit;
}

const app = createApp();

await warmUp(warmUpOf(variables));
// The runtime loads its formatter on the first call, which no request should pay for.
console.log(JSON.stringify({ event: "start", release }));
// The router is built by its first request. A preflight needs no body, which startup forbids.
void app.request(
  "/v1/grammars/a/parse",
  { method: "OPTIONS" },
  { GRAMMARS: {}, LOG_REQUESTS: false },
);

export default {
  fetch: (request: Request, env: Env, context: Parameters<typeof app.fetch>[2]) =>
    app.fetch(request, env, context),
};
