import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { complete } from "../../src/operations/complete.ts";
import { disambiguate } from "../../src/operations/disambiguate.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";

export function compiled(extension, text, settings?) {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    writeFileSync(join(folder, `test.${extension}`), text);
    if (settings) writeFileSync(join(folder, "grammar.json"), JSON.stringify(settings));
    return compile(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function grammarOf(extension, text, settings?) {
  return openTables(compiled(extension, text, settings).tables);
}

export function parsed(grammar, text, request = {}) {
  return parse.run(grammar, { text, budget: 5_000_000, ...request }, LOCAL_ALLOWANCE);
}

export function asked(grammar, text, request = {}) {
  return disambiguate.run(grammar, { text, ...request }, LOCAL_ALLOWANCE);
}

export function nextWords(grammar, text, request = {}) {
  const reply = complete.run(grammar, { text, limit: 50, ...request }, LOCAL_ALLOWANCE);
  return reply.completions.map((completion) => completion.text);
}

export function expressions({ parses }) {
  return parses.map(({ expression }) => expression);
}

/** Every sentence over these words, up to a length. */
export function allSentences(words, longest) {
  const sentences: string[][] = [[]];
  for (const sentence of sentences) {
    if (sentence.length < longest) sentences.push(...words.map((word) => [...sentence, word]));
  }
  return sentences;
}
