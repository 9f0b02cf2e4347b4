import { hasExtension, isFolder } from "../../../files.ts";
import type { Format } from "../../../format.ts";
import { buildGf } from "../build.ts";
import { compileGfSource } from "./compile.ts";
import { isMainAbstract } from "./neighbours.ts";

export const gfSourceFormat: Format = {
  description: "an abstract x.gf with its concrete syntaxes beside it",
  recognises: (path) => hasExtension(path, ".gf") && !isFolder(path),
  standsAlone: isMainAbstract,
  build: (source) => buildGf(compileGfSource(source.path, source.diagnostics), source),
};
