/** Sets up the incremental search, with the filter that suits the question. */
import type { Budget } from "../../budget.ts";
import { IncrementalSearch } from "../../engines/pmcfg/incremental.ts";
import { Lookahead } from "../../engines/pmcfg/lookahead.ts";
import { IncrementalPrefixes } from "../../engines/pmcfg/prefixes.ts";
import { MOST_FILTERED_NODES, WordFilter } from "../../engines/pmcfg/word-filter.ts";
import type { Prefixes, Wanted } from "../../forest/prefixes.ts";
import { LeftCorners } from "../../tables/left-corners.ts";
import { RULES_PART } from "../../tables/rules.ts";
import { Triggers } from "../../tables/triggers.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Loaded } from "./notation.ts";
import { viewOf } from "./view-of.ts";

/** A search for phrases that lie wholly within the text. */
export function incrementalSearch(
  context: Loaded,
  lattice: Lattice,
  budget: Budget,
): IncrementalSearch {
  const { rules, start, closed } = context;
  if (!rules.hasTriggers || lattice.end >= MOST_FILTERED_NODES) {
    return prefixSearch(context, lattice, [], budget);
  }
  const triggers = viewOf(context, RULES_PART, Triggers);
  const filter = new WordFilter(rules, triggers, lattice, budget);
  return new IncrementalSearch(rules, filter, lattice, start, budget, closed);
}

export function incrementalPrefixes(context: Loaded, lattice: Lattice, budget: Budget): Prefixes {
  const begin = (wanted: Wanted[]): IncrementalSearch =>
    prefixSearch(context, lattice, wanted, budget);
  return new IncrementalPrefixes(lattice, begin, budget);
}

/** A search that keeps every item which some continuation of the text could use. */
function prefixSearch(
  context: Loaded,
  lattice: Lattice,
  wanted: Wanted[],
  budget: Budget,
): IncrementalSearch {
  const { rules, start, closed } = context;
  const corners = viewOf(context, RULES_PART, LeftCorners);
  const filter = new Lookahead(rules, corners, lattice, wanted, budget);
  return new IncrementalSearch(rules, filter, lattice, start, budget, closed);
}
