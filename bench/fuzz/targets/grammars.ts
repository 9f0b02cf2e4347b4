/** The formats of grammar that are text, TDL aside, and `grammar.json`. */
import { join } from "node:path";
import type { Source } from "../../../build/format.ts";
import { readFcfg } from "../../../build/readers/fcfg/read.ts";
import { compileGfSource } from "../../../build/readers/gf/source/compile.ts";
import { readTemplates } from "../../../build/readers/intents/index.ts";
import { Intents } from "../../../build/readers/intents/intents.ts";
import { readNltk } from "../../../build/readers/nltk/read.ts";
import { readRules } from "../../../build/readers/rules/read.ts";
import { defaultSettings, readSettings } from "../../../build/settings.ts";
import { readSeed, spoiler } from "../seeds.ts";
import type { Target } from "../target.ts";
import { type Read, readingOrUsing } from "../use-grammar.ts";

/** The file that a seed's reader is given. Where there is none, it is given the folder. */
const MAIN_FILE = /^(\w+\.([pf]?cfg|n?rules|bitpar)|(Cafe|Birds)\.gf|home\.yaml|notes\.yml)$/;

const settings = { ...defaultSettings(), unknownWords: true };

function reading(read: (source: Source) => unknown): Read {
  return (folder, input, diagnostics) => {
    const path = join(folder, Object.keys(input).find((name) => MAIN_FILE.test(name)) ?? "");
    return read({ path, name: "fuzzed", settings, diagnostics });
  };
}

function resolveTemplates(source: Source): void {
  for (const templates of readTemplates(source)) {
    const intents = new Intents(templates);
    for (const name of templates.intents.keys()) intents.bodies(name, false);
  }
}

const readGf = ({ path, diagnostics }: Source): unknown => compileGfSource(path, diagnostics);
const readJson: Read = (folder, _input, diagnostics) =>
  readSettings(join(folder, "grammar.json"), diagnostics);

function target(name: string, seeds: string[], spoilt: RegExp, read: Read): Target {
  return { name, make: spoiler(seeds.map(readSeed), spoilt), run: readingOrUsing(read) };
}

export const targets: Target[] = [
  target("cfg", ["cfg", "pcfg"], /cfg$/, reading(readNltk)),
  target("fcfg", ["fcfg"], /\.fcfg$/, reading(readFcfg)),
  target("rules", ["rules", "nrules", "bitpar"], /rules$|\.(bitpar|lex)$/, reading(readRules)),
  target("gf-source", ["gf-words", "gf-modules"], /\.gf$/, reading(readGf)),
  target(
    "intents",
    ["hassil", "hassil-lists", "home-assistant"],
    /\.ya?ml$/,
    reading(resolveTemplates),
  ),
  target("grammar-json", ["pcfg", "fcfg", "gf-words"], /\.json$/, readJson),
];
