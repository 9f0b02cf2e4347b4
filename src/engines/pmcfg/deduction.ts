/**
 * The deduction system of Angelov and Ljunglöf 2014, "Fast Statistical Parsing with Parallel
 * Multiple Context-Free Grammars", figure 2. `IncrementalSearch` and `ProjectedSearch` supply the
 * estimates, and so decide what is worth putting on the agenda.
 *
 * One change keeps long rules polynomial: an item forgets an argument that will not be read again,
 * and hands it to the forest. Items that differ only in such arguments are then one item, as they
 * are in Earley's parser.
 */
import type { Budget } from "../../budget.ts";
import { type Derivation, derive } from "../../forest/derivation.ts";
import { Forest, isLeaf, leaf, leafEdge } from "../../forest/forest.ts";
import { KBest } from "../../forest/k-best.ts";
import { Order } from "../../forest/order.ts";
import type { Search } from "../../forest/search.ts";
import { Agenda } from "../../support/agenda.ts";
import { NONE, Rows } from "../../support/rows.ts";
import type { Rules } from "../../tables/rules.ts";
import { ARGUMENT, argumentOf, END, kindOfSymbol, operandOf } from "../../tables/symbols.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Bindings } from "./bindings.ts";
import { Goals, Items, Links, Phrases } from "./chart.ts";

const STEPS_PER_TASK = 2.2;
const STEPS_PER_MERGE = 1;
const STEPS_PER_PUSH = 0.8;
const STEPS_PER_LINK = 0.5;

/**
 * What waits on the agenda is a task. Most are items to derive, and their KIND is the argument that
 * RIGHT fills, or NONE. Kinds below that belong to the subclass.
 */
const KIND = 0;
const GOAL = 1;
const BINDING = 2;
const DOT = 3;
const POSITION = 4;
const LEFT = 5;
const RIGHT = 6;
const REST = 7;

export abstract class Deduction implements Search {
  readonly forest: Forest;
  items = 0;
  bound = 0;
  /** Once set, tasks are no longer taken in order of weight, and `bound` stands still. */
  hasty = false;
  protected readonly active: Items;
  protected readonly goals: Goals;
  protected readonly phrases: Phrases;
  protected readonly bindings: Bindings;
  private readonly links: Links;
  private readonly agenda: Agenda;
  private readonly tasks: Rows;
  private freeTask = NONE;

  constructor(
    protected readonly rules: Rules,
    protected readonly lattice: Lattice,
    protected readonly budget: Budget,
  ) {
    this.forest = new Forest(budget);
    this.active = new Items(budget);
    this.goals = new Goals(budget);
    this.phrases = new Phrases(budget);
    this.bindings = new Bindings(rules.productionCount, budget);
    this.links = new Links(budget);
    this.agenda = new Agenda(budget);
    this.tasks = new Rows(8, budget);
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
  /** Does a task that the subclass put off with `defer`. */
  protected abstract resume(kind: number, subject: number, detail: number, weight: number): void;
  /** Whether a phrase that has been read so many times could be part of a parse as it stands. */
  protected abstract mayBeFinal(category: number, reads: number): boolean;

  step(): boolean {
    const { agenda, tasks } = this;
    if (agenda.size === 0) {
      this.bound = Infinity;
      return false;
    }
    this.budget.spend(STEPS_PER_TASK);
    const task = agenda.pop();
    if (!this.hasty) this.bound = agenda.key;
    this.items++;
    const kind = tasks.get(task, KIND);
    const goal = tasks.get(task, GOAL);
    const binding = tasks.get(task, BINDING);
    const weight = tasks.weight(task);
    tasks.set(task, GOAL, this.freeTask);
    this.freeTask = task;
    if (kind < NONE) {
      this.resume(kind, goal, binding, weight);
      return true;
    }
    const dot = tasks.get(task, DOT);
    const position = tasks.get(task, POSITION);
    const left = tasks.get(task, LEFT);
    const right = tasks.get(task, RIGHT);
    const rest = tasks.get(task, REST);
    if (right === NONE) this.derive(goal, binding, dot, position, left, rest, weight);
    else this.merge(goal, binding, dot, position, left, right, kind, rest, weight);
    return true;
  }

  /** Puts an item on the agenda, with the forest edge that would derive it. */
  protected propose(
    priority: number,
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
    const { tasks } = this;
    const task = this.defer(priority, slot, goal, binding, position, weight);
    tasks.set(task, DOT, dot);
    tasks.set(task, LEFT, left);
    tasks.set(task, RIGHT, right);
    tasks.set(task, REST, rest);
  }

  /** Puts a task on the agenda. */
  protected defer(
    priority: number,
    kind: number,
    subject: number,
    detail: number,
    position: number,
    weight: number,
  ): number {
    const { tasks } = this;
    this.budget.spend(STEPS_PER_PUSH);
    let task = this.freeTask;
    if (task === NONE) task = tasks.add();
    else this.freeTask = tasks.get(task, GOAL);
    tasks.setWeight(task, weight);
    tasks.set(task, KIND, kind);
    tasks.set(task, GOAL, subject);
    tasks.set(task, BINDING, detail);
    tasks.set(task, POSITION, position);
    this.agenda.push(priority, task);
    return task;
  }

  /** Gives every task on the agenda a new priority. */
  protected reorder(priority: (weight: number, position: number) => number): void {
    const { tasks } = this;
    this.agenda.rekey((task) => priority(tasks.weight(task), tasks.get(task, POSITION)));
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
  private attach(item: number, node: number): void {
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

  /**
   * The best derivation of an item and of the items that first predicted it, as if each ended where
   * it stands. It takes over the forest's root, so the search must not go on afterwards.
   */
  protected cutShort(last: number): Derivation {
    const { active, goals, links, forest, rules, budget } = this;
    let phrase = NONE;
    for (let item = last; ;) {
      const goal = active.goal(item);
      const category = rules.categoryOf(this.bindings.production(active.binding(item)));
      const read = forest.addPartial();
      this.attach(item, read);
      const node = forest.addPhrase(category, goals.start(goal), active.position(last));
      const slot = phrase === NONE ? NONE : argumentOf(rules.symbols[active.dot(item)]!);
      forest.addEdge(node, read, phrase, 0, NONE, slot);
      phrase = node;
      if (goal === 0) break;
      for (let link = goals.waiting(goal); link !== NONE; link = links.next(link)) {
        budget.spend(STEPS_PER_LINK);
        item = links.value(link);
      }
    }
    forest.replaceRoot(phrase);
    return derive(forest, new KBest(new Order(forest, budget), undefined, budget).get(0)!, budget);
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
}
