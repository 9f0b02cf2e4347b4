/** What follows from the ends of rules: the order of work, predictions and lookahead. */
import { beginsBit, precedesBit, wordsFor } from "../../src/tables/chart.ts";
import { components } from "../analyses/components.ts";
import { emptyLists } from "../collections.ts";
import { Numbering, runColumns } from "../tables/columns.ts";
import type { Columns } from "../tables/write-envelope.ts";
import { type Backbone, leadingSymbols } from "./backbone.ts";

type Bits = Int32Array;
/** For each symbol, some categories. */
type Relation = readonly (readonly number[])[];

/** A terminal with more sets than this gets their union as a set of its own. */
const MOST_SETS = 8;

/**
 * The order ">=*" of Lavie and Rosé, sections 3.1 and 3.2, made total. A rule's category ranks
 * above each child that could span all its words. The categories of a cycle share a rank.
 */
export function rankCategories({ categories, rules }: Backbone, nullable: Uint8Array): Int32Array {
  const lesser = emptyLists(categories);
  for (const { category, symbols } of rules) {
    const solid = symbols.filter((symbol) => nullable[symbol] === 0);
    if (solid.length > 1) continue;
    for (const symbol of solid.length === 1 ? solid : symbols) {
      if (symbol < categories) lesser[category]!.push(symbol);
    }
  }
  const rank = new Int32Array(categories);
  components(lesser).forEach((members, index) => members.forEach((one) => (rank[one] = index)));
  return rank;
}

/** The columns of `PredictionTable`. */
export function predictionColumns(backbone: Backbone, nullable: Uint8Array): Columns {
  const { categories } = backbone;
  const corners = endCategories(backbone, (symbols) => leadingSymbols(symbols, nullable));
  const sets = new Numbering<Bits>();
  const closed = closeOver(corners, wordsFor(categories), setBit);
  const setOf = Int32Array.from(closed, (bits) => sets.of(bits));
  return { setOf, ...setColumns("corners", sets.values) };
}

/** For each terminal: the categories that can begin with it, and those that it can follow. */
export function lookaheadColumns(backbone: Backbone, nullable: Uint8Array): Columns {
  const { categories, terminals } = backbone;
  const words = wordsFor(2 * categories);
  const { parents, before } = leftContexts(backbone, nullable);
  const lasts = endCategories(backbone, (symbols) =>
    leadingSymbols(symbols.toReversed(), nullable),
  );
  const endings = closeOver(lasts, words, (bits, category) => setBit(bits, precedesBit(category)));
  const neighbours = closeOver(parents.slice(0, categories), words, (bits, category) => {
    setBit(bits, beginsBit(category));
    for (const earlier of before[category]!) addAll(bits, endings[earlier]!);
  });

  const sets = new Numbering<Bits>();
  const contexts = new Numbering<string>();
  const classes: number[][] = [];
  const classOf = Int32Array.from({ length: terminals }, (_, terminal) => {
    const [above, earlier] = [parents[categories + terminal]!, before[categories + terminal]!];
    const number = contexts.of(`${above.join()} ${earlier.join()}`);
    if (number < classes.length) return number;
    const parts = [...above.map((one) => neighbours[one]!), ...earlier.map((one) => endings[one]!)];
    const stored = parts.length > MOST_SETS ? [union(parts, words)] : parts;
    return classes.push([...new Set(stored.map((bits) => sets.of(bits)))]) - 1;
  });
  return { classOf, ...runColumns("classes", classes), ...setColumns("neighbours", sets.values) };
}

/** For each category, the categories among what `end` picks from its rules. */
function endCategories(
  { categories, rules }: Backbone,
  end: (symbols: readonly number[]) => number[],
): Relation {
  const found = emptyLists(categories);
  for (const { category, symbols } of rules) {
    for (const symbol of end(symbols)) if (symbol < categories) found[category]!.push(symbol);
  }
  return found.map(distinct);
}

/** For each symbol: the categories whose rules it can begin, and those that can come just before. */
function leftContexts(
  { categories, terminals, rules }: Backbone,
  nullable: Uint8Array,
): { parents: Relation; before: Relation } {
  const parents = emptyLists(categories + terminals);
  const before = emptyLists(categories + terminals);
  for (const { category, symbols } of rules) {
    for (const symbol of leadingSymbols(symbols, nullable)) parents[symbol]!.push(category);
    const adjacent = new Set<number>();
    for (const symbol of symbols) {
      for (const earlier of adjacent) before[symbol]!.push(earlier);
      if (nullable[symbol] === 0) adjacent.clear();
      if (symbol < categories) adjacent.add(symbol);
    }
  }
  return { parents: parents.map(distinct), before: before.map(distinct) };
}

function distinct(values: number[]): number[] {
  return values.length < 2 ? values : [...new Set(values)].sort((a, b) => a - b);
}

/** For each category, what `seed` gives it and every category that it reaches. */
function closeOver(
  relation: Relation,
  words: number,
  seed: (bits: Bits, category: number) => void,
): Bits[] {
  const closed: Bits[] = Array.from({ length: relation.length });
  for (const members of components(relation)) {
    const bits = new Int32Array(words);
    for (const member of members) closed[member] = bits;
    for (const member of members) {
      seed(bits, member);
      for (const next of relation[member]!) if (closed[next] !== bits) addAll(bits, closed[next]!);
    }
  }
  return closed;
}

function setBit(bits: Bits, bit: number): void {
  bits[bit >>> 5]! |= 1 << (bit & 31);
}

function addAll(bits: Bits, others: Bits): void {
  for (let word = 0; word < bits.length; word++) bits[word]! |= others[word]!;
}

function union(parts: Bits[], words: number): Bits {
  const bits = new Int32Array(words);
  for (const part of parts) addAll(bits, part);
  return bits;
}

/** The columns that `BitSets` reads: the words of each set that are not 0, and their places. */
function setColumns(name: string, sets: readonly Bits[]): Columns {
  const values: number[] = [];
  const places = sets.map((bits) => {
    const used: number[] = [];
    for (let word = 0; word < bits.length; word++) {
      if (bits[word] === 0) continue;
      used.push(word);
      values.push(bits[word]!);
    }
    return used;
  });
  return { ...runColumns(`${name}.place`, places), [`${name}.value`]: Int32Array.from(values) };
}
