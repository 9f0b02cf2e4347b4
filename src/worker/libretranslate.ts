/** LibreTranslate's routes, so that its clients can use a GF grammar as their server. */
import { Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { HedgerowError } from "../errors.ts";
import { detect, listLanguages, translateQuery } from "../operations/gf/libretranslate.ts";
import { admit, limitRate } from "./access.ts";
import { decodeJson, readBody } from "./body.ts";
import { type AppContext, type AppEnv, noteError, withGrammar } from "./context.ts";

type Fields = Record<string, unknown>;

/** The statuses that its clients know, in place of ours. */
const STATUSES: Record<number, number> = { 401: 403, 413: 400 };

export const libreTranslate = new Hono<AppEnv>();

libreTranslate.onError((thrown, c) => {
  const { message, hint, status } = noteError(c, thrown);
  const error = hint === undefined ? message : `${message} ${hint}`;
  return c.json({ error }, (STATUSES[status] ?? status) as ContentfulStatusCode);
});

libreTranslate.on(["GET", "POST"], "/languages", async (c) => {
  await limitRate(c);
  return c.json(await withGrammar(c, listLanguages));
});

libreTranslate.post("/translate", async (c) => {
  const fields = await admittedFields(c);
  return c.json(await withGrammar(c, (grammar, limits) => translateQuery(grammar, fields, limits)));
});

libreTranslate.post("/detect", async (c) => {
  const fields = await admittedFields(c);
  return c.json(await withGrammar(c, (grammar, limits) => detect(grammar, fields, limits)));
});

async function admittedFields(c: AppContext): Promise<Fields> {
  const fields = { ...c.req.query(), ...(await bodyFields(c)) };
  await admit(c, typeof fields.api_key === "string" ? fields.api_key : undefined);
  return fields;
}

/** Clients send JSON or a form, and some send JSON under a form's content type or none. */
async function bodyFields(c: AppContext): Promise<Fields> {
  const bytes = await readBody(c);
  if (bytes.length === 0) return {};
  const type = c.req.header("Content-Type") ?? "";
  if (/json/i.test(type) || bytes[0] === "{".charCodeAt(0)) {
    const fields = decodeJson(bytes);
    if (typeof fields === "object" && fields !== null) return fields as Fields;
    throw unreadable();
  }
  if (!/^multipart/i.test(type)) {
    return Object.fromEntries(new URLSearchParams(new TextDecoder().decode(bytes)));
  }
  try {
    const body = new Response(bytes, { headers: { "Content-Type": type } });
    return Object.fromEntries(await body.formData());
  } catch {
    throw unreadable();
  }
}

function unreadable(): HedgerowError {
  return new HedgerowError("bad-request", "The body must be a JSON object or a form.");
}
