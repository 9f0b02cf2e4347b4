import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import { KeyedRows } from "./keyed-rows.ts";

const REST = 0;
const ARGUMENT = 1;
const PHRASE = 2;
const PRODUCTION = 3;

const STEPS_PER_CELL = 0.3;
const STEPS_PER_SHARED_CELL = 0.7;

/**
 * The paper's dynamic productions. A binding is a production of the grammar, with some of its
 * arguments narrowed to phrases that are partly read. A production with nothing narrowed is
 * its own binding. Any other is a list that ends in the production, the latest argument first.
 */
export class Bindings {
  private readonly cells: KeyedRows;

  constructor(
    private readonly productionCount: number,
    private readonly budget: Budget,
  ) {
    this.cells = new KeyedRows(budget);
  }

  isPlain(binding: number): boolean {
    return binding < this.productionCount;
  }

  production(binding: number): number {
    return this.isPlain(binding) ? binding : this.cell(binding, PRODUCTION);
  }

  /** The first narrowed argument of a binding that is not plain, its phrase, and the others. */
  argument(binding: number): number {
    return this.cell(binding, ARGUMENT);
  }

  phrase(binding: number): number {
    return this.cell(binding, PHRASE);
  }

  rest(binding: number): number {
    return this.cell(binding, REST);
  }

  /** The phrase to which an argument is narrowed, or NONE. */
  lookUp(binding: number, argument: number): number {
    for (let cell = binding; !this.isPlain(cell); cell = this.rest(cell)) {
      if (this.argument(cell) === argument) return this.phrase(cell);
    }
    return NONE;
  }

  /** The binding with one argument narrowed to a phrase. It has a new number. */
  narrow(binding: number, argument: number, phrase: number): number {
    const rest =
      this.lookUp(binding, argument) === NONE ? binding : this.without(binding, argument);
    return this.prepend(argument, phrase, rest);
  }

  /** The binding with one argument forgotten. Equal results have one number, so their items merge. */
  forget(binding: number, argument: number): number {
    if (this.isPlain(binding)) return binding;
    const rest = this.forget(this.rest(binding), argument);
    const first = this.argument(binding);
    if (first === argument) return rest;
    this.budget.spend(STEPS_PER_SHARED_CELL);
    const { cells } = this;
    const phrase = this.phrase(binding);
    const production = this.production(binding);
    let cell = cells.find(rest, first, phrase, production);
    if (cell === NONE) cell = cells.index(cells.add(rest, first, phrase, production, 0));
    return this.productionCount + cell;
  }

  private without(binding: number, argument: number): number {
    if (this.argument(binding) === argument) return this.rest(binding);
    const rest = this.without(this.rest(binding), argument);
    return this.prepend(this.argument(binding), this.phrase(binding), rest);
  }

  private prepend(argument: number, phrase: number, rest: number): number {
    this.budget.spend(STEPS_PER_CELL);
    return this.productionCount + this.cells.add(rest, argument, phrase, this.production(rest), 0);
  }

  private cell(binding: number, index: number): number {
    return this.cells.get(binding - this.productionCount, index);
  }
}
