import type { Budget } from "../budget.ts";
import { hasBit, type PredictionTable } from "../tables/chart.ts";

/** What it costs to add 32 bits of one set to another. */
export const STEPS_PER_SET_WORD = 0.04;

/** For each lattice node, the kinds of phrase that what lies to its left allows to begin there. */
export class Predictions {
  private readonly sets: Int32Array;
  private readonly width: number;

  constructor(
    private readonly table: PredictionTable,
    nodeCount: number,
    private readonly budget: Budget,
  ) {
    this.width = table.corners.words;
    this.sets = budget.ints(nodeCount * this.width);
  }

  /** Predicts a kind and its left corners. One that is predicted already has brought its own. */
  add(kind: number, node: number): void {
    if (this.has(kind, node)) return;
    const { corners, setOf } = this.table;
    const words = corners.addTo(this.sets, node * this.width, setOf[kind]!);
    this.budget.spend(1 + words * STEPS_PER_SET_WORD);
  }

  has(kind: number, node: number): boolean {
    return hasBit(this.sets, node * this.width, kind);
  }
}
