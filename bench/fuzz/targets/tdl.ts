/** TDL, and the other files of a DELPH-IN grammar. */
import { join } from "node:path";
import { Diagnostics } from "../../../build/diagnostics.ts";
import { Config, CONFIG_FILE } from "../../../build/readers/tdl/config.ts";
import { Expander } from "../../../build/readers/tdl/expander.ts";
import { Hierarchy } from "../../../build/readers/tdl/hierarchy.ts";
import { Instances } from "../../../build/readers/tdl/instances.ts";
import { readModel } from "../../../build/readers/tdl/model-file.ts";
import { readTokenizer } from "../../../build/readers/tdl/repp.ts";
import { readIrregulars } from "../../../build/readers/tdl/spelling.ts";
import { readDefinitions } from "../../../build/readers/tdl/statements.ts";
import { readPropertyMappings } from "../../../build/readers/tdl/vpm.ts";
import { SourceFile } from "../../../build/source-file.ts";
import { readSeed, SEEDS, spoiler } from "../seeds.ts";
import type { Target } from "../target.ts";
import { type Read, readingOrUsing } from "../use-grammar.ts";

function expand(folder: string, diagnostics: Diagnostics): Instances {
  const config = new Config(join(folder, CONFIG_FILE), diagnostics);
  const definitions = readDefinitions(config, diagnostics);
  const types = definitions.byKind.type;
  const expander = new Expander(new Hierarchy(types, diagnostics), types, diagnostics);
  return new Instances(definitions, config, expander, diagnostics);
}

const seed = readSeed("tdl");
const { rules, expander } = expand(join(SEEDS, "tdl"), new Diagnostics());

const readSpoiltFile: Read = (folder, input, diagnostics) => {
  const name = Object.keys(seed).find((one) => input[one] !== seed[one])!;
  const path = join(folder, name);
  if (name.endsWith(".rpp")) return readTokenizer(path, diagnostics);
  if (name.endsWith(".vpm")) return readPropertyMappings(path, expander.hierarchy, diagnostics);
  if (name.endsWith(".tab")) return readIrregulars(path, rules, diagnostics);
  if (name.endsWith(".tsv")) return readModel(SourceFile.read(path), diagnostics);
  return expand(folder, diagnostics);
};

const run = readingOrUsing(readSpoiltFile);

export const targets: Target[] = [
  { name: "tdl", make: spoiler([seed], /^(top|types)\.tdl$/), run },
  { name: "tdl-config", make: spoiler([seed], /config\.tdl$|\.(rpp|vpm|tab|tsv)$/), run },
];
