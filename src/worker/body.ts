import { HedgerowError } from "../errors.ts";
import type { AppContext } from "./context.ts";

/** Room for the longest text, or for some twenty thousand list entries. */
export const MAX_BODY_BYTES = 1024 * 1024;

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

export function decodeJson(bytes: Uint8Array): unknown {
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
