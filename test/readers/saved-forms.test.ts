/** Every format, as editors and other systems save it. */
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, findSources } from "../../build/compile.ts";
import { trainWeights } from "../../build/cli/train-weights.ts";
import { SourceFile } from "../../build/source-file.ts";
import { readGuidelines } from "../../build/train/guidelines.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { brief, errorsOf, folderWith, seedFiles } from "./folders.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const fitsLatin1 = (text) => Buffer.from(text, "latin1").toString("latin1") === text;

/** Each maps a file's name and text to another name and other bytes. */
const FORMS = {
  "a mark, CRLF, decomposed accents and Ctrl-Z": (name, text) => [
    name,
    `\uFEFF${text.replaceAll("\n", "\r\n").normalize("NFD")}\u001a`,
  ],
  "UTF-16, and the extension in capitals": (name, text) => [
    name.replace(/\.\w+$/, (extension) => extension.toUpperCase()),
    utf16(`\uFEFF${text}`),
  ],
  "UTF-16 with no mark, gzipped": (name, text) => [`${name}.gz`, gzipSync(utf16(text).swap16())],
  "Latin-1, CR and no last line end": (name, text) => [
    name,
    Buffer.from(text.trimEnd().replaceAll("\n", "\r"), fitsLatin1(text) ? "latin1" : "utf8"),
  ],
};

function savedAs(form, files) {
  const saved = Object.entries(files).map(([name, text]) => form(name, text));
  const inside = saved.map(([name, content]) => [`my files (2)/${name}`, content]);
  return join(folderWith(Object.fromEntries(inside)), "my files (2)");
}

const versionOf = (folder) => compile(folder).tables.manifest.version;

function learntFrom(folder) {
  const named = (pattern) =>
    join(
      folder,
      readdirSync(folder).find((name) => pattern.test(name)),
    );
  const flags = { prior: 1, rounds: 1 };
  return {
    trees: Array.from(new Treebank([folder]), ({ words, tree }) => ({ words, tree })),
    guidelines: readGuidelines(named(/guidelines/i)).map(({ place: _place, ...rest }) => rest),
    weights: trainWeights("bench/fuzz/seeds/pcfg", [named(/^readings\.jsonl/i)], flags, () => {})
      .files,
  };
}

test.each(readdirSync("bench/fuzz/seeds"))("%s gives the same however it is saved", (seed) => {
  const read = seed === "training" ? learntFrom : versionOf;
  const clean = read(join("bench/fuzz/seeds", seed));
  for (const [name, form] of Object.entries(FORMS)) {
    expect([name, read(savedAs(form, seedFiles(seed)))]).toEqual([name, clean]);
  }
});

test("files in two encodings that were joined keep the accents of both", () => {
  const joined = Buffer.concat([Buffer.from("é\n", "latin1"), Buffer.from("\uFEFFü\n")]);
  expect(SourceFile.read(join(folderWith({ a: joined }), "a")).text).toBe("é\nü\n");
});

test("a language's code may be typed in capitals or with spaces round it", () => {
  const folder = folderWith({ "g.cfg": "S -> 'a'", "grammar.json": '{"language": " PT-BR "}' });
  expect(compile(folder).tables.manifest.languages[0].code).toBe("pt-BR");
});

test("links that lead in a circle are followed once", () => {
  const folder = folderWith({ "a/g.cfg": "", "a/t.mrg": "(S (N owls))", "b/h.cfg": "" });
  for (const name of ["a/up", "b/up"]) symlinkSync(folder, join(folder, name));
  expect(findSources(folder)).toEqual([join(folder, "a"), join(folder, "b")]);
  expect([...new Treebank([folder])]).toHaveLength(1);
});

describe("what cannot be guessed is named, with its place", () => {
  const edited = (seed, file, from, to) => {
    const files = seedFiles(seed);
    return folderWith({ ...files, [file]: files[file].replace(from, to) });
  };

  test.each([
    ["gf-words", "CafeEng.gf", '"ale"', "“ale”", "12:18 syntax", /straight quotes/],
    ["tdl", "top.tdl", '"owl"', "“owl”", "5:24 undefined-type", /straight quotes/],
    ["fcfg", "birds.fcfg", "'sg'", "‘sg’", "6:13 syntax", /straight quotes/],
    ["gf-modules", "Birds.gf", "Base -", "Base –", "1:23 syntax", /plain "-"/],
    ["gf-words", "Cafe.probs", "0.75", "0,75", "2:8 bad-probability", /point: 0\.75/],
    ["tdl", "model.tsv", "-0.25", "-0,25", "2:1 bad-model", /point: -0\.25/],
    ["rules", "birds.lex", " 9", " 1,234", "1:13 bad-count", /nothing between thousands/],
    ["rules", "birds.rules", /\t/g, ";", "1:1 syntax", /spreadsheet/],
    ["tdl", "model.tsv", /[^\t\n]+/g, '"$&"', "1:1 bad-model", /spreadsheet/],
    ["hassil", "home.yaml", /^/, "```yaml\n", "1:1 bad-yaml", /Markdown fence/],
    ["pcfg", "grammar.json", /^/, "```json\n", "1:1 bad-json", /Markdown fence/],
    ["hassil", "home.yaml", "  turn:", "\tturn:", "9:1 bad-yaml", /Indent with spaces/],
    ["hassil", "home.yaml", "language: en", "language: en.", "1:11 bad-value", /language's code/],
  ])("%s/%s with %s as %j", (seed, file, from, to, place, cause) => {
    const [error] = errorsOf(() => compile(edited(seed, file, from, to)));
    expect(brief(error)).toBe(`${file}:${place}`);
    expect(`${error.message} ${error.hint}`).toMatch(cause);
  });

  test("curly quotes round a YAML value, which are legal there", () => {
    const { warnings } = compile(edited("hassil", "home.yaml", '"on"', "“on”"));
    expect(warnings.map(brief)).toContain("home.yaml:6:32 curly-quotes");
  });
});
