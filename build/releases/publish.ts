import { quote } from "../../src/errors.ts";
import { FORMAT_VERSION } from "../../src/tables/envelope.ts";
import {
  type IndexEntry,
  MAX_WHOLE_BYTES,
  type Release,
  tablesKey,
  wholeOf,
} from "../../src/worker/store/layout.ts";
import { fileBytes, manifestBytes, sizeOfParts, type Tables } from "../tables/assemble.ts";
import { checkFits } from "./fit.ts";
import { checkReadable, readRuntime } from "./runtime.ts";
import { changeIndex, ReleaseError, type ReleaseStore } from "./store.ts";

/** KV's limit on one value. */
const MAX_VALUE_BYTES = 25 * 1024 * 1024;
/** Keys hold 512 bytes, and the name is only part of one. */
const MAX_NAME_BYTES = 255;

export type Publisher = "publish" | "deploy" | "dev";

export interface Published {
  name: string;
  version: string;
  /** The version that was current until now. */
  replaced?: string;
}

/** Makes these the current versions, all or none: tables are written first and the index last. */
export async function publish(
  store: ReleaseStore,
  grammars: Tables[],
  by: Publisher,
): Promise<Published[]> {
  const releases = new Map(grammars.map((tables) => [tables.manifest.name, releaseOf(tables, by)]));
  const runtime = await readRuntime(store);
  for (const [name, release] of releases) checkReadable(runtime, name, release);
  await store.write(new Map(grammars.flatMap(storedValues)));
  const before = await changeIndex(store, (index) => {
    const entries = [...releases].map(([name, next]) => withRelease(name, index.get(name), next));
    return new Map(entries.map((entry) => [entry.name, entry]));
  });
  return [...releases].map(([name, { version }]) => ({
    name,
    version,
    replaced: before.get(name)?.current,
  }));
}

/** The keys and values that hold one version. */
export function storedValues(tables: Tables): [key: string, value: Uint8Array][] {
  const { name, version, parts } = tables.manifest;
  if (Buffer.byteLength(name) > MAX_NAME_BYTES || /^\.{0,2}$|\//.test(name)) {
    throw new ReleaseError("bad-name", `${quote(name)} cannot be a grammar's name in a URL.`);
  }
  const large = parts.find((part) => part.bytes > MAX_VALUE_BYTES);
  if (large !== undefined) {
    throw new ReleaseError(
      "tables-too-large",
      `Part ${large.name} of ${name} has ${large.bytes} bytes; a value in KV holds ${MAX_VALUE_BYTES}.`,
    );
  }
  checkFits(tables);
  const values = new Map(parts.map((part) => [part.hash, tables.parts.get(part.name)!]));
  values.set(version, manifestBytes(tables));
  if (isSmall(tables)) values.set(wholeOf(version), fileBytes(tables));
  return Array.from(values, ([hash, bytes]) => [tablesKey(name, hash), bytes]);
}

function isSmall(tables: Tables): boolean {
  return sizeOfParts(tables) <= MAX_WHOLE_BYTES;
}

function releaseOf(tables: Tables, by: Publisher): Release {
  const { version, formalism } = tables.manifest;
  const publishedAt = new Date().toISOString();
  return {
    version,
    formalism,
    tableFormat: FORMAT_VERSION,
    publishedAt,
    by,
    whole: isSmall(tables),
  };
}

function withRelease(name: string, entry: IndexEntry | undefined, release: Release): IndexEntry {
  if (entry?.current === release.version) return entry;
  const others = entry?.releases.filter(({ version }) => version !== release.version) ?? [];
  return {
    ...entry,
    name,
    current: release.version,
    changedAt: release.publishedAt,
    releases: [release, ...others],
  };
}
