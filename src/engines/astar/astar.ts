/**
 * Bottom-up A* parsing of a context-free grammar (Klein and Manning 2003; Skórzewski, section II).
 * An item, the paper's edge, is a symbol between two lattice nodes. Its priority is its best weight
 * so far plus an estimate of the rest of the parse. Weights are never below zero and the estimate
 * is consistent, so an item has its best weight when it leaves the agenda, and leaves it once.
 */
import type { Budget } from "../../budget.ts";
import { Forest, leaf } from "../../forest/forest.ts";
import { Stepwise } from "../../forest/stepwise.ts";
import { Agenda } from "../../support/agenda.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { BinaryRules } from "../../tables/binary-rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Estimate } from "./estimate.ts";

const STEPS_PER_POP = 3;
const STEPS_PER_PAIR = 0.06;
const STEPS_PER_DEDUCTION = 1;
const STEPS_PER_ITEM = 2;
const STEPS_PER_BRACKET = 0.2;

const SYMBOL = 0;
const START = 1;
const END = 2;

const NODE = 0;
const FINISHED = 1;
/** The item finished before this one with the same symbol and start, or symbol and end. */
const SAME_START = 2;
const SAME_END = 3;

export class AStarSearch extends Stepwise {
  readonly forest: Forest;
  items = 0;

  private readonly keys: Tuples;
  /** A row for each of `keys`, with the item's best weight so far. */
  private readonly chart: Rows;
  private readonly agenda: Agenda;
  /** By lattice node and symbol, the last item finished that starts there, or ends there. */
  private readonly startingAt: Int32Array;
  private readonly endingAt: Int32Array;

  /** Symbols from `categoryCount` on are only runs of some phrase's children. */
  constructor(
    private readonly rules: BinaryRules,
    private readonly categoryCount: number,
    private readonly estimate: Estimate,
    private readonly lattice: Lattice,
    private readonly goal: number,
    private readonly budget: Budget,
  ) {
    super();
    this.forest = new Forest(budget);
    this.keys = new Tuples(budget);
    this.chart = new Rows(4, budget);
    this.agenda = new Agenda(budget);
    this.startingAt = budget.ints(lattice.nodes.length * rules.symbolCount, NONE);
    this.endingAt = budget.ints(this.startingAt.length, NONE);
    this.scan();
    this.bound = this.agenda.least;
  }

  protected override advance(): number {
    this.budget.spend(STEPS_PER_POP);
    const item = this.agenda.pop();
    // An item whose weight fell while it waited is on the agenda more than once.
    if (this.chart.get(item, FINISHED) === 0) this.finish(item);
    return this.agenda.least;
  }

  /** From a lattice edge t and A -> t, deduce A over that edge; from A -> ε, A at every node. */
  private scan(): void {
    const { rules, lattice } = this;
    this.budget.spend(lattice.edges.length + lattice.nodes.length);
    lattice.edges.forEach(({ from, to, terminal, weight }, edge) => {
      this.apply(rules.lexicalBody(terminal), from, to, NONE, leaf(edge), weight, weight);
    });
    for (let node = 0; node <= lattice.end; node++) {
      this.apply(rules.emptyBody, node, node, NONE, NONE, 0, 0);
    }
  }

  private finish(item: number): void {
    const { keys, chart, rules, startingAt, endingAt } = this;
    const symbol = keys.get(item, SYMBOL);
    const start = keys.get(item, START);
    const end = keys.get(item, END);
    this.items++;
    chart.set(item, FINISHED, 1);
    const isGoal = symbol === this.goal && start === 0 && end === this.lattice.end;
    if (isGoal) this.forest.accept(chart.get(item, NODE));
    this.project(item, symbol, start, end);
    // An empty item is its own neighbour. Filing it in this order lets it meet itself just once.
    chart.set(item, SAME_START, startingAt[start * rules.symbolCount + symbol]!);
    startingAt[start * rules.symbolCount + symbol] = item;
    this.combineAsLeft(item, symbol, start, end);
    this.combineAsRight(item, symbol, start, end);
    chart.set(item, SAME_END, endingAt[end * rules.symbolCount + symbol]!);
    endingAt[end * rules.symbolCount + symbol] = item;
  }

  /** From [B, i, j] and A -> B, deduce [A, i, j]. */
  private project(item: number, symbol: number, start: number, end: number): void {
    const { chart, rules } = this;
    const node = chart.get(item, NODE);
    this.apply(rules.unaryBody(symbol), start, end, NONE, node, chart.weight(item), 0);
  }

  /** From [B, i, j], a finished [C, j, k] and A -> B C, deduce [A, i, k]. */
  private combineAsLeft(left: number, symbol: number, start: number, end: number): void {
    const { chart, keys, startingAt } = this;
    const { pairStart, rights, symbolCount } = this.rules;
    const last = pairStart[symbol + 1]!;
    this.budget.spend((last - pairStart[symbol]!) * STEPS_PER_PAIR);
    for (let pair = pairStart[symbol]!; pair < last; pair++) {
      let right = startingAt[end * symbolCount + rights[pair]!]!;
      for (; right !== NONE; right = chart.get(right, SAME_START)) {
        this.combine(pair, left, right, start, keys.get(right, END));
      }
    }
  }

  /** From [C, j, k], a finished [B, i, j] and A -> B C, deduce [A, i, k]. */
  private combineAsRight(right: number, symbol: number, start: number, end: number): void {
    const { chart, keys, endingAt } = this;
    const { byRight, lefts, symbolCount } = this.rules;
    const last = byRight.end(symbol);
    this.budget.spend((last - byRight.begin(symbol)) * STEPS_PER_PAIR);
    for (let at = byRight.begin(symbol); at < last; at++) {
      const pair = byRight.values[at]!;
      let left = endingAt[start * symbolCount + lefts[pair]!]!;
      for (; left !== NONE; left = chart.get(left, SAME_END)) {
        this.combine(pair, left, right, keys.get(left, START), end);
      }
    }
  }

  private combine(pair: number, left: number, right: number, start: number, end: number): void {
    const { chart } = this;
    const weight = chart.weight(left) + chart.weight(right);
    this.apply(pair, start, end, chart.get(left, NODE), chart.get(right, NODE), weight, 0);
  }

  /**
   * Applies the rules with one body, whose tails weigh `inside`, of which `ofWord` is a lattice
   * edge's. Every deduction goes into the forest, but only a better one goes on the agenda.
   */
  private apply(
    body: number,
    start: number,
    end: number,
    left: number,
    right: number,
    inside: number,
    ofWord: number,
  ): void {
    const { chart, keys, forest } = this;
    const { ruleStart, parents, weights, productions } = this.rules;
    const last = ruleStart[body + 1]!;
    this.budget.spend((last - ruleStart[body]!) * STEPS_PER_DEDUCTION);
    for (let rule = ruleStart[body]!; rule < last; rule++) {
      const parent = parents[rule]!;
      const weight = inside + weights[rule]!;
      let item = keys.find(parent, start, end, 0);
      if (item === NONE) item = this.discover(parent, start, end, weight);
      else if (weight < chart.weight(item)) this.improve(item, parent, start, end, weight);
      if (item === NONE) continue;
      const own = weights[rule]! + ofWord;
      forest.addEdge(chart.get(item, NODE), left, right, own, productions[rule]);
    }
  }

  /** Makes a new item and puts it on the agenda. NONE if no parse could hold it. */
  private discover(symbol: number, start: number, end: number, weight: number): number {
    const { chart, forest, lattice, budget } = this;
    const outside = this.estimate.outside(symbol, start, end);
    if (outside === Infinity) return NONE;
    budget.spend(STEPS_PER_ITEM + lattice.brackets.length * STEPS_PER_BRACKET);
    const isPhrase = symbol < this.categoryCount;
    if (isPhrase && lattice.crosses(start, end)) return NONE;
    const item = chart.add(weight);
    this.keys.intern(symbol, start, end, 0);
    chart.set(item, NODE, isPhrase ? forest.addPhrase(symbol, start, end) : forest.addPartial());
    chart.set(item, FINISHED, 0);
    this.agenda.push(weight + outside, item);
    return item;
  }

  private improve(item: number, symbol: number, start: number, end: number, weight: number): void {
    // Only rounding can improve on a finished item, and the forest has that derivation anyway.
    if (this.chart.get(item, FINISHED) === 1) return;
    this.budget.spend(STEPS_PER_DEDUCTION);
    this.chart.setWeight(item, weight);
    this.agenda.push(weight + this.estimate.outside(symbol, start, end), item);
  }
}
