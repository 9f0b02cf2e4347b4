/** LibreTranslate's routes, so that its clients can use a GF grammar as their server. */
import { Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { HedgerowError } from "../errors.ts";
import { overLimit } from "../limits.ts";
import { detect, listLanguages, translateQuery } from "../operations/gf/libretranslate.ts";
import { admit, limitRate } from "./access.ts";
import { chargeForBody, decodeJson, readBody } from "./body.ts";
import { type AppContext, type AppEnv, withGrammar } from "./context.ts";
import { noteError } from "./failure.ts";

type Fields = Record<string, unknown>;

/** The statuses that its clients know, in place of ours. */
const STATUSES: Record<number, number> = { 401: 403, 413: 400 };

const MAX_FORM_FIELDS = 100;
const FORM_BYTES_PER_STEP = 16;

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
    const fields = decodeJson(c, bytes);
    if (typeof fields === "object" && fields !== null) return fields as Fields;
    throw unreadable();
  }
  chargeForBody(c, () => bytes.length / FORM_BYTES_PER_STEP);
  return formFields(bytes, type);
}

async function formFields(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<Fields> {
  const text = new TextDecoder().decode(bytes);
  const isMultipart = /^multipart/i.test(type);
  const separator = isMultipart ? /\ncontent-disposition:/i : "&";
  if (text.split(separator, MAX_FORM_FIELDS + 1).length > MAX_FORM_FIELDS) {
    throw overLimit("The number of fields in the form", MAX_FORM_FIELDS);
  }
  if (!isMultipart) return Object.fromEntries(new URLSearchParams(text));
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
