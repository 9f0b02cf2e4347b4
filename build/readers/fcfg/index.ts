import type { Format } from "../../format.ts";
import { splitName } from "../../source-file.ts";
import { readFcfg } from "./read.ts";
import { buildFeatureGrammar } from "./write.ts";

export const fcfgFormat: Format = {
  description: "x.fcfg",
  recognises: (path) => splitName(path).extension === ".fcfg",
  build: (source) => buildFeatureGrammar(readFcfg(source), source),
};
