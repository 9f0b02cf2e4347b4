import { HedgerowError } from "../errors.ts";
import { overLimit } from "../limits.ts";
import type { AppContext } from "./context.ts";
import { stepsToDecode } from "./json-steps.ts";

/** Room for the longest text, however it is escaped, or for thousands of list entries. */
export const MAX_BODY_BYTES = 1024 * 1024;

/** Decoding up to this many steps is part of what any request costs, outside its budget. */
const FREE_STEPS = 8_000;

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** The request's body, refused as soon as it is known to be too large. */
export async function readBody(c: AppContext): Promise<Uint8Array<ArrayBuffer>> {
  const request = c.req.raw;
  const declared = request.headers.get("Content-Length");
  if (Number(declared) > MAX_BODY_BYTES) throw tooLarge();
  try {
    if (declared === null && request.body !== null) return await readChunks(request.body);
    return new Uint8Array(await request.arrayBuffer());
  } catch (error) {
    if (error instanceof HedgerowError) throw error;
    throw new HedgerowError("bad-request", "The body ended before it was complete.");
  }
}

async function readChunks(body: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BODY_BYTES) throw tooLarge();
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
}

/** Takes the work of decoding a large body out of the request's budget, before that work is done. */
export function chargeForBody(c: AppContext, stepsUpTo: (most: number) => number): void {
  const settings = c.get("settings");
  const most = FREE_STEPS + settings.allowance.maxBudget;
  const steps = stepsUpTo(most);
  if (steps >= most) {
    const hint = "Send fewer values, or raise the ceiling on the budget.";
    throw overLimit("The work of decoding the body, in steps,", most, hint);
  }
  if (steps <= FREE_STEPS) return;
  const allowance = { ...settings.allowance, used: Math.ceil(steps - FREE_STEPS) };
  c.set("settings", { ...settings, allowance });
}

export function decodeJson(c: AppContext, bytes: Uint8Array): unknown {
  chargeForBody(c, (most) => stepsToDecode(bytes, most));
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : "it is not UTF-8";
    throw new HedgerowError("bad-json", `The body is not JSON: ${cause}.`, 'Try {"text": "…"}.');
  }
}

function tooLarge(): HedgerowError {
  const message = `The body is larger than the limit of ${MAX_BODY_BYTES} bytes.`;
  return new HedgerowError("body-too-large", message, undefined, 413);
}
