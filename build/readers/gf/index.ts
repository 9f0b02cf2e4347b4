import { hasExtension, isFolder } from "../../files.ts";
import type { Format } from "../../format.ts";
import { buildGf } from "./build.ts";
import { readPgfFile } from "./read-pgf.ts";

export const pgfFormat: Format = {
  description: "x.pgf",
  recognises: (path) => hasExtension(path, ".pgf") && !isFolder(path),
  build: (source) => buildGf(readPgfFile(source.path), source),
};
