/** The routes under `/v1/grammars`. */
import { Hono } from "hono";
import { HedgerowError, quote } from "../errors.ts";
import { findOperation } from "../operations/dispatch.ts";
import { PartsNeeded } from "../tables/grammar.ts";
import { decodeJson, readBody } from "./body.ts";
import { cacheable, entityTag, IMMUTABLE, lifetimeOf } from "./caching.ts";
import { type AppContext, type AppEnv, findTarget, runOn } from "./context.ts";
import { describeGrammar } from "./description.ts";
import { allowOnly } from "./failure.ts";
import { listGrammars, runOperation } from "./operations.ts";
import { requestFromStrings } from "./query.ts";
import { inPieces } from "./store/store.ts";

export const grammars = new Hono<AppEnv>()
  .get("/", async (c) => c.json(await listGrammars(c)))
  .all(allowOnly("GET"))
  .get("/:name", describe)
  .all(allowOnly("GET"))
  .get("/:name/tables/:hash?", serveTables)
  .get("/:name/:op", answerQuery)
  .post(answerBody)
  .all(allowOnly("GET, POST"));

async function describe(c: AppContext): Promise<Response> {
  const target = inPieces(await findTarget(c));
  const caching = { tag: await entityTag(target), lifetime: lifetimeOf(c, target) };
  return cacheable(c, caching, async () =>
    c.json(await runOn(c, target, (grammar) => describeGrammar(grammar.manifest))),
  );
}

async function answerBody(c: AppContext): Promise<Response> {
  const body = await readBody(c);
  const operation = findOperation(c.req.param("op")!);
  const target = await findTarget(c);
  return c.json(await runOperation(c, target, operation, decodeJson(c, body)));
}

async function answerQuery(c: AppContext): Promise<Response> {
  const operation = findOperation(c.req.param("op")!);
  const target = await findTarget(c);
  const { searchParams } = new URL(c.req.url);
  const names = [...new Set(searchParams.keys())].sort();
  const fields = names.map((name): [string, string[]] => [name, searchParams.getAll(name)]);
  const tag = await entityTag(target, c.get("settings").allowance, operation.name, fields);
  return cacheable(c, { tag, lifetime: lifetimeOf(c, target) }, async () => {
    const request = requestFromStrings(operation.request, fields);
    return c.json(await runOperation(c, target, operation, request));
  });
}

/** The manifest, or one part by its hash, for a runtime in the caller's page. */
async function serveTables(c: AppContext): Promise<Response> {
  if (!c.get("settings").serveTables) {
    throw new HedgerowError("tables-off", "This service does not give out tables.", undefined, 404);
  }
  const target = inPieces(await findTarget(c));
  const hash = c.req.param("hash");
  const caching = {
    tag: await entityTag(target, "tables", hash),
    lifetime: target.pinned ? IMMUTABLE : lifetimeOf(c, target),
  };
  return cacheable(c, caching, async () => {
    const bytes = await runOn(c, target, ({ manifest }, cached) => {
      const held = cached.bytes(hash ?? manifest.version);
      if (held !== undefined) return held;
      const part = manifest.parts.find((entry) => entry.hash === hash);
      if (part !== undefined) throw new PartsNeeded([part]);
      const message = `${manifest.name}@${manifest.version} has no part ${quote(hash!)}.`;
      throw new HedgerowError("unknown-part", message, undefined, 404);
    });
    const headers = { "Content-Type": "application/octet-stream" };
    return c.body(bytes as Uint8Array<ArrayBuffer>, 200, headers);
  });
}
