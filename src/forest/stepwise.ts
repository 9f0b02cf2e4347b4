import { OutOfBudget } from "../budget.ts";
import type { Forest } from "./forest.ts";
import type { Search } from "./search.ts";

/**
 * A search that cannot go on once the budget has cut a step short. Some deductions are then lost,
 * so to finish would be to prove what is not so. Its forest and its bound still hold.
 */
export abstract class Stepwise implements Search {
  abstract readonly forest: Forest;
  abstract readonly items: number;
  bound = 0;
  private inStep = false;

  step(): boolean {
    if (this.bound === Infinity) return false;
    if (this.inStep) throw new OutOfBudget("steps");
    this.inStep = true;
    this.bound = this.advance();
    this.inStep = false;
    return true;
  }

  /** Does some work, and gives the new bound: Infinity if that was the last. */
  protected abstract advance(): number;
}
