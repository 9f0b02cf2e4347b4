import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { LINEARIZATION, Linearization } from "../../tables/linearization.ts";
import type { Language } from "../../tables/manifest.ts";
import type { Expression } from "./expression.ts";
import { Linearizer, type Style } from "./linearizer.ts";
import { joinStrictly, typeset } from "./typography.ts";
import { wordsOf } from "./words.ts";

export function wordingPart(language: Language): string {
  return partName(language.name, LINEARIZATION);
}

/** The wordings of a tree in one language, in the grammar's order. They may repeat. */
export class Wordings {
  private readonly table: Linearization;
  private readonly linearizer: Linearizer;

  constructor(
    grammar: Grammar,
    private readonly language: Language,
    tree: Expression,
    private readonly style: Style,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    this.table = grammar.view(wordingPart(language), Linearization);
    this.linearizer = new Linearizer(this.table, tree, style, budget);
  }

  next(): string | undefined {
    const { budget } = this;
    const free = budget.bytesLeft;
    const text = this.word();
    // Of all that went into it, only the text is kept.
    budget.release(free - budget.bytesLeft);
    budget.claim(2 * (text?.length ?? 0));
    return text;
  }

  private word(): string | undefined {
    const { table, budget, linearizer } = this;
    const { strict } = this.style;
    for (let symbols = linearizer.next(); symbols; symbols = linearizer.next()) {
      const words = wordsOf(symbols, table, strict, budget);
      if (words === undefined) continue;
      if (!strict) budget.spend(4 * words.length);
      return strict ? joinStrictly(words) : typeset(words, this.language.code);
    }
    return undefined;
  }
}
