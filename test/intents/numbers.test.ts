import { expect, test } from "vitest";
import { diagnosticsOf, templates } from "./support.ts";

function reader(range: object, rest = {}) {
  const grammar = templates({ Say: "say {n}" }, { lists: { n: { range } }, ...rest });
  return (text: string) => grammar.slots(`say ${text}`)?.n;
}

const WIDE = { from: -100, to: 5_000_000, fractions: "tenths" };
const english = reader(WIDE);
const german = reader(WIDE, { language: "de-AT" });

test.each([
  ["twenty-five", 25],
  ["Twenty Five", 25],
  ["a hundred and one", 101],
  ["twenty seven hundred", 2700],
  ["two million three hundred thousand twelve", 2_300_012],
  ["minus zero point five", -0.5],
  ["-5", -5],
  ["20,5", 20.5],
  ["1,200.5", 1200.5],
  ["twentyfive", undefined],
  ["five twenty", undefined],
  ["twenty twelve", undefined],
  ["thousand thousand", undefined],
  ["one hundred and", undefined],
  ["20.55", undefined],
  ["1.2.3", undefined],
  [".5", undefined],
])("English: %s", (text, value) => expect(english(text)).toBe(value));

test.each([
  ["einen", 1],
  ["einunddreissig", 31],
  ["zweitausendsiebenhundertfünfundsechzig", 2765],
  ["hundert", 100],
  ["zwei Millionen dreihunderttausend", 2_300_000],
  ["zwanzig Komma fünf", 20.5],
  ["1.200", 1200],
  ["zwanzigfünf", undefined],
  ["fünfzwanzig", undefined],
  ["elfundzwanzig", undefined],
])("German: %s", (text, value) => expect(german(text)).toBe(value));

test("a range keeps to its ends, step, fractions and forms", () => {
  const tens = reader({ from: 10, to: 50, step: 10, multiplier: -0.01 });
  expect(["30", "35", "60", "-30", "30.0"].map(tens)).toEqual([-0.3, ...Array<undefined>(4)]);
  const halves = reader({ from: 0, to: 30, fractions: "halves", words: false });
  expect(["20.5", "20.3", "twenty"].map(halves)).toEqual([20.5, undefined, undefined]);
});

test("a grammar adds a language with its own words", () => {
  const numbers = {
    words: { twee: 2, drie: 3, twintig: 20 },
    scales: { honderd: 100 },
    and: ["en", "ën"],
    units_first: true,
    joined: true,
  };
  const dutch = reader(WIDE, { language: "nl", numbers });
  expect(["driehonderdtweeëntwintig", "22", "two"].map(dutch)).toEqual([322, 22, undefined]);
  expect(["22", "twee"].map(reader(WIDE, { language: "nl" }))).toEqual([22, undefined]);
});

test("a language with no number words gets a warning", () => {
  const yaml = 'language: nl\nintents: { A: { data: [{ sentences: ["{1..9:n}"] }] } }';
  expect(diagnosticsOf(yaml)).toMatchObject([{ severity: "warning", code: "no-number-words" }]);
});
