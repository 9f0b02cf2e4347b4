// The Viterbi inside pass over a projection, in AssemblyScript. `../inside-pass.ts` lays the memory
// out and drives it; `src/tables/projection.ts` describes the program that it runs.

export { clearChart, openChart } from "./chart.as";
export { openProgram } from "./program.as";
export { beginRows, fill, openBlock, rowsEnd, seed } from "./fill.as";
export { leastLeftOut, listSplits, openRules, pairWeight, rulesInBand } from "./read.as";
export { sumsTried, weight } from "./read.as";
