/** The project's KV namespace on Cloudflare, reached through wrangler and its credentials. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KV_BINDING } from "./miniflare.ts";
import { type Config, type Project, requireConfig } from "./project.ts";
import { ReleaseError, type ReleaseStore } from "./store.ts";
import { type Finished, runWrangler, wranglerFailed } from "./wrangler.ts";

/** Longer than a rival takes between reading the index and writing it. */
const SETTLE_MS = 3000;
/** A minute in KV's caches, then a minute in an isolate. */
const STALE_MS = 120_000;
/** A bulk write may hold 100 MB, and base 64 adds a third. */
const BATCH_BYTES = 50 * 1024 * 1024;

type Run = (...args: string[]) => Promise<Finished>;

export async function requireCredentials(project: Project): Promise<void> {
  const { ok, stderr } = await runWrangler(project.folder, ["whoami", "--json"]);
  if (ok) return;
  throw new ReleaseError(
    "no-credentials",
    `Wrangler is not logged in to Cloudflare, so nothing was changed.\n${stderr}`.trim(),
    'Run "npx wrangler login", or set CLOUDFLARE_API_TOKEN. "deploy --dry-run" needs neither.',
  );
}

export async function remoteStore(project: Project): Promise<ReleaseStore> {
  const config = requireConfig(project);
  const run: Run = (...args) => runWrangler(project.folder, [...args, ...config.flags]);
  const id = config.namespaceId ?? (await provisionedId(config, run));
  const kv: Run = (...args) => run("kv", ...args, "--remote", "--namespace-id", id);
  return {
    label: `remote KV namespace ${id}`,
    settleMs: SETTLE_MS,
    staleMs: STALE_MS,
    async read(key) {
      const result = await kv("key", "get", key);
      if (result.ok) return new Uint8Array(result.stdout);
      // Any other failure must not pass for an empty store: the next write would erase the index.
      if (/Failed to fetch \S+ - 404:/.test(result.stderr)) return undefined;
      throw wranglerFailed(`read ${key}`, result);
    },
    async write(values) {
      for (const batch of inBatches(values)) await bulk(kv, ["put"], batch);
    },
    async remove(keys) {
      if (keys.length > 0) await bulk(kv, ["delete", "--force"], keys);
    },
  };
}

/** A first deploy creates the namespace under this title, but does not always write its id down. */
async function provisionedId({ workerName, path }: Config, run: Run): Promise<string> {
  const title = `${workerName}-${KV_BINDING.toLowerCase()}`;
  const result = await run("kv", "namespace", "list");
  if (!result.ok) throw wranglerFailed("list the KV namespaces", result);
  const listing = result.stdout.toString();
  const namespaces: { id: string; title: string }[] = JSON.parse(
    listing.slice(listing.search(/^\[/m)),
  );
  const found = namespaces.find((namespace) => namespace.title === title);
  if (found !== undefined) return found.id;
  throw new ReleaseError(
    "no-namespace",
    `The account has no KV namespace "${title}".`,
    `Run "hedgerow deploy" first, or give the id of ${KV_BINDING} in ${path}.`,
  );
}

function* inBatches(values: Map<string, Uint8Array>): Generator<object[]> {
  let batch: object[] = [];
  let size = 0;
  for (const [key, value] of values) {
    if (size + value.length > BATCH_BYTES) {
      yield batch;
      [batch, size] = [[], 0];
    }
    batch.push({ key, value: Buffer.from(value).toString("base64"), base64: true });
    size += value.length;
  }
  if (batch.length > 0) yield batch;
}

async function bulk(kv: Run, [verb, ...flags]: string[], items: unknown[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    const file = join(folder, "bulk.json");
    writeFileSync(file, JSON.stringify(items));
    const result = await kv("bulk", verb!, file, ...flags);
    if (!result.ok) throw wranglerFailed(`${verb} keys in KV`, result);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
