import type { Format } from "../../format.ts";
import { splitName } from "../../source-file.ts";
import { buildGf } from "./build.ts";
import { readPgfFile } from "./read-pgf.ts";

export const pgfFormat: Format = {
  description: "x.pgf",
  recognises: (path) => splitName(path).extension === ".pgf",
  build: (source) => buildGf(readPgfFile(source.path), source),
};
