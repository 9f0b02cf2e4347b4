import type { Format } from "../../format.ts";
import { splitName } from "../../source-file.ts";
import { buildPhraseGrammar } from "../../tables/phrase-grammar.ts";
import { readNltk } from "./read.ts";

export const nltkFormat: Format = {
  description: "x.cfg or x.pcfg",
  recognises: (path) => [".cfg", ".pcfg"].includes(splitName(path).extension),
  build: (source) => buildPhraseGrammar(readNltk(source), source),
};
