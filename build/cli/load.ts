/** From the paths on a command line to tables. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { quote } from "../../src/errors.ts";
import { looksLikeTables } from "../../src/tables/envelope.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { compile, type Compiled, findSources } from "../compile.ts";
import { type Diagnostic, formatDiagnostic, GrammarError } from "../diagnostics.ts";
import { didYouMeanFile, isFolder, splitName } from "../files.ts";
import { readBytes } from "../source-file.ts";
import { openTables, readTablesFile, type Tables } from "../tables/assemble.ts";
import { CommandError, UsageError } from "./failure.ts";
import { counted, tell } from "./io.ts";

export const TABLES_EXTENSION = ".hedgerow";

/** Commands other than `compile` show only this many, so that their result is not buried. */
const SHOWN_WARNINGS = 5;

/** Compiles a source, or reads compiled tables, which take their file's name. */
export function compileOrRead(path: string): Compiled {
  requireExisting(path);
  if (isFolder(path)) return withPlainName(compile(path));
  const { stem, extension } = splitName(path);
  const bytes = readBytes(path);
  if (extension !== TABLES_EXTENSION && !looksLikeTables(bytes)) {
    return withPlainName(compile(path));
  }
  const { manifest, parts } = readTablesFile(bytes, path);
  const tables = { manifest: { ...manifest, name: stem }, parts };
  return withPlainName({ tables, warnings: [], files: [path] });
}

/** Some file systems decompose accents; a name in a URL should not depend on that. */
function withPlainName(compiled: Compiled): Compiled {
  const { manifest } = compiled.tables;
  manifest.name = manifest.name.normalize("NFC");
  return compiled;
}

function loadTables(path: string): Tables {
  const { tables, warnings } = compileOrRead(path);
  showWarnings(warnings);
  return tables;
}

export function loadGrammar(path: string): Grammar {
  return openTables(loadTables(path));
}

/** Every grammar at or below these paths. If some are faulty, the error has all their mistakes. */
export function loadAll(paths: string[]): Tables[] {
  const loaded = new Map<string, Tables>();
  const mistakes: Diagnostic[] = [];
  for (const path of requireSources(paths)) {
    try {
      loaded.set(path, loadTables(path));
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      for (const diagnostic of error.diagnostics) mistakes.push(diagnostic);
    }
  }
  if (mistakes.length > 0) throw new GrammarError(mistakes);
  const owners = new Map<string, string>();
  for (const [path, { manifest }] of loaded) claimName(owners, manifest.name, path);
  return [...loaded.values()];
}

export function sourcesAt(paths: string[]): string[] {
  return [...new Set(paths.flatMap((path) => findSources(path)))];
}

export function requireSources(paths: string[]): string[] {
  for (const path of paths) requireExisting(path);
  const sources = sourcesAt(paths);
  if (sources.length === 0) throw new UsageError(`There is no grammar in ${paths.join(" or ")}.`);
  return sources;
}

/** The paths given, or else the project's `grammars` folder. */
export function orDefaultSources(paths: string[], projectFolder: string): string[] {
  return paths.length > 0 ? paths : [join(projectFolder, "grammars")];
}

/** Notes which path has a name, and refuses a second one. */
export function claimName(owners: Map<string, string>, name: string, path: string): void {
  const owner = owners.get(name) ?? path;
  owners.set(name, owner);
  if (owner === path) return;
  throw new CommandError(`${owner} and ${path} are both named ${quote(name)}.`, "Rename one.");
}

export function showWarnings(warnings: Diagnostic[], most = SHOWN_WARNINGS): void {
  for (const warning of warnings.slice(0, most)) tell(formatDiagnostic(warning));
  if (warnings.length <= most) return;
  tell(`… and ${counted(warnings.length - most, "more warning")}; "hedgerow compile" shows all.`);
}

function requireExisting(path: string): void {
  if (existsSync(path)) return;
  throw new UsageError(`There is no file or folder ${path}.`, didYouMeanFile(path));
}
