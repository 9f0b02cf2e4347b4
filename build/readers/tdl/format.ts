import { OutOfBudget } from "../../../src/budget.ts";
import { didYouMean, quote } from "../../../src/errors.ts";
import { ANALYSED_WORD } from "../../../src/operations/hpsg/sentence.ts";
import { partName } from "../../../src/tables/grammar.ts";
import { HPSG_PART } from "../../../src/engines/hpsg/tables/grammar.ts";
import { WORDS_PART } from "../../../src/tables/lexicon.ts";
import { MODEL_PART } from "../../../src/tables/log-linear.ts";
import { findFile } from "../../files.ts";
import { type Built, DEFAULT_LANGUAGE, type Format, type Source } from "../../format.ts";
import { SourceFile } from "../../source-file.ts";
import { Terminals } from "../../tables/write-lexicon.ts";
import { modelPart } from "../../tables/write-log-linear.ts";
import { Config, CONFIG_FILE } from "./config.ts";
import { Expander } from "./expander.ts";
import { Hierarchy } from "./hierarchy.ts";
import { Instances } from "./instances.ts";
import { MODEL_FILE, readModel } from "./model-file.ts";
import { readDefinitions } from "./statements.ts";
import { hpsgPart } from "./tables.ts";

/** A DELPH-IN grammar in TDL, laid out for ACE. */
export const tdlFormat: Format = {
  description: `a folder with ${CONFIG_FILE}`,
  recognises: (path) => findFile(path, CONFIG_FILE) !== undefined,
  build(source) {
    try {
      return build(source);
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
      const message = "applying this grammar's rules makes structures grow without end";
      return source.diagnostics.stop("endless-type", { file: source.path }, message);
    }
  },
};

function build(source: Source): Built {
  const { path, diagnostics } = source;
  const config = new Config(findFile(path, CONFIG_FILE)!, diagnostics);
  const definitions = readDefinitions(config, diagnostics);
  const types = definitions.byKind.type;
  const expander = new Expander(new Hierarchy(types, diagnostics), types, diagnostics);
  const instances = new Instances(definitions, config, expander, diagnostics);
  const stems = instances.entries.flatMap(({ words }) => words);
  const terminals = new Terminals(stems, [ANALYSED_WORD]);
  const parts = new Map([
    [HPSG_PART, hpsgPart(instances, definitions.letterSets, config, diagnostics)],
    [WORDS_PART, terminals.part({ caseSensitive: false })],
  ]);
  const modelFile = findFile(path, MODEL_FILE);
  if (modelFile) {
    parts.set(MODEL_PART, modelPart(readModel(SourceFile.read(modelFile), diagnostics)));
  }
  const starts = startsOf(instances, source);
  diagnostics.stopOnError();
  return {
    formalism: "hpsg",
    languages: [{ name: DEFAULT_LANGUAGE }],
    starts,
    engines: ["hpsg"],
    parts: new Map(Array.from(parts, ([kind, part]) => [partName(DEFAULT_LANGUAGE, kind), part])),
    settings: source.settings.start === undefined ? {} : { start: starts[0] },
  };
}

function startsOf(instances: Instances, { settings, diagnostics }: Source): string[] {
  const roots = instances.roots.map(({ name }) => name);
  const start = settings.start?.toLowerCase();
  if (start === undefined) return roots;
  if (!roots.includes(start)) {
    const message = `${quote(start)} is not among the parsing-roots`;
    diagnostics.error("bad-setting", settings.place("start"), message, didYouMean(start, roots));
  }
  return [...new Set([start, ...roots])];
}
