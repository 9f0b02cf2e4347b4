/**
 * The LR(0) automaton of an SLR table, kept small in three ways:
 *
 * - An item is only what is left of its rule, so states that differ in what they have read merge.
 * - States that predict the same categories share one row for the moves of those predictions.
 * - Rules of one word have no items. The engine reduces them straight from the word.
 */
import { type Backbone, emptyLists } from "./backbone.ts";

/** Item visits after which the table is given up. ATIS takes 1.8 million. */
const MAX_WORK = 3_000_000;
/** States are stored in 16 bits. */
const MAX_STATES = 0xffff;
/** The item with nothing left. */
const FINISHED = 0;

export type Move = [symbol: number, state: number];

export interface SlrAutomaton {
  /** The first is the start state. Moves are in order of symbol. */
  states: { moves: Move[]; predictions: number; reduces: boolean }[];
  /** A state makes these moves on the symbols that it has no move of its own for. */
  predictions: Move[][];
}

/** Undefined if the table would be too large. */
export function buildSlr(backbone: Backbone, nullable: Uint8Array): SlrAutomaton | undefined {
  return new Construction(backbone, nullable).run();
}

/** For each symbol, the items that reading it leads to. */
type Successors = Map<number, number[]>;

class Construction {
  /** Of each item: its next symbol, the item after that, and whether all it lacks can be empty. */
  private readonly next = [-1];
  private readonly rest = [FINISHED];
  private readonly canEnd = [true];
  private readonly itemNumbers = new Map<number, number>();
  private readonly itemsOf: number[][];
  private readonly cornersOf: number[][];

  private readonly kernels: Int32Array[] = [];
  private readonly statesByHash = new Map<number, number[]>();
  private readonly closures = new Map<string, { row: number; successors: Successors }>();
  private readonly automaton: SlrAutomaton = { states: [], predictions: [] };
  private work = 0;

  constructor(
    private readonly backbone: Backbone,
    private readonly nullable: Uint8Array,
  ) {
    const { categories, rules } = backbone;
    const itemsOf = emptyLists(categories);
    for (const { category, symbols } of rules) {
      const isLexical = symbols.length === 1 && symbols[0]! >= categories;
      if (!isLexical && symbols.length > 0) itemsOf[category]!.push(this.item(symbols));
    }
    this.itemsOf = itemsOf.map((items) => [...new Set(items)]);
    this.cornersOf = itemsOf.map((items) => {
      const corners = new Set(items.map((item) => this.next[item]!));
      return [...corners].filter((symbol) => symbol < categories);
    });
  }

  run(): SlrAutomaton | undefined {
    this.state([this.item([this.backbone.start])]);
    // An array's iterator also visits what is added on the way.
    for (const kernel of this.kernels) {
      this.expand(kernel);
      if (this.work > MAX_WORK || this.kernels.length >= MAX_STATES) return undefined;
    }
    return this.automaton;
  }

  private item(symbols: readonly number[]): number {
    const { categories, terminals } = this.backbone;
    return symbols.reduceRight((rest, symbol) => {
      const key = rest * (categories + terminals) + symbol;
      if (!this.itemNumbers.has(key)) {
        this.itemNumbers.set(key, this.next.length);
        this.next.push(symbol);
        this.rest.push(rest);
        this.canEnd.push(this.canEnd[rest]! && this.nullable[symbol] === 1);
      }
      return this.itemNumbers.get(key)!;
    }, FINISHED);
  }

  private expand(kernel: Int32Array): void {
    const own = this.successors(kernel);
    const closure = this.closure(own.keys());
    for (const [symbol, items] of own) {
      own.set(symbol, items.concat(closure.successors.get(symbol) ?? []));
    }
    const reduces = kernel.some((item) => this.canEnd[item]);
    this.automaton.states.push({ moves: this.moves(own), predictions: closure.row, reduces });
  }

  /** What the categories among these symbols predict. */
  private closure(symbols: Iterable<number>): { row: number; successors: Successors } {
    const predicted = new Set([...symbols].filter((symbol) => this.itemsOf[symbol]?.length));
    for (const category of predicted) {
      const corners = this.cornersOf[category]!;
      for (const corner of corners) if (this.itemsOf[corner]!.length > 0) predicted.add(corner);
      this.work += 1 + (corners.length >> 3);
    }
    const categories = Int32Array.from(predicted).sort();
    const key = categories.join();
    let closure = this.closures.get(key);
    if (closure === undefined) {
      const items = [...categories].flatMap((category) => this.itemsOf[category]!);
      const successors = this.successors(items);
      closure = { row: this.automaton.predictions.push(this.moves(successors)) - 1, successors };
      this.closures.set(key, closure);
    }
    return closure;
  }

  private successors(items: Iterable<number>): Successors {
    const successors: Successors = new Map();
    for (const item of items) {
      if (item === FINISHED) continue;
      const list = successors.get(this.next[item]!);
      if (list === undefined) successors.set(this.next[item]!, [this.rest[item]!]);
      else list.push(this.rest[item]!);
    }
    return successors;
  }

  private moves(successors: Successors): Move[] {
    const moves = Array.from(successors, ([symbol, items]): Move => [symbol, this.state(items)]);
    return moves.sort((a, b) => a[0] - b[0]);
  }

  /** The number of the state with these items, which may repeat. */
  private state(items: number[]): number {
    this.work += items.length;
    const kernel = distinctInOrder(items);
    let hash = 0;
    for (const item of kernel) hash = (Math.imul(hash, 31) + item) & 0x3fffffff;
    let bucket = this.statesByHash.get(hash);
    if (bucket === undefined) this.statesByHash.set(hash, (bucket = []));
    const known = bucket.find((state) => sameItems(this.kernels[state]!, kernel));
    if (known !== undefined) return known;
    bucket.push(this.kernels.length);
    return this.kernels.push(kernel) - 1;
  }
}

function distinctInOrder(items: number[]): Int32Array {
  const sorted = new Int32Array(items).sort();
  let size = 0;
  for (const item of sorted) if (size === 0 || sorted[size - 1] !== item) sorted[size++] = item;
  return size === sorted.length ? sorted : sorted.slice(0, size);
}

function sameItems(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
