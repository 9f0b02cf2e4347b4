import { productiveSymbols } from "../analyses/least-weights.ts";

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

/** For each symbol, 1 if it can derive the empty string. */
export function nullableSymbols({ categories, terminals, rules }: Backbone): Uint8Array {
  const wordless = rules
    .filter(({ symbols }) => symbols.every((symbol) => symbol < categories))
    .map(({ category, symbols }) => ({ parent: category, children: symbols }));
  return productiveSymbols(categories + terminals, wordless);
}

/** The symbols up to and including the first that cannot be empty. */
export function leadingSymbols(symbols: readonly number[], nullable: Uint8Array): number[] {
  const solid = symbols.findIndex((symbol) => nullable[symbol] === 0);
  return symbols.slice(0, solid < 0 ? symbols.length : solid + 1);
}
