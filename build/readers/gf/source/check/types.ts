/** Comparing and showing types. */
import { ANY, INT, type Lazy, recordType, type Type } from "../evaluate/values.ts";

export function isSort(type: Type, ...sorts: string[]): boolean {
  return type.kind === "sort" && sorts.includes(type.sort);
}

/** Whether a type says nothing about its values. */
export function isOpen(type: Type): boolean {
  return isSort(type, "Any", "Error");
}

/** A value for a variable that the checker knows nothing about. */
export function opaque(name: string): Lazy {
  const value: Type = { kind: "opaque", name };
  return () => value;
}

/** What it costs to forget a lock and to lack one. GF only warns of the second. */
const EXTRA = 1;
const MISSING_LOCK = 100;

/**
 * How well a value of type `actual` serves as an `expected`: 0 if the types are equal, more for a
 * proper subtype or a missing lock, and Infinity if it does not. Overloading takes the least.
 */
export function misfit(actual: Type, expected: Type): number {
  if (actual === expected || isOpen(actual) || isSort(expected, "Any")) return 0;
  if (actual.kind === "sort" && expected.kind === "sort") {
    if (actual.sort === expected.sort) return 0;
    const sorts = `${actual.sort} ${expected.sort}`;
    return ["PType Type", "Type PType", "Str Strs"].includes(sorts) ? EXTRA : Infinity;
  }
  if (actual.kind === "ints") {
    const within = expected.kind === "ints" ? actual.max <= expected.max : isSort(expected, "Int");
    return within ? 0 : Infinity;
  }
  // The range of a computed integer is checked when its value is known.
  if (isSort(actual, "Int") && expected.kind === "ints") return EXTRA;
  if (actual.kind === "recordType" && expected.kind === "recordType") {
    let cost = actual.fields.size > expected.fields.size ? EXTRA : 0;
    if (actual.locks.length > expected.locks.length) cost += EXTRA;
    if (expected.locks.some((lock) => !actual.locks.includes(lock))) cost += MISSING_LOCK;
    for (const [label, type] of expected.fields) {
      const field = actual.fields.get(label);
      cost += field ? misfit(field, type) : Infinity;
    }
    return cost;
  }
  if (actual.kind === "tableType" && expected.kind === "tableType") {
    return misfit(expected.domain, actual.domain) + misfit(actual.range, expected.range);
  }
  if (actual.kind === "functionType" && expected.kind === "functionType") {
    const argument = opaque("_");
    const ranges = misfit(actual.range(argument), expected.range(argument));
    return misfit(expected.domain, actual.domain) + ranges;
  }
  if (actual.kind === "patternType" && expected.kind === "patternType") {
    return misfit(actual.matches, expected.matches);
  }
  return Infinity;
}

export function fits(actual: Type, expected: Type): boolean {
  return misfit(actual, expected) < Infinity;
}

/** The type of something that is either an `a` or a `b`, if there is one. */
export function commonType(a: Type, b: Type): Type | undefined {
  if (isOpen(a) || isOpen(b)) return isOpen(a) ? b : a;
  if (a.kind === "ints" && b.kind === "ints") return a.max > b.max ? a : b;
  if (a.kind === "ints" && isSort(b, "Int")) return INT;
  if (a.kind === "tableType" && b.kind === "tableType") {
    const domain = commonType(a.domain, b.domain);
    const range = commonType(a.range, b.range);
    return domain && range && { kind: "tableType", domain, range };
  }
  if (a.kind === "recordType" && b.kind === "recordType") {
    const shared: [string, Type][] = [];
    for (const [label, type] of a.fields) {
      const other = b.fields.get(label);
      const common = other && commonType(type, other);
      if (other && !common) return undefined;
      if (common) shared.push([label, common]);
    }
    return { ...recordType(shared), locks: a.locks.filter((lock) => b.locks.includes(lock)) };
  }
  if (fits(b, a)) return a;
  return fits(a, b) ? b : undefined;
}

/** Whether inference left part of a type unknown. */
export function isVague(type: Type): boolean {
  if (type.kind === "recordType") return [...type.fields.values()].some(isVague);
  if (type.kind === "tableType") return isVague(type.domain) || isVague(type.range);
  if (type.kind === "functionType") return isVague(type.domain) || isVague(type.range(opaque("_")));
  return type === ANY;
}

export function showType(type: Type, nested = false): string {
  const bracketed = (text: string): string => (nested ? `(${text})` : text);
  switch (type.kind) {
    case "sort":
      return type.sort === "Any" ? "_" : type.sort;
    case "ints":
      return `Ints ${type.max}`;
    case "parameterType":
    case "opaque":
      return type.name;
    case "patternType":
      return `pattern ${showType(type.matches, true)}`;
    case "tableType":
      return bracketed(`${showType(type.domain, true)} => ${showType(type.range)}`);
    case "functionType":
      return bracketed(`${showType(type.domain, true)} -> ${showType(type.range(opaque("_")))}`);
    case "recordType": {
      const fields = Array.from(type.fields, ([label, field]) => `${label} : ${showType(field)}`);
      return `{${fields.join(" ; ")}}`;
    }
  }
}
