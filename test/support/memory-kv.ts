import type { ReleaseStore } from "../../build/releases/store.ts";

/** KV in a map, seen from both ends: the publisher's `store` and the Worker's `session`. */
export function memoryKv() {
  const values = new Map<string, Uint8Array>();
  const kv = {
    values,
    /** The keys that the Worker has asked for. */
    reads: [] as string[],
    /** Called before each of the Worker's reads, to delay it or make it fail. */
    onRead: (_key: string): unknown => undefined,
    store: {
      label: "memory",
      settleMs: 0,
      staleMs: 0,
      read: async (key) => values.get(key),
      write: async (written) => written.forEach((value, key) => values.set(key, value)),
      remove: async (keys) => keys.forEach((key) => values.delete(key)),
    } satisfies ReleaseStore,
    session: {
      indexMs: 60_000,
      waitUntil: (_work: Promise<unknown>) => {},
      namespace: {
        async get(key: string) {
          kv.reads.push(key);
          await kv.onRead(key);
          const value = values.get(key);
          return value === undefined ? null : new Uint8Array(value).buffer;
        },
      },
    },
  };
  return kv;
}
