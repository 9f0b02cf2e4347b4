/** From GF source to the form in which a `.pgf` file holds a grammar. */
import { dirname } from "node:path";
import { type Diagnostics, GrammarError } from "../../../diagnostics.ts";
import type { SourceFile } from "../../../source-file.ts";
import type { Pgf } from "../pgf.ts";
import { compileAbstract } from "./abstract.ts";
import { Definitions } from "./check/definitions.ts";
import { ConcreteCompiler } from "./concrete.ts";
import { readGfFile } from "./files.ts";
import { type Module, Modules } from "./modules.ts";
import { languagesOf } from "./neighbours.ts";
import { Reporter } from "./reporter.ts";
import { peekHeader } from "./syntax/parse-module.ts";

/**
 * `path` is an abstract syntax, whose languages are the concrete syntaxes beside it, or a concrete
 * syntax, for that language alone. Throws if there is any error.
 */
export function compileGfSource(path: string, diagnostics: Diagnostics): Pgf {
  const reporter = new Reporter(diagnostics);
  const modules = new Modules(reporter);
  const load = (file: SourceFile): Module | undefined =>
    modules.load(file, peekHeader(file)?.name.text ?? file.path);
  const stop = (message: string, hint: string): never =>
    diagnostics.stop("no-grammar", { file: path }, message, hint);

  const main = load(readGfFile(path, diagnostics));
  if (!main) throw new GrammarError(diagnostics.all);
  if (main.syntax.kind === "resource") {
    stop(`"${main.name}" is a resource module, not a grammar`, "Name an abstract syntax.");
  }
  const paths = main.abstract ? [path] : languagesOf(main.name, dirname(path), diagnostics);
  if (paths.length === 0) {
    const hint = `Write one beside it, such as ${main.name}Eng.gf: concrete ${main.name}Eng of ${main.name} = { … }`;
    stop(`"${main.name}" has no concrete syntax`, hint);
  }
  const loaded = main.abstract ? [main] : paths.map((each) => load(readGfFile(each, diagnostics)));
  const languages = new Set(loaded.flatMap((module) => (module?.abstract ? module : [])));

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
