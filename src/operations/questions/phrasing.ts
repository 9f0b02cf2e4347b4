/** The fixed words of questions. `questions` in `grammar.json` replaces any of them, by language. */
import type { Language, Manifest } from "../../tables/manifest.ts";

const ENGLISH = {
  attachment: "What does “{phrase}” go with?",
  goesWith: "“{phrase}” goes with “{words}”",
  which: "Which “{phrase}” do you mean?",
  meaning: "What do you mean by “{phrase}”?",
  like: "“{phrase}” as in “{words}”",
  reading: "“{phrase}”, reading {number}",
  other: "something else",
  detail: "{name} ({detail})",
  place: "the {name} in the {detail}",
  /** Words of a reply, with commas between places and spaces between synonyms. */
  ordinals:
    "first 1st former,second 2nd,third 3rd,fourth 4th,fifth 5th,sixth 6th,seventh 7th,eighth 8th",
  last: "last latter",
  not: "not except",
  none: "none neither",
};

export type Phrasing = typeof ENGLISH & Record<string, string | undefined>;

const GERMAN: typeof ENGLISH = {
  attachment: "Worauf bezieht sich „{phrase}“?",
  goesWith: "„{phrase}“ gehört zu „{words}“",
  which: "Was ist mit „{phrase}“ gemeint?",
  meaning: "Was ist mit „{phrase}“ gemeint?",
  like: "„{phrase}“ wie in „{words}“",
  reading: "„{phrase}“, Lesart {number}",
  other: "etwas anderes",
  detail: "{name} ({detail})",
  place: "{name} ({detail})",
  ordinals: ["erst", "zweit", "dritt", "viert", "fünft", "sechst", "siebt", "acht"]
    .map((stem) => `${stem}e ${stem}en ${stem}er ${stem}es`)
    .join(),
  last: "letzte letzten letzter letztes",
  not: "nicht außer",
  none: "keine keins keiner keines weder",
};

export function phrasingFor({ settings }: Manifest, { name, code = name }: Language): Phrasing {
  const [base] = code.toLowerCase().split(/[-_]/) as [string];
  const own = new Map(Object.entries((settings.questions ?? {}) as Record<string, object>));
  // A grammar that names no language may still word its questions for one.
  const only = own.size === 1 && code === name ? [...own.values()] : [];
  const layers = [...only, own.get("default"), own.get(base), own.get(code), own.get(name)];
  return Object.assign({}, base === "de" ? GERMAN : ENGLISH, ...layers) as Phrasing;
}

export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (hole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : hole,
  );
}
