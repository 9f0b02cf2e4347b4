import type { Format } from "../../format.ts";
import { splitName } from "../../source-file.ts";
import { buildPhraseGrammar } from "../../tables/phrase-grammar.ts";
import { readRules } from "./read.ts";

export const rulesFormat: Format = {
  description: "x.rules, x.nrules or x.bitpar, with x.lex beside it",
  recognises: (path) => [".rules", ".nrules", ".bitpar"].includes(splitName(path).extension),
  build: (source) => buildPhraseGrammar(readRules(source), source),
};
