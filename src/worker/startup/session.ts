import warmUpTables from "../../../generated/warm-up.js";
import { FORMAT_VERSION } from "../../tables/envelope.ts";
import { Grammar } from "../../tables/grammar.ts";
import { encodeIndex, type Index, INDEX_KEY, tablesKey, wholeOf } from "../store/layout.ts";
import type { Session } from "../store/reads.ts";

/** KV in memory, with the warm-up's grammars published. */
export function warmUpSession(): Session {
  const values = new Map<string, ArrayBuffer>();
  const index: Index = new Map();
  for (const file of warmUpTables.map(fromBase64)) {
    const { name, version, formalism } = new Grammar(file).manifest;
    const release = {
      version,
      formalism,
      tableFormat: FORMAT_VERSION,
      publishedAt: "",
      by: "",
      whole: true,
    };
    index.set(name, { name, current: version, changedAt: "", releases: [release] });
    values.set(tablesKey(name, wholeOf(version)), file.buffer);
  }
  values.set(INDEX_KEY, encodeIndex(index).slice().buffer);
  const namespace = { get: async (key: string) => values.get(key) ?? null };
  return { namespace, indexMs: Infinity, waitUntil: () => {}, untimed: true };
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  return native?.(base64) ?? Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}
