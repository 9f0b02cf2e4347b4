/**
 * A field of a production is a run of integers that ends in END. The low three bits of each give
 * its kind, and the rest its operand.
 */
export const END = 0;
/** Operand: the terminal. */
export const TERMINAL = 1;
/** Operand: the argument in ten bits, and above them its field. */
export const ARGUMENT = 2;
/** Operand: the joint's bit, as in `src/text/lattice.ts`. */
export const JOINT = 3;
/** Goes on both with the next symbol and with the one that is the operand further on. */
export const FORK = 4;
/** Goes on with the symbol that is the operand further on. */
export const JUMP = 5;
/** Matches nothing. */
export const NEVER = 6;

export const MOST_ARGUMENTS = 1 << 10;
export const MOST_FIELDS = 1 << 18;

export function encodeSymbol(kind: number, operand: number): number {
  return (operand << 3) | kind;
}

export function encodeArgument(argument: number, field: number): number {
  return encodeSymbol(ARGUMENT, (field << 10) | argument);
}

export function kindOfSymbol(symbol: number): number {
  return symbol & 7;
}

export function operandOf(symbol: number): number {
  return symbol >> 3;
}

export function argumentOf(symbol: number): number {
  return (symbol >> 3) & (MOST_ARGUMENTS - 1);
}

export function fieldOf(symbol: number): number {
  return symbol >> 13;
}
