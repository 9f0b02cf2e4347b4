/** The one place that configures Miniflare, whose options change between its major versions. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Miniflare, ModuleDefinition, SharedOptions, WorkerOptions } from "miniflare";
import { WORKER_ASSETS, WORKER_SCRIPT } from "./package-files.ts";

export const KV_BINDING = "GRAMMARS";
const COMPATIBILITY_DATE = "2026-04-01";

export interface LocalWorker {
  name?: string;
  /** Settings and secrets, as the Worker's `env` has them. */
  vars?: Record<string, unknown>;
  namespaceId?: string;
  rateLimits?: WorkerOptions["ratelimits"];
  /** Whether to serve the playground. */
  assets?: boolean;
  /** Another bundle than this package's Worker, with the kernel beside it. */
  script?: string;
  /** A module to run in front of the Worker, which it imports as if it lay beside it. */
  front?: string;
}

/** The options for the built Worker. */
export function workerOptions(worker: LocalWorker): WorkerOptions {
  const script = worker.script ?? WORKER_SCRIPT;
  const folder = dirname(script);
  const kernels = readdirSync(folder).filter((file) => file.endsWith(".wasm"));
  const assets = { directory: WORKER_ASSETS, routerConfig: { has_user_worker: true } };
  return {
    name: worker.name ?? "hedgerow",
    compatibilityDate: COMPATIBILITY_DATE,
    modulesRoot: folder,
    modules: [
      ...(worker.front === undefined ? [] : [frontModule(worker.front, folder)]),
      { type: "ESModule", path: script },
      ...kernels.map((file) => ({ type: "CompiledWasm" as const, path: join(folder, file) })),
    ],
    bindings: worker.vars as WorkerOptions["bindings"],
    kvNamespaces: { [KV_BINDING]: worker.namespaceId ?? KV_BINDING },
    ratelimits: worker.rateLimits,
    ...(worker.assets === true ? { assets } : {}),
  };
}

function frontModule(path: string, folder: string): ModuleDefinition {
  return { type: "ESModule", path: join(folder, "front.js"), contents: readFileSync(path, "utf8") };
}

/** The options for a Worker that does nothing but hold the namespace. */
export function namespaceOptions(namespaceId: string): WorkerOptions {
  return {
    modules: true,
    script: "export default {}",
    kvNamespaces: { [KV_BINDING]: namespaceId },
  };
}

/** Starts workerd on loopback. It contacts nothing else. */
export async function startMiniflare(
  workers: WorkerOptions[],
  shared: SharedOptions = {},
): Promise<Miniflare> {
  // Loaded on demand: most commands do not need it, and it is slow to load.
  const { Miniflare } = await import("miniflare");
  const miniflare = new Miniflare({ cf: false, host: "127.0.0.1", port: 0, ...shared, workers });
  try {
    await miniflare.ready;
    return miniflare;
  } catch (error) {
    await miniflare.dispose().catch(() => undefined);
    throw error;
  }
}
