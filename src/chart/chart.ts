import type { Budget } from "../budget.ts";
import { Forest, leaf } from "../forest/forest.ts";
import { Agenda } from "../support/agenda.ts";
import { NONE, Rows } from "../support/rows.ts";
import { Tuples } from "../support/tuples.ts";
import type { ChartTable } from "../tables/chart.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Backbone, FeatureCheck } from "./backbone.ts";
import type { Beam } from "./beam.ts";
import type { Dots } from "./dots.ts";

/** What an engine is asked to parse, and with which grammar. */
export interface Task {
  backbone: Backbone;
  table: ChartTable;
  dots: Dots;
  features?: FeatureCheck;
  lattice: Lattice;
  start: number;
  beam?: Beam;
  /** By default `rightmostThenLeast`. */
  schedule?: Schedule;
  /** The lattice nodes at which to do without lookahead, as if any word could come next. */
  isOpen?: (node: number) => boolean;
}

/** The order in which the entries that end at one lattice node are used. */
export interface Schedule {
  /** Least first. `rank` is 0 for words and items, and more for phrases. */
  key(start: number, rank: number): number;
  /** Whether a phrase that has been used can still take in a new derivation. */
  packsLate: boolean;
}

const RANKS = 2 ** 20;

/**
 * Lavie and Rosé, figure 1.1. Except round a cycle, a phrase has all its derivations, and so its
 * final weight, before it is used. Round a cycle it packs late, which is sound because only
 * phrases with equal features are packed.
 */
export const rightmostThenLeast: Schedule = {
  key: (start, rank) => rank - start * RANKS,
  packsLate: true,
};

const STEPS_PER_EDGE = 1.2;
const STEPS_PER_ENTRY = 3;

/** A phrase's or a word's symbol, or the complement of an item's dot. */
const LABEL = 0;
const START = 1;
const END = 2;
const FEATURES = 3;
/** What stands for it in the forest. */
const TAIL = 4;
const STATE = 5;

const WAITING = 0;
const USED = 1;
const PRUNED = 2;

/**
 * The entries that an engine has deduced: words, phrases, and items, which are rules in progress.
 * It packs those that are equal, writes each deduction to the forest, and hands new ones out in
 * the order of the schedule. An entry's weight is that of its best derivation so far.
 */
export class Chart {
  readonly forest: Forest;
  /** The lattice node at which every new entry ends. */
  end = NONE;
  phraseCount = 0;
  private readonly entries: Rows;
  /** Numbered as `entries` are. */
  private readonly keys: Tuples;
  private readonly agenda: Agenda;
  private readonly schedule: Schedule;

  constructor(
    private readonly task: Task,
    private readonly budget: Budget,
  ) {
    this.forest = new Forest(budget);
    this.entries = new Rows(6, budget);
    this.keys = new Tuples(budget);
    this.agenda = new Agenda(budget);
    this.schedule = task.schedule ?? rightmostThenLeast;
  }

  get size(): number {
    return this.entries.count;
  }

  isItem(entry: number): boolean {
    return this.entries.get(entry, LABEL) < 0;
  }

  symbol(phrase: number): number {
    return this.entries.get(phrase, LABEL);
  }

  dot(item: number): number {
    return ~this.entries.get(item, LABEL);
  }

  startOf(entry: number): number {
    return this.entries.get(entry, START);
  }

  endOf(entry: number): number {
    return this.entries.get(entry, END);
  }

  features(entry: number): number {
    return entry === NONE ? NONE : this.entries.get(entry, FEATURES);
  }

  weight(entry: number): number {
    return entry === NONE ? 0 : this.entries.weight(entry);
  }

  /** The next entry to use, or NONE. */
  take(): number {
    return this.agenda.size === 0 ? NONE : this.agenda.pop();
  }

  /** Marks an entry as used, unless the beam has pruned it. */
  use(entry: number): boolean {
    if (this.entries.get(entry, STATE) === PRUNED) return false;
    this.entries.set(entry, STATE, USED);
    return true;
  }

  prune(phrase: number): void {
    this.entries.set(phrase, STATE, PRUNED);
  }

  addWord(edge: number): void {
    const { from, terminal, weight } = this.task.lattice.edges[edge]!;
    // Words are never packed: the forest tells them apart by their edges.
    this.keys.intern(NONE, edge, NONE, NONE);
    this.add(this.task.backbone.categories + terminal, from, NONE, leaf(edge), weight, 0);
  }

  /** Deduces an item from one or two entries that lie side by side. */
  addItem(dot: number, features: number, left: number, right: number): void {
    const start = this.startOf(left);
    const item = this.keys.intern(~dot, features, start, this.end);
    if (item === this.size) this.add(~dot, start, features, this.forest.addPartial(), Infinity, 0);
    this.connect(item, left, right, 0, NONE);
  }

  /** Deduces a phrase by a rule, from up to two entries, unless its features fail. */
  addPhrase(rule: number, progress: number, left: number, right: number): void {
    const { backbone, features: check, table } = this.task;
    const features = check === undefined ? NONE : check.finish(rule, progress);
    if (check !== undefined && features === NONE) return;
    const category = backbone.category[rule]!;
    const start = left === NONE ? this.end : this.startOf(left);
    const phrase = this.packing(category, features, start);
    const isNew = phrase === this.size;
    if (isNew) {
      const node = this.forest.addPhrase(category, start, this.end);
      this.add(category, start, features, node, Infinity, 1 + table.rank[category]!);
      this.phraseCount++;
    }
    this.connect(phrase, left, right, backbone.weight[rule]!, rule);
    if (isNew && this.end === this.task.lattice.end && this.isSentence(phrase)) {
      this.forest.accept(this.tail(phrase));
    }
  }

  /** Whether a phrase would be a whole parse if the text ended with it. */
  isSentence(phrase: number): boolean {
    const { start, features } = this.task;
    if (this.symbol(phrase) !== start || this.startOf(phrase) !== 0) return false;
    return features?.isSentence(this.features(phrase)) ?? true;
  }

  /** The phrase that a new derivation belongs to. It is `size` if there is none yet. */
  private packing(category: number, features: number, start: number): number {
    let phrase = this.keys.intern(category, features, start, this.end);
    while (!this.schedule.packsLate && phrase < this.size && this.isUsed(phrase)) {
      phrase = this.keys.intern(category, phrase, NONE, NONE);
    }
    return phrase;
  }

  private isUsed(entry: number): boolean {
    return this.entries.get(entry, STATE) === USED;
  }

  private tail(entry: number): number {
    return entry === NONE ? NONE : this.entries.get(entry, TAIL);
  }

  private add(
    label: number,
    start: number,
    features: number,
    tail: number,
    weight: number,
    rank: number,
  ): void {
    const { entries } = this;
    this.budget.spend(STEPS_PER_ENTRY);
    const entry = entries.add(weight);
    entries.set(entry, LABEL, label);
    entries.set(entry, START, start);
    entries.set(entry, END, this.end);
    entries.set(entry, FEATURES, features);
    entries.set(entry, TAIL, tail);
    entries.set(entry, STATE, WAITING);
    this.agenda.push(this.schedule.key(start, rank), entry);
  }

  private connect(head: number, left: number, right: number, weight: number, rule: number): void {
    const leftTail = this.tail(left);
    const rightTail = this.tail(right);
    const leftWeight = this.weight(left);
    const rightWeight = this.weight(right);
    const words = (leftTail < 0 ? leftWeight : 0) + (rightTail < 0 ? rightWeight : 0);
    this.budget.spend(STEPS_PER_EDGE);
    this.forest.addEdge(this.tail(head), leftTail, rightTail, weight + words, rule);
    const total = weight + leftWeight + rightWeight;
    if (total < this.entries.weight(head)) this.entries.setWeight(head, total);
  }
}
