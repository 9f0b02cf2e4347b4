import type { Budget } from "../../budget.ts";
import { type Beam, withinBeam } from "../../chart/beam.ts";
import { append } from "../../support/lists.ts";
import type { Classes, SignClass } from "./classes.ts";
import type { Word } from "./scoring.ts";

const STEPS_PER_GROUP = 4;
const STEPS_PER_SLOT = 1;
const BYTES_PER_GROUP = 200;
const BYTES_PER_SLOT = 40;

/** One equivalence class on one span. Every derivation of it is packed under `node`. */
export interface Item {
  sign: SignClass;
  /** Absent if there is no model to tell words apart. */
  head: Word | undefined;
  /** The word of each of the class's marks. */
  marked: readonly Word[];
  /** The weight of its best derivation. */
  weight: number;
  node: number;
  /** Under `node`, a phrase for each rule that builds it: rule, phrase, rule, phrase… */
  phrases: number[];
  /** Whether the beam must leave it be. */
  spared: boolean;
  /** What unary rules have made of it, and at what weight. */
  mothers: [Item, number][] | undefined;
}

/** The items of a cell that unify alike. */
export interface Group {
  sign: SignClass;
  items: Item[];
}

/** The items between two lattice nodes. */
export class Cell {
  items: Item[] = [];
  best = Infinity;
  /** Once it is closed: the groups that may fill each daughter of each rule. */
  readonly bySlot = new Map<number, Group[]>();

  constructor(
    readonly from: number,
    readonly to: number,
  ) {}

  /** Beam thresholding. Says whether anything fell outside the beam. */
  prune(beam: Beam, budget: Budget): boolean {
    const { items } = this;
    const kept = withinBeam(items, ({ weight }) => weight, beam, budget);
    if (kept.length === items.length) return false;
    const spared = items.filter((item) => item.spared && !kept.includes(item));
    this.items = kept.concat(spared);
    return true;
  }

  /** Files the items for use by longer phrases. No more may be added. */
  close(classes: Classes): void {
    const { budget } = classes.signs;
    const groups = new Map<SignClass, Item[]>();
    for (const item of this.items) append(groups, item.sign, item);
    for (const [sign, items] of groups) {
      const group = { sign, items };
      const slots = classes.slotsFor(sign);
      budget.spend(STEPS_PER_GROUP + slots.length * STEPS_PER_SLOT);
      budget.claim(BYTES_PER_GROUP + slots.length * BYTES_PER_SLOT);
      for (const slot of slots) append(this.bySlot, slot, group);
    }
  }
}

/** The π of `Cky`'s paper: the cells that are closed and not empty, filled a column at a time. */
export class Cells {
  private readonly byStart: Cell[][];
  private readonly column = new Map<number, Cell>();

  constructor(nodeCount: number) {
    this.byStart = Array.from({ length: nodeCount }, () => []);
  }

  /** Those that begin at a node, shortest first. */
  from(node: number): readonly Cell[] {
    return this.byStart[node]!;
  }

  /** The one that begins at a node and ends where the current column does. */
  inColumn(node: number): Cell | undefined {
    return this.column.get(node);
  }

  beginColumn(): void {
    this.column.clear();
  }

  add(cell: Cell): void {
    this.byStart[cell.from]!.push(cell);
    this.column.set(cell.from, cell);
  }
}
