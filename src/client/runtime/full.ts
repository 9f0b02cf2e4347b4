/** The entry of the full runtime: every operation, formalism and engine. */
import { findOperation } from "../../operations/dispatch.ts";
import { Grammar } from "../../tables/grammar.ts";
import type { PartEntry } from "../../tables/manifest.ts";
import { host, type Open } from "./host.ts";

export const open: Open = host(findOperation);

export function partsOf(manifest: Uint8Array): PartEntry[] {
  return new Grammar(manifest).manifest.parts;
}
