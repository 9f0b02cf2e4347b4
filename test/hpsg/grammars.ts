import { folderWith } from "../readers/folders.ts";
import { ask as operationsOf } from "../support/ask.ts";
import { readFiles } from "../support/folders.ts";

export const GARDEN = "grammars/garden";

export const ask = (grammar, request) => operationsOf(grammar, 1e8).parse(request);

/** A copy of the bundled grammar. Each edit maps a file's text to another. */
export function gardenWith(edits) {
  const files = readFiles(GARDEN);
  for (const [name, edit] of Object.entries(edits)) files[name] = edit(files[name].toString());
  return folderWith(files);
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
