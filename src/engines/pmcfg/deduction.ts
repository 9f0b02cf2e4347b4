/**
 * The deduction system of Angelov and Ljunglöf 2014, "Fast Statistical Parsing with Parallel
 * Multiple Context-Free Grammars", figure 2. `IncrementalSearch` and `ProjectedSearch` supply the
 * estimates, and so decide what is worth putting on the agenda.
 *
 *     INITIAL PREDICT   the start category          =>  a goal, and an item for each production
 *     PREDICT           an item before an argument  =>  a goal for that field, and its items
 *     SCAN              an item before a terminal   =>  the item past a lattice edge
 *     COMPLETE          an item at its end          =>  a phrase: the paper's fresh category
 *     COMBINE           a waiting item, a phrase    =>  the item past the phrase
 *
 * One change keeps long rules polynomial: an item forgets an argument that will not be read again,
 * and hands it to the forest. Items that differ only in such arguments are then one item, as they
 * are in Earley's parser.
 *
 * The budget may end a step anywhere. Deductions are then lost, but the chart stays sound, so a
 * hasty search can go on with it.
 */
import type { Budget } from "../../budget.ts";
import { Forest, isLeaf, leaf, leafEdge } from "../../forest/forest.ts";
import type { Search } from "../../forest/search.ts";
import { NONE } from "../../support/rows.ts";
import type { Rules } from "../../tables/rules.ts";
import { ARGUMENT, argumentOf, END, kindOfSymbol, operandOf } from "../../tables/symbols.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Bindings } from "./bindings.ts";
import { Goals, Items, Links, Phrases } from "./chart.ts";
import { Scheduler } from "./scheduler.ts";

const STEPS_PER_MERGE = 1;
const STEPS_PER_LINK = 0.5;

export abstract class Deduction extends Scheduler implements Search {
  readonly forest: Forest;
  readonly active: Items;
  readonly goals: Goals;
  readonly phrases: Phrases;
  readonly bindings: Bindings;
  readonly links: Links;

  constructor(
    readonly rules: Rules,
    protected readonly lattice: Lattice,
    budget: Budget,
  ) {
    super(budget);
    this.forest = new Forest(budget);
    this.active = new Items(budget);
    this.goals = new Goals(budget);
    this.phrases = new Phrases(budget);
    this.bindings = new Bindings(rules.productionCount, budget);
    this.links = new Links(budget);
  }

  /** PREDICT from a category of the grammar: proposes its productions. */
  protected abstract predictCategory(goal: number, category: number): void;
  /** Proposes an item at the start of the goal's field. `left` is what it has read of other fields. */
  protected abstract begin(goal: number, binding: number, left: number, weight: number): void;
  /** Proposes the item that has moved past its next symbol. */
  protected abstract advance(
    item: number,
    binding: number,
    position: number,
    right: number,
    slot: number,
    weight: number,
  ): void;
  /** Deals with an item whose next symbol is a field of an argument, by way of `predict`. */
  protected abstract seek(item: number, symbol: number): void;
  /** Deals with an item whose next symbol is anything else but the end. */
  protected abstract read(item: number, symbol: number): void;
  /** Whether a phrase that has been read so many times could be part of a parse as it stands. */
  protected abstract mayBeFinal(category: number, reads: number): boolean;

  /** INITIAL PREDICT. The first such goal, number 0, is the one whose phrases are parses. */
  protected initialPredict(category: number, start: number, end: number, outside: number): void {
    const { goals } = this;
    if (goals.find(category, 0, start, end) !== NONE) return;
    this.predictCategory(goals.index(goals.add(category, 0, start, end, outside)), category);
  }

  /**
   * PREDICT: an item waits for a field of `source`, which is a category or `~phrase`. The
   * productions of a phrase are the items that completed it, each charged its excess over the first.
   */
  protected predict(
    item: number,
    source: number,
    field: number,
    end: number,
    outside: number,
  ): void {
    const { goals, phrases, links } = this;
    const start = this.active.position(item);
    let goal = goals.find(source, field, start, end);
    const isNew = goal === NONE;
    if (isNew) goal = goals.index(goals.add(source, field, start, end, outside));
    goals.setWaiting(goal, links.prepend(item, goals.waiting(goal)));
    if (!isNew) {
      for (let link = goals.phrases(goal); link !== NONE; link = links.next(link)) {
        this.combine(item, links.value(link));
      }
    } else if (source >= 0) {
      this.predictCategory(goal, source);
    } else {
      const phrase = ~source;
      phrases.setSequels(phrase, links.prepend(goal, phrases.sequels(phrase)));
      for (let link = phrases.completions(phrase); link !== NONE; link = links.next(link)) {
        this.predictCompletion(goal, phrase, links.value(link));
      }
    }
  }

  private predictCompletion(goal: number, phrase: number, completion: number): void {
    const { active } = this;
    this.budget.spend(STEPS_PER_LINK);
    const excess = active.weight(completion) - this.phrases.weight(phrase);
    const weight = this.goals.outside(goal) + excess;
    this.begin(goal, active.binding(completion), active.node(completion), weight);
  }

  /** SCAN: moves the dot over each lattice edge that has the item's next terminal. */
  protected scan(item: number, symbol: number): void {
    const { active, lattice } = this;
    const terminal = operandOf(symbol);
    const position = active.position(item);
    const end = lattice.firstEdge(position + 1);
    for (let index = lattice.findEdge(position, terminal); index < end; index++) {
      const edge = lattice.edges[index]!;
      if (edge.terminal !== terminal) break;
      this.budget.spend(STEPS_PER_LINK);
      if (!this.mayScan(item, index)) continue;
      const weight = active.weight(item) + edge.weight;
      this.advance(item, active.binding(item), edge.to, leaf(index), NONE, weight);
    }
  }

  protected mayScan(_item: number, _edge: number): boolean {
    return true;
  }

  /** COMPLETE: an item at the end of its field makes a phrase, or another way to build one. */
  private complete(item: number): void {
    const { active, goals, phrases, links, rules } = this;
    const goal = active.goal(item);
    if (this.crosses(goals.start(goal), active.position(item))) return;
    const category = rules.categoryOf(this.bindings.production(active.binding(item)));
    let phrase = phrases.find(goal, active.position(item), 0, 0);
    const isNew = phrase === NONE;
    if (isNew) phrase = this.addPhrase(item, category);
    const reads = phrases.reads(phrase);
    if (this.mayBeFinal(category, reads)) this.attach(item, phrases.node(phrase));
    if (reads < rules.fieldCount(category) || rules.isReadAgain(category)) {
      phrases.setCompletions(phrase, links.prepend(item, phrases.completions(phrase)));
      for (let link = phrases.sequels(phrase); link !== NONE; link = links.next(link)) {
        this.predictCompletion(links.value(link), phrase, item);
      }
    }
    if (!isNew) return;
    if (goal === 0 && this.lattice.ahead(active.position(item)) === this.lattice.end) {
      this.forest.accept(phrases.node(phrase));
    }
    goals.setPhrases(goal, links.prepend(phrase, goals.phrases(goal)));
    for (let link = goals.waiting(goal); link !== NONE; link = links.next(link)) {
      this.combine(links.value(link), phrase);
    }
  }

  /** COMBINE: moves a waiting item's dot over a phrase, and narrows the argument to it. */
  private combine(item: number, phrase: number): void {
    const { active, phrases, bindings, rules } = this;
    this.budget.spend(STEPS_PER_LINK);
    const binding = active.binding(item);
    const production = bindings.production(binding);
    const argument = argumentOf(rules.symbols[active.dot(item)]!);
    const reads = phrases.reads(phrase);
    const inside = phrases.weight(phrase) - this.goals.outside(phrases.goal(phrase));
    const weight = active.weight(item) + inside;
    const end = phrases.end(phrase);
    const finished =
      reads === rules.mentions(production, argument) &&
      !rules.isReadAgain(rules.categoryOf(production));
    if (finished) {
      const rest = reads === 1 ? binding : bindings.forget(binding, argument);
      this.advance(item, rest, end, phrases.node(phrase), argument, weight);
    } else {
      this.advance(item, bindings.narrow(binding, argument, phrase), end, NONE, NONE, weight);
    }
  }

  /**
   * Records an item that begins a field or narrows an argument. There is only one way to derive
   * such an item, so it needs no place in the index, nor a forest node other than its premise's.
   */
  protected derive(
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    rest: number,
    weight: number,
  ): void {
    const { active, forest } = this;
    let node = left;
    if (left === NONE) {
      node = forest.addPartial();
      forest.addEdge(node, NONE, NONE, this.rules.weight(binding), binding);
    }
    const item = active.add(goal, binding, dot, position, weight);
    active.describe(item, node, rest);
    this.deduceFrom(item, dot);
  }

  /** Records one derivation of any other item. Only the first, the lightest, has consequences. */
  protected merge(
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    right: number,
    slot: number,
    rest: number,
    weight: number,
  ): void {
    const { active, forest } = this;
    this.budget.spend(STEPS_PER_MERGE);
    const known = active.find(goal, binding, dot, position);
    const node = known === NONE ? forest.addPartial() : active.node(known);
    const wordWeight = isLeaf(right) ? this.lattice.edges[leafEdge(right)]!.weight : 0;
    forest.addEdge(node, left, right, wordWeight, NONE, slot);
    if (known !== NONE) return;
    const item = active.index(active.add(goal, binding, dot, position, weight));
    active.describe(item, node, rest);
    this.deduceFrom(item, dot);
  }

  /** The symbol after the dot says which rule applies to a new item. */
  private deduceFrom(item: number, dot: number): void {
    const symbol = this.rules.symbols[dot]!;
    if (symbol === END) this.complete(item);
    else if (kindOfSymbol(symbol) === ARGUMENT) this.seek(item, symbol);
    else this.read(item, symbol);
  }

  /** Whether a constraint rules out every phrase between two nodes. */
  protected crosses(start: number, end: number): boolean {
    const { length } = this.lattice.brackets;
    if (length === 0) return false;
    this.budget.spend(1 + length / 8);
    return this.lattice.crosses(start, end);
  }

  private addPhrase(item: number, category: number): number {
    const { active, goals, phrases } = this;
    const goal = active.goal(item);
    const source = goals.source(goal);
    const earlier = source < 0 ? phrases.node(~source) : NONE;
    const node = this.forest.addPhrase(category, goals.start(goal), active.position(item), earlier);
    const phrase = phrases.add(goal, active.position(item), 0, 0, active.weight(item));
    phrases.describe(phrase, node, source < 0 ? phrases.reads(~source) + 1 : 1);
    return phrases.index(phrase);
  }

  /** The forest edge from a phrase to a completed item, and to the arguments that it still holds. */
  attach(item: number, node: number): void {
    const { bindings, forest } = this;
    let left = this.active.node(item);
    let cell = this.active.binding(item);
    if (bindings.isPlain(cell)) return forest.addEdge(node, left, NONE, 0);
    for (; !bindings.isPlain(cell); cell = bindings.rest(cell)) {
      this.budget.spend(STEPS_PER_LINK);
      const head = bindings.isPlain(bindings.rest(cell)) ? node : forest.addPartial();
      const right = this.phrases.node(bindings.phrase(cell));
      forest.addEdge(head, left, right, 0, NONE, bindings.argument(cell));
      left = head;
    }
  }
}
