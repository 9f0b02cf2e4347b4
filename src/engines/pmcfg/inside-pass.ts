import { type Budget, OutOfBudget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { type Program, type Projection, WEIGHT_SCALE } from "../../tables/projection.ts";
import type { Edge, Lattice } from "../../text/lattice.ts";
import { InsideChart } from "./inside-chart.ts";
import { Arena } from "./kernel/arena.ts";
import { BLOCK, CEILING, type Kernel, LEFT_CHILD_BYTES, ROW_BYTES } from "./kernel/kernel.ts";

/** For the kernel's unit of work. */
const STEPS_PER_WORK = 0.006;
const STEPS_PER_BLOCK = 2;
const STEPS_PER_SEED = 0.3;
const MOST_WORK = 2 ** 30;

/**
 * A pass may be given up between these shares of its steps. Before, too little is known of it, and
 * after, too little would be left for a pass over the core.
 */
const FIRST_JUDGED = 0.15;
const LAST_JUDGED = 0.6;
/** A window is chosen by a running mean, in which the latest start has this much say. */
const LATEST_SAY = 0.25;
const NARROWEST_WINDOW = 6;
const NARROWING = 0.75;
/** A generous guess at what phrase rules add to the weight of each word. */
const WEIGHT_PER_WORD = 5;

/** What a pass may take, going by treebank grammars. */
export function roughSteps({ parents }: Program, nodes: number): number {
  return parents.length * nodes * (0.012 + 0.0006 * nodes);
}

/**
 * The steps for all starts, from the totals so far. They are taken to go on growing as they have since
 * halfway, up to a little faster than the square.
 */
function forecast(totals: number[], starts: number): number {
  const done = totals.length - 1;
  const half = Math.ceil(done / 2);
  const growth = Math.log(totals[done]! / totals[half]!) / Math.log(done / half) || 1;
  return totals[done]! * (starts / done) ** Math.min(growth, 2.15);
}

/**
 * The inside pass of one program over one lattice. There is one kernel: making a pass ends the life
 * of any earlier chart but the one that it is put `above`. In the kernel a lattice node is a place, counted from the end.
 */
export class InsidePass {
  private readonly kernel: Kernel;
  private readonly arena: Arena;
  private readonly layout: number;

  constructor(
    private readonly projection: Projection,
    private readonly program: Program,
    private readonly lattice: Lattice,
    private readonly budget: Budget,
    above?: InsideChart,
  ) {
    offerExemplar(this);
    const arena = (this.arena = Arena.of(budget, above?.top));
    const kernel = (this.kernel = arena.kernel);
    const { slots, runs, kept, parents, rights, weights, cycles } = program;
    const slotCount = kept.length;
    const blocks = Math.floor(lattice.end / BLOCK) + 1;
    const tiles = (blocks * (blocks + 1)) / 2;
    budget.spend(10 + parents.length / 512 + tiles * (1 + slotCount / 512));
    const map = arena.copy(slots);
    const tilesAt = arena.take(tiles * (BLOCK + 1) * slotCount * 4);
    this.layout = arena.copy(
      Int32Array.of(lattice.end, this.coarseness(), slotCount, map, tilesAt),
    );
    kernel.openChart(this.layout);
    kernel.clearChart();

    const columns = [runs, kept, parents, rights, weights, cycles].map((one) => arena.copy(one));
    const bitBytes = (Math.floor(slotCount / 32) + 1) * 4;
    const rooms = [
      columns.at(-1)! + cycles.byteLength,
      arena.filled(slotCount * Math.min(ROW_BYTES, Math.ceil(lattice.end / 8) * 16), 0xff),
      arena.take(slotCount * ROW_BYTES),
      arena.filled(bitBytes, 0),
      arena.filled(bitBytes, 0),
      arena.take((parents.length + 1) * 4),
      arena.take(slotCount * blocks * LEFT_CHILD_BYTES),
    ];
    kernel.openProgram(arena.copy(Int32Array.of(slotCount, parents.length, ...columns, ...rooms)));
    kernel.beginRows(arena.take(0));
  }

  /** Fills the chart, or gives up early if it seems that `keep` steps would not be left. */
  run(keep = 0): InsideChart {
    const { lattice, budget } = this;
    const room = budget.left - keep;
    if (room <= 0) throw new OutOfBudget("steps");
    const totals = [0];
    for (let start = 1; start <= lattice.end; start++) {
      totals.push(totals.at(-1)! + this.fillFrom(start, lattice.end));
      const used = totals[start]! / room;
      const judged = used > FIRST_JUDGED && used < LAST_JUDGED;
      if (judged && forecast(totals, lattice.end) > room) throw new OutOfBudget("steps");
    }
    return this.chart();
  }

  /**
   * Fills the chart with a window that narrows as the budget requires. The work then grows about as
   * the length does, but the chart is no longer a bound.
   */
  runNarrowing(): InsideChart {
    const { lattice, budget } = this;
    for (let start = 1, usual = 0, window = lattice.end; start <= lattice.end; start++) {
      usual += (this.fillFrom(start, window) - usual) * LATEST_SAY;
      if (usual * (lattice.end - start) < budget.left * NARROWING) continue;
      window = Math.max(NARROWEST_WINDOW, Math.floor(Math.min(window, start) * NARROWING));
      usual *= NARROWING;
    }
    return this.chart();
  }

  private chart(): InsideChart {
    const { kernel, arena, projection, program, lattice, budget } = this;
    arena.top = kernel.rowsEnd();
    return new InsideChart(kernel, arena, this.layout, projection, program, lattice.end, budget);
  }

  /**
   * Fills the rows of one start, and returns the steps that took. A phrase longer than the window is
   * a left child only if it ends near the end of the sentence, so the blocks between are left out.
   */
  private fillFrom(start: number, window: number): number {
    const before = this.budget.spent;
    for (let block = Math.floor((start - 1) / BLOCK); block >= 0; block--) {
      if ((block + 1) * BLOCK <= start - window) block = 0;
      this.fillBlock(start, block, window);
    }
    return this.budget.spent - before;
  }

  private fillBlock(start: number, block: number, window: number): void {
    const { kernel, lattice, budget } = this;
    const { seedStart, seedSymbols } = this.projection;
    this.arena.reach(kernel.rowsEnd() + this.program.kept.length * ROW_BYTES);
    kernel.openBlock(start, block);
    const node = lattice.end - start;
    const lastEdge = lattice.firstEdge(node + 1);
    budget.spend(STEPS_PER_BLOCK + (lastEdge - lattice.firstEdge(node)) / 16);
    for (let index = lattice.firstEdge(node); index < lastEdge; index++) {
      const edge = lattice.edges[index]!;
      const end = lattice.end - edge.to;
      if (Math.floor(end / BLOCK) !== block) continue;
      for (let seed = seedStart[edge.terminal]!; seed < seedStart[edge.terminal + 1]!; seed++) {
        kernel.seed(seedSymbols[seed]!, end, this.seedWeight(edge, seed));
      }
    }
    const limit = Math.ceil(Math.min(budget.left / STEPS_PER_WORK + 1, MOST_WORK));
    const work = kernel.fill(window, limit);
    if (work > limit) throw new OutOfBudget("steps");
    budget.spend(work * STEPS_PER_WORK);
  }

  private seedWeight(edge: Edge, seed: number): number {
    this.budget.spend(STEPS_PER_SEED);
    return (
      Math.floor(Math.min(edge.weight, 1e6) * WEIGHT_SCALE) + this.projection.seedWeights[seed]!
    );
  }

  /** The finest scale at which the whole sentence is likely to stay under the ceiling. */
  private coarseness(): number {
    const { lattice } = this;
    const { seedStart } = this.projection;
    const guesses = this.budget.floats(lattice.end + 1, Infinity);
    guesses[0] = 0;
    for (const edge of lattice.edges) {
      let word = Infinity;
      for (let seed = seedStart[edge.terminal]!; seed < seedStart[edge.terminal + 1]!; seed++) {
        word = Math.min(word, this.seedWeight(edge, seed) / WEIGHT_SCALE);
      }
      const guess = guesses[edge.from]! + (word < Infinity ? word : 0) + WEIGHT_PER_WORD;
      guesses[edge.to] = Math.min(guesses[edge.to]!, guess);
    }
    const needed = Math.ceil(Math.log2((guesses[lattice.end]! * WEIGHT_SCALE) / CEILING));
    return Math.min(Math.max(needed, 0), 12);
  }
}
