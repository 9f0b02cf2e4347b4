import type { Format } from "../../../format.ts";
import { splitName } from "../../../source-file.ts";
import { buildGf } from "../build.ts";
import { compileGfSource } from "./compile.ts";
import { isFolder } from "./files.ts";
import { isMainAbstract } from "./neighbours.ts";

export const gfSourceFormat: Format = {
  description: "an abstract x.gf with its concrete syntaxes beside it",
  recognises: (path) => splitName(path).extension === ".gf" && !isFolder(path),
  standsAlone: isMainAbstract,
  build: (source) => buildGf(compileGfSource(source.path, source.diagnostics), source),
};
