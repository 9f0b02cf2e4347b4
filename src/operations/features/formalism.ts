/** Feature grammars: `left-corner` and `glr` find all parses, and `astar` the best first. */
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import { FEATURES_PART, FeatureRules } from "../../features/feature-rules.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { Lexicon, WORDS_PART } from "../../tables/lexicon.ts";
import { readText } from "../../text/read-text.ts";
import { ChartParsers, chartParts } from "../chart-parsers.ts";
import type { Formalism } from "../formalism.ts";
import { needsWholeForest, type ParseRequest } from "../requests.ts";
import { type FeatureEngine, FeatureSession } from "./session.ts";

const ESTIMATES = ["coarse", "projection", "none"];

export const featureFormalism: Formalism = {
  plan(grammar, language, request) {
    checkRequest(grammar, request);
    const part = (kind: string): string => partName(language.name, kind);
    const own = chartParts(request.engine === "glr" ? "glr" : "left-corner", language.name);
    grammar.require([part(WORDS_PART), part(FEATURES_PART), ...own]);
    const lexicon = grammar.view(part(WORDS_PART), Lexicon);
    const rules: FeatureRules = grammar.view(part(FEATURES_PART), FeatureRules);
    rules.part.check(rules.backbone.terminals === lexicon.count, "the rules do not fit the words");
    const parsers = ChartParsers.of(rules, () => {
      return new ChartParsers(grammar, language.name, rules.backbone, false);
    });
    const engine = chooseEngine(rules, request);
    const start = startCategory(grammar, rules, request.start);
    return {
      engine,
      start: rules.categoryNames.get(start),
      least: rules.least[start]!,
      open(reading, budget) {
        const lattice = readText(request, lexicon, reading, budget);
        return new FeatureSession({ engine, request, rules, parsers, start }, lattice, budget);
      },
    };
  },
};

function checkRequest({ manifest }: Grammar, request: ParseRequest): void {
  const { engine = "astar", estimate, heuristic, include } = request;
  const refuse = (what: string, hint?: string): never => {
    const message = `No engine offers ${what} for grammar ${manifest.name}.`;
    throw new HedgerowError("unsupported-engine", message, hint);
  };
  if (heuristic) refuse("a heuristic factor");
  if (include?.includes("dependencies")) refuse("dependencies", "They need a .cfg or a .pcfg.");
  if (estimate === undefined) return;
  if (!ESTIMATES.includes(estimate)) {
    refuse(`estimate "${estimate}"`, `Engine "astar" offers: ${ESTIMATES.join(", ")}.`);
  }
  if (engine !== "astar") {
    const message = `Engine "${engine}" does not offer estimate "${estimate}"; these do: astar.`;
    throw new HedgerowError("unsupported-engine", message);
  }
}

/** A* pays where there are weights to go by and only the best parses are wanted. */
function chooseEngine({ weighted }: FeatureRules, request: ParseRequest): FeatureEngine {
  const { engine, estimate } = request;
  if (engine !== undefined) return engine as FeatureEngine;
  return estimate !== undefined || (weighted && !needsWholeForest(request))
    ? "astar"
    : "left-corner";
}

function startCategory({ manifest }: Grammar, rules: FeatureRules, name?: string): number {
  if (name === undefined) return rules.start;
  const names = [...rules.categoryNames];
  if (names.includes(name)) return names.indexOf(name);
  throw new HedgerowError(
    "unknown-start",
    `Grammar ${manifest.name} has no category ${quote(name)}.`,
    didYouMean(name, names) ?? `Its start category is ${quote(names[rules.start]!)}.`,
  );
}
