/** Refuses tables that a Worker could store but never hold. */
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { Grammar, PartsNeeded } from "../../src/tables/grammar.ts";
import { TABLE_CAPACITY } from "../../src/worker/store/store.ts";
import { manifestBytes, sizeOfParts, type Tables } from "../tables/assemble.ts";
import { ReleaseError } from "./store.ts";

export function checkFits(tables: Tables): void {
  const { name, languages } = tables.manifest;
  if (sizeOfParts(tables) <= TABLE_CAPACITY) return;
  for (const language of languages) {
    const bytes = bytesToParse(tables, language.name);
    if (bytes <= TABLE_CAPACITY) continue;
    throw new ReleaseError(
      "tables-too-large",
      `To parse with ${name} in language ${language.name} takes ${bytes} bytes of tables; ` +
        `a Worker holds ${TABLE_CAPACITY}. The command line and the library have no such limit.`,
    );
  }
}

/** The size of the parts that the plainest request loads. */
export function bytesToParse(tables: Tables, lang?: string): number {
  const grammar = new Grammar(manifestBytes(tables));
  for (let bytes = 0; ;) {
    try {
      parse.run(grammar, { text: "", lang }, EDGE_ALLOWANCE);
      return bytes;
    } catch (error) {
      if (!(error instanceof PartsNeeded)) throw error;
      for (const part of error.parts) {
        grammar.supply(part.name, tables.parts.get(part.name)!);
        bytes += part.bytes;
      }
    }
  }
}
