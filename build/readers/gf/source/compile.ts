/** From GF source to the form in which a `.pgf` file holds a grammar. */
import { basename, dirname, resolve } from "node:path";
import { type Diagnostics, GrammarError } from "../../../diagnostics.ts";
import { splitName } from "../../../source-file.ts";
import type { Pgf } from "../pgf.ts";
import { compileAbstract } from "./abstract.ts";
import { Definitions } from "./check/definitions.ts";
import { ConcreteCompiler } from "./concrete.ts";
import { gfFilesIn, isFolder, readGfFile } from "./files.ts";
import { type Module, Modules } from "./modules.ts";
import { type GfFile, listed, Reporter } from "./problem.ts";
import { peekHeader } from "./syntax/parse-module.ts";
import type { Header } from "./syntax/tree.ts";

interface Candidate {
  path: string;
  header?: Header;
}

/**
 * `path` is an abstract syntax, whose languages are the concrete syntaxes beside it; a concrete
 * syntax, for that language alone; or a folder with one grammar. Throws if there is any error.
 */
export function compileGfSource(path: string, diagnostics: Diagnostics): Pgf {
  const reporter = new Reporter(diagnostics);
  const modules = new Modules(reporter);
  const load = (file: GfFile): Module | undefined =>
    modules.load(file, peekHeader(file)?.name.text ?? file.path);
  const stop = (file: string, message: string, hint: string): GrammarError => {
    diagnostics.error("no-grammar", { file }, message, hint);
    return new GrammarError(diagnostics.all);
  };

  const mainPath = isFolder(path) ? mainAbstractIn(path, stop) : path;
  const main = load(readGfFile(mainPath, diagnostics));
  if (!main) throw new GrammarError(diagnostics.all);
  if (main.syntax.kind === "resource") {
    throw stop(
      path,
      `"${main.name}" is a resource module, not a grammar`,
      "Name an abstract syntax.",
    );
  }
  const paths = main.abstract
    ? [mainPath]
    : languagesOf(main.name, candidatesIn(dirname(mainPath)));
  if (paths.length === 0) {
    const hint = `Write one beside it, such as ${main.name}Eng.gf: concrete ${main.name}Eng of ${main.name} = { … }`;
    throw stop(mainPath, `"${main.name}" has no concrete syntax`, hint);
  }
  const loaded = main.abstract ? [main] : paths.map((each) => load(readGfFile(each, diagnostics)));
  const languages = new Set(loaded.filter((module) => module?.abstract) as Module[]);

  const abstract = compileAbstract(main.abstract ?? main, reporter);
  const definitions = new Definitions(reporter);
  for (const module of modules.all) {
    if (module.syntax.kind !== "abstract") definitions.checkModule(module);
  }
  const concretes = [...languages].flatMap((module) => {
    return new ConcreteCompiler(module, abstract, definitions, reporter).compile() ?? [];
  });
  diagnostics.stopOnError();
  return { abstract, concretes };
}

/** A neighbour that cannot be read is a mistake only if the grammar turns out to need it. */
function candidatesIn(folder: string): Candidate[] {
  return gfFilesIn(folder).map((path) => {
    try {
      return { path, header: peekHeader(readGfFile(path)) };
    } catch (error) {
      if (error instanceof GrammarError) return { path };
      throw error;
    }
  });
}

/** A file that is named like a language but has a broken header counts, so that it is reported. */
function languagesOf(abstract: string, candidates: Candidate[]): string[] {
  const isLanguage = ({ path, header }: Candidate): boolean =>
    header
      ? header.kind === "concrete" && !header.incomplete && header.of!.text === abstract
      : splitName(path).stem.startsWith(abstract);
  return candidates.filter(isLanguage).map(({ path }) => path);
}

/** The abstract syntax that is named like the folder, or else the only one that none extends. */
function mainAbstractIn(
  folder: string,
  stop: (file: string, message: string, hint: string) => GrammarError,
): string {
  const candidates = candidatesIn(folder);
  const abstracts = candidates.filter(({ header }) => header?.kind === "abstract");
  const name = basename(resolve(folder)).toLowerCase();
  const named = abstracts.find(({ header }) => header!.name.text.toLowerCase() === name);
  if (named) return named.path;
  const extended = new Set(
    abstracts.flatMap(({ header }) => header!.inherits.map(({ module }) => module.text)),
  );
  const tops = abstracts.filter(({ header }) => !extended.has(header!.name.text));
  if (tops.length === 1) return tops[0]!.path;
  const unreadable = candidates.find(({ header }) => !header);
  if (tops.length === 0 && unreadable) return unreadable.path;
  if (tops.length === 0) {
    throw stop(
      folder,
      "this folder has no abstract syntax",
      'One begins with "abstract Name = {".',
    );
  }
  const files = listed(tops.map(({ path }) => basename(path)));
  throw stop(folder, `this folder has several grammars: ${files}`, "Name one of those files.");
}
