/**
 * Makes a syntax smaller without changing any wording. GF gives a category a field for every cell
 * of its inflection table, up to thousands; most are never read, or always equal to another.
 * Equal fields are found by partition refinement, as equal states are in an automaton.
 */
import { cached } from "../../collections.ts";
import { Numbering } from "../../tables/columns.ts";
import type { GfSequence, GfSymbol } from "./pgf.ts";
import type { Layout, Syntax } from "./syntax.ts";

/** For each category, the new number of each field, or `UNREAD`. */
type Partition = Map<string, Int32Array>;

const UNREAD = -1;
const NON_EXIST: GfSymbol = { kind: "mark", mark: "nonExist" };

/** Afterwards every argument symbol names a field that exists, and equal sequences are identical. */
export function mergeFields(syntax: Syntax): Syntax {
  const builders = buildersOf(syntax);
  const partition = readFields(syntax, builders);
  const keys = new SymbolKeys();
  while (refine(partition, builders, new Renaming(partition, keys)));

  const renaming = new Renaming(partition, keys);
  const kept = new Map([...partition].map(([category, of]) => [category, firstOfEach(of)]));
  const merged = new Map<Layout, Layout>();
  const merge = (layout: Layout, fields: number[] = []): Layout =>
    cached(merged, layout, () => ({
      args: layout.args,
      fields: fields.map((field) => renaming.sequence(layout, field)),
    }));
  return {
    name: syntax.name,
    fields: new Map([...kept].map(([category, fields]) => [category, fields.length])),
    sorts: syntax.sorts.map((sort) => ({
      ...sort,
      lindef: sort.lindef && merge(sort.lindef, kept.get(sort.category)),
      linrefs: sort.linrefs.map((linref) => merge(linref, [0])),
    })),
    rules: syntax.rules.map((rule) => ({
      ...rule,
      layout: merge(rule.layout, kept.get(rule.function.category)),
    })),
  };
}

/** The layouts that build phrases of each category. */
function buildersOf({ fields, rules, sorts }: Syntax): Map<string, Set<Layout>> {
  const builders = new Map([...fields.keys()].map((category) => [category, new Set<Layout>()]));
  for (const rule of rules) builders.get(rule.function.category)?.add(rule.layout);
  for (const { category, lindef } of sorts) if (lindef) builders.get(category)?.add(lindef);
  return builders;
}

/** Puts the fields that some whole text can read in class 0, and leaves the rest `UNREAD`. */
function readFields(syntax: Syntax, builders: Map<string, Set<Layout>>): Partition {
  const partition: Partition = new Map();
  for (const [category, count] of syntax.fields) {
    partition.set(category, new Int32Array(count).fill(UNREAD));
  }
  partition.get("String")![0] = 0; // Lindefs read it.
  const pending: [Layout, number][] = syntax.sorts.flatMap((sort) =>
    sort.linrefs.map((linref): [Layout, number] => [linref, 0]),
  );
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [layout, field] = next;
    for (const symbol of layout.fields[field]!) {
      if (symbol.kind !== "argument") continue;
      const category = layout.args[symbol.argument]!;
      const classes = partition.get(category);
      if (classes?.[symbol.field] !== UNREAD) continue;
      classes[symbol.field] = 0;
      for (const builder of builders.get(category)!) pending.push([builder, symbol.field]);
    }
  }
  return partition;
}

/** Parts the fields that some layout fills differently. Says whether there were any. */
function refine(
  partition: Partition,
  builders: Map<string, Set<Layout>>,
  renaming: Renaming,
): boolean {
  const refined: Partition = new Map();
  for (const [category, before] of partition) {
    const classes = before.slice();
    const read = [...classes.keys()].filter((field) => classes[field] !== UNREAD);
    let count = firstOfEach(classes).length;
    for (const layout of builders.get(category)!) {
      if (count === read.length) break;
      const pairs = new Numbering<number>();
      for (const field of read) {
        classes[field] = pairs.of(renaming.number(layout, field) * read.length + classes[field]!);
      }
      count = pairs.values.length;
    }
    if (count > firstOfEach(before).length) refined.set(category, classes);
  }
  for (const [category, classes] of refined) partition.set(category, classes);
  return refined.size > 0;
}

/** One field to stand for each class. */
function firstOfEach(classes: Int32Array): number[] {
  const first: number[] = [];
  classes.forEach((number, field) => {
    if (number !== UNREAD) first[number] ??= field;
  });
  return first;
}

/** Sequences with their arguments' fields renumbered by a partition, and numbered by content. */
class Renaming {
  private readonly sequences = new Numbering<GfSequence>((sequence) =>
    sequence.map((symbol) => this.keys.of(symbol)).join(),
  );
  private readonly byArguments = new Map<string, Map<GfSequence, number>>();
  private layout: Layout | undefined;
  private known = new Map<GfSequence, number>();

  constructor(
    private readonly partition: Partition,
    private readonly keys: SymbolKeys,
  ) {}

  sequence(layout: Layout, field: number): GfSequence {
    return this.sequences.values[this.number(layout, field)]!;
  }

  number(layout: Layout, field: number): number {
    if (layout !== this.layout) this.turnTo(layout);
    const sequence = layout.fields[field]!;
    return cached(this.known, sequence, () =>
      this.sequences.of(sequence.map((symbol) => this.rename(symbol, layout))),
    );
  }

  /** A sequence is renamed alike in all layouts whose arguments have the same categories. */
  private turnTo(layout: Layout): void {
    this.layout = layout;
    this.known = cached(this.byArguments, layout.args.join(" "), () => new Map());
  }

  private rename(symbol: GfSymbol, layout: Layout): GfSymbol {
    if (symbol.kind !== "argument") return symbol;
    const field = this.partition.get(layout.args[symbol.argument]!)?.[symbol.field];
    return field === undefined ? NON_EXIST : { ...symbol, field };
  }
}

/** Short strings that are equal just when their symbols are. */
class SymbolKeys {
  private readonly contents = new Numbering<string>();
  private readonly known = new Map<GfSymbol, number>();

  of(symbol: GfSymbol): string | number {
    if (symbol.kind === "argument") return `${symbol.argument}.${symbol.field}`;
    return cached(this.known, symbol, () => this.contents.of(JSON.stringify(symbol)));
  }
}
