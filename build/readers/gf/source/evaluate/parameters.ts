/** Parameter types are finite, so their values can be counted, numbered and chosen. */
import { cached } from "../../../../collections.ts";
import { checkLimit } from "../../../../limits.ts";
import { Mistake, type Position } from "../../../../mistakes.ts";
import { expectKind, fieldOf, type Lazy, lazy, type Type, type Value } from "./values.ts";

export function isParameterType(type: Type): boolean {
  if (type.kind === "recordType") return [...type.fields.values()].every(isParameterType);
  return type.kind === "parameterType" || type.kind === "ints";
}

const sizes = new WeakMap<Type, number>();

export function countValues(type: Type): number {
  if (type.kind === "ints") return type.max + 1;
  return cached(sizes, type, () =>
    shapesOf(type).reduce((sum, parts) => sum + countTuples(parts), 0),
  );
}

/** The types of the parts of each constructor. A record is like one constructor. */
function shapesOf(type: Type): Type[][] {
  if (type.kind === "parameterType") return type.constructors.map(({ args }) => args);
  return type.kind === "recordType" ? [[...type.fields.values()]] : [];
}

function countTuples(parts: Type[]): number {
  return parts.reduce((product, part) => product * countValues(part), 1);
}

function assemble(type: Type, index: number, args: Lazy[]): Value {
  if (type.kind === "parameterType") return { kind: "parameter", type, index, args };
  if (type.kind !== "recordType") return { kind: "number", value: index };
  const labels = [...type.fields.keys()];
  return { kind: "record", fields: new Map(labels.map((label, n) => [label, args[n]!])) };
}

/** Values are numbered by constructor, and then by their parts, of which the last varies fastest. */
function valueNumbered(type: Type, number: number): Value {
  if (type.kind === "ints") return assemble(type, number, []);
  const shapes = shapesOf(type);
  let index = 0;
  let rest = number;
  while (rest >= countTuples(shapes[index]!)) rest -= countTuples(shapes[index++]!);
  const args: Lazy[] = [];
  for (const part of shapes[index]!.toReversed()) {
    const value = valueNumbered(part, rest % countValues(part));
    args.unshift(() => value);
    rest = Math.floor(rest / countValues(part));
  }
  return assemble(type, index, args);
}

const enumerations = new WeakMap<Type, Value[]>();

export function valuesOf(type: Type): Value[] {
  return cached(enumerations, type, () => {
    checkLimit("The number of rows in a table", countValues(type), "gfFields");
    return Array.from({ length: countValues(type) }, (_, number) => valueNumbered(type, number));
  });
}

/** Which constructor or integer a value is, and its parts. */
export function takeApart(
  value: Value,
  type: Type,
  at: Position,
): { index: number; parts: { value: Lazy; type: Type }[] } {
  if (type.kind === "recordType") {
    const parts = [...type.fields].map(([label, part]) => {
      return { value: fieldOf(value, label, at), type: part };
    });
    return { index: 0, parts };
  }
  if (type.kind === "ints") {
    const index = expectKind(value, "number", at).value;
    if (index > type.max) throw new Mistake("type", at, `${index} is not in Ints ${type.max}`);
    return { index, parts: [] };
  }
  const { index, args, type: actual } = expectKind(value, "parameter", at);
  if (actual !== type) {
    throw new Mistake("type", at, `a value of "${actual.name}" does not belong here`);
  }
  const types = actual.constructors[index]!.args;
  return { index, parts: args.map((arg, n) => ({ value: arg, type: types[n]! })) };
}

export function numberOf(value: Value, type: Type, at: Position): number {
  const { index, parts } = takeApart(value, type, at);
  if (type.kind === "ints") return index;
  let number = 0;
  for (const part of parts) {
    number = number * countValues(part.type) + numberOf(part.value(), part.type, at);
  }
  const earlier = shapesOf(type).slice(0, index);
  return earlier.reduce((sum, shape) => sum + countTuples(shape), number);
}

/** Says which of `count` constructors stands at a path inside a value. */
export type Decide = (path: string, count: number) => number;

/** A value of which each constructor is decided only when something looks at it. */
export function undecided(type: Type, path: string, decide: Decide): Lazy {
  return lazy(() => {
    const shapes = shapesOf(type);
    const count = type.kind === "ints" ? type.max + 1 : shapes.length;
    const index = count === 1 ? 0 : decide(path, count);
    const args = (shapes[index] ?? []).map((part, n) => undecided(part, `${path}/${n}`, decide));
    return assemble(type, index, args);
  });
}

/** A parameter value as it is written in source. */
export function showValue(value: Value, nested = false): string {
  if (value.kind === "number") return String(value.value);
  if (value.kind === "record") {
    const fields = [...value.fields];
    if (fields.every(([label], n) => label === `p${n + 1}`)) {
      return `<${fields.map(([, field]) => showValue(field())).join(", ")}>`;
    }
    return `{${fields.map(([label, field]) => `${label} = ${showValue(field())}`).join("; ")}}`;
  }
  if (value.kind === "string") {
    return JSON.stringify(value.symbols.map((s) => (s.kind === "token" ? s.text : "…")).join(" "));
  }
  if (value.kind !== "parameter") return `a ${value.kind}`;
  const { name } = value.type.constructors[value.index]!;
  const text = [name, ...value.args.map((arg) => showValue(arg(), true))].join(" ");
  return nested && value.args.length > 0 ? `(${text})` : text;
}
