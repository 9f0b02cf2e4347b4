import type { Manifest } from "../tables/manifest.ts";

/** What `GET /v1/grammars/{name}` answers. */
export type GrammarInfo = Omit<Manifest, "settings" | "parts">;

export function describeGrammar(manifest: Manifest): GrammarInfo {
  const { name, version, formalism, description, languages, starts, engines, examples } = manifest;
  return { name, version, formalism, description, languages, starts, engines, examples };
}
