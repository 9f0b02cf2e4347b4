/** `hedgerow`: the runtime. It needs neither Node nor Cloudflare. */
export { HedgerowError, TablesError } from "./errors.ts";
export { findOperation, perform } from "./operations/dispatch.ts";
export * from "./operations/index.ts";
export {
  type Allowance,
  DEFAULT_BUDGET,
  EDGE_ALLOWANCE,
  LOCAL_ALLOWANCE,
  type Operation,
} from "./operations/operation.ts";
export type * from "./operations/replies.ts";
export { Grammar, PartsNeeded } from "./tables/grammar.ts";
export type { Example, Language, Manifest, PartEntry } from "./tables/manifest.ts";
