/**
 * What a top-down PMCFG search knows: its goals, active items and passive items.
 *
 * A goal is one field of a category, sought from a position. A phrase is a passive item: a goal
 * found up to some position. It is also the paper's fresh category, because the completed items
 * that found it are the only productions from which its other fields can be read.
 */
import type { Budget } from "../../budget.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";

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

/** Active items: a binding, with a dot in one of its fields, that has come as far as a position. */
export class Items {
  private readonly keys: Tuples;
  private readonly rows: Rows;

  constructor(budget: Budget) {
    this.keys = new Tuples(budget);
    this.rows = new Rows(2, budget);
  }

  /** False if the budget ended between `find` and `add`. */
  get inStep(): boolean {
    return this.keys.count === this.rows.count;
  }

  get count(): number {
    return this.rows.count;
  }

  /** The item's number. If that equals `count`, it is new, and `add` must follow. */
  find(goal: number, binding: number, dot: number, position: number): number {
    return this.keys.intern(goal, binding, dot, position);
  }

  add(node: number, rest: number, weight: number): void {
    const item = this.rows.add(weight);
    this.rows.set(item, 0, node);
    this.rows.set(item, 1, rest);
  }

  goal(item: number): number {
    return this.keys.get(item, 0);
  }

  binding(item: number): number {
    return this.keys.get(item, 1);
  }

  /** An index into the grammar's symbols. */
  dot(item: number): number {
    return this.keys.get(item, 2);
  }

  position(item: number): number {
    return this.keys.get(item, 3);
  }

  /** The forest node for what the item has read. */
  node(item: number): number {
    return this.rows.get(item, 0);
  }

  /** In the projected search, the symbol for what follows the next symbol. */
  rest(item: number): number {
    return this.rows.get(item, 1);
  }

  /** Its goal's outside weight, plus what it has been charged. */
  weight(item: number): number {
    return this.rows.weight(item);
  }

  setWeight(item: number, weight: number): void {
    this.rows.setWeight(item, weight);
  }
}

export class Goals {
  private readonly keys: Tuples;
  private readonly rows: Rows;

  constructor(budget: Budget) {
    this.keys = new Tuples(budget);
    this.rows = new Rows(2, budget);
  }

  /** False if the budget ended between `find` and `add`. */
  get inStep(): boolean {
    return this.keys.count === this.rows.count;
  }

  get count(): number {
    return this.rows.count;
  }

  /**
   * The goal's number. If that equals `count`, it is new, and `add` must follow. `source` is a
   * category, or `~phrase` for a further field of a phrase. `end` is NONE where it is left open.
   */
  find(source: number, field: number, start: number, end: number): number {
    return this.keys.intern(source, field, start, end);
  }

  add(outside: number): void {
    const goal = this.rows.add(outside);
    this.rows.set(goal, 0, NONE);
    this.rows.set(goal, 1, NONE);
  }

  source(goal: number): number {
    return this.keys.get(goal, 0);
  }

  field(goal: number): number {
    return this.keys.get(goal, 1);
  }

  start(goal: number): number {
    return this.keys.get(goal, 2);
  }

  end(goal: number): number {
    return this.keys.get(goal, 3);
  }

  /** Set by the item that first predicted it, which no later one can better. */
  outside(goal: number): number {
    return this.rows.weight(goal);
  }

  /** The list of items that wait for it. */
  waiting(goal: number): number {
    return this.rows.get(goal, 0);
  }

  setWaiting(goal: number, list: number): void {
    this.rows.set(goal, 0, list);
  }

  /** The list of phrases found for it. */
  phrases(goal: number): number {
    return this.rows.get(goal, 1);
  }

  setPhrases(goal: number, list: number): void {
    this.rows.set(goal, 1, list);
  }
}

export class Phrases {
  private readonly keys: Tuples;
  private readonly rows: Rows;

  constructor(budget: Budget) {
    this.keys = new Tuples(budget);
    this.rows = new Rows(4, budget);
  }

  /** False if the budget ended between `find` and `add`. */
  get inStep(): boolean {
    return this.keys.count === this.rows.count;
  }

  get count(): number {
    return this.rows.count;
  }

  /** The phrase's number. If that equals `count`, it is new, and `add` must follow. */
  find(goal: number, end: number): number {
    return this.keys.intern(goal, end, 0, 0);
  }

  add(node: number, reads: number, weight: number): void {
    const phrase = this.rows.add(weight);
    this.rows.set(phrase, 0, node);
    this.rows.set(phrase, 1, reads);
    this.rows.set(phrase, 2, NONE);
    this.rows.set(phrase, 3, NONE);
  }

  goal(phrase: number): number {
    return this.keys.get(phrase, 0);
  }

  end(phrase: number): number {
    return this.keys.get(phrase, 1);
  }

  node(phrase: number): number {
    return this.rows.get(phrase, 0);
  }

  /** How many times a field of it has been read. */
  reads(phrase: number): number {
    return this.rows.get(phrase, 1);
  }

  /** The weight of the item that first completed it. */
  weight(phrase: number): number {
    return this.rows.weight(phrase);
  }

  /** The list of items that completed it. */
  completions(phrase: number): number {
    return this.rows.get(phrase, 2);
  }

  setCompletions(phrase: number, list: number): void {
    this.rows.set(phrase, 2, list);
  }

  /** The list of goals that seek a further field of it. */
  sequels(phrase: number): number {
    return this.rows.get(phrase, 3);
  }

  setSequels(phrase: number, list: number): void {
    this.rows.set(phrase, 3, list);
  }
}
