import { HedgerowError } from "../../errors.ts";

/** As much of a KV namespace as the Worker uses. */
export interface Namespace {
  get(key: string, type: "arrayBuffer"): Promise<ArrayBuffer | null>;
}

/** What a request lends the store, which outlives it. */
export interface Session {
  namespace: Namespace;
  /** How long an isolate trusts its copy of the index. */
  indexMs: number;
  waitUntil(work: Promise<unknown>): void;
  /** Set at startup, where reads come from memory and no timer may be set. */
  untimed?: boolean;
}

/** How long a request waits for one read. */
const READ_PATIENCE_MS = 5000;

export function storeUnavailable(cause: string): HedgerowError {
  return new HedgerowError("store-unavailable", `KV ${cause}.`, "Try again shortly.", 503);
}

export async function readKey(session: Session, key: string): Promise<Uint8Array | undefined> {
  try {
    const value = await session.namespace.get(key, "arrayBuffer");
    return value === null ? undefined : new Uint8Array(value);
  } catch {
    throw storeUnavailable("failed to answer");
  }
}

/** Lets all requests that need the same thing wait for one load of it. */
export class SharedLoads<T> {
  private readonly pending = new Map<string, Promise<T>>();

  get busy(): boolean {
    return this.pending.size > 0;
  }

  /** Waits for the load, starting it if nobody has. A load that fails or stalls is forgotten. */
  join(key: string, session: Session, start: () => Promise<T>): Promise<T> {
    const load = this.pending.get(key) ?? this.begin(key, session, start());
    if (session.untimed) return load;
    return within(READ_PATIENCE_MS, load).finally(() => this.forget(key, load));
  }

  private begin(key: string, session: Session, load: Promise<T>): Promise<T> {
    this.pending.set(key, load);
    const forget = (): void => this.forget(key, load);
    // Otherwise the load dies with the request that began it, if that client leaves.
    session.waitUntil(load.then(forget, forget));
    return load;
  }

  private forget(key: string, load: Promise<T>): void {
    if (this.pending.get(key) === load) this.pending.delete(key);
  }
}

/** Each request sets its own timer: another request's would die with it. */
export async function within<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(storeUnavailable("took too long to answer")), milliseconds);
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    clearTimeout(timer);
  }
}
