/**
 * What a JSON body will cost to decode, in steps, told before it is decoded. Size alone says
 * little: a megabyte takes 4 ms as one string, and over 100 as objects with names all their own.
 */
import { extendHash } from "../support/hash.ts";

const BYTES_PER_STEP = 22;
const STEPS_PER_VALUE = 0.7;
const STEPS_PER_STRING = 1;
const STEPS_PER_NAME = 0.3;
/** The engine makes a class for each run of names with which some object begins. */
const STEPS_PER_SHAPE = 10;

const [QUOTE, BACKSLASH, COMMA, COLON, BRACKET, BRACE, END_BRACE] = Array.from('"\\,:[{}', (sign) =>
  sign.charCodeAt(0),
);

/** Stops counting once it is past `most`. The bytes need not be valid JSON. */
export function stepsToDecode(bytes: Uint8Array, most: number): number {
  const shapes = new Set<number>();
  const outerShapes: number[] = [];
  let steps = bytes.length / BYTES_PER_STEP;
  let shape = 0;
  let stringStart = 0;
  for (let at = 0; at < bytes.length && steps <= most; at++) {
    const byte = bytes[at]!;
    if (byte === QUOTE) {
      stringStart = at;
      at = endOfString(bytes, at + 1);
      if (bytes[at + 1] !== COLON) steps += STEPS_PER_STRING;
    } else if (byte === COMMA || byte === BRACKET) {
      steps += STEPS_PER_VALUE;
    } else if (byte === BRACE) {
      steps += STEPS_PER_VALUE;
      outerShapes.push(shape);
      shape = 0;
    } else if (byte === END_BRACE) {
      shape = outerShapes.pop() ?? 0;
    } else if (byte === COLON) {
      for (; stringStart < at; stringStart++) shape = hashed(shape, bytes[stringStart]!);
      steps += shapes.has(shape) ? STEPS_PER_NAME : STEPS_PER_SHAPE;
      shapes.add(shape);
    }
  }
  return steps;
}

function endOfString(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}

/** Halved, to stay an integer that V8 need not box. */
function hashed(hash: number, byte: number): number {
  return extendHash(hash, byte) >> 1;
}
