/**
 * The search of Angelov and Ljunglöf 2014: left to right, with the least weight of
 * each category as the estimate for what has not been read (section 5), and the heuristic factor
 * of section 6. It runs any PMCFG, and knows after each word what may come next.
 */
import type { Budget } from "../../budget.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Expectation } from "../../forest/prefixes.ts";
import { NONE } from "../../support/rows.ts";
import type { Rules } from "../../tables/rules.ts";
import {
  argumentOf,
  fieldOf,
  FORK,
  JOINT,
  JUMP,
  kindOfSymbol,
  operandOf,
  TERMINAL,
} from "../../tables/symbols.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Copies } from "./copies.ts";
import { cutShort } from "./cut-short.ts";
import { Deduction } from "./deduction.ts";
import type { Filter } from "./filter.ts";

/** Tasks: a goal's next production, an item that must first pay for an unsure argument, a move. */
const NEXT_PRODUCTION = -2;
const CHARGED = -3;
const MOVE = -4;

const STEPS_PER_LOOK_UP = 0.6;
/** With so weak an estimate the agenda grows long, and each level of its heap takes time. */
const STEPS_PER_LEVEL = 0.15;

export class IncrementalSearch extends Deduction {
  /** The furthest node that any item has reached. */
  furthest = 0;
  /** The wanted terminals that items have come to, in the order in which they did. */
  readonly expectations: Expectation[] = [];
  private readonly expected = new Set<number>();
  /** The weight of the first item to reach each node: the sum of the paper's increments. */
  private readonly arrivals: Float64Array;
  private readonly copies: Copies;
  private factor = 0;

  constructor(
    rules: Rules,
    private readonly filter: Filter,
    lattice: Lattice,
    start: number,
    budget: Budget,
    private readonly closed?: ReadonlySet<number>,
  ) {
    super(rules, lattice, budget);
    this.arrivals = budget.floats(lattice.end + 1, NONE);
    this.copies = new Copies(this.goals, this.phrases, lattice, budget);
    this.bound = rules.leastWeight(start);
    this.initialPredict(start, 0, NONE, this.bound);
  }

  /** From here on, forgives an item `factor` of what it has cost to come so far. */
  hurry(factor: number): void {
    this.hasty = true;
    this.factor = factor;
    this.reorder((weight, position) => this.priority(weight, position));
  }

  /** Seeks phrases of some categories from every node, and not only sentences from the first. */
  predictEverywhere(wanted: (category: number) => boolean): void {
    const { rules, lattice, budget } = this;
    budget.spend(rules.categoryCount * 2);
    const categories = Array.from({ length: rules.categoryCount }, (_, n) => n).filter(wanted);
    this.hasty = true;
    for (let node = 0; node < lattice.end; node++) {
      budget.spend(categories.length * 2);
      for (const category of categories) {
        this.initialPredict(category, lattice.ahead(node), NONE, rules.leastWeight(category));
      }
    }
  }

  private priority(weight: number, position: number): number {
    if (this.arrivals[position] === NONE) this.arrivals[position] = weight;
    return weight - this.factor * this.arrivals[position]!;
  }

  protected predictCategory(goal: number, category: number): void {
    const { rules, goals } = this;
    const lexical = rules.firstLexical(category);
    this.offerProduction(goal, rules.firstProduction(category), lexical);
    const end = rules.firstProduction(category + 1);
    if (lexical === end) return;
    const terminals = this.filter.shortlist(goals.start(goal), end - lexical);
    if (terminals === undefined) return this.offerProduction(goal, lexical, end);
    const found: number[] = [];
    this.lookUp(rules.terminalCount, category, goals.field(goal), found);
    for (const terminal of terminals) this.lookUp(terminal, category, goals.field(goal), found);
    for (const production of found.length > 1 ? new Set(found) : found) {
      this.begin(goal, production, NONE, goals.outside(goal) + rules.excess(production));
    }
  }

  private lookUp(terminal: number, category: number, field: number, found: number[]): void {
    const { rules } = this;
    this.budget.spend(STEPS_PER_LOOK_UP);
    const end = rules.firstEntry(terminal, category, field + 1);
    for (let entry = rules.firstEntry(terminal, category, field); entry < end; entry++) {
      found.push(rules.entryProduction(entry));
    }
  }

  /** Productions are sorted by weight, so each goes on the agenda only as the one before leaves it. */
  private offerProduction(goal: number, from: number, to: number): void {
    const { rules, goals } = this;
    const field = goals.field(goal);
    const position = goals.start(goal);
    for (let production = from; production < to; production++) {
      production = this.filter.firstAllowed(production, to, field, position);
      if (production === to) return;
      if (this.closed?.has(production)) continue;
      const weight = goals.outside(goal) + rules.excess(production);
      const priority = this.priority(weight, position);
      this.defer(priority, NEXT_PRODUCTION, goal, production, position, weight);
      return;
    }
  }

  protected resume(kind: number, subject: number, detail: number, weight: number): void {
    if (kind === NEXT_PRODUCTION) this.predictProduction(subject, detail, weight);
    else if (kind === MOVE) this.move(subject, detail, weight);
    else this.predict(subject, detail, this.nextField(subject), NONE, weight);
  }

  /** Ends PREDICT for one production, and offers the next. */
  private predictProduction(goal: number, production: number, weight: number): void {
    const { rules, goals } = this;
    this.budget.spend(this.depth * STEPS_PER_LEVEL);
    const category = rules.categoryOf(production);
    const lexical = rules.firstLexical(category);
    const end = production < lexical ? lexical : rules.firstProduction(category + 1);
    this.offerProduction(goal, production + 1, end);
    const dot = rules.field(production, goals.field(goal));
    this.derive(goal, production, dot, goals.start(goal), NONE, 0, weight);
  }

  private nextField(item: number): number {
    return fieldOf(this.rules.symbols[this.active.dot(item)]!);
  }

  protected begin(goal: number, binding: number, left: number, weight: number): void {
    const dot = this.rules.field(this.bindings.production(binding), this.goals.field(goal));
    this.offer(goal, binding, dot, this.goals.start(goal), left, NONE, NONE, weight);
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
    if (position > this.furthest) this.furthest = position;
    const dot = active.dot(item) + 1;
    this.offer(active.goal(item), binding, dot, position, active.node(item), right, slot, weight);
  }

  private offer(
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    right: number,
    slot: number,
    weight: number,
  ): void {
    if (!this.filter.allows(this.bindings.production(binding), dot, position)) return;
    const priority = this.priority(weight, position);
    this.propose(priority, goal, binding, dot, position, left, right, slot, 0, weight);
  }

  /** PREDICT, once the argument has been paid for. */
  protected seek(item: number, symbol: number): void {
    const { active, bindings, rules } = this;
    const binding = active.binding(item);
    const weight = active.weight(item);
    const position = active.position(item);
    const argument = argumentOf(symbol);
    const phrase = bindings.lookUp(binding, argument);
    if (phrase !== NONE) {
      // Reading an empty field again where it stands adds nothing, and could go on for ever.
      if (this.copies.wasEmptyAt(phrase, fieldOf(symbol), position)) {
        return this.advance(item, binding, position, NONE, NONE, weight);
      }
      return this.predict(item, ~phrase, fieldOf(symbol), NONE, weight);
    }
    const production = bindings.production(binding);
    const category = rules.argument(production, argument);
    if (rules.isSure(production, argument)) {
      return this.predict(item, category, fieldOf(symbol), NONE, weight);
    }
    const charged = weight + rules.leastWeight(category);
    if (charged === Infinity) return;
    active.setWeight(item, charged);
    this.defer(this.priority(charged, position), CHARGED, item, category, position, charged);
  }

  /** SCAN, or a move over a joint or through a choice. */
  protected read(item: number, symbol: number): void {
    const { active } = this;
    const kind = kindOfSymbol(symbol);
    const position = active.position(item);
    if (kind === TERMINAL) {
      this.scan(item, symbol);
      this.expect(operandOf(symbol), item);
    } else if (kind === JOINT) {
      const beyond = this.lattice.cross(position, operandOf(symbol));
      if (beyond !== NONE) this.offerMove(item, 1, beyond);
    } else if (kind === FORK || kind === JUMP) {
      this.offerMove(item, operandOf(symbol), position);
      if (kind === FORK) this.offerMove(item, 1, position);
    }
  }

  private offerMove(item: number, distance: number, position: number): void {
    const { active } = this;
    const dot = active.dot(item) + distance;
    if (!this.filter.allows(this.bindings.production(active.binding(item)), dot, position)) return;
    const weight = active.weight(item);
    this.defer(this.priority(weight, position), MOVE, item, dot, position, weight);
  }

  /** Moves the dot over a joint, or into or out of a choice, whose options meet again. */
  private move(item: number, dot: number, weight: number): void {
    const { active } = this;
    const from = active.position(item);
    const crosses = kindOfSymbol(this.rules.symbols[active.dot(item)]!) === JOINT;
    const to = crosses ? this.lattice.ahead(from) : from;
    const left = active.node(item);
    this.merge(active.goal(item), active.binding(item), dot, to, left, NONE, NONE, 0, weight);
  }

  private expect(terminal: number, item: number): void {
    const node = this.active.position(item);
    if (this.filter.wants?.(node, terminal) !== true) return;
    const key = node * this.rules.terminalCount + terminal;
    if (this.expected.has(key)) return;
    this.budget.spend(2);
    this.expected.add(key);
    const partial = (): Derivation => cutShort(this, item);
    this.expectations.push({ terminal, node, weight: this.active.weight(item), partial });
  }

  protected override mayScan(item: number, edge: number): boolean {
    return this.copies.agrees(this.active.goal(item), edge);
  }

  protected mayBeFinal(): boolean {
    return true;
  }
}
