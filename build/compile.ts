/** From a grammar's source to its tables. The same source always gives the same bytes. */
import { didYouMean, HedgerowError, quote } from "../src/errors.ts";
import type { Language } from "../src/tables/manifest.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { Built, Format, Source } from "./format.ts";
import { formats as knownFormats } from "./formats.ts";
import { runtimeSettings } from "./settings.ts";
import { noteReads } from "./source-file.ts";
import { type Located, locateSource, sourcesUnder } from "./sources.ts";
import { assemble, type Tables } from "./tables/assemble.ts";

export interface Compiled {
  tables: Tables;
  warnings: Diagnostic[];
  /** Every file that was read: a change to one of them calls for compiling again. */
  files: string[];
}

/** Compiles a grammar file or folder. Throws a `GrammarError` that lists every mistake. */
export function compile(path: string, formats: readonly Format[] = knownFormats): Compiled {
  const files = new Set<string>();
  const result = noteReads(files, () => compileSource(locateSource(path, formats)));
  return { ...result, files: [...files].sort() };
}

/** The grammars in or below a folder, each as a path for `compile`. */
export function findSources(folder: string, formats: readonly Format[] = knownFormats): string[] {
  return sourcesUnder(folder, formats);
}

function compileSource({ format, source }: Located): Omit<Compiled, "files"> {
  const { name, settings, diagnostics } = source;
  const built = build(format, source);
  const languages = withCodes(built.languages, source);
  diagnostics.stopOnError();
  const description = {
    name,
    formalism: built.formalism,
    ...(settings.description === undefined ? {} : { description: settings.description }),
    languages,
    starts: built.starts,
    engines: built.engines,
    examples: settings.examples,
    settings: { ...runtimeSettings(settings), ...built.settings },
  };
  return { tables: assemble(description, built.parts), warnings: diagnostics.all };
}

function build(format: Format, source: Source): Built {
  try {
    return format.build(source);
  } catch (error) {
    if (!(error instanceof HedgerowError && error.code === "limit")) throw error;
    return source.diagnostics.stop("too-large", { file: source.path }, error.message, error.hint);
  }
}

/** The codes in `grammar.json` take the place of any that the format found. */
function withCodes(languages: Language[], { settings, diagnostics }: Source): Language[] {
  const names = languages.map(({ name }) => name);
  const codes = new Map(Object.entries(settings.languages ?? {}));
  for (const name of codes.keys()) {
    if (names.includes(name)) continue;
    const hint = didYouMean(name, names) ?? `Its languages are: ${names.join(", ")}.`;
    const message = `the grammar has no language ${quote(name)}`;
    diagnostics.warn("unknown-language", settings.place("languages", name), message, hint);
  }
  if (settings.language !== undefined && names.length > 1) {
    const hint = `Give each its code: "languages": {"${names[0]}": "${settings.language}"}.`;
    const message = `the grammar has ${names.length} languages`;
    diagnostics.error("bad-setting", settings.place("language"), message, hint);
  }
  return languages.map(({ name, code: found }) => {
    const code = codes.get(name) ?? settings.language ?? found;
    return code === undefined ? { name } : { name, code };
  });
}
