/** How replies name languages. */
import * as v from "valibot";
import type { Language, Manifest } from "../../tables/manifest.ts";
import { resolveLanguage } from "../languages.ts";
import { optional } from "../requests.ts";

const MOST_TARGETS = 200;

export const targetFields = {
  to: optional(
    v.pipe(v.array(v.string()), v.maxLength(MOST_TARGETS)),
    "The languages to word it in, by code or name. Default: all.",
  ),
};

export interface Target {
  /** As the request named it, or else its `keyOf`. */
  key: string;
  language: Language;
}

/** A language's code if no other has it, and otherwise its name. */
export function keyOf({ languages }: Manifest, language: Language): string {
  const { name, code } = language;
  if (code === undefined) return name;
  return languages.some((other) => other !== language && other.code === code) ? name : code;
}

export function targetsOf(manifest: Manifest, to: string[] | undefined): Target[] {
  if (to === undefined) {
    return manifest.languages.map((language) => ({ key: keyOf(manifest, language), language }));
  }
  return [...new Set(to)].map((key) => ({ key, language: resolveLanguage(manifest, key) }));
}
