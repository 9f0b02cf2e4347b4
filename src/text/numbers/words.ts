/** Numbers in words, for any language that adds and multiplies in tens. A language is only data. */
import type { Budget } from "../../budget.ts";
import type { NumberWords } from "../../tables/intents.ts";
import type { Input } from "../input.ts";
import { phraseKey, Phrases, readKey } from "../phrases.ts";
import type { Numeral } from "./digits.ts";

interface Morph {
  key: string;
  role: "word" | "scale" | "and" | "point" | "minus";
  value: number;
}

/** A number, part read. */
interface Progress {
  at: number;
  /** The role of the last word. */
  last: Morph["role"] | undefined;
  sign: number;
  /** What thousands and larger scales have closed, the least of those scales, and the rest. */
  closed: number;
  scale: number;
  group: number;
  /** The next word to be added must be less than this. */
  room: number;
  /** Once the point is read, the digits after it. */
  decimals: string | undefined;
}

const STEPS_PER_WORD = 5;
const MOST_DECIMALS = 6;

export class NumberReader {
  private readonly morphs: Phrases<Morph>;

  constructor(readonly language: NumberWords) {
    this.morphs = new Phrases([
      ...language.words.map(([text, value]) => morphOf("word", text, value)),
      ...language.scales.map(([text, value]) => morphOf("scale", text, value)),
      ...(["and", "point", "minus"] as const).flatMap((role) =>
        language[role].map((text) => morphOf(role, text)),
      ),
    ]);
  }

  /** Every number that begins at `from`: in "twenty five", both 20 and 25. */
  read(input: Input, from: number, budget: Budget): Numeral[] {
    return this.walk(input, from, budget).filter(isNumber).map(numeralOf);
  }

  /** Whether all the rest of the input could be the beginning of a number. */
  canBegin(input: Input, from: number, budget: Budget): boolean {
    const { items } = this.morphs;
    return this.walk(input, from, budget).some((progress) => {
      const next = input.skipGap(progress.at);
      if (next === input.length) return progress.at === next || !isNumber(progress);
      budget.spend(items.length / 2);
      const isBegun = ({ key }: Morph): boolean => readKey(key, input, next).to === input.length;
      return items.some((morph) => isBegun(morph) && this.take(progress, morph) !== undefined);
    });
  }

  /** Every way to read some words from `from` as the beginning of a number. */
  private walk(input: Input, from: number, budget: Budget): Progress[] {
    const all = [beginning(from)];
    for (const progress of all) {
      const next = progress.last === undefined ? from : input.skipGap(progress.at);
      if (next === progress.at && next > from && !this.language.joined) continue;
      this.morphs.find(input, next, budget, (morph, to) => {
        budget.spend(STEPS_PER_WORD);
        const change = this.take(progress, morph);
        if (change !== undefined) all.push({ ...progress, ...change, at: to, last: morph.role });
      });
    }
    return all;
  }

  /** What a word changes, or undefined if it cannot come next. */
  private take(progress: Progress, { role, value }: Morph): Partial<Progress> | undefined {
    const { last, decimals } = progress;
    const afterNumber = isNumber(progress);
    if (decimals !== undefined) {
      const fits = role === "word" && value < 10 && decimals.length < MOST_DECIMALS;
      return fits ? { decimals: decimals + value } : undefined;
    }
    if (role === "minus") return last === undefined ? { sign: -1 } : undefined;
    if (role === "point") return afterNumber ? { decimals: "" } : undefined;
    if (role === "and") return afterNumber ? {} : undefined;
    return role === "word" ? this.add(progress, value) : multiply(progress, value);
  }

  private add({ last, group, room }: Progress, value: number): Partial<Progress> | undefined {
    if (value === 0) return room === Infinity ? { room: 0 } : undefined;
    const isTens = value >= 20 && value < 100 && value % 10 === 0;
    if (this.language.unitsFirst && isTens) {
      const afterUnit = last === "and" && group % 100 > 0 && group % 100 < 10;
      return afterUnit || value < room ? { group: group + value, room: 0 } : undefined;
    }
    // "Twenty and five" is two numbers, unless the language lists it as one word.
    if (value >= room || (last === "and" && room <= 10)) return undefined;
    if (value >= 100 && value % 100 === 0) return { group: group + value, room: 100 };
    return { group: group + value, room: isTens ? 10 : 0 };
  }
}

function morphOf(role: Morph["role"], text: string, value = 0): Morph {
  return { key: phraseKey(text.replaceAll("-", " ")), role, value };
}

function beginning(at: number): Progress {
  return {
    at,
    last: undefined,
    sign: 1,
    closed: 0,
    scale: Infinity,
    group: 0,
    room: Infinity,
    decimals: undefined,
  };
}

function isNumber({ last }: Progress): boolean {
  return last === "word" || last === "scale";
}

function multiply(progress: Progress, value: number): Partial<Progress> | undefined {
  const { last, closed, scale, group, room } = progress;
  const factor = room === Infinity ? 1 : group;
  if (last === "and" || factor === 0 || value >= scale) return undefined;
  if (value >= 1000) {
    return { closed: closed + factor * value, scale: value, group: 0, room: value };
  }
  // "Twenty seven hundred" is a number, but not after "thousand".
  const most = closed === 0 ? value : 10;
  return factor < most ? { group: factor * value, room: value } : undefined;
}

function numeralOf({ at, sign, closed, group, decimals }: Progress): Numeral {
  const value = sign * Number(`${closed + group}.${decimals ?? ""}`);
  return { value, to: at, decimal: decimals !== undefined };
}
