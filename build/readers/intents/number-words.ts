/** The number words that come with hedgerow, and the `numbers` key that adds a language. */
import type { NumberWords } from "../../../src/tables/intents.ts";
import type { Field } from "./yaml-file.ts";

function counting(words: string, first: number, step: number): [string, number][] {
  return words.split(" ").map((word, n) => [word, first + n * step]);
}

const ENGLISH: NumberWords = {
  words: [
    ...counting("zero one two three four five six seven eight nine ten eleven twelve", 0, 1),
    ...counting("thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 13, 1),
    ...counting("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10),
  ],
  scales: Object.entries({
    hundred: 100,
    "a hundred": 100,
    thousand: 1e3,
    "a thousand": 1e3,
    million: 1e6,
    billion: 1e9,
  }),
  and: ["and"],
  point: ["point"],
  minus: ["minus"],
  unitsFirst: false,
  joined: false,
  thousands: ",",
};

const GERMAN: NumberWords = {
  words: [
    ...counting("null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf", 0, 1),
    ...counting("ein eine einem einen einer eines", 1, 0),
    ...counting("dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn", 13, 1),
    ...counting("zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig", 20, 10),
  ],
  scales: Object.entries({
    hundert: 100,
    tausend: 1e3,
    million: 1e6,
    millionen: 1e6,
    milliarde: 1e9,
    milliarden: 1e9,
  }),
  and: ["und"],
  point: ["komma"],
  minus: ["minus"],
  unitsFirst: true,
  joined: true,
  thousands: ".",
};

const BUILT_IN = new Map([
  ["en", ENGLISH],
  ["de", GERMAN],
]);

/** The words of a language, or of its family: "de-CH" has those of "de". */
export function builtInNumberWords(code: string): NumberWords | undefined {
  return BUILT_IN.get(code.toLowerCase().split(/[-_]/)[0]!);
}

export function readNumberWords(field: Field): NumberWords {
  field.expectKeys([
    "words",
    "scales",
    "and",
    "point",
    "minus",
    "units_first",
    "joined",
    "thousands",
  ]);
  const valued = (key: string, least: number): [string, number][] =>
    field.entriesOf(key).map(([word, value]) => [word, value.integer(least)]);
  return {
    words: valued("words", 0),
    scales: valued("scales", 10),
    and: field.textsOf("and"),
    point: field.textsOf("point"),
    minus: field.textsOf("minus"),
    unitsFirst: field.get("units_first")?.flag() ?? false,
    joined: field.get("joined")?.flag() ?? false,
    thousands: field.get("thousands")?.text(),
  };
}
