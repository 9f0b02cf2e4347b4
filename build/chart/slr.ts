/**
 * The LR(0) automaton of an SLR table, kept small in three ways:
 *
 * - An item is only what is left of its rule, so states that differ in what they have read merge.
 * - States that predict the same categories share one row for the moves of those predictions.
 * - Rules of one word have no items. The engine reduces them straight from the word.
 */
import { NONE } from "../../src/support/rows.ts";
import { firstAtLeast } from "../../src/support/sorted.ts";
import { cached, emptyLists } from "../collections.ts";
import type { Backbone } from "./backbone.ts";
import { SetNumbering } from "./set-numbering.ts";

/** The table is given up at any of these. ATIS takes 1.8 million visits, for 180,000 moves. */
const MOST_VISITS = 2_500_000;
const MOST_MOVES = 300_000;
const MOST_STATES = 20_000;
/** This many states are enough to foretell the work for the rest. */
const FAIR_SAMPLE = 256;
/** The item with nothing left. */
const FINISHED = 0;

/** Moves, in order of symbol. */
export interface Row {
  symbols: Int32Array;
  targets: Uint16Array;
}

export interface SlrAutomaton {
  /** The first is the start state. */
  states: { own: Row; predictions: number; reduces: boolean }[];
  /** A state makes these moves on the symbols that it has no move of its own for. */
  predictions: Row[];
}

/** Undefined if the table would be too large. */
export function buildSlr(backbone: Backbone, nullable: Uint8Array): SlrAutomaton | undefined {
  return new Construction(backbone, nullable).run();
}

function targetOf({ symbols, targets }: Row, symbol: number): number | undefined {
  const at = firstAtLeast(symbols, 0, symbols.length, symbol);
  return symbols[at] === symbol ? targets[at] : undefined;
}

class Construction {
  /** Of each item: its next symbol, the item after that, and whether all it lacks can be empty. */
  private readonly next = [NONE];
  private readonly rest = [FINISHED];
  private readonly canEnd = [true];
  private readonly itemNumbers = new Map<number, number>();
  private readonly itemsOf: number[][];
  private readonly cornersOf: number[][];
  private readonly startItem: number;

  /** A state is a set of items, and a row of predictions a set of categories. */
  private readonly kernels: SetNumbering;
  private readonly closures: SetNumbering;
  /** For each symbol, the items that reading it leads to in the row being made. */
  private readonly successors: number[][];
  private readonly automaton: SlrAutomaton = { states: [], predictions: [] };
  private visits = 0;
  private moves = 0;

  constructor(
    private readonly backbone: Backbone,
    private readonly nullable: Uint8Array,
  ) {
    const { categories, terminals, rules, start } = backbone;
    const itemsOf = emptyLists(categories);
    for (const { category, symbols } of rules) {
      const isLexical = symbols.length === 1 && symbols[0]! >= categories;
      if (!isLexical && symbols.length > 0) itemsOf[category]!.push(this.item(symbols));
    }
    this.itemsOf = itemsOf.map((items) => [...new Set(items)]);
    this.cornersOf = itemsOf.map((items) => {
      const corners = new Set(items.map((item) => this.next[item]!));
      return [...corners].filter((symbol) => this.isPhrasal(symbol));
    });
    this.startItem = this.item([start]);
    this.kernels = new SetNumbering(this.next.length);
    this.closures = new SetNumbering(categories);
    this.successors = emptyLists(categories + terminals);
  }

  run(): SlrAutomaton | undefined {
    const { kernels } = this;
    kernels.add(this.startItem);
    kernels.close();
    // An array's iterator also visits what is added on the way.
    for (const kernel of kernels.sets) {
      this.expand(kernel);
      if (this.isHopeless()) return undefined;
    }
    return this.automaton;
  }

  /** Once there is a fair sample, the states that are yet to be expanded count at its average. */
  private isHopeless(): boolean {
    const found = this.kernels.sets.length;
    const expanded = this.automaton.states.length;
    const visits = this.visits * (expanded < FAIR_SAMPLE ? 1 : found / expanded);
    return visits > MOST_VISITS || this.moves > MOST_MOVES || found > MOST_STATES;
  }

  private isPhrasal(symbol: number): boolean {
    return symbol !== NONE && symbol < this.itemsOf.length && this.itemsOf[symbol]!.length > 0;
  }

  private item(symbols: readonly number[]): number {
    const { categories, terminals } = this.backbone;
    return symbols.reduceRight((rest, symbol) => {
      const key = rest * (categories + terminals) + symbol;
      return cached(this.itemNumbers, key, () => this.addItem(symbol, rest));
    }, FINISHED);
  }

  private addItem(next: number, rest: number): number {
    this.rest.push(rest);
    this.canEnd.push(this.canEnd[rest]! && this.nullable[next] === 1);
    return this.next.push(next) - 1;
  }

  private expand(kernel: number[]): void {
    const { automaton } = this;
    const predictions = this.closure(kernel);
    if (predictions === automaton.predictions.length) {
      const categories = this.closures.sets[predictions]!;
      automaton.predictions.push(this.row(categories.map((category) => this.itemsOf[category]!)));
    }
    const own = this.row([kernel], automaton.predictions[predictions]);
    automaton.states.push({ own, predictions, reduces: kernel.some((item) => this.canEnd[item]) });
  }

  /** The number of the set of categories that these items predict. */
  private closure(kernel: number[]): number {
    const { closures } = this;
    for (const item of kernel) if (this.isPhrasal(this.next[item]!)) closures.add(this.next[item]!);
    for (let at = 0; at < closures.open.length; at++) {
      const corners = this.cornersOf[closures.open[at]!]!;
      for (const corner of corners) closures.add(corner);
      this.visits += 1 + (corners.length >> 1);
    }
    return closures.close();
  }

  /** The moves of some items. Each also leads to the items that `shared` does on that symbol. */
  private row(lists: number[][], shared?: Row): Row {
    const { successors, kernels } = this;
    const used: number[] = [];
    for (const items of lists) {
      for (const item of items) {
        if (item === FINISHED) continue;
        const symbol = this.next[item]!;
        if (successors[symbol]!.push(this.rest[item]!) === 1) used.push(symbol);
      }
    }
    const symbols = new Int32Array(used).sort();
    const targets = new Uint16Array(symbols.length);
    for (let at = 0; at < symbols.length; at++) {
      const items = successors[symbols[at]!]!;
      while (items.length > 0) kernels.add(items.pop()!);
      const also = shared && targetOf(shared, symbols[at]!);
      if (also !== undefined) for (const item of kernels.sets[also]!) kernels.add(item);
      this.visits += kernels.open.length;
      targets[at] = kernels.close();
    }
    this.moves += symbols.length;
    return { symbols, targets };
  }
}
