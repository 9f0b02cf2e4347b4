/** Every format of grammar that is text, and the files that lie beside one. */
import { outcomeOf } from "../outcome.ts";
import { layOut, readSeed, spoiler } from "../seeds.ts";
import type { Target } from "../target.ts";
import { useGrammar } from "../use-grammar.ts";

function grammarTarget(name: string, seeds: string[], spoilt: RegExp): Target {
  return {
    name,
    make: spoiler(seeds.map(readSeed), spoilt),
    run: (input, scratch) => outcomeOf(input, () => useGrammar(layOut(input, scratch))),
  };
}

export const targets: Target[] = [
  grammarTarget("cfg", ["cfg", "pcfg"], /cfg$/),
  grammarTarget("fcfg", ["fcfg"], /\.fcfg$/),
  grammarTarget("rules", ["rules", "nrules", "bitpar"], /rules$|\.(bitpar|lex)$/),
  grammarTarget("gf-source", ["gf-words", "gf-modules"], /\.gf$/),
  grammarTarget("intents", ["hassil", "hassil-lists", "home-assistant"], /\.ya?ml$/),
  grammarTarget("tdl", ["tdl"], /^(top|types)\.tdl$/),
  grammarTarget("tdl-config", ["tdl"], /config\.tdl$|\.(rpp|vpm|tab|tsv)$/),
  grammarTarget("grammar-json", ["pcfg", "fcfg", "gf-words"], /\.json$/),
];
