/** The Worker. */
import type { KVNamespace, RateLimit } from "@cloudflare/workers-types";
import { env as variables } from "cloudflare:workers";
import release from "../../generated/release.js";
import { type Bindings, createApp } from "./app.ts";
import { warmUp } from "./warm-up.ts";

/** Cloudflare's own types for the bindings, which must fit the narrower ones that the app asks for. */
interface Env extends Bindings {
  GRAMMARS: KVNamespace;
  LIMITER?: RateLimit;
}

const app = createApp();

// Not through `readSettings`: a malformed setting is for requests to report.
await warmUp(variables.WARM_UP === "thorough" ? "thorough" : "quick");
// The runtime loads its formatter on the first call, which no request should pay for.
console.log(JSON.stringify({ event: "start", release }));
// A preflight is the one request that can be answered at startup, where bodies are not allowed.
void app.request(
  "/v1/grammars/a/parse",
  { method: "OPTIONS" },
  { GRAMMARS: {}, LOG_REQUESTS: false },
);

export default {
  fetch: (request: Request, env: Env, context: Parameters<typeof app.fetch>[2]) =>
    app.fetch(request, env, context),
};
