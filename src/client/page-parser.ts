/** Parsing in the page, with the Worker's own tables and the Worker's own code. */
import { HedgerowError } from "../errors.ts";
import type { Reply } from "../operations/replies.ts";
import type { PartEntry } from "../tables/manifest.ts";
import { type Client, grammarPath } from "./client.ts";
import { type CallOptions, Parser } from "./parser.ts";
import type { Open, Run } from "./runtime/host.ts";

/** The lean runtimes, by formalism. `scripts/runtimes.mjs` says what each one leaves out. */
const LEAN_RUNTIMES: Record<string, () => Promise<Runtime>> = {
  intents: () => import("#runtime/intents"),
  gf: () => import("#runtime/gf"),
  cfg: () => import("#runtime/phrases"),
  pmcfg: () => import("#runtime/phrases"),
};
const fullRuntime = (): Promise<typeof import("#runtime/full")> => import("#runtime/full");

interface Runtime {
  open: Open;
}

export interface LoadOptions extends CallOptions {
  /** The language to load at once. Default: the grammar's first. Others load on first use. */
  lang?: string;
  /** Load every language and all of the runtime, so that no request of any kind fetches more. */
  everything?: boolean;
  /** Steps for a request that names no `budget`. Default: the Free plan's. There is no ceiling. */
  budget?: number;
}

/**
 * Loads a grammar, as `name` or `name@version`. The parser stays with the version that it loaded,
 * and parses and completes with no further request.
 */
export async function loadParser(
  client: Client,
  name: string,
  { lang, everything, budget, signal }: LoadOptions = {},
): Promise<Parser> {
  const info = await client.describe(name, { signal });
  const path = `${grammarPath(`${info.name}@${info.version}`)}/tables`;
  const lean = everything ? undefined : LEAN_RUNTIMES[info.formalism];
  const [runtime, manifest] = await Promise.all([
    fetchRuntime(lean ?? fullRuntime),
    client.bytes(path, { signal }),
  ]);
  const parser = new PageParser(client, path, manifest, runtime, budget);
  // Whatever parsing needs, tables or code, it also needs for an empty text.
  await parser.parse({ text: "", lang }, { signal });
  if (everything) await parser.fetchParts((await fullRuntime()).partsOf(manifest), signal);
  return parser;
}

class PageParser extends Parser {
  readonly #parts = new Map<string, Uint8Array>();
  readonly #fetching = new Map<string, Promise<void>>();
  #run: Run;
  #upgrade: Promise<void> | undefined;

  constructor(
    private readonly client: Client,
    private readonly path: string,
    private readonly manifest: Uint8Array,
    runtime: Runtime,
    private readonly budget: number | undefined,
  ) {
    super();
    this.#run = runtime.open(manifest, this.#parts, budget);
  }

  async perform<R extends Reply>(op: string, request: object, options?: CallOptions): Promise<R> {
    // Through JSON both ways, as over HTTP: the caller shares no object with the loaded tables.
    const body = JSON.stringify(request);
    for (;;) {
      options?.signal?.throwIfAborted();
      const outcome = this.#run(op, body);
      if ("reply" in outcome) return JSON.parse(outcome.reply);
      if ("error" in outcome) throw new HedgerowError(...outcome.error);
      if ("parts" in outcome) await this.fetchParts(outcome.parts, options?.signal);
      else await untilAborted(this.#useFullRuntime(), options?.signal);
    }
  }

  /** A download outlives a cancelled call, since the next keystroke will want the same part. */
  fetchParts(parts: PartEntry[], signal: AbortSignal | undefined): Promise<unknown> {
    const absent = parts.filter(({ name }) => !this.#parts.has(name));
    const downloads = absent.map(({ name, hash }) => {
      const download =
        this.#fetching.get(name) ??
        this.client
          .bytes(`${this.path}/${hash}`)
          .then((bytes) => void this.#parts.set(name, bytes))
          .finally(() => this.#fetching.delete(name));
      this.#fetching.set(name, download);
      return download;
    });
    return untilAborted(Promise.all(downloads), signal);
  }

  #useFullRuntime(): Promise<void> {
    return (this.#upgrade ??= fetchRuntime(fullRuntime)
      .then((runtime) => void (this.#run = runtime.open(this.manifest, this.#parts, this.budget)))
      .finally(() => (this.#upgrade = undefined)));
  }
}

function fetchRuntime(load: () => Promise<Runtime>): Promise<Runtime> {
  return load().catch(() => {
    throw new HedgerowError("network", "The runtime could not be loaded.", undefined, 0);
  });
}

function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
