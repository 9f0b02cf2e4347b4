import type { Budget } from "../budget.ts";

const STEPS_PER_ENTRY = 1.5;
const STEPS_PER_COMPARISON = 0.5;

/**
 * Thresholding by number and by width ("Fast Parsing for Probabilistic Head-driven Phrase Structure
 * Grammars", section 4.3). Either may be left out.
 */
export interface Beam {
  size?: number | undefined;
  width?: number | undefined;
}

/** The entries of one cell of a chart that a beam keeps. Among equals, the earlier are kept. */
export function withinBeam<T>(
  cell: readonly T[],
  weightOf: (entry: T) => number,
  { size = Infinity, width = Infinity }: Beam,
  budget: Budget,
): T[] {
  budget.spend(cell.length * STEPS_PER_ENTRY);
  let best = Infinity;
  for (const entry of cell) best = Math.min(best, weightOf(entry));
  const near = cell.filter((entry) => weightOf(entry) <= best + width);
  if (near.length <= size) return near;
  budget.spend(near.length * Math.log2(near.length) * STEPS_PER_COMPARISON);
  return near.sort((a, b) => weightOf(a) - weightOf(b)).slice(0, size);
}
