/** Which files of a folder are grammars, and which are their languages. */
import { basename, dirname } from "node:path";
import { type Diagnostics, GrammarError } from "../../../diagnostics.ts";
import { filesIn, splitName } from "../../../files.ts";
import { readGfFile } from "./files.ts";
import { peekHeader } from "./syntax/parse-module.ts";
import type { Header } from "./syntax/tree.ts";

interface Candidate {
  path: string;
  header?: Header;
}

/** A neighbour that cannot be read is a mistake only if the grammar turns out to need it. */
function candidateAt(path: string): Candidate {
  try {
    return { path, header: peekHeader(readGfFile(path)) };
  } catch (error) {
    if (error instanceof GrammarError) return { path };
    throw error;
  }
}

function nameOf({ path, header }: Candidate): string {
  return header?.name.text ?? path;
}

/** A file that is named like a language but has a broken header counts, so that it is reported. */
export function languagesOf(abstract: string, folder: string, diagnostics: Diagnostics): string[] {
  const isLanguage = ({ path, header }: Candidate): boolean =>
    header
      ? header.kind === "concrete" && !header.incomplete && header.of!.text === abstract
      : splitName(path).stem.startsWith(abstract);
  const languages = filesIn(folder, ".gf").map(candidateAt).filter(isLanguage);
  return languages.flatMap((language) => {
    // Of several copies of a module, the one that is named after it counts.
    const copies = languages.filter((other) => nameOf(other) === nameOf(language));
    const kept = copies.find(({ path }) => splitName(path).stem === nameOf(language)) ?? copies[0]!;
    if (kept === language) return [language.path];
    const message = `this file is ignored, since ${basename(kept.path)} also holds "${nameOf(kept)}"`;
    diagnostics.warn("duplicate-module", { file: language.path }, message);
    return [];
  });
}

/**
 * Whether a file is an abstract syntax that no other beside it extends. In a folder with none, a
 * file with a broken header may be meant as one, and compiling it will say what is wrong.
 */
export function isMainAbstract(path: string): boolean {
  const { header } = candidateAt(path);
  if (header && header.kind !== "abstract") return false;
  const abstracts = filesIn(dirname(path), ".gf")
    .flatMap((neighbour) => candidateAt(neighbour).header ?? [])
    .filter(({ kind }) => kind === "abstract");
  if (!header) return abstracts.length === 0;
  const parents = abstracts.flatMap(({ inherits }) => inherits.map(({ module }) => module.text));
  return !parents.includes(header.name.text);
}
