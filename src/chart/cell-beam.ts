import type { Budget } from "../budget.ts";
import { append } from "../support/lists.ts";
import { NONE } from "../support/rows.ts";
import { type Beam, withinBeam } from "./beam.ts";
import type { Chart } from "./chart.ts";

const STEPS_PER_PHRASE = 1.5;

/**
 * Prunes each cell of a chart once, just before the first of its phrases is used. By then the
 * schedule has given the cell every phrase that is built of words or of shorter phrases. What
 * unary rules make of the survivors is kept.
 */
export class CellBeam {
  pruned = false;
  /** Phrases that end at the current node, by their start. */
  private readonly cells = new Map<number, number[]>();
  private filed = 0;
  private start = NONE;
  private end = NONE;

  constructor(
    private readonly beam: Beam,
    private readonly chart: Chart,
    private readonly categories: number,
    private readonly budget: Budget,
  ) {}

  /** Call it for each phrase that comes off the agenda. */
  reach(phrase: number): void {
    const { chart } = this;
    const start = chart.startOf(phrase);
    if (start === chart.end || (start === this.start && chart.end === this.end)) return;
    if (chart.end !== this.end) this.cells.clear();
    this.start = start;
    this.end = chart.end;
    this.fileNewPhrases();
    this.prune(this.cells.get(start)!);
  }

  private fileNewPhrases(): void {
    const { chart } = this;
    for (; this.filed < chart.size; this.filed++) {
      const entry = this.filed;
      const isPhrase = !chart.isItem(entry) && chart.symbol(entry) < this.categories;
      if (!isPhrase || chart.endOf(entry) !== chart.end) continue;
      this.budget.spend(STEPS_PER_PHRASE);
      append(this.cells, chart.startOf(entry), entry);
    }
  }

  private prune(cell: number[]): void {
    const { chart } = this;
    const kept = withinBeam(cell, (phrase) => chart.weight(phrase), this.beam, this.budget);
    if (kept.length === cell.length) return;
    this.pruned = true;
    const isKept = new Set(kept);
    for (const phrase of cell) if (!isKept.has(phrase)) chart.prune(phrase);
  }
}
