import type { Budget } from "../../budget.ts";
import type { HpsgTables } from "../../engines/hpsg/tables/grammar.ts";
import type { Analysis } from "../../engines/hpsg/words.ts";
import { NONE } from "../../support/rows.ts";
import type { Lexicon } from "../../tables/lexicon.ts";
import { fold } from "../../text/fold.ts";
import { Input, type TextFields } from "../../text/input.ts";
import { Lattice } from "../../text/lattice.ts";
import type { Recogniser } from "../../text/matches.ts";
import { type Reading, readText } from "../../text/read-text.ts";
import type { Token } from "../replies.ts";
import { analyse, asUnknown } from "./morphology.ts";
import { Repp } from "./tokenizer.ts";

/** The open terminal that every token is matched as, with its analysis for a value. */
export const ANALYSED_WORD = "word";

const STEPS_PER_FOLDED_UNIT = 6;
const PUNCTUATION = /\p{P}/u;

const tokenizers = new WeakMap<HpsgTables, Repp>();

/** A text as the engine needs it. */
export interface Sentence {
  lattice: Lattice;
  /** By lattice edge. */
  analyses: (Analysis | undefined)[];
  /** By lattice node. */
  punctuated: boolean[];
}

/** Tokenizes a text as the grammar says, and undoes the spelling rules of each token. */
export function readSentence(
  fields: TextFields,
  tables: HpsgTables,
  lexicon: Lexicon,
  reading: Reading,
  budget: Budget,
): Sentence {
  const exact = fields.tokens !== undefined || fields.strict === true;
  const vocabulary = new Vocabulary(tables, lexicon, exact, budget);
  const tokens = fields.tokens ? undefined : vocabulary.tokenize(fields.text ?? "");
  const spelt = { tokens: tokens?.map(({ text }) => text) ?? fields.tokens! };
  const recognisers = [vocabulary.recogniser(), ...(reading.recognisers ?? [])];
  let lattice = readText(spelt, lexicon, { ...reading, recognisers }, budget);
  if (tokens !== undefined) {
    const { words, nodes, edges, starts } = lattice;
    const input = new PlacedInput(fields.text ?? "", tokens, lexicon, budget);
    lattice = new Lattice(input, lexicon, words, nodes, edges, starts);
  }
  const analyses = lattice.edges.map(({ terminal, match }) =>
    match.respelt
      ? vocabulary.lookUp(lexicon.text(terminal))
      : (match.value as Analysis | undefined),
  );
  return { lattice, analyses, punctuated: punctuationOf(lattice) };
}

/** Whether a mark of punctuation lies at each node, between two tokens or at the edge of one. */
function punctuationOf({ input, nodes }: Lattice): boolean[] {
  return nodes.map(({ position }) => {
    const from = Math.max(0, input.endOffset(position - 1) - 1);
    return PUNCTUATION.test(input.text.slice(from, input.startOffset(position) + 1));
  });
}

/** The grammar's tokens, whose offsets lead back to the text that they were cut from. */
class PlacedInput extends Input {
  override readonly text: string;
  /** The token that each offset into the joined tokens belongs to, or follows. */
  private readonly tokenAt: Token[] = [];

  constructor(text: string, tokens: Token[], lexicon: Lexicon, budget: Budget) {
    super({ tokens: tokens.map((token) => token.text) }, lexicon.spelling, budget);
    this.text = text;
    for (const token of tokens) {
      for (let unit = 0; unit <= token.text.length; unit++) this.tokenAt.push(token);
    }
  }

  override startOffset(position: number): number {
    if (position >= this.length) return this.text.length;
    return this.tokenAt[super.startOffset(position)]!.start;
  }

  override endOffset(position: number): number {
    return position > 0 ? this.tokenAt[super.endOffset(position) - 1]!.end : 0;
  }
}

class Vocabulary {
  private readonly known = new Map<string, Analysis | undefined>();

  constructor(
    private readonly tables: HpsgTables,
    private readonly lexicon: Lexicon,
    private readonly exact: boolean,
    private readonly budget: Budget,
  ) {}

  tokenize(text: string): Token[] {
    const { tables } = this;
    if (!tokenizers.has(tables)) tokenizers.set(tables, new Repp(tables.meta.tokenizer));
    // Rewrites know the typewriter's apostrophe and space. The length, and so each offset, is kept.
    const plain = this.exact ? text : text.replace(/\s/g, " ").replace(/[‘’]/g, "'");
    const tokens = tokenizers.get(tables)!.tokenize(plain, this.budget);
    return this.exact ? tokens : tokens.flatMap((token) => this.withoutPunctuation(token));
  }

  recogniser(): Recogniser {
    const { tables } = this;
    const terminal = this.lexicon.open(ANALYSED_WORD);
    const generic = tables.entries.hasAny(tables.entries.unknownStem)
      ? asUnknown(tables)
      : undefined;
    return (input, from, add) => {
      const to = input.nextBoundary(from);
      const known = this.lookUp(input.slice(from, to));
      const value = known ?? generic;
      if (value !== undefined) add({ from, to, terminal, weight: 0, value, catchAll: !known });
    };
  }

  /** A token's analysis, if the lexicon has any use for it. */
  lookUp(token: string): Analysis | undefined {
    if (!this.known.has(token)) {
      const found = this.analyse(token) ?? (this.exact ? undefined : this.analyseFolded(token));
      this.known.set(token, found);
    }
    return this.known.get(token);
  }

  private analyse(token: string): Analysis | undefined {
    const analysis = analyse(token.toLowerCase().normalize("NFC"), this.tables, this.budget);
    return analysis.stems.length > 0 || analysis.asWritten !== NONE ? analysis : undefined;
  }

  private analyseFolded(token: string): Analysis | undefined {
    this.budget.spend(token.length * STEPS_PER_FOLDED_UNIT);
    const key = fold(token);
    const terminal = this.lexicon.keys.find(key);
    if (terminal !== NONE) return this.analyse(this.lexicon.text(terminal));
    return key === token.toLowerCase() ? undefined : this.analyse(key);
  }

  /** Takes off punctuation that the tokenizer left on a word and the lexicon has no use for. */
  private withoutPunctuation(token: Token): Token[] {
    const { text, start, end } = token;
    if (!PUNCTUATION.test(text) || this.lookUp(text) !== undefined) return [token];
    let from = 0;
    let to = text.length;
    while (from < to && PUNCTUATION.test(text[from]!)) from++;
    while (from < to && PUNCTUATION.test(text[to - 1]!)) to--;
    if (from === to) return [];
    const inner = text.slice(from, to);
    // Within a token that the tokenizer has rewritten, offsets are not known.
    if (end - start !== text.length) return [{ text: inner, start, end }];
    return [{ text: inner, start: start + from, end: start + to }];
  }
}
