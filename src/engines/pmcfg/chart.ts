/**
 * What a top-down PMCFG search knows: its goals, active items and passive items.
 *
 * A goal is one field of a category, sought from a position. A phrase is a passive item: a goal
 * found up to some position. It is also the paper's fresh category, because the completed items
 * that found it are the only productions from which its other fields can be read.
 */
import type { Budget } from "../../budget.ts";
import { Rows } from "../../support/rows.ts";
import { KeyedRows } from "./keyed-rows.ts";

/** Linked lists of integers in one table. A list is its first link, or NONE. */
export class Links {
  private readonly rows: Rows;

  constructor(budget: Budget) {
    this.rows = new Rows(2, budget);
  }

  prepend(value: number, list: number): number {
    const link = this.rows.add();
    this.rows.set(link, 0, value);
    this.rows.set(link, 1, list);
    return link;
  }

  value(link: number): number {
    return this.rows.get(link, 0);
  }

  next(link: number): number {
    return this.rows.get(link, 1);
  }
}

/**
 * Active items: a binding, with a dot in one of its fields, that has come as far as a position.
 * The key is (goal, binding, dot, position). An item's weight is its goal's outside weight, plus
 * what it has been charged.
 */
export class Items extends KeyedRows {
  goal(item: number): number {
    return this.get(item, 0);
  }

  binding(item: number): number {
    return this.get(item, 1);
  }

  /** An index into the grammar's symbols. */
  dot(item: number): number {
    return this.get(item, 2);
  }

  position(item: number): number {
    return this.get(item, 3);
  }

  /** The forest node for what the item has read. */
  node(item: number): number {
    return this.get(item, 4);
  }

  /** In the projected search, the symbol for what follows the next symbol. */
  rest(item: number): number {
    return this.get(item, 5);
  }

  describe(item: number, node: number, rest: number): void {
    this.set(item, 4, node);
    this.set(item, 5, rest);
  }
}

/** The key is (source, field, start, end). */
export class Goals extends KeyedRows {
  /** A category, or `~phrase` for a further field of a phrase. */
  source(goal: number): number {
    return this.get(goal, 0);
  }

  field(goal: number): number {
    return this.get(goal, 1);
  }

  start(goal: number): number {
    return this.get(goal, 2);
  }

  /** NONE where it is left open. */
  end(goal: number): number {
    return this.get(goal, 3);
  }

  /** Set by the item that first predicted it, which no later one can better. */
  outside(goal: number): number {
    return this.weight(goal);
  }

  /** The list of items that wait for it. */
  waiting(goal: number): number {
    return this.get(goal, 4);
  }

  setWaiting(goal: number, list: number): void {
    this.set(goal, 4, list);
  }

  /** The list of phrases found for it. */
  phrases(goal: number): number {
    return this.get(goal, 5);
  }

  setPhrases(goal: number, list: number): void {
    this.set(goal, 5, list);
  }
}

/** The key is (goal, end, 0, 0). A phrase's weight is that of the item that first completed it. */
export class Phrases extends KeyedRows {
  goal(phrase: number): number {
    return this.get(phrase, 0);
  }

  end(phrase: number): number {
    return this.get(phrase, 1);
  }

  node(phrase: number): number {
    return this.get(phrase, 4);
  }

  /** How many times a field of it has been read. */
  reads(phrase: number): number {
    return this.get(phrase, 5);
  }

  describe(phrase: number, node: number, reads: number): void {
    this.set(phrase, 4, node);
    this.set(phrase, 5, reads);
  }

  /** The list of items that completed it. */
  completions(phrase: number): number {
    return this.get(phrase, 6);
  }

  setCompletions(phrase: number, list: number): void {
    this.set(phrase, 6, list);
  }

  /** The list of goals that seek a further field of it. */
  sequels(phrase: number): number {
    return this.get(phrase, 7);
  }

  setSequels(phrase: number, list: number): void {
    this.set(phrase, 7, list);
  }
}
