import type { Budget } from "../../budget.ts";
import type { Input } from "../../text/input.ts";

/** Counts the characters of some kind between any two positions, in constant time. */
export class Characters {
  private readonly before: Int32Array;

  constructor(input: Input, counts: (position: number) => boolean, budget: Budget) {
    budget.spend(input.length / 2);
    this.before = budget.ints(input.length + 1);
    for (let at = 0; at < input.length; at++) {
      this.before[at + 1] = this.before[at]! + Number(counts(at));
    }
  }

  between(from: number, to: number): number {
    return this.before[to]! - this.before[from]!;
  }
}
