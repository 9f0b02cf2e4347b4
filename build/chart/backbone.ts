/**
 * A context-free grammar, or the backbone of a feature grammar, as the analyses for the `head`,
 * `left-corner` and `glr` engines see it. Symbols below `categories` are categories; terminal `t`
 * is the symbol `categories + t`.
 */
export interface Backbone {
  categories: number;
  terminals: number;
  rules: readonly BackboneRule[];
  start: number;
}

export interface BackboneRule {
  category: number;
  symbols: readonly number[];
}

/** One empty list for each of `count` things. */
export function emptyLists(count: number): number[][] {
  return Array.from({ length: count }, (): number[] => []);
}

/** For each symbol, 1 if it can derive the empty string. */
export function nullableSymbols({ categories, terminals, rules }: Backbone): Uint8Array {
  const nullable = new Uint8Array(categories + terminals);
  const found = new Set(rules.filter((rule) => rule.symbols.length === 0).map((r) => r.category));
  if (found.size === 0) return nullable;
  const missing = rules.map(({ symbols }) => symbols.length);
  const usedBy = emptyLists(categories);
  rules.forEach(({ symbols }, rule) => symbols.forEach((symbol) => usedBy[symbol]?.push(rule)));
  // A set's iterator also visits what is added on the way.
  for (const category of found) {
    nullable[category] = 1;
    for (const rule of usedBy[category]!) {
      if (--missing[rule]! === 0) found.add(rules[rule]!.category);
    }
  }
  return nullable;
}

/** The symbols up to and including the first that cannot be empty. */
export function leadingSymbols(symbols: readonly number[], nullable: Uint8Array): number[] {
  const solid = symbols.findIndex((symbol) => nullable[symbol] === 0);
  return symbols.slice(0, solid < 0 ? symbols.length : solid + 1);
}
