import * as v from "valibot";
import type { Part } from "./part.ts";
import type { Strings } from "./strings.ts";

const spellingSchema = v.object({
  /**
   * `words`: terminals are whole words. `glued`: a space lies between terminals unless a joint
   * says otherwise, as in GF. `characters`: nothing lies between them unless a joint says so, as
   * in intent templates.
   */
  joining: v.picklist(["words", "glued", "characters"]),
  /** Whether `strict` matching tells capitals from small letters. */
  caseSensitive: v.boolean(),
  /** Marks that no terminal consists of are dropped; with `ignored`, in `strict` text too. */
  punctuation: v.picklist(["known", "ignored"]),
  /** Endings that may be split from a word as terminals of their own, such as "n't". */
  clitics: v.array(v.string()),
});

/** How a language's terminals are written in text. */
export type Spelling = v.InferOutput<typeof spellingSchema>;

export const DEFAULT_SPELLING: Spelling = {
  joining: "words",
  caseSensitive: true,
  punctuation: "known",
  clitics: [],
};

const metaSchema = v.object({ spelling: spellingSchema, open: v.array(v.string()) });
export type LexiconMeta = v.InferOutput<typeof metaSchema>;

/** The terminals from `low` up to, but not including, `high`. */
export interface TerminalRange {
  low: number;
  high: number;
}

export const WORDS_PART = "words";

/**
 * A language's terminals. The written ones come first, sorted by their folded text (`key`), so
 * that the list serves as a trie; `text` is empty where it equals the key. The open ones, which
 * recognisers match, follow them.
 */
export class Lexicon {
  readonly spelling: Spelling;
  readonly openNames: readonly string[];
  readonly keys: Strings;
  private readonly texts: Strings;

  constructor(part: Part) {
    const { spelling, open } = part.meta(metaSchema);
    this.spelling = spelling;
    this.openNames = open;
    this.keys = part.strings("key");
    this.texts = part.strings("text", this.keys.count);
  }

  get writtenCount(): number {
    return this.keys.count;
  }

  get count(): number {
    return this.keys.count + this.openNames.length;
  }

  isOpen(terminal: number): boolean {
    return terminal >= this.keys.count;
  }

  /** The number of an open terminal, or -1 if the grammar does not use it. */
  open(name: string): number {
    const index = this.openNames.indexOf(name);
    return index < 0 ? -1 : this.keys.count + index;
  }

  /** A terminal as the grammar writes it, or an open one's name. */
  text(terminal: number): string {
    if (this.isOpen(terminal)) return this.openNames[terminal - this.keys.count]!;
    if (this.texts.length(terminal) > 0) return this.texts.get(terminal);
    const key = this.keys.get(terminal);
    return key === BLANK_KEY ? "" : key;
  }
}

/** The key of a terminal that is empty or all white space. Only `tokens` can match it. */
export const BLANK_KEY = "\uffff";
