import type { Budget } from "../../budget.ts";
import type { Task } from "../../chart/chart.ts";
import { ChartParser } from "../../chart/parser.ts";
import { Shelves } from "../../chart/shelves.ts";
import { NONE } from "../../support/rows.ts";
import type { LeftContext } from "./left-context.ts";

const STEPS_PER_MISS = 0.2;

/**
 * The head-driven parser with dependent dot moves (Horák, Kadlec and Smrž, section 3.1). A rule is
 * begun at its head, and its left dot stays there until its right dot has reached the end, so each
 * item is built in one way. The task's dots, anchored on the heads, allow no other order.
 *
 * The numbers below are those of the paper's iteration phase. A word is a phrase here, so steps 4
 * and 5 are cases of 2 and 3, and the initialisation phase is `scan` followed by step 6.
 */
export class HeadParser extends ChartParser {
  /** Items by their end and the symbol that they need on their right. */
  private readonly waitingRight: Shelves;
  /** Items of no width, by the symbol that they need on their left, which is yet to be built. */
  private readonly waitingLeft: Shelves;

  /** With no `context` it is the paper's parser, and finds every phrase in the text. */
  constructor(
    task: Task,
    budget: Budget,
    private readonly context?: LeftContext,
  ) {
    super(task, budget);
    this.waitingRight = new Shelves(budget);
    this.waitingLeft = new Shelves(budget);
  }

  protected override isWanted(rule: number, start: number): boolean {
    return this.context?.allows(this.task.backbone.ruleKind[rule]!, start) ?? true;
  }

  protected override usePhrase(phrase: number): void {
    const symbol = this.chart.symbol(phrase);
    if (this.phrases.add(this.chart.end, symbol, phrase)) this.context?.add(symbol, this.chart.end);
    this.serveWaiting(phrase);
    this.beginRules(phrase);
  }

  protected override useItem(item: number): void {
    this.finishRules(item);
    this.growRight(item);
    this.growLeft(item);
  }

  /** Step 1: a new phrase moves the dots of the items beside it. */
  private serveWaiting(phrase: number): void {
    const { chart, waitingRight: right, waitingLeft: left } = this;
    const symbol = chart.symbol(phrase);
    for (let at = right.first(chart.startOf(phrase), symbol); at !== NONE; at = right.next(at)) {
      this.moveRight(right.entry(at), right.dot(at), phrase);
    }
    for (let at = left.first(chart.end, symbol); at !== NONE; at = left.next(at)) {
      this.moveLeft(left.entry(at), left.dot(at), phrase);
    }
  }

  /** Step 2: from [B -> β . γ . A δ, i, j] and [A, j, k], deduce [B -> β . γ A . δ, i, k]. */
  private growRight(item: number): void {
    const { chart, dots, phrases } = this;
    const dot = chart.dot(item);
    let move = this.nextMoveRight(dot, dots.firstRight[dot]!);
    for (; move !== NONE; move = this.nextMoveRight(dot, move + 1)) {
      const symbol = dots.symbol[move]!;
      this.waitingRight.add(chart.end, symbol, item, move);
      if (this.task.table.nullable[symbol] !== 1) continue;
      for (let at = phrases.first(chart.end, symbol); at !== NONE; at = phrases.next(at)) {
        const phrase = phrases.entry(at);
        if (chart.startOf(phrase) === chart.end) this.moveRight(item, move, phrase);
        else this.budget.spend(STEPS_PER_MISS);
      }
    }
  }

  /** Step 3: from [B -> β A . γ ., k, l] and [A, j, k], deduce [B -> β . A γ ., j, l]. */
  private growLeft(item: number): void {
    const { chart, dots, phrases } = this;
    const dot = chart.dot(item);
    const start = chart.startOf(item);
    for (let move = dots.firstLeft[dot]!; move < dots.endOfMoves(dot); move++) {
      const symbol = dots.symbol[move]!;
      if (start === chart.end) this.waitingLeft.add(start, symbol, item, move);
      for (let at = phrases.first(start, symbol); at !== NONE; at = phrases.next(at)) {
        this.moveLeft(item, move, phrases.entry(at));
      }
    }
  }

  /** Step 6: from [A, i, j], deduce [B -> β . A . γ, i, j] for each rule that A heads. */
  private beginRules(phrase: number): void {
    const symbol = this.chart.symbol(phrase);
    for (let dot = this.firstAnchored(symbol); this.dots.isAnchored(dot, symbol); dot++) {
      this.moveRight(NONE, dot, phrase);
    }
  }
}
