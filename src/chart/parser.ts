import type { Budget } from "../budget.ts";
import type { Forest } from "../forest/forest.ts";
import { Stepwise } from "../forest/stepwise.ts";
import { NONE } from "../support/rows.ts";
import { CellBeam } from "./cell-beam.ts";
import { Chart, type Task } from "./chart.ts";
import { type Dots, ROOT } from "./dots.ts";
import { Lookahead } from "./lookahead.ts";
import { Shelves } from "./shelves.ts";

/** What it costs to try one move, rule or category against a table. */
export const STEPS_PER_TEST = 0.15;
const STEPS_PER_NODE = 4;

/**
 * What the engines that find all parses have in common. They go through the lattice left to right,
 * and deduce everything that ends at one node before they go on to the next (Lavie and Rosé, section
 * 3.4). An engine says what follows from a new item and from a new phrase; a word counts as a phrase.
 *
 * Entries of no width come first at each node, before anything is known that could filter them.
 */
export abstract class ChartParser extends Stepwise {
  readonly chart: Chart;
  protected readonly dots: Dots;
  /** Phrases that have been used, by their end and symbol. */
  protected readonly phrases: Shelves;
  private readonly lookahead: Lookahead;
  private readonly arrivals: Shelves;
  private readonly beam: CellBeam | undefined;
  /** For each dot, the last node at which `canGoOn` was asked, plus 1; negated if it could not. */
  private readonly verdicts: Int32Array;

  constructor(
    protected readonly task: Task,
    protected readonly budget: Budget,
  ) {
    super();
    const { table, lattice, backbone, beam, isOpen = () => false } = task;
    this.dots = task.dots;
    this.chart = new Chart(task, budget);
    this.lookahead = new Lookahead(table, lattice, isOpen, budget);
    this.phrases = new Shelves(budget);
    this.arrivals = new Shelves(budget);
    this.beam = beam && new CellBeam(beam, this.chart, backbone.categories, budget);
    this.verdicts = budget.ints(this.dots.count);
    lattice.edges.forEach(({ to }, edge) => this.arrivals.add(to, 0, edge));
  }

  get forest(): Forest {
    return this.chart.forest;
  }

  get items(): number {
    return this.chart.size;
  }

  get pruned(): boolean {
    return this.beam?.pruned ?? false;
  }

  /** Deduces everything that ends at the next lattice node. */
  protected override advance(): number {
    const { chart } = this;
    this.budget.spend(STEPS_PER_NODE);
    chart.end++;
    this.scan();
    for (let entry = chart.take(); entry !== NONE; entry = chart.take()) {
      if (chart.isItem(entry)) {
        this.useItem(entry);
        continue;
      }
      if (chart.symbol(entry) < this.task.backbone.categories) this.beam?.reach(entry);
      if (chart.use(entry)) this.usePhrase(entry);
    }
    this.leaveNode();
    return chart.end === this.task.lattice.end ? Infinity : 0;
  }

  protected abstract useItem(item: number): void;

  protected abstract usePhrase(phrase: number): void;

  /** Whether what lies to the left of a node has a use for this rule's phrase. */
  protected abstract isWanted(rule: number, start: number): boolean;

  /** Called when nothing more can end at the current node. */
  protected leaveNode(): void {}

  /** Moves an item's dot over the phrase to its right. With no item, begins a rule. */
  protected moveRight(item: number, dot: number, phrase: number): void {
    if (item === NONE) this.move(item, dot, phrase, phrase, NONE);
    else this.move(item, dot, phrase, item, phrase);
  }

  protected moveLeft(item: number, dot: number, phrase: number): void {
    this.move(item, dot, phrase, phrase, item);
  }

  /** Finish: from an item over [i, j] that has read all of A -> α, deduce [A, i, j]. */
  protected finishRules(item: number): void {
    const { chart, dots } = this;
    const dot = chart.dot(item);
    for (let at = dots.firstRule[dot]!; at < dots.finishedEnd[dot]!; at++) {
      const rule = dots.rules[at]!;
      if (!this.isUseful(rule, chart.startOf(item))) continue;
      chart.addPhrase(rule, chart.features(item), item, NONE);
    }
  }

  /** `Dots.firstAnchored`, paid for. */
  protected firstAnchored(symbol: number): number {
    this.budget.spend(1);
    return this.dots.firstAnchored(symbol);
  }

  /** The first of a dot's moves to the right, from `move` on, that the next word allows, or NONE. */
  protected nextMoveRight(dot: number, move: number): number {
    const { dots, lookahead } = this;
    const { backbone, lattice, isOpen } = this.task;
    const { categories } = backbone;
    const node = this.chart.end;
    const end = dots.firstLeft[dot]!;
    const first = move;
    while (move < end && dots.symbol[move]! < categories) {
      if (lookahead.canBegin(dots.kind[move]!, node)) break;
      move++;
    }
    this.budget.spend((1 + move - first) * STEPS_PER_TEST);
    if (move === end) return NONE;
    if (dots.symbol[move]! < categories || isOpen?.(node) === true) return move;
    for (let edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
      const symbol = categories + lattice.edges[edge]!.terminal;
      const found = dots.seek(move, end, symbol);
      this.budget.spend(2 * STEPS_PER_TEST);
      if (found < end && dots.symbol[found] === symbol) return found;
    }
    return NONE;
  }

  /** Whether the next word lets an item with this dot end at the current node. */
  protected canGoOn(dot: number): boolean {
    const stamp = this.chart.end + 1;
    if (Math.abs(this.verdicts[dot]!) !== stamp) {
      const possible = this.canEnd(dot) || this.nextMoveRight(dot, this.dots.firstRight[dot]!) >= 0;
      this.verdicts[dot] = possible ? stamp : -stamp;
    }
    return this.verdicts[dot] === stamp;
  }

  /** Whether some rule has read up to its right end at this dot, and may end at this node. */
  private canEnd(dot: number): boolean {
    const { dots, lookahead } = this;
    const node = this.chart.end;
    for (let at = dots.firstRule[dot]!; at < dots.finishedEnd[dot]!; at++) {
      this.budget.spend(STEPS_PER_TEST);
      if (lookahead.canEnd(this.task.backbone.ruleKind[dots.rules[at]!]!, node)) return true;
    }
    const end = dots.firstGoal[dots.endOfMoves(dot)]!;
    for (let at = dots.firstGoal[dots.firstLeft[dot]!]!; at < end; at++) {
      this.budget.spend(STEPS_PER_TEST);
      if (lookahead.canEnd(dots.goals[at]!, node)) return true;
    }
    return false;
  }

  private isUseful(rule: number, start: number): boolean {
    const kind = this.task.backbone.ruleKind[rule]!;
    const { end } = this.chart;
    this.budget.spend(STEPS_PER_TEST);
    return this.lookahead.canEnd(kind, end) && (start === end || this.isWanted(rule, start));
  }

  /** Unification is interleaved here: an item whose features fail is never made. */
  private move(item: number, dot: number, phrase: number, left: number, right: number): void {
    const { chart, dots } = this;
    const check = this.task.features;
    this.budget.spend(STEPS_PER_TEST);
    if (!this.canGoOn(dot)) return;
    const rule = dots.onlyRule(dot);
    if (rule !== NONE && !this.isUseful(rule, chart.startOf(left))) return;
    let features = NONE;
    if (check !== undefined) {
      const position = dots.position[dot]!;
      features = check.advance(
        dots.someRule(dot),
        position,
        chart.features(item),
        chart.features(phrase),
      );
      if (features === NONE) return;
    }
    if (rule === NONE) chart.addItem(dot, features, left, right);
    else chart.addPhrase(rule, features, left, right);
  }

  /** Scan: from a lattice edge t that ends at j, deduce [t, i, j]; from A -> ε, deduce [A, j, j]. */
  private scan(): void {
    const { chart, dots, arrivals } = this;
    for (let at = arrivals.first(chart.end, 0); at !== NONE; at = arrivals.next(at)) {
      chart.addWord(arrivals.entry(at));
    }
    for (let at = 0; at < dots.finishedEnd[ROOT]!; at++) {
      const rule = dots.rules[at]!;
      if (this.isUseful(rule, chart.end)) chart.addPhrase(rule, NONE, NONE, NONE);
    }
  }
}
