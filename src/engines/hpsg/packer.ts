import type { Budget } from "../../budget.ts";
import type { Beam } from "../../chart/beam.ts";
import { Forest } from "../../forest/forest.ts";
import { NONE } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { Cell, Item } from "./cell.ts";
import type { Application, SignClass } from "./classes.ts";
import type { Event, Scoring, Word } from "./scoring.ts";
import type { Form } from "./words.ts";

const STEPS_PER_CANDIDATE = 2.5;
const STEPS_PER_EDGE = 2;
const STEPS_PER_ITEM = 8;
const BYTES_PER_ITEM = 400;
const NO_EVENTS: Event[] = [];

export interface PackerOptions {
  beam?: Beam | undefined;
  scoring?: Scoring | undefined;
  /** Whether there is punctuation at each lattice node. */
  punctuated: readonly boolean[];
  /** Confines the parser to some of the rules and entries on each span. */
  admits?: (category: number, from: number, to: number) => boolean;
  /** For training: the beam spares what is built from these rules and entries alone. */
  spares?: (category: number, from: number, to: number) => boolean;
  /** For the benchmark that parses first and ranks afterwards: confines it to some classes. */
  keeps?: (sign: SignClass, from: number, to: number) => boolean;
  /** For training: names an edge's events by a number, which stands as the edge's production. */
  record?: (events: readonly Event[]) => number;
}

/** Scores each new derivation, and packs it under the item of its equivalence class. */
export class Packer {
  readonly forest: Forest;
  readonly scoring: Scoring | undefined;
  /** Whether the beam has cut anything. */
  pruned = false;
  itemCount = 0;
  /** An item's key is its cell, class and head word, extended by each mark of another word. */
  private readonly keys: Tuples;
  private readonly items: (Item | undefined)[] = [];
  private readonly width: number;

  constructor(
    private readonly options: PackerOptions,
    private readonly budget: Budget,
  ) {
    this.forest = new Forest(budget);
    this.keys = new Tuples(budget);
    this.scoring = options.scoring;
    this.width = options.beam?.width ?? Infinity;
  }

  admits(category: number, from: number, to: number): boolean {
    return this.options.admits?.(category, from, to) ?? true;
  }

  keeps(sign: SignClass, { from, to }: Cell): boolean {
    return this.options.keeps?.(sign, from, to) ?? true;
  }

  spares(category: number, from: number, to: number): boolean {
    return this.options.spares?.(category, from, to) ?? false;
  }

  addWord(cell: Cell, { sign, head, node, weight, spared }: Form): void {
    const marked = sign.marks.map(() => head!);
    const item = this.itemOf(cell, sign, head, marked);
    this.forest.addEdge(item.node, NONE, node, 0);
    item.spared ||= spared;
    this.improve(cell, item, weight);
  }

  /** Δ(F) = δ(r, η(F1), η(F2)) + Δ(F1) + Δ(F2). `bounds` are the nodes between the daughters. */
  addPhrase(cell: Cell, application: Application, daughters: Item[], bounds: number[]): void {
    const { rule, mother, sources } = application;
    this.budget.spend(STEPS_PER_CANDIDATE);
    const events = this.scoring ? this.eventsOf(application, daughters, bounds) : NO_EVENTS;
    let weight = weightOf(events);
    for (const daughter of daughters) weight += daughter.weight;
    const spared =
      this.spares(rule.id, cell.from, cell.to) && daughters.every((daughter) => daughter.spared);
    if (weight > cell.best + this.width && !spared) {
      this.pruned = true;
      return;
    }
    const marked: Word[] = [];
    for (const source of sources) marked.push(markedWord(daughters, source));
    const item = this.itemOf(cell, mother, daughters[rule.head]!.head, marked);
    item.spared ||= spared;
    const tails: number[] = [];
    for (const { node } of daughters) tails.push(node);
    const own = this.link(this.phraseOf(cell, item, rule.id), tails, rule.id, events);
    if (rule.arity === 1 && this.options.beam) (daughters[0]!.mothers ??= []).push([item, own]);
    this.improve(cell, item, weight);
  }

  /** Marks an item as a whole parse. */
  accept({ sign, head, node }: Item): void {
    const events = this.scoring
      ? [this.scoring.root(this.scoring.category(sign), head!)]
      : NO_EVENTS;
    this.link(this.forest.root, [node], NONE, events);
  }

  /** A new phrase, packed under a partial node with the others of its class. */
  phraseUnder(node: number, category: number, from: number, to: number): number {
    const phrase = this.forest.addPhrase(category, from, to);
    this.forest.addEdge(node, NONE, phrase, 0);
    return phrase;
  }

  /** Adds one way to build a node from any number of tails, and gives its weight. */
  link(node: number, tails: number[], category: number, events: Event[], extra = 0): number {
    const { forest } = this;
    this.budget.spend(STEPS_PER_EDGE);
    let left = tails.length > 1 ? tails[0]! : NONE;
    for (let index = 1; index < tails.length - 1; index++) {
      const run = forest.addPartial();
      forest.addEdge(run, left, tails[index]!, 0);
      left = run;
    }
    const weight = weightOf(events) + extra;
    const production = this.options.record?.(events) ?? category;
    forest.addEdge(node, left, tails[tails.length - 1]!, weight, production);
    return weight;
  }

  private eventsOf({ rule, links }: Application, daughters: Item[], bounds: number[]): Event[] {
    const scoring = this.scoring!;
    const head = daughters[rule.head]!.head!;
    const category = scoring.category(daughters[rule.head]!.sign);
    const events = rule.arity === 1 ? [scoring.unary(rule, category, head)] : [];
    for (let index = 0; index < rule.arity; index++) {
      if (index === rule.head) continue;
      const other = daughters[index]!;
      const punctuated = this.options.punctuated[bounds[index < rule.head ? index : index - 1]!]!;
      events.push(
        scoring.branch(rule, punctuated, category, head, scoring.category(other.sign), other.head!),
      );
    }
    for (const { role, predicate, argument } of links) {
      const word = markedWord(daughters, predicate);
      events.push(scoring.relation(role, word, markedWord(daughters, argument)));
    }
    return events;
  }

  private itemOf(cell: Cell, sign: SignClass, head: Word | undefined, marked: Word[]): Item {
    let key = this.keys.intern(cell.from, cell.to, sign.id, head?.id ?? NONE);
    for (let index = 0; index < marked.length; index++) {
      if (marked[index] !== head) key = this.keys.intern(NONE, key, index, marked[index]!.id);
    }
    let item = this.items[key];
    if (item === undefined) {
      this.budget.spend(STEPS_PER_ITEM);
      this.budget.claim(BYTES_PER_ITEM);
      const node = this.forest.addPartial();
      item = {
        sign,
        head,
        marked,
        weight: Infinity,
        node,
        phrases: [],
        spared: false,
        mothers: undefined,
      };
      this.items[key] = item;
      cell.items.push(item);
      this.itemCount++;
    }
    return item;
  }

  private phraseOf(cell: Cell, { node, phrases }: Item, rule: number): number {
    for (let at = 0; at < phrases.length; at += 2) {
      if (phrases[at] === rule) return phrases[at + 1]!;
    }
    const phrase = this.phraseUnder(node, rule, cell.from, cell.to);
    phrases.push(rule, phrase);
    return phrase;
  }

  /** Keeps the best weight of each class, and passes a gain on through the unary rules. */
  private improve(cell: Cell, item: Item, weight: number): void {
    if (weight >= item.weight) return;
    item.weight = weight;
    cell.best = Math.min(cell.best, weight);
    if (item.mothers === undefined) return;
    const improved = [item];
    while (improved.length > 0) {
      const daughter = improved.pop()!;
      for (const [mother, own] of daughter.mothers ?? []) {
        this.budget.spend(1);
        if (daughter.weight + own >= mother.weight) continue;
        mother.weight = daughter.weight + own;
        cell.best = Math.min(cell.best, mother.weight);
        improved.push(mother);
      }
    }
  }
}

function weightOf(events: readonly Event[]): number {
  let weight = 0;
  for (const event of events) weight += event.weight;
  return weight;
}

/** The word of a mark, counting through the daughters' marks in a row. */
function markedWord(daughters: readonly Item[], mark: number): Word {
  let index = 0;
  for (; mark >= daughters[index]!.marked.length; index++) mark -= daughters[index]!.marked.length;
  return daughters[index]!.marked[mark]!;
}
