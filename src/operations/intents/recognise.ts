/**
 * Finds entries, numbers and skip words. Each is reported once, under any terminal of its list;
 * `revise.ts` then gives it to the slots that take it.
 */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import type { NumberRange } from "../../tables/intents.ts";
import type { Lexicon } from "../../tables/lexicon.ts";
import type { Input } from "../../text/input.ts";
import { type Match, type Recogniser, walkLexicon } from "../../text/matches.ts";
import { type Numeral, readDigits } from "../../text/numbers/digits.ts";
import { type Heard, heardIn, matchOf, slotsTaking } from "./heard.ts";
import type { Listing } from "./listings.ts";
import type { Vocabulary } from "./vocabulary.ts";

const STEPS_PER_START = 6;
const SEAM: Heard = { kind: "seam" };

type Add = (match: Match) => void;

export class SlotRecogniser {
  /** What can follow a wildcard inside a word, and whether one can begin inside a word. */
  private readonly gluedAfter: Set<number>;
  private readonly gluedBefore: boolean;
  private readonly fillerEnds = new Map<number, number | undefined>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly lexicon: Lexicon,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    const neighbours = vocabulary.wildcards.flatMap((slot) => slot.neighbours ?? []);
    this.gluedAfter = new Set(neighbours.flatMap(({ gluedAfter }) => gluedAfter));
    this.gluedBefore = neighbours.some(({ gluedBefore }) => gluedBefore);
    budget.spend(neighbours.length + this.gluedAfter.size);
  }

  readonly recognise: Recogniser = (input, from, add) => {
    this.budget.spend(STEPS_PER_START);
    this.findEntries(input, from, add);
    this.findNumbers(input, from, add);
    this.findFillers(input, from, add);
    this.findSeams(input, from, add);
  };

  private findEntries(input: Input, from: number, add: Add): void {
    const found = (listing: Listing, to: number): void => add({ from, to, ...matchOf(listing) });
    const passOver = (position: number): number | undefined => this.fillerEnd(input, position);
    this.vocabulary.listings.find(input, from, found, passOver);
  }

  private findNumbers(input: Input, from: number, add: Add): void {
    const { budget } = this;
    const { ranges, own } = this.vocabulary;
    if (ranges.length === 0) return;
    /** With a `language`, the number is in its words. */
    const offer = (numeral: Numeral, language?: number): void => {
      budget.spend(ranges.length / 2);
      const inWords = language !== undefined;
      const slots = ranges
        .filter(({ range }) =>
          inWords ? range.words && range.language === language : range.digits,
        )
        .filter(({ range }) => isInRange(numeral, range))
        .map(({ slot }) => slot);
      if (slots.length === 0) return;
      const value: Heard = { kind: "number", value: numeral.value, inWords, slots };
      add({ from, to: numeral.to, terminal: slots[0]!.terminal, weight: 0, value, token: true });
    };
    const digits = readDigits(input, from, own.numbers[0]?.language.thousands, budget);
    if (digits !== undefined) return offer(digits);
    for (const [language, reader] of own.numbers.entries()) {
      for (const numeral of reader.read(input, from, budget)) offer(numeral, language);
    }
  }

  private findFillers(input: Input, from: number, add: Add): void {
    const { own, filler: terminal } = this.vocabulary;
    if (terminal < 0 || !input.isBoundary(from)) return;
    own.fillers.find(input, from, this.budget, (_, to) => {
      if (input.isBoundary(to)) add({ from, to, terminal, weight: 0 });
    });
  }

  /** Where the longest skip word at a position ends. */
  private fillerEnd(input: Input, from: number): number | undefined {
    if (!this.fillerEnds.has(from)) {
      let end: number | undefined;
      this.findFillers(input, from, ({ to }) => (end = Math.max(end ?? to, to)));
      this.fillerEnds.set(from, end);
    }
    return this.fillerEnds.get(from);
  }

  /** Terminals are sought only where another ends, so a wildcard that ends inside a word says so. */
  private findSeams(input: Input, from: number, add: Add): void {
    const inWord = !input.isBoundary(from);
    if (inWord ? !this.gluedBefore : this.gluedAfter.size === 0) return;
    const { terminal } = this.vocabulary.wildcards[0]!;
    const addSeam = (to: number): void =>
      add({ from, to, terminal, weight: 0, value: SEAM, catchAll: true });
    const end = input.nextBoundary(from);
    this.budget.spend(end - from);
    if (inWord) return addSeam(end);
    for (let to = from + 1; to < end; to++) if (this.beginsFollower(input, to)) addSeam(to);
  }

  private beginsFollower(input: Input, from: number): boolean {
    const { gluedAfter, budget } = this;
    let found = false;
    walkLexicon(input, this.lexicon, from, budget, (one) => (found ||= gluedAfter.has(one)));
    const note = (match: Match): void => {
      found ||= slotsTaking(heardIn(match)!, budget).some((slot) => gluedAfter.has(slot.terminal));
    };
    this.findEntries(input, from, note);
    this.findNumbers(input, from, note);
    return found;
  }
}

/** As in hassil, each number of a range may have fractions, even the last. */
function isInRange({ value, decimal }: Numeral, { from, to, step, parts }: NumberRange): boolean {
  const whole = Math.floor(value);
  if (whole < from || whole > to || (whole - from) % step !== 0) return false;
  return parts === 1 ? !decimal : Math.abs(value * parts - Math.round(value * parts)) < 1e-9;
}
