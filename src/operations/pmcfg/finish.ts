/** The bounded finish: some parse, when the exact search will not fit the budget. */
import type { Budget } from "../../budget.ts";
import { IncrementalSearch } from "../../engines/pmcfg/incremental.ts";
import type { InsideChart } from "../../engines/pmcfg/inside-chart.ts";
import { InsidePass, roughSteps } from "../../engines/pmcfg/inside-pass.ts";
import { ProjectedSearch, walkSteps } from "../../engines/pmcfg/projected.ts";
import type { Search } from "../../forest/search.ts";
import type { Program, Projection } from "../../tables/projection.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Finish } from "../formalism.ts";
import { incrementalSearch } from "./incremental-search.ts";
import type { Loaded } from "./notation.ts";
import { projectionOf } from "./pmcfg-engine.ts";

/** The least that the incremental finish gets. */
const LEAST_STEPS_PER_WORD = 400;
/** The finish has no second chance, so it allows for a pass that takes longer than forecast. */
const FORECAST_MARGIN = 1.08;

/**
 * A hasty search walks down an inside chart: the stopped search's own if that is sure to lead to a
 * parse, or else the fullest one that still fits. Failing that, the incremental search goes on
 * with a heuristic factor of 1.
 */
export function pmcfgFinish(context: Loaded, lattice: Lattice, budget: Budget): Finish {
  const { rules, start } = context;
  const projection = projectionOf(context);
  const words = lattice.words.length + 2;
  const walk = walkSteps(rules, lattice);
  const needsCore = projection?.discontinuous === true && projection.core !== undefined;

  const fullestChart = (of: Projection, program: Program): InsideChart | undefined => {
    let chart: InsideChart | undefined;
    budget.attempt(() => {
      chart = new InsidePass(of, program, lattice, budget).runNarrowing(0);
    }, walk);
    return chart;
  };

  function* charts(of: Projection, stopped?: Search): Generator<InsideChart | undefined> {
    if (stopped instanceof ProjectedSearch && !needsCore) return yield stopped.chart;
    if (of.core === undefined) return;
    for (const program of needsCore ? [of.core, of.whole] : [of.whole, of.core]) {
      yield fullestChart(of, program);
    }
  }

  function* searches(stopped: Search | undefined): Generator<Search> {
    for (const chart of projection === undefined ? [] : charts(projection, stopped)) {
      if (chart) yield new ProjectedSearch(rules, projection!, chart, lattice, start, budget, true);
    }
    const resumed = stopped instanceof IncrementalSearch;
    const search = resumed ? stopped : incrementalSearch(context, lattice, budget);
    search.hurry(1);
    yield search;
  }

  if (projection?.core === undefined) {
    return { steps: Math.max(words * LEAST_STEPS_PER_WORD, budget.left / 4), searches };
  }
  const { engine = "pmcfg", estimate = "projection", heuristic, count } = context.request;
  const projected = engine === "pmcfg" && estimate === "projection" && !heuristic && !count;
  // For a context-free grammar the projected search is itself the shortest walk to a parse.
  if (projected && !needsCore) return { steps: 0, searches };
  const pass = roughSteps(projection.core, lattice.end) * FORECAST_MARGIN ** 2;
  // The forecast goes by treebank grammars, and falls short for denser ones.
  return { steps: Math.max(pass + walk, budget.left / (projected ? 10 : 4)), searches };
}
