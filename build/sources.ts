/** Which file a path means, in which format, under which name, and with which `grammar.json`. */
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { quote } from "../src/errors.ts";
import { Diagnostics, GrammarError, refusal } from "./diagnostics.ts";
import {
  didYouMeanFile,
  findFile,
  foldersIn,
  isFile,
  isFirstVisit,
  isFolder,
  pathsIn,
  splitName,
} from "./files.ts";
import type { Format, Source } from "./format.ts";
import { defaultSettings, readSettings, SETTINGS_FILE, type Settings } from "./settings.ts";

/** A folder of this name is a collection, even while it holds only one grammar. */
const COLLECTION = "grammars";

export interface Located {
  format: Format;
  source: Source;
}

/** Mistakes in `grammar.json` are left in the source's diagnostics, to be reported with the rest. */
export function locateSource(path: string, formats: readonly Format[]): Located {
  if (!existsSync(path)) {
    const hint = didYouMeanFile(path);
    throw refusal("missing-source", { file: path }, "there is no such file or folder", hint);
  }
  const diagnostics = new Diagnostics();
  const folder = isFolder(path);
  const name = folder ? basename(resolve(path)) : splitName(path).stem;
  const { target, settings } = folder
    ? openFolder(path, formats, diagnostics)
    : { target: path, settings: settingsBeside(path, diagnostics) };
  const format = formats.find((candidate) => candidate.recognises(target));
  if (format === undefined) {
    const hint = `A grammar is one of: ${formats.map(({ description }) => description).join("; ")}.`;
    const message = folder ? "this folder holds no grammar" : "this is not a known kind of grammar";
    throw refusal("unknown-format", { file: target }, message, hint);
  }
  return { format, source: { path: target, name, settings, diagnostics } };
}

/** Every grammar in or below a folder, as paths for `locateSource`, in the order of their names. */
export function sourcesUnder(
  folder: string,
  formats: readonly Format[],
  visited = new Set<string>(),
): string[] {
  if (isFolder(folder) && !isFirstVisit(folder, visited)) return [];
  if (!isFolder(folder) || isRecognised(folder, formats) || namesItsSource(folder)) return [folder];
  const files = sourceFilesIn(folder, formats);
  const nested = foldersIn(folder)
    .filter((inner) => basename(inner) !== "node_modules")
    .flatMap((inner) => sourcesUnder(inner, formats, visited));
  const alone = files.length === 1 && nested.length === 0;
  if (alone && basename(resolve(folder)) !== COLLECTION) return [folder];
  return [...files, ...nested].sort();
}

function openFolder(
  folder: string,
  formats: readonly Format[],
  diagnostics: Diagnostics,
): { target: string; settings: Settings } {
  const settings = readSettings(findFile(folder, SETTINGS_FILE), diagnostics);
  if (settings.source !== undefined) {
    const named = join(folder, settings.source);
    const target = isFolder(named) ? named : findFile(".", named);
    if (target !== undefined) return { target, settings };
    const hint = didYouMeanFile(named);
    const message = `this folder has no ${quote(settings.source)}`;
    throw refusal("missing-source", settings.place("source"), message, hint);
  }
  if (isRecognised(folder, formats)) return { target: folder, settings };
  const files = sourceFilesIn(folder, formats);
  if (files.length === 1) {
    const own = ownSettingsPath(files[0]!);
    return { target: files[0]!, settings: own ? readSettings(own, diagnostics) : settings };
  }
  diagnostics.stopOnError();
  if (files.length === 0) return { target: folder, settings };
  const names = files.map((file) => basename(file));
  throw refusal(
    "several-sources",
    { file: folder },
    `this folder holds several grammars: ${names.join(", ")}`,
    `Give the path of one, or put {"source": "${names[0]}"} in ${SETTINGS_FILE}.`,
  );
}

/** `x.grammar.json` for `x.cfg`; else the folder's `grammar.json`, unless that is another's. */
function settingsBeside(file: string, diagnostics: Diagnostics): Settings {
  const own = ownSettingsPath(file);
  if (own !== undefined) return readSettings(own, diagnostics);
  const settings = readSettings(findFile(dirname(file), SETTINGS_FILE), diagnostics);
  const owner = settings.source === undefined ? file : findFile(dirname(file), settings.source);
  return owner !== undefined && resolve(owner) === resolve(file) ? settings : defaultSettings();
}

function ownSettingsPath(file: string): string | undefined {
  return findFile(dirname(file), `${splitName(file).stem}.${SETTINGS_FILE}`);
}

function namesItsSource(folder: string): boolean {
  try {
    return readSettings(findFile(folder, SETTINGS_FILE), new Diagnostics()).source !== undefined;
  } catch (error) {
    // An unreadable file is reported when the grammar is compiled.
    if (error instanceof GrammarError) return false;
    throw error;
  }
}

function sourceFilesIn(folder: string, formats: readonly Format[]): string[] {
  const isListed = (path: string): boolean =>
    formats.some((format) => format.recognises(path) && (format.standsAlone?.(path) ?? true));
  return pathsIn(folder).filter((path) => isFile(path) && isListed(path));
}

function isRecognised(path: string, formats: readonly Format[]): boolean {
  return formats.some((format) => format.recognises(path));
}
