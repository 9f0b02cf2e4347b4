import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { compile } from "../../build/compile.ts";
import { type Diagnostic, GrammarError } from "../../build/diagnostics.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import type { CompleteReply, DisambiguateReply, ParseReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";

type Files = Record<string, string | object>;

/** Compiles a folder with these files. An object is written as YAML. */
export function compileFiles(files: Files) {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), typeof content === "string" ? content : stringify(content));
    }
    return compile(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function diagnosticsOf(yaml: string): Diagnostic[] {
  try {
    return compileFiles({ "test.yaml": yaml }).warnings;
  } catch (error) {
    if (error instanceof GrammarError) return error.diagnostics;
    throw error;
  }
}

export class Asker {
  constructor(private readonly grammar: Grammar) {}

  parse(text: string, fields = {}) {
    return this.ask("parse", text, fields) as ParseReply;
  }

  complete(text: string, fields = {}) {
    return this.ask("complete", text, fields) as CompleteReply;
  }

  disambiguate(text: string, fields = {}) {
    return this.ask("disambiguate", text, fields) as DisambiguateReply;
  }

  meaning(text: string, fields = {}) {
    return this.parse(text, fields).parses[0]?.meaning as IntentMeaning | undefined;
  }

  slots(text: string, fields = {}) {
    return this.meaning(text, fields)?.slots;
  }

  private ask(op: string, text: string, fields: object) {
    return perform(this.grammar, { op, text, ...fields }, LOCAL_ALLOWANCE);
  }
}

export function open(files: Files) {
  return new Asker(openTables(compileFiles(files).tables));
}

export function bundled(name: string) {
  return new Asker(openTables(compile(`grammars/${name}`).tables));
}

/** An English grammar. Each intent is given as one template, or as its blocks. */
export function templates(intents: Record<string, string | object[]>, rest = {}) {
  const entries = Object.entries(intents).map(([name, given]) => [
    name,
    { data: typeof given === "string" ? [{ sentences: [given] }] : given },
  ]);
  return open({ "test.yaml": { language: "en", intents: Object.fromEntries(entries), ...rest } });
}
