import { hasExtension, isFolder } from "../../files.ts";
import type { Format } from "../../format.ts";
import { buildPhraseGrammar } from "../../tables/phrase-grammar.ts";
import { readRules } from "./read.ts";

export const rulesFormat: Format = {
  description: "x.rules, x.nrules or x.bitpar, with x.lex beside it",
  recognises: (path) => hasExtension(path, ".rules", ".nrules", ".bitpar") && !isFolder(path),
  build: (source) => buildPhraseGrammar(readRules(source), source),
};
