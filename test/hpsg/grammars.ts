import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { folderWith } from "../readers/folders.ts";

export const GARDEN = "grammars/garden";

export const load = (folder) => openTables(compile(folder).tables);

export const ask = (grammar, request) =>
  parse.run(grammar, { budget: 1e8, ...request }, LOCAL_ALLOWANCE);

/** A copy of the bundled grammar. Each edit maps a file's text to another, or to none. */
export function gardenWith(edits) {
  const names = readdirSync(GARDEN, { recursive: true });
  const files = names
    .filter((name) => statSync(join(GARDEN, name)).isFile())
    .map((name) => {
      const text = readFileSync(join(GARDEN, name), "utf8");
      return [name, name in edits ? edits[name](text) : text];
    });
  return folderWith(Object.fromEntries(files.filter(([, text]) => text !== undefined)));
}

const BASICS = `string := *top*. list := *top*. null := list.
cons := list & [ FIRST *top*, REST list ].
diff-list := *top* & [ LIST list, LAST list ].
cat := *top*. n := cat. v := cat. s := cat.
sign := *top* & [ STEM list, CAT cat, VALUE *top*, ARGS list ].`;

/** A folder with the least grammar that compiles, and whatever is given in place of its parts. */
export function tiny({
  types = "",
  lexicon = 'owl := sign & [ STEM < "owl" >, CAT s ].',
  lexicalRules = "",
  rules = "",
  root = "sign & [ CAT s ]",
  config = "",
  top = "",
  files = {},
} = {}) {
  return folderWith({
    "ace/config.tdl": `grammar-top := "../top.tdl".\north-path := STEM.\nparsing-roots := root.
deleted-daughters := ARGS.\n${config}`,
    "top.tdl": `:begin :type. :include "basics". :include "types". :end :type.
:begin :instance :status lex-entry. :include "lexicon". :end :instance.
:begin :instance :status lex-rule. :include "lrules". :end :instance.
:begin :instance :status rule. :include "rules". :end :instance.
:begin :instance. root := ${root}. :end :instance.\n${top}`,
    "basics.tdl": BASICS,
    "types.tdl": types,
    "lexicon.tdl": lexicon,
    "lrules.tdl": lexicalRules,
    "rules.tdl": rules,
    ...files,
  });
}
