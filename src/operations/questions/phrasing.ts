/** The fixed words of questions. */
import type { Language, Manifest } from "../../tables/manifest.ts";
import { inLanguage } from "./templates.ts";

const ENGLISH = {
  attachment: "What does “{phrase}” go with?",
  goesWith: "“{phrase}” goes with “{words}”",
  which: "Which “{phrase}” do you mean?",
  meaning: "What do you mean by “{phrase}”?",
  like: "“{phrase}” as in “{words}”",
  reading: "“{phrase}”, reading {number}",
  other: "something else",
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
  ordinals: ["erst", "zweit", "dritt", "viert", "fünft", "sechst", "siebt", "acht"]
    .map((stem) => `${stem}e ${stem}en ${stem}er ${stem}es`)
    .join(),
  last: "letzte letzten letzter letztes",
  not: "nicht außer",
  none: "keine keins keiner keines weder",
};

export { fill } from "./templates.ts";

export function phrasingFor(manifest: Manifest, language: Language): Phrasing {
  return inLanguage<Phrasing>(manifest, language, { en: ENGLISH, de: GERMAN });
}
