import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { HedgerowError, quote } from "../../src/errors.ts";
import {
  decodeIndex,
  encodeIndex,
  type Index,
  INDEX_KEY,
  type IndexEntry,
} from "../../src/worker/store/layout.ts";

/** A KV namespace, as a publisher reaches it. */
export interface ReleaseStore {
  /** How messages name it. */
  label: string;
  /** How long after a write a rival's overlapping write would have landed. */
  settleMs: number;
  /** How long a Worker may go on using an index that has been replaced. */
  staleMs: number;
  read(key: string): Promise<Uint8Array | undefined>;
  write(values: Map<string, Uint8Array>): Promise<void>;
  remove(keys: string[]): Promise<void>;
}

/** A release that was refused or did not take effect. */
export class ReleaseError extends HedgerowError {
  constructor(code: string, message: string, hint?: string) {
    super(code, message, hint, 500);
  }
}

/** New entries by name; `undefined` removes one. */
export type Changes = Map<string, IndexEntry | undefined>;

const MAX_WRITES = 5;

export async function readIndex(store: ReleaseStore): Promise<Index> {
  const bytes = await store.read(INDEX_KEY);
  return bytes === undefined ? new Map() : decodeIndex(bytes);
}

/**
 * Changes some entries of the index and returns it as it was before. KV has no transactions, so
 * this reads its write back. If a publisher of other grammars undid it, it writes again; if one
 * changed the same grammar, it says so and leaves that one's entry in force.
 */
export async function changeIndex(
  store: ReleaseStore,
  decide: (index: Index) => Changes,
): Promise<Index> {
  const before = await readIndex(store);
  const changes = decide(before);
  let latest = before;
  for (let writes = 0; !holds(latest, changes, before); writes++) {
    if (writes === MAX_WRITES) {
      const message = "Another publisher keeps overwriting the index, so this change did not hold.";
      throw new ReleaseError("conflict", message, "Try again when it has finished.");
    }
    await store.write(new Map([[INDEX_KEY, encodeIndex(applied(latest, changes))]]));
    // Uneven waits keep two publishers from overwriting each other in step.
    await sleep(store.settleMs * (1 + Math.random()));
    latest = await readIndex(store);
  }
  return before;
}

function holds(index: Index, changes: Changes, before: Index): boolean {
  const lost = [...changes].filter(([name, entry]) => !isDeepStrictEqual(index.get(name), entry));
  for (const [name] of lost) {
    const found = index.get(name);
    if (isDeepStrictEqual(found, before.get(name))) continue;
    throw new ReleaseError(
      "conflict",
      `Another publisher changed ${quote(name)} at the same time; ` +
        `its current version is now ${found?.current ?? "none"}.`,
      `See "hedgerow versions ${name}", and try again if yours should be in force.`,
    );
  }
  return lost.length === 0;
}

function applied(index: Index, changes: Changes): Index {
  const result = new Map(index);
  for (const [name, entry] of changes) {
    if (entry === undefined) result.delete(name);
    else result.set(name, entry);
  }
  return result;
}
