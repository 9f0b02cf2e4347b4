/**
 * What KV holds. The Worker reads it and `build/releases/` writes it.
 *
 *     index                          JSON: every grammar's versions; written last
 *     runtime                        JSON: which tables the deployed Worker reads; by `deploy`
 *     tables/<name>/<version>        a manifest
 *     tables/<name>/<hash>           a part, shared by all versions that have it
 *     tables/<name>/<version>.whole  a small grammar's manifest and parts again, to read at once
 *
 * A key under `tables/` is named by a hash of its value, so the value never changes.
 */
import * as v from "valibot";
import { HedgerowError } from "../../errors.ts";
import { checksum } from "../../tables/envelope.ts";

export const INDEX_KEY = "index";
export const RUNTIME_KEY = "runtime";

export function tablesKey(name: string, hash: string): string {
  return `tables/${name}/${hash}`;
}

/** Up to this size, reading parts that a request may not need costs less than reading twice more. */
export const MAX_WHOLE_BYTES = 1024 * 1024;

/** What stands in place of a hash in the key of a version's whole tables. */
export function wholeOf(version: string): string {
  return `${version}.whole`;
}

// Loose objects, so that a publisher keeps the fields that a later release of hedgerow added.
const releaseSchema = v.looseObject({
  version: v.string(),
  formalism: v.string(),
  tableFormat: v.number(),
  publishedAt: v.string(),
  /** The command that published it. */
  by: v.string(),
  /** Whether its tables are also stored whole. */
  whole: v.optional(v.boolean()),
  /** Left behind by a rollback: never a fallback, and `deploy` does not bring it back. */
  rolledBack: v.optional(v.boolean()),
});

const entrySchema = v.looseObject({
  name: v.string(),
  current: v.string(),
  /** When `current` last changed. */
  changedAt: v.string(),
  /** Newest first. */
  releases: v.array(releaseSchema),
});

const entriesSchema = v.array(entrySchema);

export type Release = v.InferOutput<typeof releaseSchema>;
export type IndexEntry = v.InferOutput<typeof entrySchema>;
export type Index = Map<string, IndexEntry>;

export function decodeIndex(bytes: Uint8Array): Index {
  try {
    const { grammars, checksum: stored } = JSON.parse(new TextDecoder().decode(bytes));
    if (stored !== checksumOf(grammars)) throw new Error("The checksum does not match.");
    return new Map(v.parse(entriesSchema, grammars).map((entry) => [entry.name, entry]));
  } catch {
    throw new HedgerowError(
      "damaged-index",
      "The index of grammars in KV is damaged.",
      `Delete the key "${INDEX_KEY}" and publish the grammars again.`,
      503,
    );
  }
}

export function encodeIndex(index: Index): Uint8Array {
  const grammars = [...index.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return new TextEncoder().encode(JSON.stringify({ grammars, checksum: checksumOf(grammars) }));
}

/** A changed letter would leave valid JSON, in which a grammar had silently gone missing. */
function checksumOf(grammars: unknown): number {
  return checksum(new TextEncoder().encode(JSON.stringify(grammars)), new Uint8Array());
}

/** The releases that were published before the current one and not rolled back, newest first. */
export function earlierReleases({ current, releases }: IndexEntry): Release[] {
  const position = releases.findIndex((release) => release.version === current);
  return releases.slice(position + 1).filter((release) => release.rolledBack !== true);
}
