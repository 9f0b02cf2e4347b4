import { join } from "node:path";
import type { Miniflare } from "miniflare";
import { exclusively } from "../../scripts/lock.mjs";
import { KV_BINDING, namespaceOptions, startMiniflare } from "./miniflare.ts";
import type { Project } from "./project.ts";
import type { ReleaseStore } from "./store.ts";

/** How long the Worker under `hedgerow dev` trusts its index. */
export const LOCAL_INDEX_MS = 250;

/** Miniflare's own type for this cannot be used together with the DOM's types. */
interface LocalNamespace {
  get(key: string, type: "arrayBuffer"): Promise<ArrayBuffer | null>;
  put(key: string, value: Uint8Array): Promise<void>;
  delete(key: string): Promise<void>;
}

/** The namespace of a running Miniflare. Its writers take turns, so nothing needs to settle. */
export async function localStore(miniflare: Miniflare, label: string): Promise<ReleaseStore> {
  const namespace = (await miniflare.getKVNamespace(KV_BINDING)) as unknown as LocalNamespace;
  return {
    label,
    settleMs: 0,
    staleMs: 2 * LOCAL_INDEX_MS,
    async read(key) {
      const value = await namespace.get(key, "arrayBuffer");
      return value === null ? undefined : new Uint8Array(value);
    },
    async write(values) {
      for (const [key, value] of values) await namespace.put(key, new Uint8Array(value));
    },
    async remove(keys) {
      for (const key of keys) await namespace.delete(key);
    },
  };
}

/** Where `wrangler dev` keeps KV too. */
export function kvFolder(project: Project): string {
  return join(project.stateFolder, "v3", "kv");
}

export function localLabel(project: Project): string {
  return `local KV in ${project.stateFolder}`;
}

/** Runs a job while no other command writes to the project's local KV. */
export function takingTurns<T>(project: Project, job: () => Promise<T>): Promise<T> {
  return exclusively(join(project.stateFolder, "hedgerow-write.lock"), job);
}

export function withLocalStore<T>(
  project: Project,
  job: (store: ReleaseStore) => Promise<T>,
): Promise<T> {
  return takingTurns(project, async () => {
    const holder = namespaceOptions(project.localNamespaceId);
    const miniflare = await startMiniflare([holder], { kvPersist: kvFolder(project) });
    try {
      return await job(await localStore(miniflare, localLabel(project)));
    } finally {
      await miniflare.dispose();
    }
  });
}
