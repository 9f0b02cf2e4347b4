import type { Budget } from "../../budget.ts";
import type { Task } from "../../chart/chart.ts";
import { ChartParser, STEPS_PER_TEST } from "../../chart/parser.ts";
import { Predictions } from "../../chart/predictions.ts";
import { Shelves } from "../../chart/shelves.ts";
import { NONE } from "../../support/rows.ts";
import type { PredictionTable } from "../../tables/chart.ts";

/**
 * A left-corner chart parser, after LCFlex (Lavie and Rosé, sections 3.4 and 4.2). A rule is begun
 * bottom up, from its first symbol, and only where the prediction table says that an item waiting
 * there could use its category. The task's dots must be anchored on each rule's first symbol.
 */
export class LeftCornerParser extends ChartParser {
  /** The end of the last word that some predicted rule had a use for. */
  reached = 0;
  /** Items by their end and the symbol that they need, with the dot that it would lead to. */
  private readonly waiting: Shelves;
  private readonly predicted: Predictions;

  constructor(task: Task, prediction: PredictionTable, budget: Budget) {
    super(task, budget);
    this.waiting = new Shelves(budget);
    this.predicted = new Predictions(prediction, task.lattice.nodes.length, budget);
    this.predicted.add(task.start, 0);
  }

  /** Whether any of a dot's rules is predicted at a node. */
  isPredicted(dot: number, start: number): boolean {
    const { goals, firstGoal } = this.dots;
    const end = firstGoal[dot + 1]!;
    let at = firstGoal[dot]!;
    while (at < end && !this.predicted.has(goals[at]!, start)) at++;
    this.budget.spend((1 + at - firstGoal[dot]!) * STEPS_PER_TEST);
    return at < end;
  }

  protected override isWanted(rule: number, start: number): boolean {
    return this.predicted.has(this.task.backbone.ruleKind[rule]!, start);
  }

  protected override usePhrase(phrase: number): void {
    const { chart } = this;
    if (chart.startOf(phrase) === chart.end) {
      this.phrases.add(chart.end, chart.symbol(phrase), phrase);
    }
    this.complete(phrase);
    this.project(phrase);
  }

  protected override useItem(item: number): void {
    const dot = this.chart.dot(item);
    const start = this.chart.startOf(item);
    this.finishRules(item);
    let move = this.nextMoveRight(dot, this.dots.firstRight[dot]!);
    for (; move !== NONE; move = this.nextMoveRight(dot, move + 1)) {
      if (start === this.chart.end || this.isPredicted(move, start)) this.predict(item, move);
    }
  }

  /** Complete: from [A -> α . X β, i, k] and [X, k, j], deduce [A -> α X . β, i, j]. */
  private complete(phrase: number): void {
    const { chart, waiting } = this;
    const middle = chart.startOf(phrase);
    for (let at = waiting.first(middle, chart.symbol(phrase)); at !== NONE; at = waiting.next(at)) {
      const item = waiting.entry(at);
      // An item of no width began to wait before the predictions at its node were known.
      const isUnchecked = chart.startOf(item) === middle && middle < chart.end;
      if (isUnchecked && !this.isPredicted(waiting.dot(at), middle)) continue;
      this.take(item, waiting.dot(at), phrase);
    }
  }

  /** Project: from [X, i, j], deduce [A -> X . β, i, j] if A is predicted at i. */
  private project(phrase: number): void {
    const symbol = this.chart.symbol(phrase);
    const start = this.chart.startOf(phrase);
    for (let dot = this.firstAnchored(symbol); this.dots.isAnchored(dot, symbol); dot++) {
      if (start === this.chart.end || this.isPredicted(dot, start)) this.take(NONE, dot, phrase);
    }
  }

  /** Predict: from [A -> α . X β, i, j], deduce that X and its left corners may begin at j. */
  private predict(item: number, move: number): void {
    const { chart, phrases } = this;
    const symbol = this.dots.symbol[move]!;
    this.waiting.add(chart.end, symbol, item, move);
    if (symbol >= this.task.backbone.categories) return;
    const kind = this.dots.kind[move]!;
    // The table looks through empty phrases, so an item of no width predicts nothing new.
    if (chart.startOf(item) < chart.end) this.predicted.add(kind, chart.end);
    if (this.task.table.nullable[kind] === 0) return;
    for (let at = phrases.first(chart.end, symbol); at !== NONE; at = phrases.next(at)) {
      this.moveRight(item, move, phrases.entry(at));
    }
  }

  private take(item: number, dot: number, phrase: number): void {
    if (this.dots.symbol[dot]! >= this.task.backbone.categories) this.reached = this.chart.end;
    this.moveRight(item, dot, phrase);
  }
}
