/**
 * Templates with their rules and lists resolved. Equal patterns are one object, so that whatever
 * many templates share is compiled once.
 */
import type { Mark, SlotTerminal } from "../../../src/tables/intents.ts";
import { CLAUSE_MARKS } from "../../../src/text/phrases.ts";
import { cached } from "../../collections.ts";
import { checkLimit } from "../../limits.ts";

export type SlotUse = Omit<SlotTerminal, "terminal" | "neighbours">;

/** What a template says once all of it has matched. */
export interface Ending {
  weight: number;
  mark?: Mark;
  /** Its slots that are not spoken. */
  unspoken?: Mark[];
}

export interface Path {
  pattern: Pattern;
  ending?: Ending;
}

/** Some of the ways to say a phrase, under one mark. */
export interface Body {
  mark?: Mark;
  paths: Path[];
}

type Shape =
  | { kind: "text"; text: string }
  | { kind: "space" }
  | { kind: "sequence" | "choice" | "permutation"; items: readonly Pattern[] }
  | { kind: "slot"; use: SlotUse }
  /** A phrase of its own. Its bodies are made on demand, so that they can refer to it. */
  | { kind: "call"; bodies: () => Body[] };

/** What a pattern's texts can be like. For a call, whatever cannot be ruled out. */
interface Traits {
  /** How many texts it has; Infinity if they are not plain words. */
  count: number;
  /** How many nodes it would have with nothing shared. */
  size: number;
  canBeEmpty: boolean;
  beginsInWord: boolean;
  endsInWord: boolean;
  endsInSpace: boolean;
}

export type Pattern = Shape & Traits & { id: number };

const WORD: Traits = {
  count: 1,
  size: 1,
  canBeEmpty: false,
  beginsInWord: true,
  endsInWord: true,
  endsInSpace: false,
};
const SPACE: Traits = { ...WORD, beginsInWord: false, endsInWord: false, endsInSpace: true };
const SLOT: Traits = { ...WORD, count: Infinity };
const CALL: Traits = { ...SLOT, canBeEmpty: true, endsInSpace: true };

const LOOSE_EDGE = new RegExp(`^[-${CLAUSE_MARKS}]+|[-${CLAUSE_MARKS}]+$`, "g");

/** Puts spaces for the hyphens and clause marks at the edges of a word, which text may lack. */
export function loosen(word: string): string {
  return word.replace(LOOSE_EDGE, " ");
}

export class Patterns {
  private readonly known = new Map<string, Pattern>();
  private pieces = 0;
  readonly space = this.share(" ", { kind: "space" }, () => SPACE);
  readonly empty = this.sequence([]);
  readonly never = this.choice([]);

  /** Counts what is made of the templates, so that none can multiply without bound. */
  spend(pieces: number): void {
    this.pieces += pieces;
    const what = "The number of pieces that the templates expand into";
    checkLimit(what, this.pieces, "templatePieces");
  }

  /** Words, and the spaces between and around them. */
  text(text: string): Pattern {
    const pieces = text.match(/\s+|\S+/g) ?? [];
    return this.sequence(pieces.map((piece) => (/\s/.test(piece) ? this.space : this.word(piece))));
  }

  sequence(parts: readonly Pattern[]): Pattern {
    const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : [part]));
    if (items.length === 1) return items[0]!;
    return items.includes(this.never) ? this.never : this.compose("sequence", items, ofSequence);
  }

  choice(options: readonly Pattern[]): Pattern {
    const flat = options.flatMap((option) => (option.kind === "choice" ? option.items : [option]));
    const items = [...new Set(flat)];
    return items.length === 1 ? items[0]! : this.compose("choice", items, ofChoice);
  }

  /** All of the items in any order, each with a space on either side. */
  permutation(items: readonly Pattern[]): Pattern {
    if (items.length === 0) return this.space;
    return this.compose("permutation", items, () => ({
      ...SPACE,
      count: Infinity,
      size: sum(items, "size"),
    }));
  }

  slot(use: SlotUse): Pattern {
    return this.share(`slot ${JSON.stringify(use)}`, { kind: "slot", use }, () => SLOT);
  }

  call(key: string, make: () => Body[]): Pattern {
    let bodies: Body[] | undefined;
    const shape: Shape = { kind: "call", bodies: () => (bodies ??= make()) };
    return this.share(`call ${key}`, shape, () => CALL);
  }

  private word(text: string): Pattern {
    const traits = (): Traits => ({ ...WORD, endsInSpace: loosen(text).endsWith(" ") });
    return this.share(`text ${text.toLowerCase()}`, { kind: "text", text }, traits);
  }

  private compose(
    kind: "sequence" | "choice" | "permutation",
    items: readonly Pattern[],
    traits: (items: readonly Pattern[]) => Traits,
  ): Pattern {
    this.spend(items.length);
    const key = `${kind} ${items.map(({ id }) => id).join()}`;
    return this.share(key, { kind, items }, () => traits(items));
  }

  private share(key: string, shape: Shape, traits: () => Traits): Pattern {
    return cached(this.known, key, () => Object.assign(shape, traits(), { id: this.known.size }));
  }
}

function sum(items: readonly Pattern[], trait: "count" | "size"): number {
  return items.reduce((total, item) => total + item[trait], 0);
}

function ofChoice(items: readonly Pattern[]): Traits {
  return {
    count: sum(items, "count"),
    size: 1 + sum(items, "size"),
    canBeEmpty: items.some((item) => item.canBeEmpty),
    beginsInWord: items.some((item) => item.beginsInWord),
    endsInWord: items.some((item) => item.endsInWord),
    endsInSpace: items.some((item) => item.endsInSpace),
  };
}

function ofSequence(items: readonly Pattern[]): Traits {
  const isSolid = (item: Pattern): boolean => !item.canBeEmpty;
  const first = items.findIndex(isSolid);
  const front = first < 0 ? items : items.slice(0, first + 1);
  const back = items.slice(Math.max(0, items.findLastIndex(isSolid)));
  return {
    count: items.reduce((total, item) => total * item.count, 1),
    size: 1 + sum(items, "size"),
    canBeEmpty: first < 0,
    beginsInWord: front.some((item) => item.beginsInWord),
    endsInWord: back.some((item) => item.endsInWord),
    endsInSpace: back.some((item) => item.endsInSpace),
  };
}
