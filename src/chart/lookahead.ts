import type { Budget } from "../budget.ts";
import { beginsBit, type ChartTable, hasBit, precedesBit } from "../tables/chart.ts";
import type { Lattice } from "../text/lattice.ts";
import { STEPS_PER_SET_WORD } from "./predictions.ts";

const STEPS_PER_SET = 0.5;
const EVERY_BIT = -1;
const EVERY_PRECEDES_BIT = 0xaaaaaaaa;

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
        budget.spend(STEPS_PER_SET + words * STEPS_PER_SET_WORD);
      }
    }
    // Any category may end the text, since a request can name any as its start.
    this.sets.fill(EVERY_PRECEDES_BIT, lattice.end * width);
    for (let node = 0; node <= lattice.end; node++) {
      if (isOpen(node)) this.sets.fill(EVERY_BIT, node * width, (node + 1) * width);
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
