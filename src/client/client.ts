import { HedgerowError } from "../errors.ts";
import type { Reply } from "../operations/replies.ts";
import type { GrammarInfo } from "../worker/description.ts";
import { type CallOptions, Parser } from "./parser.ts";

export interface ClientOptions {
  /** An API key. One that is in a page is public. */
  key?: string;
  /** Another `fetch`, such as that of a service binding. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface Health {
  release: string;
  /** The steps that a request gets if it names no `budget`, and the most that it may name. */
  budget: { default: number; ceiling: number };
}

/** A hedgerow Worker, over HTTP. */
export class Client {
  /** Where the Worker is mounted, without a final slash. */
  readonly endpoint: string;
  readonly #options: ClientOptions;

  constructor(endpoint: string | URL, options: ClientOptions = {}) {
    this.endpoint = String(endpoint).replace(/\/+$/, "");
    this.#options = options;
  }

  /** A grammar, as `name` or `name@version`. Nothing is fetched until it is asked something. */
  grammar(name: string): Parser {
    return new RemoteParser(this, name);
  }

  async grammars(options?: CallOptions): Promise<GrammarInfo[]> {
    return (await this.json<{ grammars: GrammarInfo[] }>("/v1/grammars", options)).grammars;
  }

  describe(name: string, options?: CallOptions): Promise<GrammarInfo> {
    return this.json(grammarPath(name), options);
  }

  health(options?: CallOptions): Promise<Health> {
    return this.json("/health", options);
  }

  /** Any route that answers in JSON. */
  async json<T>(path: string, init?: RequestInit): Promise<T> {
    const value = decode(await this.bytes(path, init));
    if (value === undefined) throw this.#foreignReply(200);
    return value as T;
  }

  /** Any route. Whatever goes wrong, but for cancelling, is a `HedgerowError`. */
  async bytes(path: string, init: RequestInit = {}): Promise<Uint8Array> {
    const { key, fetch: send = fetch } = this.#options;
    // With no key there is no header at all, so a page of another origin needs no preflight.
    const headers = new Headers();
    let response: Response;
    let bytes: Uint8Array;
    try {
      if (key) headers.set("Authorization", `Bearer ${key}`);
    } catch {
      throw new HedgerowError("unauthorized", "This API key cannot be sent.", undefined, 401);
    }
    try {
      response = await send(this.endpoint + path, { ...init, headers });
      bytes = new Uint8Array(await response.arrayBuffer());
    } catch {
      init.signal?.throwIfAborted();
      const hint = "Check the address, and that ALLOWED_ORIGINS has this page's origin.";
      throw new HedgerowError("network", `No reply from ${this.endpoint}${path}.`, hint, 0);
    }
    if (response.ok) return bytes;
    const { code, message, hint } = (decode(bytes) as ErrorReply | undefined)?.error ?? {};
    if (typeof code !== "string") throw this.#foreignReply(response.status);
    throw new HedgerowError(code, String(message), hint, response.status);
  }

  #foreignReply(status: number): HedgerowError {
    const message = `${this.endpoint}/ gave a reply (HTTP ${status}) that is not hedgerow's.`;
    return new HedgerowError("bad-reply", message, undefined, status);
  }
}

interface ErrorReply {
  error?: { code?: unknown; message?: unknown; hint?: string };
}

class RemoteParser extends Parser {
  constructor(
    private readonly client: Client,
    private readonly name: string,
  ) {
    super();
  }

  perform<R extends Reply>(op: string, request: object, options?: CallOptions): Promise<R> {
    const init = { method: "POST", body: JSON.stringify(request), signal: options?.signal };
    return this.client.json(`${grammarPath(this.name)}/${encodeURIComponent(op)}`, init);
  }
}

export function grammarPath(name: string): string {
  return `/v1/grammars/${encodeURIComponent(name).replace("%40", "@")}`;
}

function decode(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
