import { manifestBytes, openTables } from "../../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { Grammar, PartsNeeded } from "../../src/tables/grammar.ts";
import { ask } from "../support/ask.ts";
import { compileFiles } from "../support/grammars.ts";

export function compiled(extension, text, settings?) {
  const files = { [`test.${extension}`]: text };
  if (settings) files["grammar.json"] = JSON.stringify(settings);
  return compileFiles(files);
}

export function grammarOf(extension, text, settings?) {
  return openTables(compiled(extension, text, settings).tables);
}

export function parsed(grammar, text, request = {}) {
  return ask(grammar, 5_000_000).parse({ text, ...request });
}

export function asked(grammar, text, request = {}) {
  return ask(grammar, LOCAL_ALLOWANCE.defaultBudget).disambiguate({ text, ...request });
}

export function nextWords(grammar, text) {
  const reply = ask(grammar, LOCAL_ALLOWANCE.defaultBudget).complete({ text, limit: 50 });
  return reply.completions.map((completion) => completion.text);
}

/** The names of the parts that a request asks for when none is loaded. */
export function partsNeeded(tables, request) {
  try {
    ask(new Grammar(manifestBytes(tables))).parse(request);
  } catch (error) {
    if (!(error instanceof PartsNeeded)) throw error;
    return error.parts.map(({ name }) => name);
  }
  return [];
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
