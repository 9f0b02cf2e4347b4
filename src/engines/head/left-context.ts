import type { Budget } from "../../budget.ts";
import type { Backbone } from "../../chart/backbone.ts";
import type { Task } from "../../chart/chart.ts";
import { STEPS_PER_TEST } from "../../chart/parser.ts";
import { Predictions } from "../../chart/predictions.ts";
import type { PredictionTable } from "../../tables/chart.ts";

/**
 * A top-down filter for the head-driven parser, in which no item waits for what lies left of a head.
 * A phrase must be a left corner of something that can follow a phrase which ends where it begins.
 */
export class LeftContext {
  private readonly predicted: Predictions;

  constructor(
    { lattice, start }: Task,
    prediction: PredictionTable,
    private readonly followers: Followers,
    private readonly budget: Budget,
  ) {
    this.predicted = new Predictions(prediction, lattice.nodes.length, budget);
    this.predicted.add(start, 0);
  }

  /** Notes that a word or a phrase, which may be empty, ends at a node. */
  add(symbol: number, node: number): void {
    const { kinds, start } = this.followers;
    const end = start[symbol + 1]!;
    this.budget.spend((end - start[symbol]!) * STEPS_PER_TEST);
    for (let at = start[symbol]!; at < end; at++) this.predicted.add(kinds[at]!, node);
  }

  allows(kind: number, node: number): boolean {
    return this.predicted.has(kind, node);
  }
}

/** For each symbol, the kinds of the categories that stand just after it in some rule. */
export class Followers {
  readonly kinds: Int32Array;
  /** Where each symbol's run of `kinds` begins. */
  readonly start: Int32Array;

  constructor({ categories, terminals, kinds, rules, symbols, start, symbolKind }: Backbone) {
    const pairs = new Set<number>();
    for (let rule = 0; rule < rules; rule++) {
      for (let at = start[rule]! + 1; at < start[rule + 1]!; at++) {
        if (symbols[at]! < categories) pairs.add(symbols[at - 1]! * kinds + symbolKind[at]!);
      }
    }
    const sorted = Float64Array.from(pairs).sort();
    this.kinds = Int32Array.from(sorted, (pair) => pair % kinds);
    this.start = new Int32Array(categories + terminals + 1);
    for (let symbol = 0, at = 0; symbol < this.start.length; symbol++) {
      while (at < sorted.length && sorted[at]! < symbol * kinds) at++;
      this.start[symbol] = at;
    }
  }
}
