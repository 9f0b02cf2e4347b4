import type { Budget } from "../budget.ts";
import { beginsBit, type ChartTable, hasBit, precedesBit } from "../tables/chart.ts";
import type { Lattice } from "../text/lattice.ts";

const STEPS_PER_WORD = 0.04;

/** What the words that leave each lattice node allow to begin or end there. */
export class Lookahead {
  private readonly sets: Int32Array;
  private readonly width: number;

  /** At the nodes that `isOpen` picks, any word may come next. */
  constructor(
    private readonly table: ChartTable,
    lattice: Lattice,
    isOpen: (node: number) => boolean,
    budget: Budget,
  ) {
    const { neighbours, classes, classOf } = table;
    const width = (this.width = neighbours.words);
    this.sets = budget.ints((lattice.end + 1) * width);
    for (const { from, terminal } of lattice.edges) {
      const wordClass = classOf[terminal]!;
      for (let at = classes.begin(wordClass); at < classes.end(wordClass); at++) {
        const words = neighbours.addTo(this.sets, from * width, classes.values[at]!);
        budget.spend(0.5 + words * STEPS_PER_WORD);
      }
    }
    // Any category may end the text, since a request can name any as its start.
    this.sets.fill(0xaaaaaaaa, lattice.end * width);
    for (let node = 0; node <= lattice.end; node++) {
      if (isOpen(node)) this.sets.fill(-1, node * width, (node + 1) * width);
    }
  }

  canBegin(kind: number, node: number): boolean {
    const begins = hasBit(this.sets, node * this.width, beginsBit(kind));
    return begins || this.table.nullable[kind] === 1;
  }

  canEnd(kind: number, node: number): boolean {
    return hasBit(this.sets, node * this.width, precedesBit(kind));
  }
}
