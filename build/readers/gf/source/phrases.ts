/**
 * Between records and PMCFG phrases. The strings of a lincat, in order, are a phrase's fields. Its
 * parameters are the phrase's features, and each combination of those is a concrete category.
 */
import { cached } from "../../../collections.ts";
import type { Position } from "../../../mistakes.ts";
import type { GfSequence } from "../pgf.ts";
import {
  countValues,
  type Decide,
  numberOf,
  showValue,
  takeApart,
  undecided,
  valuesOf,
} from "./evaluate/parameters.ts";
import { splitTokens, symbolsOf } from "./evaluate/strings.ts";
import { expectKind, type Lazy, lazy, type Type, type Value } from "./evaluate/values.ts";

/** For each place in a lincat where there is a choice of constructor, which one it is. */
export type Features = Map<string, number>;

export interface Phrase {
  fields: GfSequence[];
  features: Features;
}

interface PartCount {
  strings: number;
  parameters: number;
}

const counts = new WeakMap<Type, PartCount>();

/** How many strings and parameters a value of a lincat holds. */
export function countParts(type: Type): PartCount {
  if (type.kind === "sort") return { strings: 1, parameters: 0 };
  // The empty record is a parameter with one value.
  const hasParts =
    type.kind === "tableType" || (type.kind === "recordType" && type.fields.size > 0);
  if (!hasParts) return { strings: 0, parameters: 1 };
  return cached(counts, type, () => {
    const parts = type.kind === "tableType" ? [type.range] : [...type.fields.values()];
    const rows = type.kind === "tableType" ? countValues(type.domain) : 1;
    const total = (what: keyof PartCount): number =>
      rows * parts.reduce((sum, part) => sum + countParts(part)[what], 0);
    return { strings: total("strings"), parameters: total("parameters") };
  });
}

/** A name for each field, such as "s Sg Nom". */
export function labelsOf(type: Type, path: string[] = []): string[] {
  if (type.kind === "recordType") {
    return [...type.fields].flatMap(([label, field]) => labelsOf(field, [...path, label]));
  }
  if (type.kind === "tableType") {
    return valuesOf(type.domain).flatMap((key) =>
      labelsOf(type.range, [...path, showValue(key, true)]),
    );
  }
  return type.kind === "sort" ? [path.join(" ")] : [];
}

/** What stands for the strings and the features of a value that is not known yet. */
export interface Stand {
  field: (index: number) => GfSequence;
  decide: Decide;
  at: Position;
}

/** A value of a lincat. `first` is the number of its first field. */
export function standIn(type: Type, stand: Stand, first = 0, path = ""): Lazy {
  if (type.kind === "sort") return lazy(() => ({ kind: "string", symbols: stand.field(first) }));
  if (type.kind === "tableType") {
    const select = (key: Lazy): Value => {
      const row = numberOf(key(), type.domain, stand.at);
      const start = first + row * countParts(type.range).strings;
      return standIn(type.range, stand, start, `${path}/${row}`)();
    };
    return () => ({ kind: "table", select });
  }
  if (type.kind !== "recordType") return undecided(type, path, stand.decide);
  return lazy(() => {
    const fields = new Map<string, Lazy>();
    let next = first;
    for (const [label, field] of type.fields) {
      fields.set(label, standIn(field, stand, next, `${path}/${fields.size}`));
      next += countParts(field).strings;
    }
    return { kind: "record", fields };
  });
}

/** Computes every string and feature of a value of a lincat. */
export function flatten(whole: Value, lincat: Type, at: Position): Phrase {
  const phrase: Phrase = { fields: [], features: new Map() };
  const visit = (value: Value, type: Type, path: string): void => {
    if (type.kind === "sort") {
      phrase.fields.push(splitTokens(symbolsOf(value, at)));
    } else if (type.kind === "tableType") {
      const { select } = expectKind(value, "table", at);
      for (const [row, key] of valuesOf(type.domain).entries()) {
        const cell = select(() => key);
        visit(cell, type.range, `${path}/${row}`);
      }
    } else {
      const { index, parts } = takeApart(value, type, at);
      if (type.kind !== "recordType") phrase.features.set(path, index);
      for (const [n, part] of parts.entries()) visit(part.value(), part.type, `${path}/${n}`);
    }
  };
  visit(whole, lincat, "");
  return phrase;
}
