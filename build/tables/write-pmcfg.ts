import { partName } from "../../src/tables/grammar.ts";
import { WORDS_PART } from "../../src/tables/lexicon.ts";
import { PROJECTION_PART } from "../../src/tables/projection.ts";
import { RULES_PART } from "../../src/tables/rules.ts";
import { type Numbered, numberGrammar } from "../numbered.ts";
import type { Pmcfg } from "../pmcfg.ts";
import type { PartContent } from "./write-envelope.ts";
import { projectionPart } from "./write-projection.ts";
import { rulesPart } from "./write-rules.ts";

/** The parts that the `pmcfg` engine needs for one language, by name. */
export function pmcfgParts(
  model: Pmcfg,
  language: string,
  grammar: Numbered = numberGrammar(model),
): Map<string, PartContent> {
  const spelling = { ...model.spelling };
  // With no joint to glue them, terminals are whole words, and the lattice need not look inside any.
  if (spelling.joining === "glued" && !grammar.jointed) spelling.joining = "words";
  const parts = new Map([
    [partName(language, WORDS_PART), grammar.terminals.part(spelling)],
    [partName(language, RULES_PART), rulesPart(grammar, model.wordFilter ?? true)],
  ]);
  const projection = projectionPart(grammar);
  if (projection !== undefined) parts.set(partName(language, PROJECTION_PART), projection);
  return parts;
}
