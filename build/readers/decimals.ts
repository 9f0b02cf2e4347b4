/** Numbers as every format writes them. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The value of `3`, `-.25` or `1e-5`; NaN for anything else. */
export function decimalOf(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export function isProbability(value: number): boolean {
  return value >= 0 && value <= 1;
}

/** Minus the natural log, but never below zero, since a sum of probabilities may pass 1. */
export function weightOfProbability(probability: number): number {
  return Math.max(0, -Math.log(probability));
}

/** `1,234` may be a decimal or a thousand, so it is never guessed at. This says what to write. */
export function commaHint(text: string): string | undefined {
  if (!/^[+-]?[\d.,]+$/.test(text) || !text.includes(",")) return undefined;
  const decimal = text.replace(",", ".");
  const isPlain = DECIMAL.test(decimal) && !/^[1-9]\d{0,2},\d{3}$/.test(text);
  return isPlain
    ? `Use a decimal point: ${decimal}.`
    : "Use a point for decimals, and nothing between thousands.";
}
