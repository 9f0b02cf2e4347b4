/** What terms compute to. Types are values too, since an oper may take or give one. */
import { cached } from "../../../../collections.ts";
import { checkLimit } from "../../../../limits.ts";
import { Mistake, type Position } from "../../../../mistakes.ts";
import type { GfSequence } from "../../pgf.ts";
import type { Pattern } from "../syntax/tree.ts";

/** A value that is computed when first needed, and only once. */
export type Lazy = () => Value;

export interface ParameterType {
  kind: "parameterType";
  name: string;
  constructors: { name: string; args: Type[] }[];
}

export type Type =
  /** `Error` has no values and fits everywhere. So does `Any`, for what the checker cannot tell. */
  | { kind: "sort"; sort: "Type" | "PType" | "Str" | "Strs" | "Int" | "Float" | "Error" | "Any" }
  | { kind: "ints"; max: number }
  | ParameterType
  /** `locks` names the categories whose lock fields it has. They hold no data. */
  | { kind: "recordType"; fields: ReadonlyMap<string, Type>; locks: readonly string[] }
  | { kind: "tableType"; domain: Type; range: Type }
  | { kind: "functionType"; domain: Type; range: (argument: Lazy) => Type }
  | { kind: "patternType"; matches: Type }
  /** While checking: whatever a variable will be bound to. */
  | { kind: "opaque"; name: string };

export type Value =
  | { kind: "string"; symbols: GfSequence }
  | { kind: "strs"; prefixes: string[] }
  | { kind: "number"; value: number }
  | { kind: "parameter"; type: ParameterType; index: number; args: Lazy[] }
  | { kind: "record"; fields: ReadonlyMap<string, Lazy> }
  | { kind: "table"; select: (key: Lazy) => Value }
  | { kind: "function"; apply: (argument: Lazy) => Value }
  | { kind: "pattern"; pattern: Pattern; scope: Scope }
  | Type;

export type ValueOf<Kind extends Value["kind"]> = Value & { kind: Kind };

/** The variables in force, innermost first. */
export type Scope = { name: string; value: Lazy; outer: Scope } | undefined;

export const STR: Type = { kind: "sort", sort: "Str" };
export const INT: Type = { kind: "sort", sort: "Int" };
export const TYPE: Type = { kind: "sort", sort: "Type" };
export const ANY: Type = { kind: "sort", sort: "Any" };

export function lazy(compute: () => Value): Lazy {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export function recordType(fields: Iterable<readonly [string, Type]>): ValueOf<"recordType"> {
  const all = [...fields];
  const locks = all.flatMap(([label]) => lockedCategory(label) ?? []);
  const open = all.filter(([label]) => lockedCategory(label) === undefined);
  const sorted = new Map(open.sort(([a], [b]) => byLabel(a, b)));
  return withinLimit({ kind: "recordType", fields: sorted, locks });
}

/** Types share their parts, so a few lines can define one that no walk over it would finish. */
export function withinLimit<T extends Type>(type: T): T {
  checkLimit("The number of parts in a type, written out,", sizeOf(type), "gfFields");
  return type;
}

const sizes = new WeakMap<Type, number>();

function sizeOf(type: Type): number {
  return cached(sizes, type, () => partsOf(type).reduce((sum, part) => sum + sizeOf(part), 1));
}

function partsOf(type: Type): Type[] {
  if (type.kind === "recordType") return [...type.fields.values()];
  if (type.kind === "tableType") return [type.domain, type.range];
  return type.kind === "parameterType" ? type.constructors.flatMap(({ args }) => args) : [];
}

export function lockedCategory(label: string): string | undefined {
  return label.startsWith("lock_") ? label.slice("lock_".length) : undefined;
}

/** GF's order, which decides the string that stands for a whole phrase: `s`, then the alphabet. */
function byLabel(a: string, b: string): number {
  if (a === b) return 0;
  return a === "s" || (b !== "s" && a < b) ? -1 : 1;
}

/** A type as it is inside the category: only a record can hold a lock. */
export function locked(type: Type, category: string): Type {
  if (type.kind !== "recordType" || type.locks.includes(category)) return type;
  return { ...type, locks: [...type.locks, category] };
}

export function extendType(
  left: ValueOf<"recordType">,
  right: ValueOf<"recordType">,
): ValueOf<"recordType"> {
  const locks = [...new Set([...left.locks, ...right.locks])];
  return { ...recordType([...left.fields, ...right.fields]), locks };
}

/** Thrown when the checker computes with a variable whose value it cannot know. */
export class Stuck extends Error {}

export function expectKind<Kind extends Value["kind"]>(
  value: Value,
  kind: Kind,
  at: Position,
): ValueOf<Kind> {
  if (value.kind === kind) return value as ValueOf<Kind>;
  if (value.kind === "opaque" || value === ANY) throw new Stuck();
  throw new Mistake("type", at, `expected a ${kind}, but this is a ${value.kind}`);
}

export function expectType(value: Value, at: Position): Type {
  switch (value.kind) {
    case "record":
      // `{}` is both the empty record and its type.
      if (value.fields.size === 0) return recordType([]);
      break;
    case "sort":
    case "ints":
    case "parameterType":
    case "recordType":
    case "tableType":
    case "functionType":
    case "patternType":
    case "opaque":
      return value;
    default:
  }
  throw new Mistake("type", at, `expected a type, but this is a ${value.kind}`);
}

export function fieldOf(record: Value, label: string, at: Position): Lazy {
  const field = expectKind(record, "record", at).fields.get(label);
  if (!field) throw new Mistake("type", at, `this record has no field "${label}"`);
  return field;
}
