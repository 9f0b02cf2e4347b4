import { join } from "node:path";
import { compile } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { folderWith } from "../readers/folders.ts";

/** Puts each module in a file named after it, and gives the first one's path. */
export function writeModules(...modules) {
  const files = modules.map((text) => [
    `${/(?:abstract|concrete|resource|interface|instance) (\w+)/.exec(text)[1]}.gf`,
    text,
  ]);
  return join(folderWith(Object.fromEntries(files)), files[0][0]);
}

export function grammarAt(path) {
  return openTables(compile(path).tables);
}

export function ask(grammar, op, fields) {
  return perform(grammar, { op, budget: 100_000_000, ...fields }, LOCAL_ALLOWANCE);
}

/** Every wording of a tree in the grammar's first language, spaced as GF does. */
export function wordings(grammar, expression) {
  return Object.values(ask(grammar, "linearize", { expression, strict: true }).variants)[0];
}
