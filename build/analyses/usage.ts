/** How productions use their arguments: which they are sure to read, and which they may copy. */
import { reachable, times } from "../collections.ts";
import type { Pmcfg, Production, Sequence } from "../pmcfg.ts";

export interface ArgumentUse {
  mentions: number;
  /** How many different fields of the argument are mentioned. */
  fieldsRead: number;
  /** Whether every field of the production that can match at all mentions it. */
  inEveryField: boolean;
}

export class Usage {
  /** Whether some production leaves out a field of an argument. */
  private readonly erasing: boolean;
  private readonly cache = new Map<Production["fields"], ArgumentUse[]>();

  constructor(private readonly model: Pmcfg) {
    this.erasing = model.productions.some((production) =>
      this.of(production).some(
        ({ fieldsRead }, n) => fieldsRead < Math.max(1, this.fieldCount(production, n)),
      ),
    );
  }

  of({ fields, args }: Production): ArgumentUse[] {
    if (args.length === 0) return [];
    let uses = this.cache.get(fields);
    if (uses?.length !== args.length) {
      uses = argumentUses(fields, args.length);
      this.cache.set(fields, uses);
    }
    return uses;
  }

  /** An argument that a parse never reads costs nothing, so only a sure one is charged in advance. */
  isSure(production: Production, argument: number): boolean {
    return !this.erasing || this.of(production)[argument]!.inEveryField;
  }

  sureArguments(production: Production): number[] {
    return production.args.filter((_, argument) => this.isSure(production, argument));
  }

  /** Whether the production reads every field of every argument exactly once. */
  isLinear(production: Production): boolean {
    return this.of(production).every(
      ({ mentions, fieldsRead }, n) =>
        mentions > 0 && mentions === fieldsRead && fieldsRead === this.fieldCount(production, n),
    );
  }

  /** The categories of which a parse may read one field twice: copied ones, and all under them. */
  readAgain(byCategory: readonly Production[][]): Set<number> {
    const found = new Set<number>();
    for (const production of byCategory.flat()) {
      this.of(production).forEach(({ mentions, fieldsRead }, argument) => {
        if (mentions > fieldsRead) found.add(production.args[argument]!);
      });
    }
    return withDescendants(found, byCategory);
  }

  private fieldCount({ args }: Production, argument: number): number {
    return this.model.categories[args[argument]!]!.fields;
  }
}

/** These categories, and every one that their productions lead to. */
export function withDescendants(
  categories: Iterable<number>,
  byCategory: readonly Production[][],
): Set<number> {
  return reachable(categories, (category) => byCategory[category]!.flatMap(({ args }) => args));
}

export function canMatch(sequence: Sequence): boolean {
  return sequence.every((symbol) => symbol.kind !== "choice" || symbol.options.some(canMatch));
}

function argumentUses(fields: Production["fields"], arity: number): ArgumentUse[] {
  const mentions = times(arity, () => 0);
  const read = mentions.map(() => new Set<number>());
  const readers = mentions.map(() => new Set<number>());
  const live = fields.filter(canMatch);
  for (const sequence of fields) {
    for (const symbol of sequence) {
      if (symbol.kind !== "argument") continue;
      mentions[symbol.argument]!++;
      read[symbol.argument]!.add(symbol.field);
    }
  }
  live.forEach((sequence, field) => {
    for (const symbol of sequence) {
      if (symbol.kind === "argument") readers[symbol.argument]!.add(field);
    }
  });
  return mentions.map((count, argument) => ({
    mentions: count,
    fieldsRead: read[argument]!.size,
    inEveryField: readers[argument]!.size === live.length,
  }));
}
