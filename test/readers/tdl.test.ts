import { expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { ask } from "../support/ask.ts";
import { grammarAt } from "../support/grammars.ts";
import { brief, errorsOf, folderWith, seedFiles } from "./folders.ts";

const SEED = seedFiles("tdl");

function withInstances(status, text) {
  const block = `:begin :instance :status ${status}.\n${text}\n:end :instance.\n`;
  return folderWith({ ...SEED, "top.tdl": block + SEED["top.tdl"] });
}

test("an irregular form is made by the lexical rule, though a phrase rule has the same name", () => {
  const folder = withInstances(
    "rule",
    "plural := sign & [ HEAD v, ARGS < [ HEAD s ], [ HEAD s ] > ].",
  );
  expect(ask(grammarAt(folder)).parse({ text: "owlen flée" }).status).toBe("ok");
});

test("an addendum to an entry counts, and its mistake is placed in it", () => {
  const folder = withInstances("lex-entry", 'flee :+ """Runs.""".\nowl :+ [ HEAD s ].');
  expect(errorsOf(() => compile(folder)).map(brief)).toEqual(["top.tdl:3:15 no-unifier"]);
});

test("each cycle of types is reported", () => {
  const types = `c1 := c2.\nc2 := c1.\nc3 := c3.\n${SEED["types.tdl"]}`;
  const errors = errorsOf(() => compile(folderWith({ ...SEED, "types.tdl": types })));
  expect(errors.map(brief)).toEqual(["types.tdl:1:1 type-cycle", "types.tdl:3:1 type-cycle"]);
});

test.each(["blanket", "constructor"])("[:%s:] is no class of characters in REPP", (name) => {
  const folder = folderWith({ ...SEED, "more.rpp": `![[:${name}:]]\tx` });
  expect(errorsOf(() => compile(folder)).map(brief)).toEqual(["more.rpp:1:1 bad-pattern"]);
});
