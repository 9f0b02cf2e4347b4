/**
 * The top-down search with an estimate made for the sentence: the inside weights of the grammar's
 * context-free projection (`docs/internals/pmcfg.md`). Both ends of a goal are fixed. An item's priority is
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
/** The task of a goal whose heavier rules have not been proposed yet. */
const NEXT_BAND = -3;
/** A goal's first band has the rules within this of its best. Each later one reaches three times as far. */
const BAND = 2;

const TIE = 1e-11;
const STEPS_PER_RULE = 0.22;
const STEPS_PER_SPLIT = 0.2;
/** Past the best parse, tasks are spread over the whole chart, and miss the cache. */
const STEPS_PER_LATE_TASK = 2;
/** What an item is forgiven for each word behind it. Gaps make too much eagerness costly. */
const REWARD_IN_WALK = 2;
const REWARD_IN_HASTE = 1;

/** About what it takes to walk straight down a chart: more with many productions and many splits. */
export function walkSteps(rules: Rules, { phrasalRules }: Projection, lattice: Lattice): number {
  const crowding = Math.min(phrasalRules / rules.categoryCount, 60);
  return (lattice.words.length + 2) * (80 + crowding * (1 + Math.min(lattice.end, 60) / 40));
}

export class ProjectedSearch extends Deduction {
  private reward: number;

  /**
   * A `walking` search is the bounded finish. It keeps to productions of one field, where the estimate
   * cannot lead it far astray, and prefers whatever has come furthest.
   */
  constructor(
    rules: Rules,
    private readonly projection: Projection,
    readonly chart: InsideChart,
    lattice: Lattice,
    start: number,
    budget: Budget,
    private readonly walking = false,
  ) {
    super(rules, lattice, budget);
    this.hasty = walking;
    this.reward = walking ? REWARD_IN_WALK : 0;
    if (!walking) this.bound = chart.weight(projection.symbol(start, 0), 0, lattice.end);
    this.initialPredict(start, 0, lattice.end, 0);
  }

  override step(): boolean {
    if (this.forest.hasParse) this.budget.spend(STEPS_PER_LATE_TASK);
    return super.step();
  }

  /** Gives up the proof, and from now on prefers whatever has come furthest. */
  hurry(): void {
    this.chart.open();
    this.hasty = true;
    this.reward = REWARD_IN_HASTE;
    this.reorder((_, position, before) => before - REWARD_IN_HASTE * position);
  }

  protected predictCategory(goal: number, category: number): void {
    const { rules, goals, lattice } = this;
    const lexical = rules.firstLexical(category);
    if (lexical > rules.firstProduction(category)) this.predictPhrases(goal, 0);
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

  /**
   * PREDICT proposes a band of a goal's phrasal rules, from the weight `low` up, and puts the rest off.
   * Most rules cannot span the goal at all, and most others are too heavy ever to be taken.
   */
  private predictPhrases(goal: number, low: number): void {
    const { rules, goals, chart, projection } = this;
    const category = goals.source(goal);
    const start = goals.start(goal);
    const end = goals.end(goal);
    const first = rules.firstProduction(category);
    const firstRule = this.rule(first, category, goals.field(goal));
    const lastRule = firstRule + rules.firstLexical(category) - first;
    const best = chart.weight(projection.symbol(category, goals.field(goal)), start, end);
    const high = best + BAND + 2 * Math.max(0, low - best);
    const limit = Math.min(lastRule, projection.phrasalRules);
    const count = chart.findBand(firstRule, limit, start, end, low, high);
    const above = chart.aboveBand();
    const outside = goals.outside(goal);
    for (let index = 0; index < count; index++) {
      const rule = chart.found(index);
      const production = first + rule - firstRule;
      if (this.walking && !this.isContinuous(production)) continue;
      if (projection.heads[rule] === NOTHING) this.begin(goal, production, NONE, outside);
      else this.proposeRule(goal, production, rule, NONE, outside, chart.firstWeight(index));
    }
    if (above === Infinity) return;
    this.defer(outside + above - this.reward * start, NEXT_BAND, goal, NONE, start, above);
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
    const { rules, projection } = this;
    const lexical = rules.firstLexical(category);
    if (production >= lexical) {
      const count = rules.firstProduction(category + 1) - lexical;
      return projection.firstLexical(category) + field * count + production - lexical;
    }
    const first = rules.firstProduction(category);
    return projection.firstPhrasal(category) + field * (lexical - first) + production - first;
  }

  protected begin(goal: number, binding: number, left: number, weight: number): void {
    const { goals, projection } = this;
    const production = this.bindings.production(binding);
    const rule = this.rule(production, this.rules.categoryOf(production), goals.field(goal));
    const head = projection.heads[rule]!;
    this.budget.spend(STEPS_PER_RULE);
    const estimate =
      head === NOTHING
        ? this.wordWeight(this.firstDot(goal, binding), goals.start(goal), goals.end(goal))
        : this.chart.pairWeight(head, projection.rests[rule]!, goals.start(goal), goals.end(goal));
    if (estimate < Infinity) this.proposeRule(goal, binding, rule, left, weight, estimate);
  }

  private proposeRule(
    goal: number,
    binding: number,
    rule: number,
    left: number,
    base: number,
    estimate: number,
  ): void {
    const { projection } = this;
    const start = this.goals.start(goal);
    const weight = base + projection.shares[rule]!;
    const priority = weight + estimate - this.reward * start;
    const dot = this.firstDot(goal, binding);
    const rest = projection.rests[rule]!;
    this.propose(priority, goal, binding, dot, start, left, NONE, NONE, rest, weight);
  }

  private firstDot(goal: number, binding: number): number {
    return this.rules.field(this.bindings.production(binding), this.goals.field(goal));
  }

  /** The weight over a span of a rule that is empty or one terminal. */
  private wordWeight(dot: number, start: number, end: number): number {
    const { lattice } = this;
    const symbol = this.rules.symbols[dot]!;
    if (symbol === END) return start === end ? 0 : Infinity;
    const terminal = operandOf(symbol);
    let best = Infinity;
    for (let at = lattice.findEdge(start, terminal); at < lattice.firstEdge(start + 1); at++) {
      const edge = lattice.edges[at]!;
      if (edge.terminal !== terminal) break;
      this.budget.spend(STEPS_PER_SPLIT);
      if (edge.to === end) best = Math.min(best, edge.weight);
    }
    return best;
  }

  /** SPLIT, which the paper does not have: an item has one successor for each end of its next field. */
  protected seek(item: number, symbol: number): void {
    const { active, chart } = this;
    const start = active.position(item);
    const end = this.goals.end(active.goal(item));
    const rest = active.rest(item);
    const production = this.bindings.production(active.binding(item));
    const category = this.rules.argument(production, argumentOf(symbol));
    const head = this.projection.symbol(category, fieldOf(symbol));
    this.budget.spend(STEPS_PER_SPLIT);
    const count = chart.findSplits(head, rest, start, end);
    for (let index = 0; index < count; index++) {
      const split = chart.found(index);
      if (this.crosses(start, split)) continue;
      const outside = active.weight(item) + chart.secondWeight(index);
      const priority = outside + chart.firstWeight(index) - this.reward * start;
      // An only successor that is as light as the item need not queue.
      const isNext = count === 1 && (this.hasty || priority <= this.bound + TIE);
      if (isNext) this.predictField(item, split, outside);
      else this.defer(priority, SPLIT, item, split, start, outside);
    }
  }

  protected resume(kind: number, subject: number, split: number, weight: number): void {
    if (kind === NEXT_BAND) this.predictPhrases(subject, weight);
    else this.predictField(subject, split, weight);
  }

  private predictField(item: number, split: number, outside: number): void {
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
