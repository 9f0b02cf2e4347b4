import type { Format } from "../../../format.ts";
import { splitName } from "../../../source-file.ts";
import { buildGf } from "../build.ts";
import { compileGfSource } from "./compile.ts";
import { gfFilesIn, isFolder } from "./files.ts";

export const gfSourceFormat: Format = {
  description: "an abstract x.gf with its concrete syntaxes beside it",
  recognises: (path) =>
    isFolder(path) ? gfFilesIn(path).length > 0 : splitName(path).extension === ".gf",
  build: (source) => buildGf(compileGfSource(source.path, source.diagnostics), source),
};
