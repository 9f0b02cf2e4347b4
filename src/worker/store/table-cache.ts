import { HedgerowError } from "../../errors.ts";
import { type Grammar, PartsNeeded } from "../../tables/grammar.ts";
import type { PartEntry } from "../../tables/manifest.ts";
import { CachedVersion, type Edition } from "./cached-version.ts";
import { type Session, storeUnavailable } from "./reads.ts";

/** Synchronous work on a grammar. It is called again after it throws `PartsNeeded`. */
export type Job<T> = (grammar: Grammar, cached: CachedVersion) => T;

const WAIT_FOR_ROOM_MS = 20;
const MAX_ROUNDS = 500;

/**
 * The versions that an isolate holds, within a number of bytes that also covers loads in flight.
 * The least recently used go first.
 */
export class TableCache {
  /** In order of last use. */
  private readonly versions = new Map<string, CachedVersion>();

  constructor(private readonly capacity: number) {}

  get size(): number {
    let size = 0;
    for (const cached of this.versions.values()) size += cached.size;
    return size;
  }

  /** Runs the job on one version, loading whatever it asks for. */
  async run<T>(edition: Edition, session: Session, job: Job<T>): Promise<T> {
    const asked = new Map<string, PartEntry>();
    let cached = this.touch(edition);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (cached.grammar === undefined) {
        await cached.loadManifest(session);
        this.makeRoom(0, cached);
      }
      const outcome = attempt(job, cached);
      if (!(outcome instanceof PartsNeeded)) return outcome.value;
      for (const part of outcome.parts) asked.set(part.name, part);
      this.refuseIfTooLarge(cached, [...asked.values()]);
      const loaded = await this.loadParts(cached, outcome.parts, session);
      // Parts that have just arrived are used even if another request has since evicted them.
      if (!loaded) cached = this.touch(edition);
    }
    throw storeUnavailable("is busy with too many loads of tables");
  }

  /** False if the caller must start again, because there was no room or `cached` was evicted. */
  private async loadParts(
    cached: CachedVersion,
    parts: PartEntry[],
    session: Session,
  ): Promise<boolean> {
    if (this.versions.get(keyOf(cached.edition)) !== cached) return false;
    const growth = cached.growth(parts);
    if (this.makeRoom(growth, cached)) {
      await Promise.all(parts.map((part) => cached.loadPart(part, session)));
      return true;
    }
    // What other requests loaded into this version, such as other languages, can be in the way too.
    if (!cached.loading && cached.size + growth > this.capacity)
      this.versions.delete(keyOf(cached.edition));
    else await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_ROOM_MS));
    return false;
  }

  private touch(edition: Edition): CachedVersion {
    const key = keyOf(edition);
    const cached = this.versions.get(key) ?? new CachedVersion(edition);
    this.versions.delete(key);
    this.versions.set(key, cached);
    return cached;
  }

  /** Evicts idle versions until `bytes` more would fit, and says whether they do. */
  private makeRoom(bytes: number, keep: CachedVersion): boolean {
    if (keep.size + bytes > this.capacity) return false;
    let excess = this.size + bytes - this.capacity;
    for (const [key, cached] of this.versions) {
      if (excess <= 0) break;
      if (cached === keep || cached.loading) continue;
      this.versions.delete(key);
      excess -= cached.size;
    }
    return excess <= 0;
  }

  private refuseIfTooLarge(cached: CachedVersion, parts: PartEntry[]): void {
    const bytes = parts.reduce((sum, part) => sum + part.bytes, cached.headSize);
    if (bytes <= this.capacity) return;
    throw new HedgerowError(
      "tables-too-large",
      `This request needs ${bytes} bytes of ${cached.name}'s tables; an isolate holds ${this.capacity}.`,
      "Ask for fewer languages at once.",
      400,
    );
  }
}

function attempt<T>(job: Job<T>, cached: CachedVersion): { value: T } | PartsNeeded {
  try {
    return { value: job(cached.grammar!, cached) };
  } catch (error) {
    if (error instanceof PartsNeeded) return error;
    throw error;
  }
}

function keyOf({ name, version, whole }: Edition): string {
  return `${name}@${version}${whole ? " whole" : ""}`;
}
