import { HedgerowError, quote } from "../errors.ts";
import type { Language, Manifest } from "../tables/manifest.ts";

function normalCode(code: string): string {
  return code.toLowerCase().replaceAll("_", "-");
}

/**
 * The language that a request names: by its name, by its code, or by the first part of either
 * code, so that "de" finds "de_DE" and "pt-BR" finds "pt". With no name, the first language.
 */
export function resolveLanguage(manifest: Manifest, wanted: string | undefined): Language {
  const { languages } = manifest;
  if (wanted === undefined) return languages[0]!;
  const code = normalCode(wanted.slice(0, 100));
  const [base] = code.split("-");
  const found =
    languages.find(({ name }) => name === wanted) ??
    languages.find((one) => normalCode(one.code ?? one.name) === code) ??
    languages.find((one) => normalCode(one.name) === code) ??
    languages.find((one) => one.code !== undefined && normalCode(one.code).split("-")[0] === base);
  if (found !== undefined) return found;
  const known = languages.map(({ name, code: own }) => (own ? `${own} (${name})` : name));
  throw new HedgerowError(
    "unknown-language",
    `Grammar ${manifest.name} has no language ${quote(wanted)}.`,
    `Its languages are: ${known.join(", ")}.`,
  );
}
