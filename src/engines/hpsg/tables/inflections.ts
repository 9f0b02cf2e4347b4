import type { FixedStructures } from "../../../features/fixed.ts";
import { FAIL, type Structure } from "../../../features/records.ts";
import type { Part } from "../../../tables/part.ts";

/**
 * Lexical rules applied at build time, to restricted signs. A sign is listed with every rule that
 * applies to it, or not at all: where there are too many forms, the rest are left to the parser.
 */
export class Inflections {
  private readonly rows = new Map<Structure, number>();
  private readonly start: Int32Array;
  private readonly rules: Int32Array;
  private readonly results: Int32Array;
  private readonly usable: Uint8Array;

  constructor(part: Part, structures: FixedStructures, rules: readonly { kind: string }[]) {
    const signs = structures.column("inflections.signs");
    signs.forEach((sign, row) => this.rows.set(sign, row));
    this.rules = part.indexes("inflections.rules", undefined, rules.length);
    this.start = part.offsets("inflections.rules.start", signs.length, this.rules.length);
    this.results = structures.column("inflections.results", this.rules.length);
    this.usable = part.bytes("inflections.usable", signs.length);
    const lexical = this.rules.every((rule) => rules[rule]!.kind !== "phrase");
    part.check(lexical, "a phrase rule is listed as lexical");
  }

  /** The rules that apply to a sign, if it is listed. */
  rulesFor(sign: Structure): number[] | undefined {
    const row = this.rows.get(sign);
    if (row === undefined) return undefined;
    const rules: number[] = [];
    for (let at = this.start[row]!; at < this.start[row + 1]!; at++) rules.push(this.rules[at]!);
    return rules;
  }

  /** False if a listed sign can be neither a phrase's daughter nor a parse. */
  isUsable(sign: Structure): boolean {
    const row = this.rows.get(sign);
    return row === undefined || this.usable[row] === 1;
  }

  /** Whether some rule and its result pass a test. True of a sign that is not listed. */
  someResult(sign: Structure, test: (rule: number, result: Structure) => boolean): boolean {
    const row = this.rows.get(sign);
    if (row === undefined) return true;
    for (let at = this.start[row]!; at < this.start[row + 1]!; at++) {
      if (test(this.rules[at]!, this.results[at]!)) return true;
    }
    return false;
  }

  /** What a rule makes of a sign, or `FAIL` if that is not listed. */
  resultOf(sign: Structure, rule: number): Structure {
    const row = this.rows.get(sign);
    if (row === undefined) return FAIL;
    for (let at = this.start[row]!; at < this.start[row + 1]!; at++) {
      if (this.rules[at] === rule) return this.results[at]!;
    }
    return FAIL;
  }
}
