/** Grammars compiled from files, as a user's are. */
import { join } from "node:path";
import { compile, type Compiled } from "../../build/compile.ts";
import { openTables, type Tables } from "../../build/tables/assemble.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { type Files, inScratchFolder } from "./folders.ts";

export function grammarAt(path: string): Grammar {
  return openTables(compile(path).tables);
}

/** Compiles the one of these files that `source` names, or else their folder. */
export function compileFiles(files: Files, source = ""): Compiled {
  return inScratchFolder(files, (folder) => compile(join(folder, source)));
}

/** "owls hoot" weighs -ln(share), so a reply's weight tells which version made it. */
export function birdsSource(share = 0.5): string {
  return [
    "S -> N V [1.0]",
    `N -> 'owls' [${share}] | 'larks' [${1 - share}]`,
    "V -> 'hoot' [1.0]",
    "",
  ].join("\n");
}

export function birds(share = 0.5, name = "birds"): Tables {
  const file = `${name}.pcfg`;
  return compileFiles({ [file]: birdsSource(share) }, file).tables;
}
