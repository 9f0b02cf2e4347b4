import { stringify } from "yaml";
import { type Diagnostic, GrammarError } from "../../build/diagnostics.ts";
import { openTables } from "../../build/tables/assemble.ts";
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";
import { DEFAULT_BUDGET } from "../../src/operations/operation.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { ask } from "../support/ask.ts";
import * as support from "../support/grammars.ts";

type Files = Record<string, string | object>;

/** Compiles a folder with these files. An object is written as YAML. */
function compileFiles(files: Files) {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? content : stringify(content),
  ]);
  return support.compileFiles(Object.fromEntries(texts));
}

export function diagnosticsOf(yaml: string): Diagnostic[] {
  try {
    return compileFiles({ "test.yaml": yaml }).warnings;
  } catch (error) {
    if (error instanceof GrammarError) return error.diagnostics;
    throw error;
  }
}

class Asker {
  private readonly ask: ReturnType<typeof ask>;

  constructor(grammar: Grammar) {
    this.ask = ask(grammar, DEFAULT_BUDGET);
  }

  parse(text: string, fields = {}) {
    return this.ask.parse({ text, ...fields });
  }

  complete(text: string, fields = {}) {
    return this.ask.complete({ text, ...fields });
  }

  disambiguate(text: string, fields = {}) {
    return this.ask.disambiguate({ text, ...fields });
  }

  meaning(text: string, fields = {}) {
    return this.parse(text, fields).parses[0]?.meaning as IntentMeaning | undefined;
  }

  slots(text: string, fields = {}) {
    return this.meaning(text, fields)?.slots;
  }
}

export function open(files: Files) {
  return new Asker(openTables(compileFiles(files).tables));
}

export function bundled(name: string) {
  return new Asker(support.grammarAt(`grammars/${name}`));
}

/** An English grammar. Each intent is given as one template, or as its blocks. */
export function templates(intents: Record<string, string | object[]>, rest = {}) {
  const entries = Object.entries(intents).map(([name, given]) => [
    name,
    { data: typeof given === "string" ? [{ sentences: [given] }] : given },
  ]);
  return open({ "test.yaml": { language: "en", intents: Object.fromEntries(entries), ...rest } });
}
