// The Viterbi inside pass over a projection, in AssemblyScript. `../inside-pass.ts` lays the memory
// out and drives it; `src/tables/projection.ts` describes the program that it runs.

export { begin, seed } from "./cells.as";
export { cellSets, count, link, mark } from "./link.as";
export { sweep } from "./sweep.as";
export { leastLeftOut, openRules, pairWeight, rulesInBand, sumsTried } from "./rules.as";
