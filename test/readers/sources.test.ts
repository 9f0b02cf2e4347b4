import { basename, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { locateSource, sourcesUnder } from "../../build/sources.ts";
import { brief, errorsOf, folderWith } from "./folders.ts";

const formats = [{ description: "x.cfg", recognises: (path) => path.endsWith(".cfg") }];

function locate(files, path) {
  const { source } = locateSource(join(folderWith(files), path), formats);
  source.diagnostics.stopOnError();
  return source;
}

describe("finding a source", () => {
  test("a folder with one grammar is a source named after the folder", () => {
    const source = locate({ "birds/g.cfg": "", "birds/grammar.json": '{"start": "S"}' }, "birds");
    expect([source.name, basename(source.path), source.settings.start]).toEqual([
      "birds",
      "g.cfg",
      "S",
    ]);
  });

  test("a folder with several needs to be told which", () => {
    const files = { "a.cfg": "", "b.cfg": "" };
    expect(errorsOf(() => locate(files, "."))[0].message).toContain("a.cfg, b.cfg");
    const named = locate({ ...files, "grammar.json": '{"source": "b.cfg"}' }, ".");
    expect(basename(named.path)).toBe("b.cfg");
  });

  test("each of several grammars gets its own settings", () => {
    const files = {
      "a.cfg": "",
      "b.cfg": "",
      "c.cfg": "",
      "a.grammar.json": '{"start": "A"}',
      "grammar.json": '{"source": "b.cfg", "start": "B"}',
    };
    const starts = ["a.cfg", "b.cfg", "c.cfg"].map((name) => locate(files, name).settings.start);
    expect(starts).toEqual(["A", "B", undefined]);
  });

  test("a mistyped path gets the nearest name, and an unknown kind the known ones", () => {
    expect(errorsOf(() => locate({ "owls.cfg": "" }, "owl.cfg"))[0].hint).toContain("owls.cfg");
    expect(errorsOf(() => locate({ "g.txt": "" }, "g.txt"))[0].hint).toContain("x.cfg");
  });

  test("lists the grammars of a collection, however few", () => {
    const names = ["grammars/a.cfg", "more/b/g.cfg", "more/c.cfg", "more/d/e.cfg", "more/d/f.cfg"];
    const folder = folderWith(Object.fromEntries([...names, ".git/x.cfg"].map((n) => [n, ""])));
    expect(sourcesUnder(folder, formats).map((path) => relative(folder, path))).toEqual(
      names.with(1, "more/b"),
    );
  });
});

const mistakesIn = (json) => errorsOf(() => locate({ "g.cfg": "", "grammar.json": json }, "g.cfg"));

describe("grammar.json", () => {
  test("an example may be just a sentence", () => {
    const { settings } = locate({ "g.cfg": "", "grammar.json": '{"examples": ["hi"]}' }, ".");
    expect(settings.examples).toEqual([{ text: "hi" }]);
  });

  test("every unknown key and wrong value is reported where it stands", () => {
    const errors = mistakesIn(
      '{\n\t"strat": "S",\n\t"exampels": [],\n\t"examples": ["a", {"text": 3}]\n}',
    );
    expect(errors.map(brief)).toEqual([
      "grammar.json:2:2 unknown-setting",
      "grammar.json:3:2 unknown-setting",
      "grammar.json:4:21 bad-setting",
    ]);
    expect(errors[0].hint).toBe('Did you mean "start"?');
  });

  test.each([
    ['{\n"examples": ["a",]\n}', "2:18", "Remove the comma"],
    ['{\n"start": “S”}', "2:10", "straight quotes"],
    ['{ // why\n"start": "S"}', "1:3", "no comments"],
    ['{"start": "S"\n"language": "en"}', "2:1", "missing comma"],
    ['{"start": "S"', "1:14", "bracket"],
  ])("broken JSON has a place and a hint: %j", (json, place, hint) => {
    const [error] = mistakesIn(json);
    expect(brief(error)).toBe(`grammar.json:${place} bad-json`);
    expect(error.hint).toContain(hint);
  });
});
