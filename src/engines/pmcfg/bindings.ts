import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";

const REST = 0;
const ARGUMENT = 1;
const PHRASE = 2;
const PRODUCTION = 3;

/**
 * The paper's dynamic productions. A binding is a production of the grammar, with some of its
 * arguments narrowed to phrases that are partly read. Equal bindings have one number, and a
 * production with nothing narrowed is its own binding.
 *
 * A binding is a list sorted by argument, which ends in the production.
 */
export class Bindings {
  private readonly cells: Tuples;
  private readonly passed: number[] = [];

  constructor(
    private readonly productionCount: number,
    private readonly budget: Budget,
  ) {
    this.cells = new Tuples(budget);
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

  /** The binding with one argument narrowed to a phrase, or with NONE forgotten. */
  with(binding: number, argument: number, phrase: number): number {
    const { passed } = this;
    // The budget may have ended the last call halfway.
    passed.length = 0;
    const production = this.production(binding);
    let cell = binding;
    for (; !this.isPlain(cell) && this.argument(cell) > argument; cell = this.rest(cell)) {
      passed.push(cell);
    }
    if (!this.isPlain(cell) && this.argument(cell) === argument) cell = this.rest(cell);
    if (phrase !== NONE) cell = this.prepend(argument, phrase, cell, production);
    while (passed.length > 0) {
      const old = passed.pop()!;
      cell = this.prepend(this.argument(old), this.phrase(old), cell, production);
    }
    return cell;
  }

  private prepend(argument: number, phrase: number, rest: number, production: number): number {
    this.budget.spend(0.7);
    return this.productionCount + this.cells.intern(rest, argument, phrase, production);
  }

  private cell(binding: number, index: number): number {
    return this.cells.get(binding - this.productionCount, index);
  }
}
