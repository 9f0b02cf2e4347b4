/** Recognisers for GF's literal categories: String, Int and Float. */
import type { Budget } from "../budget.ts";
import { offerExemplar } from "../support/exemplars.ts";
import type { Lexicon } from "../tables/lexicon.ts";
import { MARK, PUNCTUATION, SPACE, UNSPACED } from "./fold.ts";
import { type Input, isAlphanumeric } from "./input.ts";
import { type Match, type Recogniser, walkLexicon } from "./matches.ts";
import { isDigit } from "./numbers/digits.ts";

export const LITERAL_CATEGORIES = ["String", "Int", "Float"] as const;
export type LiteralCategory = (typeof LITERAL_CATEGORIES)[number];

/** More than a word of the grammar usually weighs, so that a name swallows none that it need not. */
const FURTHER_WORD_WEIGHT = 10;
const MOST_FURTHER_WORDS = 11;
const WORDS_PER_UNSPACED_LETTER = 0.5;

/** Punctuation that stands around a name and is seldom part of one. */
const FRAMING = `.,;:!?¿¡"«»()[]{}。、؟،।`;

/** Folding turns "²" into "2", so a number is checked as it was typed too. */
const TYPED_NUMBER = /^[-−]?[\d０-９.]+$/;

export function isLiteral(category: string): category is LiteralCategory {
  return category === "String" || category === "Int" || category === "Float";
}

export function literalRecognisers(lexicon: Lexicon, budget: Budget): Recogniser[] {
  return LITERAL_CATEGORIES.flatMap((category): Recogniser[] => {
    const terminal = lexicon.open(category);
    if (terminal < 0) return [];
    if (category !== "String") return [numberRecogniser(category, terminal, budget)];
    const strings = new StringRecogniser(terminal, lexicon, budget);
    return [(input, from, add) => strings.recognise(input, from, add)];
  });
}

/** A literal as an expression shows it. GF prints six decimals; we print more if there are more. */
export function canonicalLiteral(category: LiteralCategory, text: string): string {
  if (category === "String") return text;
  const plain = text.normalize("NFKC").replace("−", "-");
  const positional = /e/i.test(plain) ? Number(plain).toFixed(20) : plain;
  const parts = /^(-?)0*(\d*)(?:\.(\d*))?$/.exec(positional);
  if (parts === null) return plain;
  const [, sign = "", whole = "", decimals = ""] = parts;
  if (category === "Int") return whole === "" ? "0" : sign + whole;
  let length = decimals.length;
  while (decimals[length - 1] === "0") length--;
  return `${sign}${whole || "0"}.${decimals.slice(0, length).padEnd(6, "0")}`;
}

function numberRecogniser(category: LiteralCategory, terminal: number, budget: Budget): Recogniser {
  return (input, from, add) => {
    budget.spend(1);
    const { folded } = input;
    const first = folded[from] === "-" ? from + 1 : from;
    let to = endOfDigits(folded, first);
    let digits = to - first;
    if (category === "Float" && folded[to] === ".") {
      const end = endOfDigits(folded, to + 1);
      digits += end - to - 1;
      // GF reads "3." as a number, but the point may end the sentence too.
      if (end > to + 1) to = end;
      else if (digits > 0 && input.strict && beginsNumber(input, from)) {
        add({ from, to: end, terminal, weight: 0 });
      }
    }
    budget.spend((to - from) >> 2);
    if (digits === 0 || !beginsNumber(input, from)) return;
    if (TYPED_NUMBER.test(input.slice(from, to))) add({ from, to, terminal, weight: 0 });
  };
}

function endOfDigits(text: string, from: number): number {
  let to = from;
  while (isDigit(text[to])) to++;
  return to;
}

/** False for the "5" of "-5" and the "14" of "3.14" if the mark before it would be lost. */
function beginsNumber(input: Input, from: number): boolean {
  const { folded } = input;
  const before = folded[from - 1];
  if (before === undefined || input.kind(from - 1) === SPACE) return true;
  if (isDigit(before)) return false;
  if (!isDigit(folded[from])) return !isAlphanumeric(input.kind(from - 1));
  if (!input.isGap(from - 1)) return true;
  return before !== "-" && before !== "." && !isDigit(folded[from - 2]);
}

/**
 * In GF a String is everything up to the next space. It may also stop where a terminal could be
 * glued to it, as in "Anna," and "Annas"; outside `strict` it may go on over further words.
 */
class StringRecogniser {
  /** Whether a String can end at a position, which every start before it asks. */
  private readonly ends = new Map<number, boolean>();

  constructor(
    private readonly terminal: number,
    private readonly lexicon: Lexicon,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  recognise(input: Input, from: number, add: (match: Match) => void): void {
    if (!this.canBegin(input, from)) return;
    const oneWord = input.strict || !input.isBoundary(from);
    // A mark that frames the name, at either end, counts as a word.
    let further = !input.strict && isFraming(input, from) ? 1 : 0;
    // Within brackets that opened inside the name, as in "Ann (Leeds)".
    let bracketed = false;
    for (let to = from + 1; to <= input.length && further <= MOST_FURTHER_WORDS; to++) {
      this.budget.spend(0.5);
      const last = to - 1;
      const kind = input.kind(last);
      if (kind === SPACE) {
        if (oneWord) return;
        further++;
        continue;
      }
      const mayCost = !input.strict && last > from;
      if (mayCost && kind === UNSPACED) further += WORDS_PER_UNSPACED_LETTER;
      const closes: boolean = bracketed && input.folded[last] === ")";
      bracketed = input.folded[last] === "(" || (bracketed && !closes);
      const framed = mayCost && !closes && isFraming(input, last);
      if (input.isGap(last) && (framed || isAlphanumeric(input.kind(to)))) continue;
      if ((bracketed && input.folded[to] === ")") || !this.canEnd(input, to)) continue;
      const weight = (further + Number(framed)) * FURTHER_WORD_WEIGHT;
      add({ from, to, terminal: this.terminal, weight, catchAll: true });
    }
  }

  /** Punctuation that the grammar lacks stays with a name, as in "@anna" and "B-52". */
  private canBegin(input: Input, from: number): boolean {
    if (input.tokenized) return input.kind(from - 1) === SPACE;
    if (input.strict) return true;
    if (input.isGap(from) && (isFraming(input, from) || input.isGap(from + 1))) return false;
    if (input.isGap(from) && isAlphanumeric(input.kind(from - 1))) return false;
    const afterLostMark = input.kind(from - 1) === PUNCTUATION && input.isGap(from - 1);
    return !afterLostMark || isFraming(input, from - 1) || this.followsTerminal(input, from);
  }

  private canEnd(input: Input, to: number): boolean {
    let can = this.ends.get(to);
    if (can === undefined) this.ends.set(to, (can = this.isEnd(input, to)));
    return can;
  }

  private isEnd(input: Input, to: number): boolean {
    if (input.kind(to) === SPACE) return true;
    if (input.tokenized || input.kind(to) === MARK || !input.canCut(to)) return false;
    if (!input.strict && isFraming(input, to) && !isAlphanumeric(input.kind(to + 1))) return true;
    return this.beginsSuffix(input, to);
  }

  /** Whether a terminal begins here and leaves no piece of a word behind it. */
  private beginsSuffix(input: Input, from: number): boolean {
    let found = false;
    walkLexicon(input, this.lexicon, from, this.budget, (_, to) => {
      found ||= !isAlphanumeric(input.kind(to - 1)) || !isAlphanumeric(input.kind(to));
    });
    return found;
  }

  /** Whether the word so far is a terminal, such as "l'". */
  private followsTerminal(input: Input, position: number): boolean {
    let from = position - 1;
    for (; isAlphanumeric(input.kind(from - 1)); from--) this.budget.spend(0.5);
    let found = false;
    walkLexicon(input, this.lexicon, from, this.budget, (_, to) => (found ||= to === position));
    return found;
  }
}

function isFraming(input: Input, position: number): boolean {
  return input.kind(position) === PUNCTUATION && FRAMING.includes(input.folded[position]!);
}
