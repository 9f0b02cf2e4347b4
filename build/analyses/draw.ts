/** Sentences drawn at random from a grammar, for estimates that are fitted at build time. */
import type { Budget } from "../../src/budget.ts";
import { scramble } from "../../src/support/hash.ts";
import { type Numbered, terminalOf } from "../numbered.ts";
import type { Production } from "../pmcfg.ts";

/** A tree is given up at this many phrases for each word allowed, since it may never end. */
const PHRASES_PER_WORD = 8;
const WORDS_PER_CATEGORY = 12;
const STEPS_PER_PHRASE = 2;
const STEPS_PER_SYMBOL = 1;

/** A seed gives the same throws every time, so that the same source gives the same tables. */
export class Dice {
  private throws: number;

  constructor(seed: number) {
    this.throws = Math.imul(seed, 0x9e3779b1);
  }

  /** An index, each as likely as its own part of a running total. */
  pick(runningTotals: ArrayLike<number>): number {
    let low = 0;
    let high = runningTotals.length - 1;
    const target = ((scramble(++this.throws) >>> 0) / 2 ** 32) * runningTotals[high]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (runningTotals[middle]! <= target) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** For a grammar that reads every field exactly once, with no glue. */
export class Drawer {
  private readonly odds: Float64Array[];
  private phrasesLeft = 0;
  private wordsLeft = 0;

  constructor(
    private readonly grammar: Numbered,
    private readonly dice: Dice,
  ) {
    this.odds = grammar.byCategory.map(runningOdds);
  }

  /** A sentence's terminals, or none if this draw came out too long. */
  sentence(longest: number, budget: Budget): number[] {
    this.phrasesLeft = longest * PHRASES_PER_WORD;
    this.wordsLeft = longest;
    return this.phrase(this.grammar.start, budget)?.[0] ?? [];
  }

  private phrase(category: number, budget: Budget): number[][] | undefined {
    const { byCategory, terminals } = this.grammar;
    budget.spend(STEPS_PER_PHRASE);
    const production = byCategory[category]![this.dice.pick(this.odds[category]!)];
    if (production === undefined || --this.phrasesLeft < 0) return undefined;
    const children: number[][][] = [];
    for (const argument of production.args) {
      const child = this.phrase(argument, budget);
      if (child === undefined) return undefined;
      children.push(child);
    }
    const fields = production.fields.map((sequence) => {
      const words: number[] = [];
      budget.spend((1 + sequence.length) * STEPS_PER_SYMBOL);
      for (const symbol of sequence) {
        if (symbol.kind === "argument") {
          words.push(...children[symbol.argument]![symbol.field]!);
        } else {
          words.push(terminalOf(symbol, terminals)!);
          this.wordsLeft--;
        }
      }
      return words;
    });
    return this.wordsLeft < 0 ? undefined : fields;
  }
}

/**
 * The grammar with a sample of its lexicon: a few words drawn for each category, each with all its
 * entries. The grammar itself if that leaves nothing out.
 */
export function withFewWords(grammar: Numbered, dice: Dice): Numbered {
  const wordOf = ({ fields }: Production): number | undefined =>
    fields.length === 1 && fields[0]!.length === 1
      ? terminalOf(fields[0]![0]!, grammar.terminals)
      : undefined;
  const words = new Set<number | undefined>();
  for (const own of grammar.byCategory) {
    const entries = own.filter((production) => wordOf(production) !== undefined);
    const odds = runningOdds(entries);
    const sample =
      entries.length <= WORDS_PER_CATEGORY
        ? entries
        : Array.from({ length: WORDS_PER_CATEGORY }, () => entries[dice.pick(odds)]!);
    for (const entry of sample) words.add(wordOf(entry));
  }
  const isKept = (one: Production): boolean => wordOf(one) === undefined || words.has(wordOf(one));
  if (grammar.productions.every(isKept)) return grammar;
  const byCategory = grammar.byCategory.map((own) => own.filter(isKept));
  return { ...grammar, byCategory, productions: byCategory.flat() };
}

/** Odds are taken against the lightest production, so that large weights do not all come to 0. */
function runningOdds(productions: readonly Production[]): Float64Array {
  const lightest = productions.reduce((least, { weight }) => Math.min(least, weight), Infinity);
  let total = 0;
  return Float64Array.from(productions, ({ weight }) => (total += Math.exp(lightest - weight)));
}
