/** Grammars for tests, compiled in memory. */
import { Diagnostics } from "../../build/diagnostics.ts";
import type { Built, Source } from "../../build/format.ts";
import type { Pmcfg } from "../../build/pmcfg.ts";
import { readNltk } from "../../build/readers/nltk/read.ts";
import { defaultSettings } from "../../build/settings.ts";
import { SourceFile } from "../../build/source-file.ts";
import { assemble, openTables } from "../../build/tables/assemble.ts";
import { buildPhraseGrammar } from "../../build/tables/phrase-grammar.ts";

function source(): Source {
  const diagnostics = new Diagnostics();
  return { path: "test.cfg", name: "test", settings: defaultSettings(), diagnostics };
}

/** A grammar in NLTK's syntax, with or without probabilities. */
export function grammarFrom(text: string) {
  return grammarOf(modelFrom(text));
}

export function modelFrom(text: string) {
  return readNltk(source(), new SourceFile("test.cfg", text));
}

/** `adjust` may change what was built before it is written. */
export function grammarOf(model: Pmcfg, adjust?: (built: Built) => void) {
  const built = buildPhraseGrammar(model, source());
  adjust?.(built);
  const { parts, ...rest } = built;
  return openTables(assemble({ name: "test", examples: [], settings: {}, ...rest }, parts));
}
