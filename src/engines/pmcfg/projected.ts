/**
 * The top-down search with an estimate made for the sentence: the inside weights of the grammar's
 * context-free projection (`docs/search.md`). Both ends of a goal are fixed. An item's priority is
 * its weight plus the estimate for the rest of its rule, and predicting a field charges only that
 * field's share of the production. For a PCFG the projection is the grammar itself, and the search
 * walks straight to the answer.
 */
import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import { NOTHING, type Projection } from "../../tables/projection.ts";
import type { Rules } from "../../tables/rules.ts";
import { argumentOf, END, fieldOf, operandOf } from "../../tables/symbols.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Deduction } from "./deduction.ts";
import type { InsideChart } from "./inside-chart.ts";

/** The task of an item that has chosen where its next field ends. */
const SPLIT = -2;

const STEPS_PER_RULE = 0.22;
const STEPS_PER_SPLIT = 0.2;
/** What a hasty search forgives an item for each word behind it. */
const REWARD_PER_WORD = 2;

/** About what it takes to walk straight down a chart: more where categories have many productions. */
export function walkSteps({ productionCount, categoryCount }: Rules, lattice: Lattice): number {
  const crowding = Math.min(productionCount / categoryCount, 60);
  return (lattice.words.length + 2) * (85 + 4 * crowding);
}

export class ProjectedSearch extends Deduction {
  private readonly reward: number;

  /**
   * A `hasty` search is the bounded finish. It keeps to productions of one field, where the estimate
   * cannot lead it far astray, and prefers whatever has come furthest.
   */
  constructor(
    rules: Rules,
    private readonly projection: Projection,
    readonly chart: InsideChart,
    lattice: Lattice,
    start: number,
    budget: Budget,
    hasty = false,
  ) {
    super(rules, lattice, budget);
    this.hasty = hasty;
    this.reward = hasty ? REWARD_PER_WORD : 0;
    if (!hasty) this.bound = chart.weight(projection.symbol(start, 0), 0, lattice.end);
    this.initialPredict(start, 0, lattice.end, 0);
  }

  protected predictCategory(goal: number, category: number): void {
    const { rules, goals, lattice } = this;
    const lexical = rules.firstLexical(category);
    this.predictPhrases(goal, category, rules.firstProduction(category), lexical);
    if (lexical === rules.firstProduction(category + 1)) return;
    const start = goals.start(goal);
    if (start === goals.end(goal)) return this.predictWords(goal, category, rules.terminalCount);
    let previous = NONE;
    for (let edge = lattice.firstEdge(start); edge < lattice.firstEdge(start + 1); edge++) {
      const { terminal } = lattice.edges[edge]!;
      if (terminal !== previous) this.predictWords(goal, category, terminal);
      previous = terminal;
    }
  }

  /** Most of the search's time goes here, and most rules cannot span the goal at all. */
  private predictPhrases(goal: number, category: number, first: number, last: number): void {
    const { goals, chart } = this;
    const { heads, rests } = this.projection;
    const start = goals.start(goal);
    const end = goals.end(goal);
    const offset = this.rule(first, category, goals.field(goal)) - first;
    this.budget.spend((last - first) * STEPS_PER_RULE);
    for (let production = first; production < last; production++) {
      const rule = production + offset;
      const head = heads[rule]!;
      if (head !== NOTHING && !chart.mayPair(head, rests[rule]!, start, end)) continue;
      if (this.hasty && !this.isContinuous(production)) continue;
      this.offerRule(goal, production, rule, NONE, goals.outside(goal));
    }
  }

  private predictWords(goal: number, category: number, terminal: number): void {
    const { rules, goals } = this;
    const field = goals.field(goal);
    this.budget.spend(1);
    const end = rules.firstEntry(terminal, category, field + 1);
    for (let entry = rules.firstEntry(terminal, category, field); entry < end; entry++) {
      this.begin(goal, rules.entryProduction(entry), NONE, goals.outside(goal));
    }
  }

  private isContinuous(production: number): boolean {
    const { rules } = this;
    for (let argument = rules.arity(production) - 1; argument >= 0; argument--) {
      if (rules.fieldCount(rules.argument(production, argument)) > 1) return false;
    }
    return true;
  }

  private rule(production: number, category: number, field: number): number {
    const first = this.rules.firstProduction(category);
    const count = this.rules.firstProduction(category + 1) - first;
    return this.projection.firstRule(category) + field * count + production - first;
  }

  protected begin(goal: number, binding: number, left: number, weight: number): void {
    const production = this.bindings.production(binding);
    const rule = this.rule(production, this.rules.categoryOf(production), this.goals.field(goal));
    this.budget.spend(STEPS_PER_RULE);
    this.offerRule(goal, binding, rule, left, weight);
  }

  private offerRule(goal: number, binding: number, rule: number, left: number, base: number): void {
    const { goals, projection } = this;
    const start = goals.start(goal);
    const end = goals.end(goal);
    const head = projection.heads[rule]!;
    const rest = projection.rests[rule]!;
    const estimate =
      head === NOTHING
        ? this.wordFirstWeight(this.firstDot(goal, binding), rest, start, end)
        : this.chart.pairWeight(head, rest, start, end);
    if (estimate === Infinity) return;
    const weight = base + projection.shares[rule]!;
    const priority = weight + estimate - this.reward * start;
    const dot = this.firstDot(goal, binding);
    this.propose(priority, goal, binding, dot, start, left, NONE, NONE, rest, weight);
  }

  private firstDot(goal: number, binding: number): number {
    return this.rules.field(this.bindings.production(binding), this.goals.field(goal));
  }

  /** The estimate for a rule that is empty or begins with a terminal. */
  private wordFirstWeight(dot: number, rest: number, start: number, end: number): number {
    const { lattice } = this;
    const symbol = this.rules.symbols[dot]!;
    if (symbol === END) return start === end ? 0 : Infinity;
    const terminal = operandOf(symbol);
    let best = Infinity;
    for (let at = lattice.findEdge(start, terminal); at < lattice.firstEdge(start + 1); at++) {
      const edge = lattice.edges[at]!;
      if (edge.terminal !== terminal) break;
      this.budget.spend(STEPS_PER_SPLIT);
      if (edge.to <= end)
        best = Math.min(best, edge.weight + this.chart.weight(rest, edge.to, end));
    }
    return best;
  }

  /** An item has one successor for each place where its next field could end. */
  protected seek(item: number, symbol: number): void {
    const { active, chart } = this;
    const start = active.position(item);
    const end = this.goals.end(active.goal(item));
    const rest = active.rest(item);
    const production = this.bindings.production(active.binding(item));
    const category = this.rules.argument(production, argumentOf(symbol));
    const head = this.projection.symbol(category, fieldOf(symbol));
    const first = Math.max(start, end - chart.longest(rest));
    const last = Math.min(end, start + chart.longest(head));
    this.budget.spend(Math.max(0, last - first + 1) * STEPS_PER_SPLIT);
    for (let split = first; split <= last; split++) {
      const outside = active.weight(item) + chart.weight(rest, split, end);
      const priority = outside + chart.weight(head, start, split) - this.reward * start;
      if (priority === Infinity || this.crosses(start, split)) continue;
      // With one place to end, the successor is as light as the item, so it need not queue.
      if (first === last) this.resume(SPLIT, item, split, outside);
      else this.defer(priority, SPLIT, item, split, start, outside);
    }
  }

  protected resume(_kind: number, item: number, split: number, outside: number): void {
    const { active, bindings, rules } = this;
    const symbol = rules.symbols[active.dot(item)]!;
    const binding = active.binding(item);
    const phrase = bindings.lookUp(binding, argumentOf(symbol));
    const source =
      phrase === NONE ? rules.argument(bindings.production(binding), argumentOf(symbol)) : ~phrase;
    this.predict(item, source, fieldOf(symbol), split, outside);
  }

  protected read(item: number, symbol: number): void {
    this.scan(item, symbol);
  }

  protected advance(
    item: number,
    binding: number,
    position: number,
    right: number,
    slot: number,
    weight: number,
  ): void {
    const { active } = this;
    const goal = active.goal(item);
    const end = this.goals.end(goal);
    const remaining = active.rest(item);
    const estimate = position > end ? Infinity : this.chart.weight(remaining, position, end);
    if (estimate === Infinity) return;
    const priority = weight + estimate - this.reward * position;
    const dot = active.dot(item) + 1;
    const rest = this.projection.tails[remaining]!;
    this.propose(
      priority,
      goal,
      binding,
      dot,
      position,
      active.node(item),
      right,
      slot,
      rest,
      weight,
    );
  }

  protected mayBeFinal(category: number, reads: number): boolean {
    return reads === this.rules.fieldCount(category);
  }
}
