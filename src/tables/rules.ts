import * as v from "valibot";
import type { Naturals } from "./envelope.ts";
import type { Part } from "./part.ts";
import type { Strings } from "./strings.ts";
import {
  ARGUMENT,
  argumentOf,
  END,
  fieldOf,
  FORK,
  JUMP,
  kindOfSymbol,
  MOST_FIELDS,
  NEVER,
  operandOf,
  TERMINAL,
} from "./symbols.ts";

export const RULES_PART = "rules";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const metaSchema = v.object({
  start: count,
  terminals: count,
  /** Whether any production weighs anything. */
  weighted: v.boolean(),
  /** Whether the columns of `triggers.ts` are there. */
  triggers: v.boolean(),
});
export type RulesMeta = v.InferOutput<typeof metaSchema>;

/** Bits of a category's `flags`. */
export const READ_AGAIN = 1;
export const SPLICED = 2;

/** The low bit of an argument's `use` says that it is sure to be read; the rest counts mentions. */
export const SURE = 1;

/**
 * A weighted PMCFG, one column per property.
 *
 * Productions are sorted by category. Within one, those with arguments come before the lexical
 * ones, and each group is in order of `excess`. Productions that differ only in their categories
 * share a yield, which is the paper's function: one run of `symbols` for each field.
 */
export class Rules {
  readonly start: number;
  readonly weighted: boolean;
  readonly hasTriggers: boolean;
  readonly terminalCount: number;
  readonly categoryCount: number;
  readonly productionCount: number;
  readonly names: Strings;
  readonly labels: Strings;
  readonly symbols: Int32Array;

  private readonly treeLabels: Strings;
  private readonly fields: Int32Array;
  private readonly flags: Uint8Array;
  private readonly leastWeights: Float64Array;
  private readonly productionStart: Int32Array;
  private readonly lexicalStart: Int32Array;

  private readonly categories: Naturals;
  private readonly weights: Float64Array;
  private readonly yields: Int32Array;
  private readonly labelNumbers: Int32Array;
  private readonly args: Int32Array;
  private readonly argStart: Naturals;

  private readonly sequences: Int32Array;
  private readonly sequenceStart: Int32Array;
  private readonly uses: Int32Array;
  private readonly useStart: Naturals;

  /** By first terminal, the fields of lexical productions; the last run is those that can be empty. */
  private readonly entryProductions: Int32Array;
  private readonly entryFields: Naturals;
  private readonly entryStart: Int32Array;

  constructor(part: Part) {
    const meta = part.meta(metaSchema);
    this.start = meta.start;
    this.weighted = meta.weighted;
    this.hasTriggers = meta.triggers;
    this.terminalCount = meta.terminals;
    this.names = part.strings("name");
    this.labels = part.strings("label");
    this.symbols = part.ints("symbols");
    this.weights = part.weights("weight");
    const categories = (this.categoryCount = this.names.count);
    const productions = (this.productionCount = this.weights.length);

    this.treeLabels = part.strings("treeLabel", categories);
    this.fields = part.ints("fields", categories);
    this.flags = part.bytes("flags", categories);
    this.leastWeights = part.weights("leastWeight", categories);
    this.productionStart = part.offsets("productionStart", categories, productions);
    this.lexicalStart = part.indexes("lexicalStart", categories, productions + 1);

    this.sequences = part.indexes("sequences", undefined, this.symbols.length);
    this.sequenceStart = part.offsets("sequences.start", undefined, this.sequences.length);
    const yields = this.sequenceStart.length - 1;
    this.uses = part.ints("uses");
    this.useStart = part.narrowOffsets("uses.start", yields, this.uses.length);

    this.categories = part.narrowIndexes("category", productions, categories);
    this.yields = part.indexes("yield", productions, yields);
    const labelled = this.labels.count > 0 ? productions : 0;
    this.labelNumbers = part.indexes("labelNumber", labelled, this.labels.count, -1);
    this.args = part.indexes("args", undefined, categories);
    this.argStart = part.narrowOffsets("args.start", productions, this.args.length);

    this.entryProductions = part.indexes("entries", undefined, productions);
    const entries = this.entryProductions.length;
    this.entryFields = part.narrowIndexes("entryField", entries, MOST_FIELDS);
    this.entryStart = part.offsets("entries.start", meta.terminals + 1, entries);

    part.check(this.fields[this.start] === 1, "the start category does not have one field");
    part.check(this.symbolsAreSound(), "a field has a malformed symbol");
    part.check(this.productionsAreSound(), "a production does not fit its categories");
    part.check(this.entriesAreSound(), "an entry names a field that does not exist");
  }

  fieldCount(category: number): number {
    return this.fields[category]!;
  }

  /** The least that a phrase of this category can weigh: the paper's w_A. Infinity if none exists. */
  leastWeight(category: number): number {
    return this.leastWeights[category]!;
  }

  /** Whether a parse may read one field of such a phrase more than once. */
  isReadAgain(category: number): boolean {
    return (this.flags[category]! & READ_AGAIN) !== 0;
  }

  /** A category's label in trees, or undefined if its children take its place. */
  treeLabel(category: number): string | undefined {
    if ((this.flags[category]! & SPLICED) !== 0) return undefined;
    return this.treeLabels.get(category) || this.names.get(category);
  }

  /** A category's productions run from here up to those of the next category. */
  firstProduction(category: number): number {
    return this.productionStart[category]!;
  }

  firstLexical(category: number): number {
    return this.lexicalStart[category]!;
  }

  categoryOf(production: number): number {
    return this.categories[production]!;
  }

  weight(production: number): number {
    return this.weights[production]!;
  }

  /** An index into `labels`, or -1. */
  labelOf(production: number): number {
    return this.labelNumbers[production] ?? -1;
  }

  arity(production: number): number {
    return this.argStart[production + 1]! - this.argStart[production]!;
  }

  /** The category of one of a production's arguments. */
  argument(production: number, argument: number): number {
    return this.args[this.argStart[production]! + argument]!;
  }

  /** Where one of a production's fields begins in `symbols`. */
  field(production: number, field: number): number {
    return this.sequences[this.sequenceStart[this.yields[production]!]! + field]!;
  }

  /** How many times the production's fields mention an argument. */
  mentions(production: number, argument: number): number {
    return this.uses[this.useStart[this.yields[production]!]! + argument]! >> 1;
  }

  /** Whether every parse that uses the production reads this argument. */
  isSure(production: number, argument: number): boolean {
    return (this.uses[this.useStart[this.yields[production]!]! + argument]! & SURE) !== 0;
  }

  /** How much more than its category's least a phrase must weigh if it has this production. */
  excess(production: number): number {
    let weight = this.weights[production]!;
    let use = this.useStart[this.yields[production]!]!;
    for (let at = this.argStart[production]!; at < this.argStart[production + 1]!; at++) {
      if ((this.uses[use++]! & SURE) !== 0) weight += this.leastWeights[this.args[at]!]!;
    }
    return Math.max(0, weight - this.leastWeights[this.categories[production]!]!);
  }

  /**
   * Where the lexical productions of `category` whose `field` can begin with `terminal` begin among
   * the entries. They end where those of the next field begin. `terminalCount` stands for nothing.
   */
  firstEntry(terminal: number, category: number, field: number): number {
    let low = this.entryStart[terminal]!;
    let high = this.entryStart[terminal + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = this.categories[this.entryProductions[middle]!]!;
      const before = found < category || (found === category && this.entryFields[middle]! < field);
      if (before) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  entryProduction(entry: number): number {
    return this.entryProductions[entry]!;
  }

  entryField(entry: number): number {
    return this.entryFields[entry]!;
  }

  /** A terminal's entries run from here up to those of the next terminal. */
  entriesOf(terminal: number): number {
    return this.entryStart[terminal]!;
  }

  /** The category with this name, or -1. */
  findCategory(name: string): number {
    for (let category = 0; category < this.categoryCount; category++) {
      if (this.names.equals(category, name)) return category;
    }
    return -1;
  }

  private symbolsAreSound(): boolean {
    const { symbols } = this;
    for (let at = 0; at < symbols.length; at++) {
      const kind = kindOfSymbol(symbols[at]!);
      const operand = operandOf(symbols[at]!);
      if (operand < 0 || kind > NEVER) return false;
      if (kind === TERMINAL && operand >= this.terminalCount) return false;
      if ((kind === FORK || kind === JUMP) && (operand < 1 || at + operand >= symbols.length)) {
        return false;
      }
    }
    return symbols.length === 0 || symbols[symbols.length - 1] === END;
  }

  private entriesAreSound(): boolean {
    const { entryFields, entryProductions, fields, categories } = this;
    for (let entry = 0; entry < entryFields.length; entry++) {
      const field = entryFields[entry]!;
      if (field < 0 || field >= fields[categories[entryProductions[entry]!]!]!) return false;
    }
    return true;
  }

  private productionsAreSound(): boolean {
    const { fields, sequenceStart, useStart, argStart, args, productionStart } = this;
    const needed = this.fieldsNeeded();
    if (needed === undefined) return false;
    for (let production = 0; production < this.productionCount; production++) {
      const shared = this.yields[production]!;
      const fieldCount = sequenceStart[shared + 1]! - sequenceStart[shared]!;
      const category = this.categories[production]!;
      if (fieldCount !== fields[category]) return false;
      if (production < productionStart[category]!) return false;
      if (production >= productionStart[category + 1]!) return false;
      let use = useStart[shared]!;
      if (useStart[shared + 1]! - use !== this.arity(production)) return false;
      for (let at = argStart[production]!; at < argStart[production + 1]!; at++) {
        if (needed[use++]! > fields[args[at]!]!) return false;
      }
    }
    return true;
  }

  /** For each argument of each yield, how many fields its category must have. */
  private fieldsNeeded(): Int32Array | undefined {
    const { symbols, sequences, sequenceStart, useStart } = this;
    const needed = new Int32Array(this.uses.length);
    for (let shared = 0; shared + 1 < useStart.length; shared++) {
      for (let field = sequenceStart[shared]!; field < sequenceStart[shared + 1]!; field++) {
        for (let at = sequences[field]!; symbols[at] !== END; at++) {
          if (kindOfSymbol(symbols[at]!) !== ARGUMENT) continue;
          const use = useStart[shared]! + argumentOf(symbols[at]!);
          if (use >= useStart[shared + 1]!) return undefined;
          needed[use] = Math.max(needed[use]!, fieldOf(symbols[at]!) + 1);
        }
      }
    }
    return needed;
  }
}
