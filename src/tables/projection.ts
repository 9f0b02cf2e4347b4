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
 * A program for the inside pass is a run of 16-bit entries, each defining one symbol:
 *
 *     symbol, binary terms, unary terms, cycle
 *     left, right, weight     for each binary term
 *     child, weight           for each unary term
 *
 * A symbol comes after the children of its unary terms. Where those form a cycle, `cycle` in its
 * first entry is the number of its entries, and otherwise 0.
 */
export const ENTRY_HEADER = 4;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const metaSchema = v.object({
  terminals: count,
  /**
   * The first program is the whole projection. Each later one is smaller and has only productions
   * of one field, so that whatever it can derive is a true parse.
   */
  programs: v.pipe(
    v.array(
      v.object({
        terms: count,
        /** Terms whose children can both be long, so that every split must be tried. */
        cubicTerms: count,
      }),
    ),
    v.minLength(1),
  ),
});
export type ProjectionMeta = v.InferOutput<typeof metaSchema>;
export type Program = ProjectionMeta["programs"][number] & { code: Uint16Array };

/**
 * The context-free projection of a PMCFG in which every field is read exactly once. It has a symbol
 * for each field of each category, and a rule for each field of each production, which bears a
 * share of the production's weight. Rules are binarized by their suffixes.
 */
export class Projection {
  readonly symbolCount: number;
  readonly programs: Program[];
  /** For each rule: its first symbol if that is a field, else NOTHING; the rest; its share. */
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
  private readonly ruleBases: Int32Array;

  constructor(part: Part) {
    const meta = part.meta(metaSchema);
    this.tails = part.shorts("tail");
    const symbols = (this.symbolCount = this.tails.length);
    this.emptyWeights = part.shorts("emptyWeight", symbols);
    this.shares = part.weights("share");
    this.heads = part.shorts("head", this.shares.length);
    this.rests = part.shorts("rest", this.shares.length);
    this.symbolBases = part.indexes("symbolBase", undefined, symbols);
    this.ruleBases = part.indexes("ruleBase", this.symbolBases.length, this.shares.length + 1);
    this.seedSymbols = part.indexes("seeds", undefined, symbols);
    this.seedWeights = part.shorts("seedWeight", this.seedSymbols.length);
    this.seedStart = part.offsets("seeds.start", meta.terminals, this.seedSymbols.length);
    this.programs = meta.programs.map((size, n) => ({ ...size, code: part.shorts(`program${n}`) }));
    const known = [this.tails, this.heads, this.rests].every((column) => allBelow(column, symbols));
    part.check(known, "a rule names an unknown symbol");
    const sound = this.programs.every(({ code }) => isSound(code, symbols));
    part.check(sound, "a program is malformed");
  }

  /** Whether the projection has this category, which it does if the default start leads to it. */
  covers(category: number): boolean {
    return (this.symbolBases[category] ?? NOTHING) !== NOTHING;
  }

  symbol(category: number, field: number): number {
    return this.symbolBases[category]! + field;
  }

  /** A category's rules are in order of field, and within that of production. */
  firstRule(category: number): number {
    return this.ruleBases[category]!;
  }
}

function allBelow(column: Uint16Array, limit: number): boolean {
  for (let at = 0; at < column.length; at++) if (column[at]! >= limit) return false;
  return true;
}

function isSound(code: Uint16Array, symbols: number): boolean {
  let at = 0;
  let cycleLeft = 0;
  while (at < code.length) {
    const unariesAt = at + ENTRY_HEADER + 3 * code[at + 1]!;
    const next = unariesAt + 2 * code[at + 2]!;
    if (!(next <= code.length) || code[at]! >= symbols) return false;
    cycleLeft = Math.max(cycleLeft, code[at + 3]!, 1) - 1;
    for (at += ENTRY_HEADER; at < unariesAt; at += 3) {
      if (code[at]! >= symbols || code[at + 1]! >= symbols) return false;
    }
    for (; at < next; at += 2) if (code[at]! >= symbols) return false;
  }
  return cycleLeft === 0;
}
