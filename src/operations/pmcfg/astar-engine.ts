import type { Budget } from "../../budget.ts";
import { AStarSearch } from "../../engines/astar/astar.ts";
import { CoarseEstimate } from "../../engines/astar/coarse-estimate.ts";
import { type Estimate, noEstimate } from "../../engines/astar/estimate.ts";
import { SxEstimate } from "../../engines/astar/sx-estimate.ts";
import { ASTAR_PART, BinaryRules, COARSE_PART, CoarseRules } from "../../tables/binary-rules.ts";
import { damaged } from "../../tables/envelope.ts";
import { partName } from "../../tables/grammar.ts";
import { SX_PART, SxTable } from "../../tables/sx.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { EstimateName } from "../requests.ts";
import type { Engine } from "./engine.ts";
import type { Loaded } from "./notation.ts";
import { viewOf } from "./view-of.ts";

export const astarEngine: Engine = {
  name: "astar",
  estimates: ["none", "sx", "coarse"],

  parts(language, { estimate = "sx" }) {
    const kinds = [ASTAR_PART];
    if (estimate === "sx") kinds.push(SX_PART);
    if (estimate === "coarse") kinds.push(COARSE_PART);
    return kinds.map((kind) => partName(language, kind));
  },

  // The SX table knows nothing of a category to which the grammar's own start does not lead.
  estimate(context) {
    const { estimate = "sx" } = context.request;
    const known = estimate !== "sx" || viewOf(context, SX_PART, SxTable).bestContext(context.start);
    return known ? estimate : "none";
  },

  search(context, lattice, budget, name) {
    const { rules, start } = context;
    const binary = viewOf(context, ASTAR_PART, BinaryRules);
    const fits =
      binary.terminalCount === rules.terminalCount &&
      binary.productionCount === rules.productionCount &&
      binary.symbolCount >= rules.categoryCount;
    checkFit(fits, context, ASTAR_PART);
    const estimate = makeEstimate(name, binary, context, lattice, budget);
    return new AStarSearch(binary, rules.categoryCount, estimate, lattice, start, budget);
  },
};

function makeEstimate(
  name: EstimateName | undefined,
  { symbolCount, terminalCount }: BinaryRules,
  context: Loaded,
  lattice: Lattice,
  budget: Budget,
): Estimate {
  if (name === "sx") {
    const table = viewOf(context, SX_PART, SxTable);
    checkFit(table.symbolCount === symbolCount, context, SX_PART);
    return new SxEstimate(table, lattice, context.start, budget);
  }
  if (name === "coarse") {
    const coarse = viewOf(context, COARSE_PART, CoarseRules);
    const fits = coarse.merged.length === symbolCount && coarse.terminalCount === terminalCount;
    checkFit(fits, context, COARSE_PART);
    return new CoarseEstimate(coarse, lattice, context.start, budget);
  }
  return noEstimate;
}

/** Each view validates its own part, but cannot see the parts whose numbers it uses. */
function checkFit(fits: boolean, { grammar }: Loaded, kind: string): void {
  if (!fits) throw damaged(grammar.manifest.name, `part ${kind} does not fit the rules`);
}
