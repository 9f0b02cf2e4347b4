import type { Budget } from "../../budget.ts";
import type { Task } from "../../chart/chart.ts";
import { ROOT } from "../../chart/dots.ts";
import type { Expectation, Prefixes, Wanted } from "../../forest/prefixes.ts";
import type { PredictionTable } from "../../tables/chart.ts";
import { LeftCornerParser } from "./left-corner.ts";

/**
 * Where a text leaves an unweighted context-free grammar, and which words could have come there.
 * Prediction is exact for such a grammar, so a word that the parser has a use for continues some
 * sentence.
 */
export class DeadEnd implements Prefixes {
  items = 0;

  constructor(
    private readonly task: Task,
    private readonly prediction: PredictionTable,
    private readonly budget: Budget,
  ) {}

  furthest(): number {
    const parser = new LeftCornerParser(this.task, this.prediction, this.budget);
    this.budget.attempt(() => {
      while (parser.step());
    });
    this.items += parser.items;
    return parser.reached;
  }

  *expect(wanted: Wanted[]): Iterable<Expectation> {
    for (const { node, low, high } of wanted) {
      const task = { ...this.task, isOpen: (at: number) => at === node };
      const parser = new LeftCornerParser(task, this.prediction, this.budget);
      while (parser.chart.end < node) parser.step();
      this.items += parser.items;
      for (const terminal of this.terminalsAfter(parser)) {
        if (terminal >= low && terminal < high) yield { terminal, node, weight: 0 };
      }
    }
  }

  /** The words that begin a predicted rule, or that an item waits for, at the parser's node. */
  private terminalsAfter(parser: LeftCornerParser): Int32Array {
    const { chart } = parser;
    const { dots, backbone } = this.task;
    const found = new Set<number>();
    const collect = (dot: number, start: number): void => {
      const end = dots.endOfMoves(dot);
      const firstWord = dots.seek(dots.firstRight[dot]!, end, backbone.categories);
      for (let move = firstWord; move < end; move++) {
        if (parser.isPredicted(move, start)) found.add(dots.symbol[move]! - backbone.categories);
      }
    };
    collect(ROOT, chart.end);
    for (let entry = chart.size - 1; entry >= 0 && chart.endOf(entry) === chart.end; entry--) {
      if (chart.isItem(entry)) collect(chart.dot(entry), chart.startOf(entry));
    }
    this.budget.spend(found.size);
    return Int32Array.from(found).sort();
  }
}
