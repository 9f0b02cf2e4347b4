import { HedgerowError } from "../../errors.ts";
import { damaged } from "../../tables/envelope.ts";
import { Grammar } from "../../tables/grammar.ts";
import type { PartEntry } from "../../tables/manifest.ts";
import { tablesKey, wholeOf } from "./layout.ts";
import { readKey, type Session, SharedLoads } from "./reads.ts";

/** Missing or damaged tables are not asked for again for this long. */
export const RETRY_SECONDS = 5;

/** A decoded manifest takes about this many times its stored size. */
const MANIFEST_GROWTH = 8;

/** Which tables to load, and whether in one read or a part at a time. */
export interface Edition {
  name: string;
  version: string;
  whole: boolean;
}

/** One version of one grammar in an isolate: its manifest, and the parts read so far. */
export class CachedVersion {
  grammar: Grammar | undefined;
  /** The stored bytes, by hash. The grammar's columns are views of these, not copies. */
  private readonly stored = new Map<string, Uint8Array>();
  /** Bytes held or on their way, by part. */
  private readonly sizes = new Map<string, number>();
  private readonly faults = new Map<string, { error: unknown; until: number }>();
  private readonly loads = new SharedLoads<void>();

  readonly name: string;
  readonly version: string;
  /** Where the manifest is stored, alone or with every part. */
  private readonly head: string;

  constructor(readonly edition: Edition) {
    this.name = edition.name;
    this.version = edition.version;
    this.head = edition.whole ? wholeOf(edition.version) : edition.version;
  }

  get loading(): boolean {
    return this.loads.busy;
  }

  /** What is held before any part is read by itself. */
  get headSize(): number {
    const parts = this.edition.whole ? (this.grammar?.manifest.parts ?? []) : [];
    const partBytes = parts.reduce((sum, { bytes }) => sum + bytes, 0);
    const stored = this.stored.get(this.head)?.length ?? 0;
    return partBytes + MANIFEST_GROWTH * Math.max(0, stored - partBytes);
  }

  get size(): number {
    let size = this.headSize;
    for (const bytes of this.sizes.values()) size += bytes;
    return size;
  }

  /** How much loading these parts would add to `size`. */
  growth(parts: PartEntry[]): number {
    return parts.reduce((sum, part) => sum + (this.sizes.has(part.name) ? 0 : part.bytes), 0);
  }

  /** The manifest (under the version) or a part (under its hash), if it is loaded. */
  bytes(hash: string): Uint8Array | undefined {
    return this.stored.get(hash);
  }

  loadManifest(session: Session): Promise<void> {
    const label = `${this.name}@${this.version}`;
    return this.loads.join(this.head, session, () =>
      this.load(this.head, session, (bytes) => {
        const grammar = new Grammar(bytes, label);
        const { name, version } = grammar.manifest;
        if (`${name}@${version}` !== label) throw damaged(label, "they are another grammar's");
        this.grammar ??= grammar;
      }),
    );
  }

  async loadPart({ name, hash, bytes }: PartEntry, session: Session): Promise<void> {
    this.sizes.set(name, bytes);
    try {
      // Keyed by name, since two languages can have identical parts.
      await this.loads.join(`part ${name}`, session, () =>
        this.load(hash, session, (loaded) => this.grammar!.supply(name, loaded)),
      );
    } catch (error) {
      this.sizes.delete(name);
      throw error;
    }
  }

  private async load(
    hash: string,
    session: Session,
    open: (bytes: Uint8Array) => void,
  ): Promise<void> {
    const fault = this.faults.get(hash);
    if (fault !== undefined && Date.now() < fault.until) throw fault.error;
    const bytes = this.stored.get(hash) ?? (await readKey(session, tablesKey(this.name, hash)));
    try {
      if (bytes === undefined) throw this.missing();
      open(bytes);
      this.stored.set(hash, bytes);
    } catch (error) {
      const until = Date.now() + Math.min(session.indexMs, RETRY_SECONDS * 1000);
      this.faults.set(hash, { error, until });
      throw error;
    }
  }

  private missing(): HedgerowError {
    return new HedgerowError(
      "missing-tables",
      `The tables of ${this.name}@${this.version} are not in KV at this location.`,
      "A release can take a minute to arrive. If this lasts, publish the grammar again.",
      503,
    );
  }
}
