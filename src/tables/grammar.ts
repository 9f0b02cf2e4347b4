import { damaged, type Envelope, readEnvelope } from "./envelope.ts";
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

interface Opened {
  part: Part;
  views: Map<View<unknown>, unknown>;
}

/** A compiled grammar: its manifest, and as many of its parts as have been supplied. */
export class Grammar {
  readonly manifest: Manifest;
  private readonly entries: Map<string, PartEntry>;
  /** The parts that came in a tables file, each to be opened when it is first used. */
  private readonly nested = new Map<string, Uint8Array>();
  private readonly supplied = new Map<string, Envelope>();
  private readonly opened = new Map<string, Opened>();

  /**
   * Opens a tables file, which holds every part, or a manifest alone, as KV holds it.
   * `what` names the bytes in errors.
   */
  constructor(bytes: Uint8Array, what = "grammar") {
    const envelope = readEnvelope(bytes, what);
    this.manifest = readManifest(envelope, what);
    this.entries = new Map(this.manifest.parts.map((entry) => [entry.name, entry]));
    for (const [name, column] of envelope.columns) {
      if (column instanceof Uint8Array) this.nested.set(name, column);
    }
  }

  /** Whether the grammar has such a part, loaded or not. */
  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Loads one part, or throws a `TablesError` if the bytes are not that part. */
  supply(name: string, bytes: Uint8Array): void {
    this.accept(name, readEnvelope(bytes, this.describe(name)));
  }

  /** Throws `PartsNeeded` for all of these parts that are absent, so that they load together. */
  require(names: readonly string[]): void {
    if (names.every((name) => this.opened.has(name))) return;
    const absent = names
      .flatMap((name) => this.piecesOf(name))
      .filter((name) => !this.supplied.has(name) && !this.nested.has(name));
    if (absent.length > 0) throw new PartsNeeded(absent.map((name) => this.entry(name)));
  }

  /** A part through a view, validated on first use. */
  view<T>(name: string, view: View<T>): T {
    const { part, views } = this.opened.get(name) ?? this.open(name);
    if (!views.has(view)) views.set(view, new view(part, this));
    return views.get(view) as T;
  }

  private accept(name: string, envelope: Envelope): void {
    if (envelope.checksum !== this.entry(name).checksum) {
      throw damaged(this.describe(name), "this part belongs to other tables");
    }
    this.supplied.set(name, envelope);
  }

  private open(name: string): Opened {
    this.require([name]);
    const pieces = this.piecesOf(name).map((piece) => {
      if (!this.supplied.has(piece)) {
        this.accept(piece, readEnvelope(this.nested.get(piece)!, this.describe(piece), true));
      }
      return this.supplied.get(piece)!;
    });
    const columns = new Map(pieces.flatMap((piece) => [...piece.columns]));
    const part = new Part({ ...pieces[0]!, columns }, this.describe(name));
    const opened: Opened = { part, views: new Map() };
    this.opened.set(name, opened);
    return opened;
  }

  private piecesOf(name: string): string[] {
    const pieces = [name];
    while (this.has(pieceName(name, pieces.length))) pieces.push(pieceName(name, pieces.length));
    return pieces;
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

/** A part too large for one KV value is stored in pieces, each a part with some of its columns. */
export function pieceName(part: string, piece: number): string {
  return piece === 0 ? part : `${part}+${piece}`;
}
