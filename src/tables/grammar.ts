import { damaged, readEnvelope } from "./envelope.ts";
import { type Manifest, type PartEntry, readManifest } from "./manifest.ts";
import { Part } from "./part.ts";

/**
 * Thrown by an operation, before it does any real work, when it needs parts that are not loaded.
 * Whoever holds the store supplies them and calls the operation again.
 */
export class PartsNeeded extends Error {
  constructor(readonly parts: PartEntry[]) {
    super(`These parts are not loaded: ${parts.map((part) => part.name).join(", ")}.`);
  }
}

/** A class that validates a part in its constructor and reads it afterwards. */
export type View<T> = new (part: Part, grammar: Grammar) => T;

interface Loaded {
  part: Part;
  views: Map<View<unknown>, unknown>;
}

/** A compiled grammar: its manifest, and as many of its parts as have been supplied. */
export class Grammar {
  readonly manifest: Manifest;
  private readonly entries: Map<string, PartEntry>;
  private readonly unopened = new Map<string, Uint8Array>();
  private readonly loaded = new Map<string, Loaded>();

  /**
   * Opens a tables file, which holds every part, or a manifest alone, as KV holds it.
   * `what` names the bytes in errors.
   */
  constructor(bytes: Uint8Array, what = "grammar") {
    const envelope = readEnvelope(bytes, what);
    this.manifest = readManifest(envelope, what);
    this.entries = new Map(this.manifest.parts.map((entry) => [entry.name, entry]));
    for (const [name, column] of envelope.columns) {
      if (column instanceof Uint8Array) this.unopened.set(name, column);
    }
  }

  /** Whether the grammar has such a part, loaded or not. */
  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Loads one part, or throws a `TablesError` if the bytes are not that part. */
  supply(name: string, bytes: Uint8Array): void {
    const what = this.describe(name);
    const envelope = readEnvelope(bytes, what);
    if (envelope.checksum !== this.entry(name).checksum) {
      throw damaged(what, "this part belongs to other tables");
    }
    this.loaded.set(name, { part: new Part(envelope, what), views: new Map() });
  }

  /** Throws `PartsNeeded` for all of these parts that are absent, so that they load together. */
  require(names: readonly string[]): void {
    const absent = names.filter((name) => !this.loaded.has(name) && !this.unopened.has(name));
    if (absent.length > 0) throw new PartsNeeded(absent.map((name) => this.entry(name)));
  }

  /** A part through a view, validated on first use. */
  view<T>(name: string, view: View<T>): T {
    if (!this.loaded.has(name)) {
      this.require([name]);
      this.supply(name, this.unopened.get(name)!);
    }
    const { part, views } = this.loaded.get(name)!;
    if (!views.has(view)) views.set(view, new view(part, this));
    return views.get(view) as T;
  }

  private entry(name: string): PartEntry {
    const entry = this.entries.get(name);
    if (entry === undefined) throw damaged(this.describe(name), "the manifest lacks this part");
    return entry;
  }

  private describe(name: string): string {
    return `${this.manifest.name}@${this.manifest.version}, part ${name}`;
  }
}

/** The name of one language's part of some kind, such as `rules` or `sx`. */
export function partName(language: string, kind: string): string {
  return `${language}/${kind}`;
}
