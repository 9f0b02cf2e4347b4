/** The operations that Predef declares and GF itself cannot express. */
import { Mistake, type Position } from "../../../../mistakes.ts";
import { MARKS } from "../../pgf.ts";
import { countValues, numberOf, showValue, valuesOf } from "./parameters.ts";
import { isMissing, pieceValue, stringValue, symbolsOf, textOf } from "./strings.ts";
import {
  expectKind,
  expectType,
  fieldOf,
  INT,
  type Lazy,
  lazy,
  type ParameterType,
  type Type,
  type Value,
} from "./values.ts";

const MAX_READABLE_VALUES = 100_000;

function number(value: number): Value {
  return { kind: "number", value };
}

function curried(body: (...args: Lazy[]) => Value, given: Lazy[] = []): Value {
  if (given.length === body.length) return body(...given);
  return { kind: "function", apply: (argument) => curried(body, [...given, argument]) };
}

/** `truth` is Predef's PBool, whose first constructor is PTrue. */
export function primitives(truth: ParameterType, at: Position): Map<string, Value> {
  const integer = (value: Lazy): number => expectKind(value(), "number", at).value;
  const text = (value: Lazy): string => textOf(symbolsOf(value(), at), at);
  const type = (value: Lazy): Type => expectType(value(), at);
  const bool = (holds: boolean): Value => valuesOf(truth)[holds ? 0 : 1]!;
  /** A form that does not exist stays so, whatever is done to it. */
  const respell = (value: Lazy, change: (letters: string[]) => string[]): Value =>
    isMissing(symbolsOf(value(), at))
      ? value()
      : pieceValue(change(Array.from(text(value))).join(""));
  const fromEnd = (letters: string[], count: Lazy): number =>
    Math.max(0, letters.length - integer(count));

  const operations: Record<string, (...args: Lazy[]) => Value> = {
    Error: () => ({ kind: "sort", sort: "Error" }),
    Float: () => ({ kind: "sort", sort: "Float" }),
    Int: () => INT,
    Ints: (max) => ({ kind: "ints", max: integer(max) }),
    error: (message) => {
      throw new Mistake("grammar-error", at, text(message));
    },
    plus: (a, b) => number(integer(a) + integer(b)),
    eqInt: (a, b) => bool(integer(a) === integer(b)),
    lessInt: (a, b) => bool(integer(a) < integer(b)),
    length: (word) => number(Array.from(text(word)).length),
    take: (count, word) => respell(word, (letters) => letters.slice(0, integer(count))),
    drop: (count, word) => respell(word, (letters) => letters.slice(integer(count))),
    tk: (count, word) => respell(word, (letters) => letters.slice(0, fromEnd(letters, count))),
    dp: (count, word) => respell(word, (letters) => letters.slice(fromEnd(letters, count))),
    toUpper: (word) => respell(word, (letters) => letters.map(upperCase)),
    toLower: (word) => respell(word, (letters) => letters.map((letter) => letter.toLowerCase())),
    isUpper: (word) => bool(/^\p{Lu}*$/u.test(text(word))),
    eqStr: (a, b) => bool(text(a) === text(b)),
    occur: (part, word) => bool(text(word).includes(text(part))),
    occurs: (letters, word) => bool(Array.from(text(letters)).some((l) => text(word).includes(l))),
    show: (_, value) => (value().kind === "string" ? value() : stringValue(showValue(value()))),
    read: (kind, word) => read(type(kind), text(word), at),
    eqVal: (kind, a, b) => bool(numberOf(a(), type(kind), at) === numberOf(b(), type(kind), at)),
    toStr: (kind, value) => firstString(type(kind), value(), at) ?? stringValue(""),
    mapStr: (kind, change, value) => mapStrings(type(kind), change(), value, at),
  };
  const values = new Map(Object.entries(operations).map(([name, body]) => [name, curried(body)]));
  for (const mark of MARKS) values.set(mark, { kind: "string", symbols: [{ kind: "mark", mark }] });
  return values;
}

/** One letter for one, so that ß stays as it is. */
function upperCase(letter: string): string {
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}

function read(type: Type, text: string, at: Position): Value {
  if (type === INT && /^\d+$/.test(text)) return { kind: "number", value: Number(text) };
  const values = countValues(type) <= MAX_READABLE_VALUES ? valuesOf(type) : [];
  const value = values.find((candidate) => showValue(candidate) === text);
  if (!value) throw new Mistake("type", at, `Predef.read finds no value written "${text}"`);
  return value;
}

function firstString(type: Type, value: Value, at: Position): Value | undefined {
  if (type.kind === "tableType") {
    const first = expectKind(value, "table", at).select(() => valuesOf(type.domain)[0]!);
    return firstString(type.range, first, at);
  }
  if (type.kind !== "recordType") return value.kind === "string" ? value : undefined;
  for (const [label, field] of type.fields) {
    const found = firstString(field, fieldOf(value, label, at)(), at);
    if (found) return found;
  }
  return undefined;
}

function mapStrings(type: Type, change: Value, value: Lazy, at: Position): Value {
  if (type.kind === "tableType") {
    const table = expectKind(value(), "table", at);
    const cell = (key: Lazy): Lazy => lazy(() => table.select(key));
    const select = (key: Lazy): Value => mapStrings(type.range, change, cell(key), at);
    return { kind: "table", select };
  }
  if (type.kind === "recordType") {
    const fields = new Map<string, Lazy>();
    for (const [label, field] of type.fields) {
      const changed = lazy(() => mapStrings(field, change, fieldOf(value(), label, at), at));
      fields.set(label, changed);
    }
    return { kind: "record", fields };
  }
  return value().kind === "string" ? expectKind(change, "function", at).apply(value) : value();
}
