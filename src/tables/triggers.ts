import type { Naturals } from "./envelope.ts";
import type { Part } from "./part.ts";

/**
 * What the word filter reads, stored with the rules. It sees the grammar as a context-free one: a
 * _nonterminal_ is one field of one category, and a _rule_ is one field of one production. A
 * _sign_ is a nonterminal or, numbered after those, a terminal.
 *
 * Each rule with arguments is listed under a sign that it cannot do without, or else under every
 * sign that can begin it. So a request need only look at rules that its own words lead to.
 */
export class Triggers {
  readonly nonterminalCount: number = 0;
  readonly ruleCount: number = 0;
  /** For each sign, a run of productions. `~field` comes before those that it applies to. */
  readonly runs: Int32Array;
  readonly runStart: Int32Array;
  /** One bit for each rule that can be empty. */
  readonly emptyRules: Int32Array;
  private readonly nullable: Uint8Array;
  private readonly nonterminalBases: Int32Array;
  private readonly ruleBases: Int32Array;
  private readonly productionStart: Int32Array;

  constructor(part: Part) {
    const fields = part.ints("fields");
    const terminals = part.ints("entries.start").length - 2;
    const starts = (this.productionStart = part.ints("productionStart"));
    this.nonterminalBases = new Int32Array(fields.length);
    this.ruleBases = new Int32Array(fields.length);
    for (let category = 0; category < fields.length; category++) {
      this.nonterminalBases[category] = this.nonterminalCount;
      this.ruleBases[category] = this.ruleCount - starts[category]!;
      this.nonterminalCount += fields[category]!;
      this.ruleCount += fields[category]! * (starts[category + 1]! - starts[category]!);
    }
    this.nullable = part.bytes("emptyFields", this.nonterminalCount);
    this.emptyRules = part.ints("emptyRules", Math.ceil(this.ruleCount / 32));
    this.runs = part.ints("triggers");
    const signs = this.nonterminalCount + terminals;
    this.runStart = part.offsets("triggers.start", signs, this.runs.length);
    const categories = part.narrowIndexes("category", undefined, starts.length - 1);
    const sound = fields.every((count) => count >= 0) && this.fit(fields, categories);
    part.check(sound, "a trigger names a field that does not exist");
  }

  nonterminal(category: number, field: number): number {
    return this.nonterminalBases[category]! + field;
  }

  terminal(terminal: number): number {
    return this.nonterminalCount + terminal;
  }

  /** Add a production of the category to get its rule. A nonterminal's rules are in one run. */
  ruleBase(category: number, field: number): number {
    const count = this.productionStart[category + 1]! - this.productionStart[category]!;
    return this.ruleBases[category]! + field * count;
  }

  isNullable(nonterminal: number): boolean {
    return this.nullable[nonterminal] === 1;
  }

  /** Whether every production in a run has the field that stands before it. */
  private fit(fields: Int32Array, categories: Naturals): boolean {
    const { runs, runStart } = this;
    for (let sign = 0; sign + 1 < runStart.length; sign++) {
      for (let at = runStart[sign]!, field = 0; at < runStart[sign + 1]!; at++) {
        const entry = runs[at]!;
        if (entry < 0) field = ~entry;
        else if (entry >= categories.length || field >= fields[categories[entry]!]!) return false;
      }
    }
    return true;
  }
}
