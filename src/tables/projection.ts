import * as v from "valibot";
import type { Part } from "./part.ts";

export const PROJECTION_PART = "projection";

/** The inside pass counts weights in this many parts of 1, rounded down. */
export const WEIGHT_SCALE = 256;
/** A 16-bit weight that means "impossible". Symbols are numbered below it too. */
export const IMPOSSIBLE = 0xffff;
/** The symbol for the empty string, which is what follows the last symbol of a rule. */
export const NOTHING = 0;

/**
 * What the inside pass runs: terms, each a parent, a left child, perhaps a right child, and a weight.
 * They name slots, which are numbered from left child to parent except within a cycle. Slot 0 is none.
 */
export type Program = {
  /** For each symbol: the slot that has its weights, and what it weighs above them. */
  slots: Uint16Array;
  surpluses: Uint16Array;
  /** For each slot, 1 if a symbol or a binary term reads it. */
  kept: Uint8Array;
  /**
   * Terms are in order of left child, with four runs for each: unary and binary terms that are in no
   * cycle, then binary and unary ones that are.
   */
  runs: Int32Array;
  parents: Uint16Array;
  rights: Uint16Array;
  weights: Uint16Array;
  /** The first slot of each cycle, and the one after its last. */
  cycles: Int32Array;
};

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const metaSchema = v.object({
  terminals: count,
  phrasalRules: count,
  /** Whether any category has several fields. If not, the projection is the grammar itself. */
  discontinuous: v.boolean(),
  core: v.boolean(),
});
export type ProjectionMeta = v.InferOutput<typeof metaSchema>;

/**
 * The context-free projection of a PMCFG in which every field is read exactly once. It has a symbol
 * for each field of each category, and a rule for each field of each production, which bears a
 * share of the production's weight. Rules are binarized by their suffixes.
 */
export class Projection {
  readonly discontinuous: boolean;
  readonly symbolCount: number;
  readonly whole: Program;
  /** In a large grammar, the commonest productions of one field. All that they derive is a parse. */
  readonly core: Program | undefined;
  /** The rules of productions that have arguments come first, and there are so many. */
  readonly phrasalRules: number;
  /** For each rule: its first symbol (NOTHING if it is empty or one terminal); the rest; its share. */
  readonly heads: Uint16Array;
  readonly rests: Uint16Array;
  readonly shares: Float64Array;
  /** For each symbol: what follows its first part, and its weight over no words. */
  readonly tails: Uint16Array;
  readonly emptyWeights: Uint16Array;
  /** By terminal, the symbols that it is by itself, each with a weight. */
  readonly seedSymbols: Int32Array;
  readonly seedWeights: Uint16Array;
  readonly seedStart: Int32Array;
  private readonly symbolBases: Int32Array;
  private readonly phrasalBases: Int32Array;
  private readonly lexicalBases: Int32Array;

  constructor(part: Part) {
    const meta = part.meta(metaSchema);
    this.discontinuous = meta.discontinuous;
    const symbols = (this.symbolCount = part.shorts("tail").length);
    this.tails = part.shortIndexes("tail", symbols, symbols);
    this.emptyWeights = part.shorts("emptyWeight", symbols);
    this.shares = part.weights("share");
    this.heads = part.shortIndexes("head", this.shares.length, symbols);
    this.rests = part.shortIndexes("rest", this.shares.length, symbols);
    this.symbolBases = part.indexes("symbolBase", undefined, symbols);
    this.phrasalRules = meta.phrasalRules;
    part.check(this.phrasalRules <= this.shares.length, "the count of phrasal rules is wrong");
    const categories = this.symbolBases.length;
    this.phrasalBases = part.indexes("phrasalBase", categories, this.phrasalRules + 1);
    this.lexicalBases = part.indexes("lexicalBase", categories, this.shares.length + 1);
    this.seedSymbols = part.indexes("seeds", undefined, symbols);
    this.seedWeights = part.shorts("seedWeight", this.seedSymbols.length);
    this.seedStart = part.offsets("seeds.start", meta.terminals, this.seedSymbols.length);
    this.whole = programOf(part, "whole", symbols);
    this.core = meta.core ? programOf(part, "core", symbols) : undefined;
  }

  /** Whether the projection has this category, which it does if the default start leads to it. */
  covers(category: number): boolean {
    return (this.symbolBases[category] ?? NOTHING) !== NOTHING;
  }

  /** The kernel trusts it, so it stays in range even if this part does not fit the grammar's rules. */
  symbol(category: number, field: number): number {
    return Math.min(this.symbolBases[category]! + field, this.symbolCount - 1);
  }

  /** Each of a category's two runs of rules is in order of field, and within that of production. */
  firstPhrasal(category: number): number {
    return this.phrasalBases[category]!;
  }

  firstLexical(category: number): number {
    return this.lexicalBases[category]!;
  }
}

function programOf(part: Part, name: string, symbols: number): Program {
  const kept = part.flags(`${name}.kept`);
  const slots = kept.length;
  const parents = part.shortIndexes(`${name}.parents`, undefined, slots);
  const cycles = part.indexes(`${name}.cycles`, undefined, slots + 1);
  const inOrder = cycles.every((bound, n) => bound >= (cycles[n - 1] ?? 0));
  part.check(inOrder && cycles.length % 2 === 0, "the cycles of a program are malformed");
  return {
    slots: part.shortIndexes(`${name}.slots`, symbols, slots),
    surpluses: part.shorts(`${name}.surpluses`, symbols),
    kept,
    runs: part.offsets(`${name}.runs`, slots * 4, parents.length),
    parents,
    rights: part.shortIndexes(`${name}.rights`, parents.length, slots),
    weights: part.shorts(`${name}.weights`, parents.length),
    cycles,
  };
}
