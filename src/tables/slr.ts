import { NONE } from "../support/rows.ts";
import { firstAtLeast } from "../support/sorted.ts";
import { SizedPart } from "./chart.ts";
import type { Part } from "./part.ts";

export const SLR_PART = "slr";

/** Stands for any left context: every symbol leads from it to itself. */
const ANY_STATE = 0xffff;
/** The engine pops a rule's symbols by recursion. */
export const LONGEST_SLR_RULE = 500;

/**
 * An SLR table. Row `s` has the shifts and gotos of state `s`, in order of symbol; later rows have
 * those that several states share. A state that `reduces` does so before the words in the FOLLOW
 * set of the rule's category, which `ChartTable` holds. State 0 expects the default start category.
 */
export class SlrTable extends SizedPart {
  private readonly reducing: Uint8Array;
  private readonly sharedRow: Int32Array;
  private readonly rowStart: Int32Array;
  private readonly symbols: Int32Array;
  private readonly targets: Uint16Array;
  private readonly start: number;

  constructor(part: Part) {
    super(part);
    this.reducing = part.bytes("reduces");
    const states = this.reducing.length;
    this.symbols = part.ints("symbols");
    this.rowStart = part.offsets("symbols.start", undefined, this.symbols.length);
    this.sharedRow = part.indexes("sharedRow", states, this.rowStart.length - 1, states);
    this.targets = part.shorts("targets", this.symbols.length);
    this.start = part.ints("start", 1)[0]!;
    let last = 0;
    for (let at = 0; at < this.targets.length; at++) last = Math.max(last, this.targets[at]!);
    part.check(last < states, "the SLR table leads to a state that it lacks");
  }

  startState(category: number): number {
    return category === this.start ? 0 : ANY_STATE;
  }

  /** Where a word or a phrase leads from a state, or NONE. */
  goto(state: number, symbol: number): number {
    if (state === ANY_STATE) return state;
    const own = this.inRow(state, symbol);
    return own === NONE ? this.inRow(this.sharedRow[state]!, symbol) : own;
  }

  reduces(state: number): boolean {
    return state === ANY_STATE || this.reducing[state] === 1;
  }

  private inRow(row: number, symbol: number): number {
    const end = this.rowStart[row + 1]!;
    const at = firstAtLeast(this.symbols, this.rowStart[row]!, end, symbol);
    return at < end && this.symbols[at] === symbol ? this.targets[at]! : NONE;
  }
}
