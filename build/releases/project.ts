import { dirname, join, resolve } from "node:path";
import { KV_BINDING, type LocalWorker } from "./miniflare.ts";
import { findUpward } from "./package-files.ts";
import { ReleaseError } from "./store.ts";
import { importWrangler } from "./wrangler.ts";

const CONFIG_NAMES = ["wrangler.json", "wrangler.jsonc", "wrangler.toml"];

/** The folder that a command works in, and what its wrangler configuration says, if it has one. */
export interface Project {
  folder: string;
  stateFolder: string;
  localNamespaceId: string;
  config?: Config;
}

export interface Config {
  path: string;
  /** The arguments that select this configuration and environment in a call of wrangler. */
  flags: string[];
  workerName?: string;
  main?: string;
  assets?: string;
  vars: Record<string, unknown>;
  namespaceId?: string;
  /** Settings with `.dev.vars` laid over them, and the rate limiter. */
  local(): Pick<LocalWorker, "vars" | "rateLimits">;
}

export interface ProjectOptions {
  env?: string;
  persistTo?: string;
}

export async function findProject({ env, persistTo }: ProjectOptions): Promise<Project> {
  const path = findUpward(process.cwd(), CONFIG_NAMES);
  const folder = path === undefined ? process.cwd() : dirname(path);
  const stateFolder = resolve(persistTo ?? join(folder, ".wrangler", "state"));
  if (path === undefined) return { folder, stateFolder, localNamespaceId: KV_BINDING };
  return { folder, stateFolder, ...(await readConfig(path, env)) };
}

export function requireConfig({ config }: Project): Config {
  if (config !== undefined) return config;
  const message = "There is no wrangler.toml in this folder or above it.";
  throw new ReleaseError("no-project", message, '"hedgerow init" makes a project.');
}

interface NamespaceConfig {
  binding: string;
  id?: string;
  preview_id?: string;
}

async function readConfig(
  path: string,
  env: string | undefined,
): Promise<Pick<Project, "config" | "localNamespaceId">> {
  const wrangler = await importWrangler();
  const raw = orNamedError(path, () => wrangler.unstable_readConfig({ config: path, env }));
  const namespaces: NamespaceConfig[] = raw.kv_namespaces;
  const namespace = namespaces.find(({ binding }) => binding === KV_BINDING);
  if (namespace === undefined) {
    const hint = `Add one: [[kv_namespaces]] with binding = "${KV_BINDING}".`;
    throw new ReleaseError("bad-config", `${path} has no KV namespace ${KV_BINDING}.`, hint);
  }
  const config: Config = {
    path,
    flags: ["--config", path, ...(env === undefined ? [] : ["--env", env])],
    workerName: raw.name,
    main: raw.main,
    assets: raw.assets?.directory && resolve(dirname(path), raw.assets.directory),
    vars: raw.vars,
    namespaceId: namespace.id,
    local() {
      const withoutAssets = { ...raw, assets: undefined };
      const { workerOptions } = wrangler.unstable_getMiniflareWorkerOptions(withoutAssets, env);
      return { vars: workerOptions.bindings, rateLimits: workerOptions.ratelimits };
    },
  };
  return { config, localNamespaceId: namespace.preview_id ?? namespace.id ?? KV_BINDING };
}

function orNamedError<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { message, location } = error as Error & { location?: { line: number; column: number } };
    const where = location === undefined ? path : `${path}:${location.line}:${location.column + 1}`;
    throw new ReleaseError("bad-config", `${where}: ${message}`);
  }
}
