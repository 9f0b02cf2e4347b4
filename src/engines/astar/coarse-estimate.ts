import type { Budget } from "../../budget.ts";
import type { CoarseRules } from "../../tables/binary-rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Closure } from "./closure.ts";
import type { Estimate } from "./estimate.ts";

const STEPS_PER_SPLIT = 0.2;
const STEPS_PER_SYMBOL = 0.03;
const STEPS_PER_PAIR = 0.05;
const STEPS_PER_RULE = 0.06;

/**
 * The grammar projection estimate (Skórzewski, section II): exact Viterbi outside weights for this
 * very lattice, in a grammar of merged symbols. Both passes run in the constructor.
 */
export class CoarseEstimate implements Estimate {
  /** A cell for each pair of nodes, with a weight for each symbol. */
  private readonly insides: Float64Array;
  private readonly outsides: Float64Array;
  /** For the cell in hand: each pair's least weight, inside it or around it. */
  private readonly pairs: Float64Array;
  private readonly closure: Closure;

  constructor(
    private readonly rules: CoarseRules,
    private readonly lattice: Lattice,
    start: number,
    private readonly budget: Budget,
  ) {
    const last = lattice.end;
    this.insides = budget.floats(this.cell(0, last + 1), Infinity);
    this.outsides = budget.floats(this.insides.length, Infinity);
    this.pairs = budget.floats(rules.pairCount);
    this.closure = new Closure(rules.symbolCount, budget);

    for (let node = 0; node <= last; node++) this.scan(node);
    for (let width = 1; width <= last; width++) {
      for (let from = 0; from + width <= last; from++) this.fillInside(from, from + width);
    }
    this.outsides[this.cell(0, last) + rules.merged[start]!] = 0;
    for (let width = last; width >= 0; width--) {
      for (let from = 0; from + width <= last; from++) this.passOutside(from, from + width);
    }
    budget.free(this.insides);
  }

  outside(symbol: number, start: number, end: number): number {
    return this.outsides[this.cell(start, end) + this.rules.merged[symbol]!]!;
  }

  private cell(start: number, end: number): number {
    return ((end * (end + 1)) / 2 + start) * this.rules.symbolCount;
  }

  private scan(node: number): void {
    const { rules, lattice } = this;
    this.insides.set(rules.emptyWeights, this.cell(node, node));
    for (let edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
      const { to, terminal, weight } = lattice.edges[edge]!;
      this.raise(rules.lexicalBody(terminal), this.cell(node, to), weight);
    }
  }

  /** Splits with an empty side are left to the closure. */
  private fillInside(start: number, end: number): void {
    const { rules, pairs } = this;
    const cell = this.cell(start, end);
    this.budget.spend(pairs.length * STEPS_PER_PAIR);
    pairs.fill(Infinity);
    for (let split = start + 1; split < end; split++) {
      this.joinInside(this.cell(start, split), this.cell(split, end));
    }
    for (let pair = 0; pair < pairs.length; pair++) {
      if (pairs[pair] !== Infinity) this.raise(pair, cell, pairs[pair]!);
    }
    this.closure.close(this.insides, cell, rules.upward);
  }

  private joinInside(leftCell: number, rightCell: number): void {
    const { insides, pairs } = this;
    const { symbolCount, pairStart, rights } = this.rules;
    let tried = 0;
    for (let left = 0; left < symbolCount; left++) {
      const leftWeight = insides[leftCell + left]!;
      if (leftWeight === Infinity) continue;
      const end = pairStart[left + 1]!;
      tried += end - pairStart[left]!;
      for (let pair = pairStart[left]!; pair < end; pair++) {
        const weight = leftWeight + insides[rightCell + rights[pair]!]!;
        if (weight < pairs[pair]!) pairs[pair] = weight;
      }
    }
    this.budget.spend(STEPS_PER_SPLIT + symbolCount * STEPS_PER_SYMBOL + tried * STEPS_PER_PAIR);
  }

  /** Applies the rules with one body, which weighs `weight` in this cell. */
  private raise(body: number, cell: number, weight: number): void {
    const { insides } = this;
    const { ruleStart, parents, weights } = this.rules;
    const end = ruleStart[body + 1]!;
    this.budget.spend((1 + end - ruleStart[body]!) * STEPS_PER_RULE);
    for (let rule = ruleStart[body]!; rule < end; rule++) {
      const parent = cell + parents[rule]!;
      const total = weight + weights[rule]!;
      if (total < insides[parent]!) insides[parent] = total;
    }
  }

  /** Finishes a cell, to which all wider ones have passed their weights, and passes its own on. */
  private passOutside(start: number, end: number): void {
    const cell = this.cell(start, end);
    this.closure.close(this.outsides, cell, this.rules.downward);
    if (!this.surroundPairs(cell)) return;
    for (let split = start; split <= end; split++) {
      this.splitOutside(this.cell(start, split), this.cell(split, end));
    }
  }

  /** Gives each pair the least weight around it in this cell, and says whether any has one. */
  private surroundPairs(cell: number): boolean {
    const { outsides, pairs } = this;
    const { ruleStart, parents, weights } = this.rules;
    this.budget.spend((pairs.length + ruleStart[pairs.length]!) * STEPS_PER_RULE);
    let any = false;
    for (let pair = 0, rule = 0; pair < pairs.length; pair++) {
      let least = Infinity;
      for (const end = ruleStart[pair + 1]!; rule < end; rule++) {
        const weight = outsides[cell + parents[rule]!]! + weights[rule]!;
        if (weight < least) least = weight;
      }
      pairs[pair] = least;
      any ||= least !== Infinity;
    }
    return any;
  }

  private splitOutside(leftCell: number, rightCell: number): void {
    const { insides, outsides, pairs } = this;
    const { symbolCount, pairStart, rights } = this.rules;
    let tried = 0;
    for (let left = 0; left < symbolCount; left++) {
      const leftWeight = insides[leftCell + left]!;
      if (leftWeight === Infinity) continue;
      const end = pairStart[left + 1]!;
      tried += end - pairStart[left]!;
      let aroundLeft = outsides[leftCell + left]!;
      for (let pair = pairStart[left]!; pair < end; pair++) {
        const right = rightCell + rights[pair]!;
        const rightWeight = insides[right]!;
        if (rightWeight === Infinity) continue;
        const around = pairs[pair]!;
        if (around + rightWeight < aroundLeft) aroundLeft = around + rightWeight;
        if (around + leftWeight < outsides[right]!) outsides[right] = around + leftWeight;
      }
      if (aroundLeft < outsides[leftCell + left]!) outsides[leftCell + left] = aroundLeft;
    }
    this.budget.spend(STEPS_PER_SPLIT + symbolCount * STEPS_PER_SYMBOL + tried * STEPS_PER_PAIR);
  }
}
