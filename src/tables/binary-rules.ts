import * as v from "valibot";
import { NONE } from "../support/rows.ts";
import type { Part } from "./part.ts";
import { Runs } from "./runs.ts";

export const ASTAR_PART = "astar";
export const COARSE_PART = "coarse";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const metaSchema = v.object({ symbols: count, terminals: count, productions: count });
export type BinaryMeta = v.InferOutput<typeof metaSchema>;

/**
 * A context-free grammar for bottom-up parsing, with at most two symbols to a rule. The symbols are
 * the categories of `Rules`, and after them those that `build/analyses/binarize.ts` makes up.
 *
 * Rules are grouped by their body, which is what they rewrite to. Bodies are numbered: first the
 * pairs of symbols, in order of the left one; then each symbol alone; each terminal; and nothing.
 */
export class BinaryRules {
  readonly symbolCount: number;
  readonly terminalCount: number;
  readonly productionCount: number;
  readonly pairCount: number;

  /** Where the pairs with each left symbol begin. */
  readonly pairStart: Int32Array;
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  /** The pairs with each right symbol. */
  readonly byRight: Runs;

  /** Where the rules with each body begin. */
  readonly ruleStart: Int32Array;
  readonly parents: Int32Array;
  readonly weights: Float64Array;
  /** The production that a rule completes, or NONE. */
  readonly productions: Int32Array;

  constructor(part: Part) {
    const { symbols, terminals, productions } = part.meta(metaSchema);
    this.symbolCount = symbols;
    this.terminalCount = terminals;
    this.productionCount = productions;
    this.lefts = part.indexes("left", undefined, symbols);
    const pairs = (this.pairCount = this.lefts.length);
    this.rights = part.indexes("right", pairs, symbols);
    this.pairStart = part.offsets("pairStart", symbols, pairs);
    this.byRight = new Runs(part, "byRight", symbols, pairs);

    this.parents = part.indexes("parent", undefined, symbols);
    const rules = this.parents.length;
    this.ruleStart = part.offsets("ruleStart", this.emptyBody + 1, rules);
    this.weights = part.weights("weight", rules);
    this.productions = part.indexes("production", rules, productions, NONE);
  }

  unaryBody(symbol: number): number {
    return this.pairCount + symbol;
  }

  lexicalBody(terminal: number): number {
    return this.pairCount + this.symbolCount + terminal;
  }

  get emptyBody(): number {
    return this.lexicalBody(this.terminalCount);
  }
}

/** Weighted steps from symbol to symbol, each of which leaves the words covered as they are. */
export interface Chains {
  /** Where the steps from each symbol begin. */
  start: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

/** A grammar of merged symbols, whose rules weigh the least of those that merge into them. */
export class CoarseRules extends BinaryRules {
  /** What each symbol of the full grammar is here. */
  readonly merged: Int32Array;
  /** The least weight at which each symbol covers no words. */
  readonly emptyWeights: Float64Array;
  /** Unary rules, and binary ones with one side empty: from child to parent, and back. */
  readonly upward: Chains;
  readonly downward: Chains;

  constructor(part: Part) {
    super(part);
    this.merged = part.indexes("merged", undefined, this.symbolCount);
    this.emptyWeights = part.weights("emptyWeight", this.symbolCount);
    this.upward = readChains(part, "upward", this.symbolCount);
    this.downward = readChains(part, "downward", this.symbolCount);
  }
}

function readChains(part: Part, name: string, symbols: number): Chains {
  const targets = part.indexes(name, undefined, symbols);
  return {
    start: part.offsets(`${name}.start`, symbols, targets.length),
    targets,
    weights: part.weights(`${name}.weight`, targets.length),
  };
}
