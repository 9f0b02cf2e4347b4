import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import { EDGE_ALLOWANCE } from "../../operations/operation.ts";
import { IndexCache } from "./index-cache.ts";
import { earlierReleases, type Index } from "./layout.ts";
import type { Session } from "./reads.ts";
import { type Job, TableCache } from "./table-cache.ts";

const MEGABYTE = 1024 * 1024;
const ISOLATE_MEMORY = 96 * MEGABYTE;
/** Code, request bodies and replies. */
const RESERVE = 16 * MEGABYTE;

/** Operations are synchronous, so only one request's working memory is in use at a time. */
export const TABLE_CAPACITY = ISOLATE_MEMORY - EDGE_ALLOWANCE.memory - RESERVE;

const MAX_FALLBACKS = 3;

/** What `name` or `name@version` stands for. */
export interface Target {
  name: string;
  version: string;
  pinned: boolean;
  /** Versions to try, in order, if this one's tables are missing or damaged. */
  fallbacks: string[];
  /** The versions to read whole. */
  wholes: string[];
}

/** The same target, for a job that needs only the manifest or the stored bytes of one part. */
export function inPieces(target: Target): Target {
  return { ...target, wholes: [] };
}

export interface Served<T> {
  value: T;
  version: string;
}

/** An isolate's view of the grammars in KV. */
export class Store {
  private readonly index = new IndexCache();
  readonly tables: TableCache;

  constructor(capacity = TABLE_CAPACITY) {
    this.tables = new TableCache(capacity);
  }

  async names(session: Session): Promise<string[]> {
    return [...(await this.index.get(session)).keys()];
  }

  async find(reference: string, session: Session): Promise<Target> {
    return resolve(await this.index.get(session), reference.normalize("NFC"));
  }

  /** Runs the job on exactly one version: the target's, or else the first fallback that loads. */
  async run<T>(target: Target, session: Session, job: Job<T>): Promise<Served<T>> {
    let firstFault: HedgerowError | undefined;
    for (const version of [target.version, ...target.fallbacks]) {
      const edition = { name: target.name, version, whole: target.wholes.includes(version) };
      try {
        return { value: await this.tables.run(edition, session, job), version };
      } catch (error) {
        if (!(error instanceof HedgerowError)) throw error;
        // A request that only an earlier version refuses is not the caller's fault.
        if (error.status !== 503) throw firstFault ?? error;
        firstFault ??= error;
      }
    }
    throw firstFault!;
  }
}

function resolve(index: Index, reference: string): Target {
  const at = index.has(reference) ? -1 : reference.lastIndexOf("@");
  const name = at < 0 ? reference : reference.slice(0, at);
  const entry = index.get(name);
  if (entry === undefined) {
    const hint = didYouMean(name, index.keys()) ?? "GET /v1/grammars lists the grammars.";
    throw new HedgerowError("unknown-grammar", `There is no grammar ${quote(name)}.`, hint, 404);
  }
  const wholes = entry.releases.filter(({ whole }) => whole).map(({ version }) => version);
  if (at < 0) {
    const earlier = earlierReleases(entry).slice(0, MAX_FALLBACKS);
    const fallbacks = earlier.map((release) => release.version);
    return { name, version: entry.current, pinned: false, fallbacks, wholes };
  }
  const version = reference.slice(at + 1);
  if (!entry.releases.some((release) => release.version === version)) {
    throw new HedgerowError(
      "unknown-version",
      `The grammar ${quote(name)} has no version ${quote(version)}.`,
      `Its current version is ${entry.current}.`,
      404,
    );
  }
  return { name, version, pinned: true, fallbacks: [], wholes };
}
