import type { Budget } from "../../budget.ts";
import type { Task } from "../../chart/chart.ts";
import { ChartParser, STEPS_PER_TEST } from "../../chart/parser.ts";
import { Shelves, STEPS_PER_LOOKUP } from "../../chart/shelves.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { SlrTable } from "../../tables/slr.ts";
import { REDUCES, REFUSED, StackGraph } from "./stack.ts";

/**
 * A generalized LR parser with interleaved unification (Lavie and Rosé, sections 3.1 and 4.1).
 *
 * A reduction pops one symbol at a time, and an item is a reduction in progress. Reductions that
 * have popped the same symbols down to the same level go on as one, which keeps the work cubic
 * however long the rules are. The task's dots must be anchored on each rule's last symbol.
 */
export class GlrParser extends ChartParser {
  private readonly stack: StackGraph;
  /** Reductions that have popped only empty phrases, by the symbol that they need next. */
  private readonly waiting: Shelves;
  private readonly emptySymbols = new Set<number>();
  /** For a level and a dot: whether a reduction can go on from there to a goto, and by which pops. */
  private readonly explored: Tuples;
  private readonly reachesGoto: Rows;
  private readonly pops: Shelves;

  constructor(task: Task, table: SlrTable, budget: Budget) {
    super(task, budget);
    this.stack = new StackGraph(table, task.start, budget);
    this.waiting = new Shelves(budget);
    this.explored = new Tuples(budget);
    this.reachesGoto = new Rows(1, budget);
    this.pops = new Shelves(budget);
  }

  protected override isWanted(rule: number, start: number): boolean {
    return this.stack.outcome(start, this.task.backbone.category[rule]!) !== REFUSED;
  }

  protected override usePhrase(phrase: number): void {
    const outcome = this.shift(phrase);
    // Rules of one word are not in the table.
    const isWord = this.chart.symbol(phrase) >= this.task.backbone.categories;
    if (outcome === REDUCES || isWord) this.reduce(phrase);
  }

  protected override useItem(item: number): void {
    this.finishRules(item);
    if (this.chart.startOf(item) === this.chart.end) this.popEmpty(item);
    else this.pop(item);
  }

  protected override leaveNode(): void {
    if (this.emptySymbols.size > 0) this.stack.pushEmpty(this.chart.end, this.emptySymbols);
    this.emptySymbols.clear();
  }

  /** Shift, or goto: from [X, i, j] and a vertex (s, i), deduce the vertex (goto(s, X), j). */
  private shift(phrase: number): number {
    const { chart } = this;
    const symbol = chart.symbol(phrase);
    const start = chart.startOf(phrase);
    const isEmpty = start === chart.end;
    if (isEmpty) this.emptySymbols.add(symbol);
    const outcome = isEmpty ? REDUCES : this.stack.push(start, symbol, chart.end);
    if (outcome !== REFUSED) this.phrases.add(chart.end, symbol, phrase);
    return outcome;
  }

  /** Reduce: from [X, i, j], deduce [A -> α . X ε, i, j], where ε is any empty phrases. */
  private reduce(phrase: number): void {
    const { chart, dots, waiting } = this;
    const symbol = chart.symbol(phrase);
    for (let dot = this.firstAnchored(symbol); dots.isAnchored(dot, symbol); dot++) {
      if (this.canGoOn(dot) && this.canPop(dot, phrase)) this.moveRight(NONE, dot, phrase);
    }
    for (let at = waiting.first(chart.end, symbol); at !== NONE; at = waiting.next(at)) {
      const dot = waiting.dot(at);
      if (this.canPop(dot, phrase)) this.moveLeft(waiting.entry(at), dot, phrase);
    }
  }

  /** Pop: from [A -> α X . β, k, j] and [X, i, k], deduce [A -> α . X β, i, j]. */
  private pop(item: number): void {
    const { chart, pops } = this;
    const start = chart.startOf(item);
    for (let at = pops.first(start, chart.dot(item)); at !== NONE; at = pops.next(at)) {
      this.moveLeft(item, pops.dot(at), pops.entry(at));
    }
  }

  /** The same on the current level, whose phrases are not all known yet. */
  private popEmpty(item: number): void {
    const { chart, dots, phrases } = this;
    const dot = chart.dot(item);
    for (let move = dots.firstLeft[dot]!; move < dots.endOfMoves(dot); move++) {
      const symbol = dots.symbol[move]!;
      this.waiting.add(chart.end, symbol, item, move);
      for (let at = phrases.first(chart.end, symbol); at !== NONE; at = phrases.next(at)) {
        if (this.canPop(move, phrases.entry(at))) this.moveLeft(item, move, phrases.entry(at));
      }
    }
  }

  /** Whether popping a phrase, which leads to this dot, is part of some whole reduction. */
  private canPop(dot: number, phrase: number): boolean {
    const { chart, dots } = this;
    const check = this.task.features;
    this.budget.spend(STEPS_PER_TEST);
    if (check?.mayFit(dots.someRule(dot), dots.position[dot]!, chart.features(phrase)) === false) {
      return false;
    }
    const level = chart.startOf(phrase);
    if (level === chart.end) return true;
    const known = this.explored.count;
    const place = this.explored.intern(level, dot, 0, 0);
    this.budget.spend(STEPS_PER_LOOKUP);
    if (place === known) {
      this.reachesGoto.add();
      this.reachesGoto.set(place, 0, this.explore(dot, level) ? 1 : 0);
    }
    return this.reachesGoto.get(place, 0) === 1;
  }

  /** Walks down the stack from a complete level, once for all the reductions that will pass it. */
  private explore(dot: number, level: number): boolean {
    const { dots, phrases } = this;
    let found = false;
    for (let at = dots.firstRule[dot]!; at < dots.finishedEnd[dot]! && !found; at++) {
      found = this.isWanted(dots.rules[at]!, level);
    }
    for (let move = dots.firstLeft[dot]!; move < dots.endOfMoves(dot); move++) {
      for (let at = phrases.first(level, dots.symbol[move]!); at !== NONE; at = phrases.next(at)) {
        if (!this.canPop(move, phrases.entry(at))) continue;
        this.pops.add(level, dot, phrases.entry(at), move);
        found = true;
      }
    }
    return found;
  }
}
