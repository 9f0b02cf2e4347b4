import { join } from "node:path";
import { folderWith } from "../readers/folders.ts";
import { ask } from "../support/ask.ts";

/** Puts each module in a file named after it, and gives the first one's path. */
export function writeModules(...modules) {
  const files = modules.map((text) => [
    `${/(?:abstract|concrete|resource|interface|instance) (\w+)/.exec(text)[1]}.gf`,
    text,
  ]);
  return join(folderWith(Object.fromEntries(files)), files[0][0]);
}

/** Every wording of a tree in the grammar's first language, spaced as GF does. */
export function wordings(grammar, expression) {
  return Object.values(ask(grammar).linearize({ expression, strict: true }).variants)[0];
}
