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
/** The finish has no second chance, so it allows for more than the forecast. */
const FORECAST_MARGIN = 1.1;

/**
 * A walk goes down an inside chart that is sure to lead to a parse: for a context-free grammar the
 * stopped search's own, and otherwise one that is made to fit. Failing that, a search goes on in
 * haste: the stopped one, or a new incremental one.
 */
export function pmcfgFinish(context: Loaded, lattice: Lattice, budget: Budget): Finish {
  const { rules, start } = context;
  const projection = projectionOf(context);
  const words = lattice.words.length + 2;
  const walk = projection === undefined ? 0 : walkSteps(rules, projection, lattice);
  const needsCore = projection?.discontinuous === true && projection.core !== undefined;

  const narrowedChart = (program: Program, above?: InsideChart): InsideChart | undefined => {
    let chart: InsideChart | undefined;
    budget.attempt(
      () => {
        chart = new InsidePass(projection!, program, lattice, budget, above).runNarrowing();
      },
      Math.min(walk, budget.left / 2),
    );
    return chart;
  };

  function* charts(
    { whole, core }: Projection,
    own?: InsideChart,
  ): Generator<InsideChart | undefined> {
    if (own !== undefined) return yield needsCore ? narrowedChart(core!, own) : own;
    if (core === undefined) return;
    yield narrowedChart(core);
    yield narrowedChart(whole);
  }

  function* searches(stopped: Search | undefined): Generator<Search> {
    const projected = stopped instanceof ProjectedSearch ? stopped : undefined;
    for (const chart of projection === undefined ? [] : charts(projection, projected?.chart)) {
      if (chart) yield new ProjectedSearch(rules, projection!, chart, lattice, start, budget, true);
    }
    if (projected !== undefined && projection!.discontinuous) {
      projected.hurry();
      return yield projected;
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
  const steps = (roughSteps(projection.core, lattice.end) + walk) * FORECAST_MARGIN;
  // The forecast goes by treebank grammars, and falls short for denser ones.
  return { steps: Math.max(steps, budget.left / (projected ? 10 : 4)), searches };
}
