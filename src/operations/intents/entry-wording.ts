/** How a list entry is told from its namesakes, in a completion or a question. */
import type { Entry } from "../../tables/list-entries.ts";
import type { Loaded } from "../pmcfg/notation.ts";
import { fill, inLanguage } from "../questions/templates.ts";
import { factOf } from "./context.ts";

/** The keys of a context that say where something is. */
const PLACE_KEYS = new Set(["area", "room", "floor", "location"]);

const PATTERNS = {
  en: { detail: "{name} ({detail})", place: "the {name} in the {detail}" },
  de: { detail: "{name} ({detail})", place: "{name} ({detail})" },
};

/** For an entry in a place, and for one with any other detail. */
export interface EntryWording {
  inPlace(name: string, detail: string): string;
  withDetail(name: string, detail: string): string;
}

export function entryWording({ grammar, language }: Loaded): EntryWording {
  const patterns = (): typeof PATTERNS.en => inLanguage(grammar.manifest, language, PATTERNS);
  return {
    inPlace: (name, detail) => fill(patterns().place, { name, detail }),
    withDetail: (name, detail) => fill(patterns().detail, { name, detail }),
  };
}

/** An entry's label, or its text with what tells it from others that have the same text. */
export function describeEntry(entry: Entry, namesakes: Entry[], wording: EntryWording): string {
  const { text, label, context = {}, value } = entry;
  const twins = namesakes.filter((other) => other.label === label);
  if (namesakes.length === 0 || (label !== undefined && twins.length === 0)) return label ?? text;
  const keys = Object.keys(context).filter((key) => factOf(context, key) !== undefined);
  const differs = (key: string, other: Entry): boolean =>
    factOf(other.context, key) !== factOf(context, key);
  const telling = keys.filter((key) => namesakes.some((other) => differs(key, other)));
  const place = telling.find((key) => PLACE_KEYS.has(key));
  if (place !== undefined && label === undefined && twins.every((twin) => differs(place, twin))) {
    return wording.inPlace(text, shown(factOf(context, place)));
  }
  const details = telling.map((key) => factOf(context, key));
  const isClear = twins.every((twin) => telling.some((key) => differs(key, twin)));
  if ((!isClear || details.length === 0) && (value ?? text) !== text) details.push(value);
  const name = label ?? text;
  return details.length > 0 ? wording.withDetail(name, details.map(shown).join(", ")) : name;
}

export function shown(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}
