import { hasExtension, isFolder } from "../../files.ts";
import type { Format } from "../../format.ts";
import { readFcfg } from "./read.ts";
import { buildFeatureGrammar } from "./write.ts";

export const fcfgFormat: Format = {
  description: "x.fcfg",
  recognises: (path) => hasExtension(path, ".fcfg") && !isFolder(path),
  build: (source) => buildFeatureGrammar(readFcfg(source), source),
};
