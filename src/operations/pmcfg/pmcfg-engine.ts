/** Chooses between the two PMCFG searches. */
import { InsidePass } from "../../engines/pmcfg/inside-pass.ts";
import { ProjectedSearch, walkSteps } from "../../engines/pmcfg/projected.ts";
import { HedgerowError } from "../../errors.ts";
import { partName } from "../../tables/grammar.ts";
import { Projection, PROJECTION_PART } from "../../tables/projection.ts";
import type { Engine } from "./engine.ts";
import { incrementalSearch } from "./incremental-search.ts";
import type { Loaded } from "./notation.ts";

/** A grammar with no core is small, and past this length is faster read from left to right. */
const LONGEST_FOR_SMALL_GRAMMAR = 256;
/** A context-free grammar has no reserve for a finish, so its pass must not only just fail to fit. */
const WALKS_KEPT = 1.5;

export const pmcfgEngine: Engine = {
  name: "pmcfg",
  estimates: ["inside", "projection"],
  parts: () => [],

  estimate(context, lattice) {
    const { request, rules } = context;
    if (request.estimate !== undefined) return request.estimate;
    const projection = projectionOf(context);
    if (projection === undefined || !rules.weighted || request.heuristic) return "inside";
    const small = projection.core === undefined;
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
    const pass = new InsidePass(projection, projection.whole, lattice, budget);
    const walks = projection.discontinuous ? 1 : WALKS_KEPT;
    const chart = pass.run(walks * walkSteps(rules, projection, lattice));
    return new ProjectedSearch(rules, projection, chart, lattice, start, budget);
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

export function projectionOf({ grammar, language, start, closed }: Loaded): Projection | undefined {
  if (closed?.size) return undefined;
  const part = partName(language.name, PROJECTION_PART);
  const projection = grammar.has(part) ? grammar.view(part, Projection) : undefined;
  return projection?.covers(start) ? projection : undefined;
}
