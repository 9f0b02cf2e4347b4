/**
 * Parsing with the treebank's own tags. The grammar's words are replaced by pairs of a word and
 * its tag, so that the word still chooses among that tag's annotations.
 */
import { classesOf } from "../../src/text/unknown-words.ts";
import { cached } from "../collections.ts";
import type { Pmcfg, PmcfgSymbol, Production } from "../pmcfg.ts";

export class TaggedGrammar {
  readonly model: Pmcfg;
  /** Terminals are numbers, so that no spelling of a word or a tag can confuse two of them. */
  private readonly terminals = new Map<string, string>();

  constructor(original: Pmcfg) {
    const tagOf = (category: number): string => {
      const { label, name } = original.categories[category]!;
      return label ?? name;
    };
    const rarest = new Map<number, number>();
    const productions = original.productions.map((production): Production => {
      const word = onlyWordOf(production);
      if (word === undefined) return production;
      const { category, weight } = production;
      rarest.set(category, Math.max(weight, rarest.get(category) ?? 0));
      return { ...production, fields: [[this.terminal(`${tagOf(category)} ${word}`)]] };
    });
    // A word that the lexicon does not pair with its tag is as likely as the tag's rarest word.
    for (const [category, weight] of rarest) {
      productions.push({ category, args: [], fields: [[this.terminal(tagOf(category))]], weight });
    }
    this.model = { ...original, productions };
  }

  token(word: string, tag: string): string {
    const candidates = [word, word.toLowerCase(), ...classesOf(word).reverse()];
    const pair = candidates.map((name) => `${tag} ${name}`).find((key) => this.terminals.has(key));
    return this.terminals.get(pair ?? tag) ?? tag;
  }

  private terminal(key: string): PmcfgSymbol {
    const text = cached(this.terminals, key, () => `w${this.terminals.size}`);
    return { kind: "terminal", text };
  }
}

/** The word, or the name of the class of words, that is all of a production. */
function onlyWordOf({ fields }: Production): string | undefined {
  const [symbol] = fields[0]!;
  if (fields.length > 1 || fields[0]!.length > 1) return undefined;
  if (symbol?.kind === "open") return symbol.name;
  return symbol?.kind === "terminal" ? symbol.text : undefined;
}
