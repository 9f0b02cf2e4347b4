import type { Budget } from "../../budget.ts";
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { Lexicon, WORDS_PART } from "../../tables/lexicon.ts";
import { PROJECTION_PART } from "../../tables/projection.ts";
import { Rules, RULES_PART } from "../../tables/rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import { readText } from "../../text/read-text.ts";
import type { Formalism, Session } from "../formalism.ts";
import type { Engine } from "./engine.ts";
import { chooseEngine } from "./engines.ts";
import { exampleOf } from "./example.ts";
import { pmcfgFinish } from "./finish.ts";
import { incrementalPrefixes, incrementalSearch } from "./incremental-search.ts";
import type { Loaded, Notation } from "./notation.ts";
import { checkProjection } from "./pmcfg-engine.ts";

/** The formalism of any grammar that is compiled to a PMCFG. */
export function pmcfgFormalism(notation: Notation): Formalism {
  return {
    takesLists: notation.takesLists,
    plan(grammar, language, request) {
      const engine = chooseEngine(grammar, request);
      const part = (kind: string): string => partName(language.name, kind);
      grammar.require([
        part(WORDS_PART),
        part(RULES_PART),
        ...(grammar.has(part(PROJECTION_PART)) ? [part(PROJECTION_PART)] : []),
        ...engine.parts(language.name, request),
        ...(notation.parts?.(language) ?? []),
      ]);
      const lexicon = grammar.view(part(WORDS_PART), Lexicon);
      const rules = grammar.view(part(RULES_PART), Rules);
      const start = startCategory(grammar, rules, request.start);
      const context: Loaded = { grammar, language, request, lexicon, rules, start };
      checkProjection(context);
      notation.check?.(context);
      return {
        engine: engine.name,
        start: rules.names.get(start),
        least: rules.leastWeight(start),
        open(reading, budget) {
          const recognisers = notation.recognisers?.(context, budget);
          const reviser = notation.reviser?.(context, budget);
          context.closed ??= notation.closed?.(context, budget);
          const repairs = notation.repairs?.(context, budget);
          const lattice = readText(
            request,
            lexicon,
            { ...reading, recognisers, reviser, repairs },
            budget,
          );
          return openSession(notation, engine, context, lattice, budget);
        },
      };
    },
  };
}

function startCategory(grammar: Grammar, rules: Rules, name: string | undefined): number {
  if (name === undefined) return rules.start;
  const category = rules.findCategory(name);
  if (category >= 0 && rules.fieldCount(category) === 1) return category;
  const { manifest } = grammar;
  const fault = category < 0 ? "has no category" : "cannot start from the discontinuous category";
  throw new HedgerowError(
    "unknown-start",
    `Grammar ${manifest.name} ${fault} ${quote(name)}.`,
    didYouMean(name, manifest.starts) ??
      `Its start category is ${quote(manifest.starts[0] ?? "")}.`,
  );
}

function openSession(
  notation: Notation,
  engine: Engine,
  context: Loaded,
  lattice: Lattice,
  budget: Budget,
): Session {
  const { rules, start } = context;
  const isFragment = (category: number): boolean =>
    category === start ||
    (!notation.wholeFragments &&
      rules.fieldCount(category) === 1 &&
      rules.treeLabel(category) !== undefined);
  const session: Session = {
    lattice,
    identity: notation.identity(context, lattice),
    printer: engine.printer?.(context, lattice),
    finish: pmcfgFinish(context, lattice, budget),
    search() {
      const estimate = engine.estimate?.(context, lattice, budget);
      session.estimate = estimate;
      return engine.search(context, lattice, budget, estimate);
    },
    label: (category) => rules.treeLabel(category),
    categoryCount: rules.categoryCount,
    present: (derivation) => ({
      ...notation.present(context, lattice, derivation),
      ...engine.extras?.(context, lattice, derivation),
    }),
    example: ({ category }, typed) => exampleOf(context, category, typed, budget),
    prefixes: () =>
      engine.prefixes?.(context, lattice, budget) ?? incrementalPrefixes(context, lattice, budget),
    fragments() {
      const everywhere = incrementalSearch(context, lattice, budget);
      everywhere.predictEverywhere(isFragment);
      return { search: everywhere, accepts: isFragment };
    },
    ...notation.session?.(context, lattice, budget),
  };
  return session;
}
