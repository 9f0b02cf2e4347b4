import * as v from "valibot";
import type { Part } from "./part.ts";

export const SX_PART = "sx";

/** Weights are stored as whole numbers of this unit. */
export const SX_UNIT = 1 / 128;
export const SX_IMPOSSIBLE = 0xffff;
/** A set of context lengths must fit the bits of a small integer. */
export const SX_MOST_LONGEST = 29;

const metaSchema = v.object({
  symbols: v.pipe(v.number(), v.integer()),
  longest: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(SX_MOST_LONGEST)),
});
export type SxMeta = v.InferOutput<typeof metaSchema>;

/**
 * The SX table (Klein and Manning 2003): for each symbol of `BinaryRules`, the least that the rest
 * of a parse can weigh with so many terminals to the symbol's left and so many to its right.
 */
export class SxTable {
  readonly symbolCount: number;
  /** The last context length, which stands for this many terminals or more. */
  readonly longest: number;
  /** Laid out as [left][right][symbol], since one span asks about many symbols. */
  private readonly cells: Uint16Array;

  constructor(part: Part) {
    const { symbols, longest } = part.meta(metaSchema);
    this.symbolCount = symbols;
    this.longest = longest;
    this.cells = part.shorts("outside", (longest + 1) ** 2 * symbols);
  }

  outside(symbol: number, left: number, right: number): number {
    const units = this.cells[(left * (this.longest + 1) + right) * this.symbolCount + symbol]!;
    return units === SX_IMPOSSIBLE ? Infinity : units * SX_UNIT;
  }

  /** The lightest context that a symbol has. Undefined if no parse could hold the symbol. */
  bestContext(symbol: number): { left: number; right: number; weight: number } | undefined {
    let best: ReturnType<SxTable["bestContext"]>;
    for (let left = 0; left <= this.longest; left++) {
      for (let right = 0; right <= this.longest; right++) {
        const weight = this.outside(symbol, left, right);
        if (weight < (best?.weight ?? Infinity)) best = { left, right, weight };
      }
    }
    return best;
  }
}
