/** Chooses between the two PMCFG searches, and finds some parse when neither fits the budget. */
import { type Budget, OutOfBudget } from "../../budget.ts";
import { IncrementalSearch } from "../../engines/pmcfg/incremental.ts";
import type { InsideChart } from "../../engines/pmcfg/inside-chart.ts";
import { InsidePass, roughSteps } from "../../engines/pmcfg/inside-pass.ts";
import { ProjectedSearch } from "../../engines/pmcfg/projected.ts";
import { HedgerowError } from "../../errors.ts";
import type { Wanted } from "../../forest/prefixes.ts";
import type { Search } from "../../forest/search.ts";
import { partName } from "../../tables/grammar.ts";
import { LeftCorners } from "../../tables/left-corners.ts";
import { Projection, PROJECTION_PART } from "../../tables/projection.ts";
import { RULES_PART } from "../../tables/rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Finish } from "../formalism.ts";
import type { Engine } from "./engine.ts";
import type { Loaded } from "./notation.ts";

/** A grammar with no cores is small, and past this length is faster read from left to right. */
const LONGEST_FOR_SMALL_GRAMMAR = 64;
/** What walking down a chart takes for each word, and what the incremental finish is given at least. */
const WALK_STEPS_PER_WORD = 110;
const LEAST_STEPS_PER_WORD = 400;
/** The finish has no second chance, so it allows for a pass that takes longer than forecast. */
const FORECAST_MARGIN = 1.2;

export const pmcfgEngine: Engine = {
  name: "pmcfg",
  estimates: ["inside", "projection"],
  parts: () => [],

  estimate(context, lattice) {
    const { request, rules } = context;
    if (request.estimate !== undefined) return request.estimate;
    const projection = projectionOf(context);
    if (projection === undefined || !rules.weighted || request.heuristic) return "inside";
    const small = projection.programs.length === 1;
    return small && lattice.end > LONGEST_FOR_SMALL_GRAMMAR ? "inside" : "projection";
  },

  search(context, lattice, budget, estimate) {
    if (estimate === "inside") {
      const search = incrementalSearch(context, lattice, budget);
      if (context.request.heuristic) search.hurry(context.request.heuristic);
      return search;
    }
    const { rules, start } = context;
    const projection = projectionOf(context)!;
    const pass = new InsidePass(projection, projection.programs[0]!, lattice, start, budget);
    if (pass.steps > budget.left) throw new OutOfBudget("steps");
    return new ProjectedSearch(rules, projection, pass.run(), lattice, start, budget);
  },
};

/** Refuses `estimate: "projection"` where there is none. */
export function checkProjection(context: Loaded): void {
  const { request, grammar } = context;
  if (request.estimate !== "projection") return;
  if (request.heuristic) {
    throw new HedgerowError("bad-field", 'Field "heuristic" goes with estimate "inside".');
  }
  if (projectionOf(context) !== undefined) return;
  throw new HedgerowError(
    "unsupported-estimate",
    `Estimate "projection" cannot be used with grammar ${grammar.manifest.name}; "inside" can.`,
    "It needs a grammar that reads every field exactly once, with no glue.",
  );
}

export function incrementalSearch(
  { grammar, language, rules, start, closed }: Loaded,
  lattice: Lattice,
  budget: Budget,
  wanted?: Wanted[],
): IncrementalSearch {
  const corners = grammar.view(partName(language.name, RULES_PART), LeftCorners);
  return new IncrementalSearch(rules, corners, lattice, start, budget, wanted, closed);
}

function projectionOf({ grammar, language, start, closed }: Loaded): Projection | undefined {
  if (closed?.size) return undefined;
  const part = partName(language.name, PROJECTION_PART);
  const projection = grammar.has(part) ? grammar.view(part, Projection) : undefined;
  return projection?.covers(start) ? projection : undefined;
}

/**
 * The bounded finish: a hasty search walks down an inside chart. That is the stopped search's own
 * if it can be trusted to lead to a parse, and otherwise that of the largest core that still fits.
 * Failing that, the incremental search goes on with a heuristic factor of 1.
 */
export function pmcfgFinish(context: Loaded, lattice: Lattice, budget: Budget): Finish {
  const { rules, start } = context;
  const projection = projectionOf(context);
  const cores = projection?.programs.slice(1) ?? [];
  const needsCore = projection?.discontinuous === true && cores.length > 0;
  const walk = (lattice.words.length + 2) * WALK_STEPS_PER_WORD;

  function* charts(stopped: Search | undefined): Generator<InsideChart> {
    if (stopped instanceof ProjectedSearch && !needsCore) return yield stopped.chart;
    for (const core of cores) {
      let chart: InsideChart | undefined;
      budget.attempt(() => {
        const pass = new InsidePass(projection!, core, lattice, start, budget);
        if (pass.steps * FORECAST_MARGIN + walk < budget.left) chart = pass.run();
      });
      if (chart !== undefined) return yield chart;
    }
  }

  function* searches(stopped: Search | undefined): Generator<Search> {
    for (const chart of projection === undefined ? [] : charts(stopped)) {
      yield new ProjectedSearch(rules, projection!, chart, lattice, start, budget, true);
    }
    const search =
      stopped instanceof IncrementalSearch && stopped.resumable
        ? stopped
        : incrementalSearch(context, lattice, budget);
    search.hurry(1);
    yield search;
  }

  if (cores.length === 0) {
    const least = (lattice.words.length + 2) * LEAST_STEPS_PER_WORD;
    return { steps: Math.max(least, budget.left / 4), searches };
  }
  const guess = needsCore ? roughSteps(cores[0]!, lattice.end) * FORECAST_MARGIN : 0;
  return { steps: guess + walk, searches };
}
