/** Going back to an earlier version, and deleting old ones. */
import { setTimeout as sleep } from "node:timers/promises";
import { didYouMean, quote, TablesError } from "../../src/errors.ts";
import { Grammar } from "../../src/tables/grammar.ts";
import {
  earlierReleases,
  type Index,
  type IndexEntry,
  type Release,
  tablesKey,
  wholeOf,
} from "../../src/worker/store/layout.ts";
import { checkReadable, readRuntime } from "./runtime.ts";
import { changeIndex, readIndex, ReleaseError, type ReleaseStore } from "./store.ts";

export function findEntry(index: Index, name: string): IndexEntry {
  const entry = index.get(name.normalize("NFC"));
  if (entry !== undefined) return entry;
  const message = `No grammar ${quote(name)} has been published to this store.`;
  throw new ReleaseError("unknown-grammar", message, didYouMean(name, index.keys()));
}

/** Makes `to` current: by default, the latest earlier version that was not itself rolled back. */
export async function rollback(
  store: ReleaseStore,
  name: string,
  to?: string,
): Promise<{ from: string; to: string }> {
  const runtime = await readRuntime(store);
  const before = await changeIndex(store, (index) => {
    const entry = findEntry(index, name);
    const target = rollbackTarget(entry, to);
    checkReadable(runtime, entry.name, target);
    return new Map([[entry.name, rolledBackTo(entry, target)]]);
  });
  const entry = findEntry(before, name);
  return { from: entry.current, to: rollbackTarget(entry, to).version };
}

function rollbackTarget(entry: IndexEntry, to: string | undefined): Release {
  const target =
    to === undefined
      ? earlierReleases(entry)[0]
      : entry.releases.find(({ version }) => version === to);
  if (target !== undefined) return target;
  const wanted = to === undefined ? `version before ${entry.current}` : `version ${quote(to)}`;
  const hint = `"hedgerow versions ${entry.name}" lists them.`;
  throw new ReleaseError("unknown-version", `${quote(entry.name)} has no ${wanted}.`, hint);
}

function rolledBackTo(entry: IndexEntry, target: Release): IndexEntry {
  const position = entry.releases.indexOf(target);
  const releases = entry.releases.map((release, n) =>
    n > position ? release : { ...release, rolledBack: n < position },
  );
  return { ...entry, current: target.version, changedAt: new Date().toISOString(), releases };
}

/**
 * Keeps the current version and the newest others, `keep` in all, and returns those it deleted.
 * With `keep` at 0 the grammar is gone. `onWait` hears of a wait for Workers to see the new index.
 */
export async function prune(
  store: ReleaseStore,
  name: string,
  keep: number,
  onWait: (milliseconds: number) => void = () => {},
): Promise<string[]> {
  const before = await changeIndex(store, (index) => {
    const entry = findEntry(index, name);
    const releases = keptReleases(entry, keep);
    return new Map([[entry.name, keep === 0 ? undefined : { ...entry, releases }]]);
  });
  const entry = findEntry(before, name);
  const kept = keptReleases(entry, keep);
  const dropped = entry.releases.filter((release) => !kept.includes(release));
  if (dropped.length === 0) return [];

  // A Worker with an older index may still take one of these for the current version.
  const wait = Math.min(store.staleMs, Date.parse(entry.changedAt) + store.staleMs - Date.now());
  if (wait > 0) {
    onWait(wait);
    await sleep(wait);
  }
  const remaining = (await readIndex(store)).get(entry.name)?.releases ?? [];
  const needed = await keysOf(store, entry.name, remaining);
  const unneeded = await keysOf(store, entry.name, dropped);
  await store.remove([...unneeded].filter((key) => !needed.has(key)));
  return dropped.map(({ version }) => version);
}

/** Versions that were rolled back go first: the others can serve as fallbacks. */
function keptReleases({ current, releases }: IndexEntry, keep: number): Release[] {
  const rank = (release: Release): number =>
    release.version === current ? 0 : release.rolledBack === true ? 2 : 1;
  const kept = releases.toSorted((a, b) => rank(a) - rank(b)).slice(0, keep);
  return releases.filter((release) => kept.includes(release));
}

async function keysOf(
  store: ReleaseStore,
  name: string,
  releases: Release[],
): Promise<Set<string>> {
  const hashes: string[] = [];
  for (const { version } of releases) {
    const manifest = await store.read(tablesKey(name, version));
    hashes.push(version, wholeOf(version), ...partHashes(manifest));
  }
  return new Set(hashes.map((hash) => tablesKey(name, hash)));
}

/** A version whose manifest is lost has no parts that anything could reach. */
function partHashes(manifest: Uint8Array | undefined): string[] {
  if (manifest === undefined) return [];
  try {
    return new Grammar(manifest).manifest.parts.map(({ hash }) => hash);
  } catch (error) {
    if (error instanceof TablesError) return [];
    throw error;
  }
}
