/** The cells of the column files: labels, counts and yield functions. No cell is quoted. */
import { quote } from "../../../src/errors.ts";
import { Slip } from "../../mistakes.ts";
import type { PmcfgSymbol } from "../../pmcfg.ts";
import type { Line } from "../../source-file.ts";
import { commaHint, decimalOf } from "../decimals.ts";

export type Cell = Line;

const FRACTION = /^([\d.]+)\/([\d.]+)$/;
/** Python's `float.hex`, in which disco-dop writes probabilities without rounding. */
const HEXADECIMAL = /^0x([\da-f]+)(?:\.([\da-f]*))?p([+-]?\d+)$/i;

/** Within these, no sum of counts overflows and no share of one becomes zero. */
const LEAST_COUNT = 1e-200;
const MOST_COUNT = 1e50;

/** A line's runs of anything but tabs and spaces. */
export function cellsOf(line: Line): Cell[] {
  return Array.from(line.text.matchAll(/[^\t \u00A0]+/g), ({ 0: text, index }) => ({
    text,
    offset: line.offset + index,
  }));
}

/** A count, a fraction or a float; NaN for anything else. */
export function amountOf(text: string): number {
  if (decimalOf(text) >= 0) return Number(text);
  const fraction = FRACTION.exec(text);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const [, whole, digits = "", exponent] = HEXADECIMAL.exec(text) ?? [];
  if (whole === undefined) return NaN;
  return Number.parseInt(whole + digits, 16) * 2 ** (Number(exponent) - 4 * digits.length);
}

export function readAmount({ text, offset }: Cell): number {
  const amount = amountOf(text);
  if (amount === 0 || (amount >= LEAST_COUNT && amount <= MOST_COUNT)) return amount;
  if (amount > 0) {
    const message = `a count is 0, or from ${LEAST_COUNT} to ${MOST_COUNT}`;
    throw new Slip(offset, message, undefined, "bad-count");
  }
  const hint = commaHint(text) ?? "Write a number of zero or more, such as 12, 3/7 or 0.25.";
  throw new Slip(offset, `${quote(text)} is not a count`, hint, "bad-count");
}

export interface YieldFunction {
  fields: PmcfgSymbol[][];
  /** How many stretches it takes from each child. */
  fanOuts: number[];
}

/**
 * Commas separate the left side's stretches, and each number takes the next stretch of that child.
 * The numbers are single digits run together (`010`), or else `spaced` (`0 1 0`).
 */
export function readYield(
  { text, offset }: Cell,
  children: number,
  spaced: boolean,
): YieldFunction {
  const fault = (message: string, hint: string): Slip =>
    new Slip(offset, `the yield function ${quote(text)} ${message}`, hint, "bad-yield");
  const fanOuts = Array.from({ length: children }, () => 0);
  const fields = text.split(",").map((stretch) => {
    const numbers = stretch.match(spaced ? /\d+/g : /\d/g);
    if (numbers === null) throw fault("has an empty stretch", "Remove the extra comma.");
    return numbers.map(Number).map((argument): PmcfgSymbol => {
      if (argument >= children) {
        const hint = `Children count from 0, and this rule has ${children}.`;
        throw fault(`names child ${argument}`, hint);
      }
      return { kind: "argument", argument, field: fanOuts[argument]!++ };
    });
  });
  const unused = fanOuts.indexOf(0);
  if (unused >= 0) throw fault(`leaves out child ${unused}`, "Every child needs a place in it.");
  return { fields, fanOuts };
}
