/** Other words that could stand where a phrase does, to show a person what kind of phrase it is. */
import type { Budget } from "../../budget.ts";
import {
  ARGUMENT,
  argumentOf,
  END,
  fieldOf,
  kindOfSymbol,
  operandOf,
  TERMINAL,
} from "../../tables/symbols.ts";
import { fold } from "../../text/fold.ts";
import type { Loaded } from "./notation.ts";

const PRODUCTIONS_TRIED = 4;
const DEEPEST = 6;
const MOST_WORDS = 8;

/** A short, likely phrase of a category, other than `typed`. */
export function exampleOf(
  { rules, lexicon }: Loaded,
  category: number,
  typed: string,
  budget: Budget,
): string | undefined {
  const likeliest = (of: number): number[] => {
    const lexical = rules.firstLexical(of);
    return [
      ...firstFew(lexical, rules.firstProduction(of + 1)),
      ...firstFew(rules.firstProduction(of), lexical),
    ];
  };
  function* wordings(of: number, field: number, depth: number): Generator<string[]> {
    for (const production of depth > 0 ? likeliest(of) : []) {
      const words = spell(production, field, depth);
      if (words !== undefined) yield words;
    }
  }
  const spell = (production: number, field: number, depth: number): string[] | undefined => {
    const words: string[] = [];
    for (let at = rules.field(production, field); rules.symbols[at] !== END; at++) {
      budget.spend(10);
      const symbol = rules.symbols[at]!;
      if (kindOfSymbol(symbol) === ARGUMENT) {
        const argument = rules.argument(production, argumentOf(symbol));
        const [inner] = wordings(argument, fieldOf(symbol), depth - 1);
        if (inner === undefined) return undefined;
        words.push(...inner);
      } else if (kindOfSymbol(symbol) === TERMINAL && !lexicon.isOpen(operandOf(symbol))) {
        words.push(lexicon.text(operandOf(symbol)));
      } else {
        return undefined;
      }
    }
    return words.length <= MOST_WORDS ? words : undefined;
  };
  for (const words of wordings(category, 0, DEEPEST)) {
    if (words.length > 0 && fold(words.join(" ")) !== fold(typed)) return words.join(" ");
  }
  return undefined;
}

function firstFew(from: number, to: number): number[] {
  return Array.from({ length: Math.min(to - from, PRODUCTIONS_TRIED) }, (_, n) => from + n);
}
