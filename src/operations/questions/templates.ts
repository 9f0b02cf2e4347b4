/** Fixed words with holes in them. `questions` in `grammar.json` replaces any of them, by language. */
import type { Language, Manifest } from "../../tables/manifest.ts";

/** The built-in words for a language, under the grammar's own. */
export function inLanguage<Words extends object>(
  { settings }: Manifest,
  { name, code = name }: Language,
  { en, de }: { en: Words; de: Words },
): Words {
  const [base] = code.toLowerCase().split(/[-_]/) as [string];
  const own = new Map(Object.entries((settings.questions ?? {}) as Record<string, object>));
  // A grammar that names no language may still word its questions for one.
  const only = own.size === 1 && code === name ? [...own.values()] : [];
  const layers = [...only, own.get("default"), own.get(base), own.get(code), own.get(name)];
  return Object.assign({}, base === "de" ? de : en, ...layers) as Words;
}

export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (hole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : hole,
  );
}
