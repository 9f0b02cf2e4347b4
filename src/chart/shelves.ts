import type { Budget } from "../budget.ts";
import { NONE, Rows } from "../support/rows.ts";
import { Tuples } from "../support/tuples.ts";

const STEPS_PER_PLACE = 0.7;
/** What it costs to find a tuple. */
export const STEPS_PER_LOOKUP = 0.4;

const ENTRY = 0;
const DOT = 1;
const NEXT = 2;

/** Lists of chart entries, each with a dot, filed under a lattice node and a number. */
export class Shelves {
  private readonly labels: Tuples;
  private readonly newest: Rows;
  private readonly places: Rows;

  constructor(private readonly budget: Budget) {
    this.labels = new Tuples(budget);
    this.newest = new Rows(1, budget);
    this.places = new Rows(3, budget);
  }

  /** Returns whether that shelf was empty. */
  add(node: number, label: number, entry: number, dot = NONE): boolean {
    const { newest, places } = this;
    this.budget.spend(STEPS_PER_PLACE);
    const shelf = this.labels.intern(node, label, 0, 0);
    const isFirst = shelf === newest.count;
    if (isFirst) newest.add();
    const place = places.add();
    places.set(place, ENTRY, entry);
    places.set(place, DOT, dot);
    places.set(place, NEXT, isFirst ? NONE : newest.get(shelf, 0));
    newest.set(shelf, 0, place);
    return isFirst;
  }

  /** With `next`, goes through a shelf's places, newest first, until NONE. */
  first(node: number, label: number): number {
    this.budget.spend(STEPS_PER_LOOKUP);
    const shelf = this.labels.find(node, label, 0, 0);
    return shelf === NONE ? NONE : this.newest.get(shelf, 0);
  }

  next(place: number): number {
    return this.places.get(place, NEXT);
  }

  entry(place: number): number {
    return this.places.get(place, ENTRY);
  }

  dot(place: number): number {
    return this.places.get(place, DOT);
  }
}
