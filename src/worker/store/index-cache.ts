import { decodeIndex, type Index, INDEX_KEY } from "./layout.ts";
import { readKey, type Session, SharedLoads, within } from "./reads.ts";

/** How long a request waits for a newer index when it could use the old one. */
const REFRESH_PATIENCE_MS = 500;

/** An isolate's copy of the index: read at most once a period, and kept when KV fails. */
export class IndexCache {
  private index: Index | undefined;
  private readAt = -Infinity;
  private readonly loads = new SharedLoads<Index>();

  async get(session: Session): Promise<Index> {
    const old = this.index;
    if (old !== undefined && Date.now() - this.readAt < session.indexMs) return old;
    const refresh = this.loads.join(INDEX_KEY, session, () => this.read(session));
    if (old === undefined) return refresh;
    try {
      return await within(REFRESH_PATIENCE_MS, refresh);
    } catch {
      this.readAt = Date.now();
      return old;
    }
  }

  private async read(session: Session): Promise<Index> {
    const bytes = await readKey(session, INDEX_KEY);
    // No command deletes the index, so its absence after it was once seen is a fault of the store.
    this.index = bytes === undefined ? (this.index ?? new Map()) : decodeIndex(bytes);
    this.readAt = Date.now();
    return this.index;
  }
}
