import type { Budget } from "../../budget.ts";
import { Shelves, STEPS_PER_LOOKUP } from "../../chart/shelves.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { SlrTable } from "../../tables/slr.ts";

const STEPS_PER_GOTO = 1;
const STEPS_PER_VERTEX = 0.5;

/** What pushing a symbol does. */
export const REFUSED = 0;
const SHIFTS = 1;
export const REDUCES = 2;

/** The label under which a level's own states are shelved; gotos go under their symbols. */
const VERTICES = -1;

/**
 * The vertices of a graph-structured stack: one for each state at each lattice node, its level.
 *
 * A phrase is pushed on every vertex at its start that has a goto for it, since each of those
 * stacks would reduce it in the same way. So its links need not be stored one by one. The phrase
 * stands for them all, and they are popped together.
 */
export class StackGraph {
  private readonly vertices: Tuples;
  private readonly states: Shelves;
  /** The symbols that have been tried on each level, and what came of each. */
  private readonly tried: Tuples;
  private readonly outcomes: Rows;

  constructor(
    private readonly table: SlrTable,
    start: number,
    private readonly budget: Budget,
  ) {
    this.vertices = new Tuples(budget);
    this.states = new Shelves(budget);
    this.tried = new Tuples(budget);
    this.outcomes = new Rows(1, budget);
    this.addVertex(0, table.startState(start));
  }

  /** What the table says about pushing a symbol on a level that is complete. */
  outcome(level: number, symbol: number): number {
    const trial = this.tried.intern(level, symbol, 0, 0);
    this.budget.spend(STEPS_PER_LOOKUP);
    if (trial === this.outcomes.count) {
      this.outcomes.set(this.outcomes.add(), 0, this.findGotos(level, symbol));
    }
    return this.outcomes.get(trial, 0);
  }

  /** Links the vertices of a complete level to the vertices that a symbol leads to at `end`. */
  push(level: number, symbol: number, end: number): number {
    const { states } = this;
    const outcome = this.outcome(level, symbol);
    for (let at = states.first(level, symbol); at !== NONE; at = states.next(at)) {
      this.addVertex(end, states.entry(at));
    }
    return outcome;
  }

  /** Completes a level by pushing its empty phrases, for as long as that gives new vertices. */
  pushEmpty(level: number, symbols: ReadonlySet<number>): void {
    const { states } = this;
    for (let done = NONE, newest = states.first(level, VERTICES); newest !== done;) {
      for (let at = newest; at !== done; at = states.next(at)) {
        this.budget.spend(symbols.size * STEPS_PER_GOTO);
        for (const symbol of symbols) {
          this.addVertex(level, this.table.goto(states.entry(at), symbol));
        }
      }
      done = newest;
      newest = states.first(level, VERTICES);
    }
  }

  private findGotos(level: number, symbol: number): number {
    const { states, table } = this;
    let outcome = REFUSED;
    let previous = NONE;
    for (let at = states.first(level, VERTICES); at !== NONE; at = states.next(at)) {
      this.budget.spend(STEPS_PER_GOTO);
      const target = table.goto(states.entry(at), symbol);
      if (target === NONE || target === previous) continue;
      states.add(level, symbol, target);
      previous = target;
      outcome = Math.max(outcome, table.reduces(target) ? REDUCES : SHIFTS);
    }
    return outcome;
  }

  private addVertex(level: number, state: number): void {
    if (state === NONE) return;
    const known = this.vertices.count;
    this.budget.spend(STEPS_PER_VERTEX);
    if (this.vertices.intern(level, state, 0, 0) === known) this.states.add(level, VERTICES, state);
  }
}
