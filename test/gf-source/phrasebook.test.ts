import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { Diagnostics } from "../../build/diagnostics.ts";
import { runExamples } from "../../build/examples.ts";
import { compileGfSource } from "../../build/readers/gf/source/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { ask } from "../support/ask.ts";

const FOLDER = join(import.meta.dirname, "../../grammars/phrasebook");
const LANGUAGES = ["en", "fr", "de", "es", "sv"];
const RUNS = Number(process.env.PHRASEBOOK_TREES ?? 25);
const NAMES = ["Anna", "Lund", "Åsa Lindqvist", "San Sebastián", "O'Neill", "Jean-Luc Picard"];

const { tables, warnings } = compile(FOLDER);
const grammar = openTables(tables);
const { functions, categories } = compileGfSource(
  join(FOLDER, "Phrasebook.gf"),
  new Diagnostics(),
).abstract;

/** Trees as they are written in an argument's place. */
const trees = fc.letrec((tie) => {
  const applied = ({ name, args }) =>
    fc
      .tuple(...args.map(({ category }) => tie(category)))
      .map((parts) => (parts.length === 0 ? name : `(${name} ${parts.join(" ")})`));
  // Rules with arguments are drawn more often, so that most trees are whole sentences.
  const ofCategory = (category) =>
    fc.oneof(
      ...functions
        .filter((fun) => fun.category === category)
        .map((fun) => ({
          arbitrary: applied(fun),
          weight: fun.name === "Say" ? 8 : 1 + fun.args.length,
        })),
    );
  return {
    Int: fc.integer({ min: 2, max: 999 }).map(String),
    String: fc.constantFrom(...NAMES).map((name) => JSON.stringify(name)),
    ...Object.fromEntries(categories.map((category) => [category, ofCategory(category)])),
  };
});
const phrases = trees.Phrase.map((tree) => tree.replace(/^\((.*)\)$/, "$1"));

test("it has five languages and over 150 functions, and compiles without a warning", () => {
  expect(tables.manifest.languages.map(({ code }) => code)).toEqual(LANGUAGES);
  expect(functions.length).toBeGreaterThan(150);
  expect(warnings).toEqual([]);
});

test("its examples pass, and there are some in every language", () => {
  const results = runExamples(grammar);
  expect(results.flatMap(({ mismatches }) => mismatches)).toEqual([]);
  expect(new Set(results.map(({ example }) => example.lang))).toEqual(
    new Set([...LANGUAGES, undefined]),
  );
});

function literalsOf(expression) {
  return Array.from(expression.matchAll(/"([^"]+)"|\d+/g), ([digits, name]) => name ?? digits);
}

test("parsing each wording of a random tree finds the tree again", () => {
  const findsTree = (expression) => {
    const { variants } = ask(grammar).linearize({ expression });
    for (const lang of LANGUAGES) {
      expect(variants[lang].length).toBeGreaterThan(0);
      for (const text of variants[lang]) {
        const { parses } = ask(grammar).parse({ text, lang, k: 100 });
        const found = parses.map((parse) => parse.expression);
        expect(found, `${lang}: ${text}`).toContain(expression);
        // Whatever else is ambiguous, the best reading has the same names and numbers.
        expect(literalsOf(found[0]), `${lang}: ${text}`).toEqual(literalsOf(expression));
      }
    }
  };
  fc.assert(fc.property(phrases, findsTree), { numRuns: RUNS });
});

/** Completion offers one token at a time, so a word such as "l'hôtel" may take several. */
function isOffered(lang, before, word) {
  const { completions } = ask(grammar).complete({ text: before, lang, limit: 1000 });
  return completions.some(({ text, start }) => {
    const piece = text.split(" ")[0].toLowerCase();
    if (start !== before.length || !word.toLowerCase().startsWith(piece)) return false;
    const rest = word.slice(piece.length);
    return rest === "" || isOffered(lang, before + word.slice(0, piece.length), rest);
  });
}

test("each next word of a random tree's wording is among the completions", () => {
  const offersEachWord = (expression) => {
    // A name or a number is not offered itself, but as a slot.
    const literal = [...literalsOf(expression), "$^"].map((text) => `${text}(?!\\d)`).join("|");
    const pieces = new RegExp(`(${literal})|(?:(?!${literal})\\S)+`, "g");
    const { texts } = ask(grammar).linearize({ expression });
    for (const lang of LANGUAGES) {
      for (const { 0: word, 1: isLiteral, index } of texts[lang].matchAll(pieces)) {
        const before = texts[lang].slice(0, index);
        const offered = isLiteral
          ? ask(grammar).complete({ text: before, lang }).slots.length > 0
          : isOffered(lang, before, word);
        expect(offered, `${lang}: "${word}" after "${before}"`).toBe(true);
      }
    }
  };
  fc.assert(fc.property(phrases, offersEachWord), { numRuns: RUNS });
});
