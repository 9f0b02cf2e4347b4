import type { Budget } from "../../budget.ts";
import { type Input, isAlphanumeric } from "../input.ts";

/** A number that was read, and the position at which it ends. */
export interface Numeral {
  value: number;
  to: number;
  /** Whether it was written with decimals, as "20.0" is. */
  decimal: boolean;
}

const NUMBER = /-?\d+(?:[.,]\d+)*/y;

/**
 * The number in digits at `from`. A point or a comma begins its decimals, unless it is `thousands`
 * and divides the digits into threes.
 */
export function readDigits(
  input: Input,
  from: number,
  thousands: string | undefined,
  budget: Budget,
): Numeral | undefined {
  const { folded } = input;
  const mayBegin = isDigit(folded[from]) || folded[from] === "-";
  if (!mayBegin || !beginsNumber(input, from)) return undefined;
  NUMBER.lastIndex = from;
  const written = NUMBER.exec(folded)?.[0];
  if (written === undefined) return undefined;
  budget.spend(6 + written.length / 2);
  const plain = withoutThousands(written, thousands).replace(",", ".");
  const value = Number(plain);
  if (!Number.isFinite(value)) return undefined;
  return { value, to: from + written.length, decimal: plain.includes(".") };
}

function withoutThousands(written: string, thousands: string | undefined): string {
  if (thousands === undefined) return written;
  const [first = "", ...groups] = written.split(thousands);
  const inThrees = groups.every((group) => /^\d{3}(?!\d)/.test(group));
  return inThrees && /^-?[1-9]\d{0,2}$/.test(first) ? first + groups.join("") : written;
}

/** False for the "5" of "-5" and of ".5", and for the "-5" of "3-5". */
function beginsNumber(input: Input, from: number): boolean {
  const { folded } = input;
  if (folded[from] === "-") return !isAlphanumeric(input.kind(from - 1));
  const before = folded[from - 1];
  const followsWord = isAlphanumeric(input.kind(from - 2));
  if (before === "-") return followsWord;
  if (before === "." || before === ",") {
    return !isDigit(folded[from - 2]) && (followsWord || before === ",");
  }
  return !isDigit(before);
}

export function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}
