import type { Language } from "../src/tables/manifest.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Settings } from "./settings.ts";
import type { PartContent } from "./tables/write-envelope.ts";

/** What a format is given to read. */
export interface Source {
  /** The file or folder that the format recognised. */
  path: string;
  /** The grammar's name. A grammar with one unnamed language calls that language `DEFAULT_LANGUAGE`. */
  name: string;
  /** `grammar.json`, or the defaults. */
  settings: Settings;
  diagnostics: Diagnostics;
}

/** What a format makes of it. `build/compile.ts` adds the name, the examples and the version. */
export interface Built {
  formalism: string;
  languages: Language[];
  /** The default start category first. */
  starts: string[];
  engines: string[];
  parts: Map<string, PartContent>;
  /** Whatever the formalism's runtime needs in the manifest. */
  settings?: Record<string, unknown>;
}

/** What some engines add to a grammar: the names of those that can run it, and their parts by kind. */
export interface EngineTables {
  engines: string[];
  parts: Map<string, PartContent>;
}

/** A kind of grammar source. `build/formats.ts` lists them. */
export interface Format {
  /** How messages name it, such as "x.cfg or x.pcfg". */
  description: string;
  /** Whether this file or folder is such a source. It may peek, but reports no mistakes. */
  recognises(path: string): boolean;
  /** Whether a recognised file is a grammar to list in its folder, not part of one. By default it is. */
  standsAlone?(path: string): boolean;
  /** Reports every mistake to `source.diagnostics`, and calls `stopOnError` before building. */
  build(source: Source): Built;
}

export const DEFAULT_LANGUAGE = "default";
