/**
 * Computes the table that `src/tables/sx.ts` reads. Rule weights are rounded down first, and the
 * table is exact for the rounded grammar. Rounding its entries instead would make it inconsistent.
 */
import { Budget } from "../../src/budget.ts";
import { Closure } from "../../src/engines/astar/closure.ts";
import { SX_IMPOSSIBLE, SX_MOST_LONGEST, SX_UNIT } from "../../src/tables/sx.ts";
import { type BinaryGrammar, chainsOf, emptyWeights, type Pair, pairsOf } from "./binarize.ts";
import { leastWeights } from "./least-weights.ts";

const MOST_CELLS = 1_000_000;
/** Relaxations: a fraction of a second. */
const MOST_WORK = 80_000_000;

/** The greatest context length at which the table stays within its size and its time. */
export function affordableLength(grammar: BinaryGrammar): number {
  const bySize = Math.sqrt(MOST_CELLS / grammar.symbolCount);
  const byTime = Math.cbrt(MOST_WORK / pairsOf(grammar).length);
  return Math.max(1, Math.min(SX_MOST_LONGEST, Math.floor(Math.min(bySize, byTime)) - 1));
}

export function sxCells(given: BinaryGrammar, start: number, longest: number): Uint16Array {
  const rules = given.rules.map((rule) => ({ ...rule, weight: inUnits(rule.weight) }));
  const outside = new Summaries({ ...given, rules }, longest).outside(start);
  const cells = new Uint16Array(outside.length);
  for (let at = 0; at < cells.length; at++) {
    const weight = outside[at]!;
    cells[at] = weight === Infinity ? SX_IMPOSSIBLE : Math.min(weight, SX_IMPOSSIBLE - 1);
  }
  return cells;
}

/** No entry can say more than the cap, and under it sums stay exact. */
function inUnits(weight: number): number {
  return Math.min(Math.floor(weight / SX_UNIT), SX_IMPOSSIBLE);
}

/** Least weights by numbers of terminals. Every table is a run of cells, with a weight per symbol. */
class Summaries {
  private readonly size: number;
  private readonly pairs: Pair[];
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  private readonly closure: Closure;
  /** By length: the least weight of a phrase of exactly that many terminals, or at least. */
  private readonly exactly: Float64Array[];
  private readonly atLeast: Float64Array[];

  constructor(
    private readonly grammar: BinaryGrammar,
    private readonly longest: number,
  ) {
    this.size = grammar.symbolCount;
    this.pairs = pairsOf(grammar);
    this.lefts = Int32Array.from(this.pairs, ({ left }) => left);
    this.rights = Int32Array.from(this.pairs, ({ right }) => right);
    this.closure = new Closure(this.size, new Budget(Infinity, Infinity));
    this.exactly = this.inside(emptyWeights(grammar));
    this.atLeast = this.inside(leastWeights(this.size, grammar.rules));
  }

  /** Each cell is closed once all with shorter contexts have passed their weights on to it. */
  outside(start: number): Float64Array {
    const { longest, size, lefts, rights, exactly, atLeast } = this;
    const cells = new Float64Array((longest + 1) ** 2 * size).fill(Infinity);
    const cell = (left: number, right: number): number => (left * (longest + 1) + right) * size;
    const siblings = (context: number): Float64Array[] => (context === longest ? atLeast : exactly);
    const chains = [exactly, atLeast].map(([onLeft]) =>
      [exactly, atLeast].map(([onRight]) => chainsOf(this.grammar, "downward", onLeft!, onRight)),
    );
    cells[start] = 0;
    for (let left = 0; left <= longest; left++) {
      for (let right = 0; right <= longest; right++) {
        const downward = chains[Number(left === longest)]![Number(right === longest)]!;
        this.closure.close(cells, cell(left, right), downward);
        const around = this.aroundPairs(cells, cell(left, right));
        for (let more = right + 1; more <= longest; more++) {
          passDown(around, lefts, rights, siblings(more)[more - right]!, cells, cell(left, more));
        }
        for (let more = left + 1; more <= longest; more++) {
          passDown(around, rights, lefts, siblings(more)[more - left]!, cells, cell(more, right));
        }
      }
    }
    return cells;
  }

  /** One recurrence serves "exactly" and "at least": they differ only in what length 0 weighs. */
  private inside(lengthZero: Float64Array): Float64Array[] {
    const { grammar, size } = this;
    const upward = chainsOf(grammar, "upward", lengthZero);
    const byLength = [lengthZero];
    for (let length = 1; length <= this.longest; length++) {
      const cell = new Float64Array(size).fill(Infinity);
      for (const { parent, terminal, weight } of length === 1 ? grammar.rules : []) {
        if (terminal !== undefined) cell[parent] = Math.min(cell[parent]!, weight);
      }
      for (const { left, right, rules } of this.pairs) {
        let least = Infinity;
        for (let split = 1; split < length; split++) {
          least = Math.min(least, byLength[split]![left]! + byLength[length - split]![right]!);
        }
        for (const { parent, weight } of rules) {
          cell[parent] = Math.min(cell[parent]!, least + weight);
        }
      }
      this.closure.close(cell, 0, upward);
      byLength.push(cell);
    }
    return byLength;
  }

  private aroundPairs(cells: Float64Array, cell: number): Float64Array {
    const { pairs } = this;
    const around = new Float64Array(pairs.length).fill(Infinity);
    for (let pair = 0; pair < pairs.length; pair++) {
      for (const { parent, weight } of pairs[pair]!.rules) {
        const total = cells[cell + parent]! + weight;
        if (total < around[pair]!) around[pair] = total;
      }
    }
    return around;
  }
}

/** Gives one child of each pair, in the cell given, the weight around the pair plus its sibling's. */
function passDown(
  around: Float64Array,
  children: Int32Array,
  siblings: Int32Array,
  inside: Float64Array,
  cells: Float64Array,
  cell: number,
): void {
  for (let pair = 0; pair < around.length; pair++) {
    const weight = around[pair]! + inside[siblings[pair]!]!;
    const child = cell + children[pair]!;
    if (weight < cells[child]!) cells[child] = weight;
  }
}
