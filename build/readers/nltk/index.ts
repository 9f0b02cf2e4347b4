import { hasExtension, isFolder } from "../../files.ts";
import type { Format } from "../../format.ts";
import { buildPhraseGrammar } from "../../tables/phrase-grammar.ts";
import { readNltk } from "./read.ts";

export const nltkFormat: Format = {
  description: "x.cfg or x.pcfg",
  recognises: (path) => hasExtension(path, ".cfg", ".pcfg") && !isFolder(path),
  build: (source) => buildPhraseGrammar(readNltk(source), source),
};
