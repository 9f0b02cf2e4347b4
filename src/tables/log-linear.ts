import * as v from "valibot";
import { NONE } from "../support/rows.ts";
import type { Part } from "./part.ts";
import type { Strings } from "./strings.ts";

export const MODEL_PART = "model";

/** What the model is shown of each kind of event in a derivation, in order. */
export const EVENT_FIELDS = {
  entry: ["pos", "type", "word"],
  unary: ["rule", "category", "pos", "type", "word"],
  branch: [
    "rule",
    "distance",
    "punctuation",
    "head-category",
    "head-pos",
    "head-type",
    "head-word",
    "other-category",
    "other-pos",
    "other-type",
    "other-word",
  ],
  relation: [
    "role",
    "distance",
    "predicate-pos",
    "predicate-type",
    "predicate-word",
    "argument-pos",
    "argument-type",
    "argument-word",
  ],
  root: ["category", "pos", "type", "word"],
} as const;

export type EventKind = keyof typeof EVENT_FIELDS;
export const EVENT_KINDS = Object.keys(EVENT_FIELDS) as EventKind[];

const metaSchema = v.object({
  templates: v.array(
    v.object({ kind: v.picklist(EVENT_KINDS), fields: v.array(v.pipe(v.number(), v.integer())) }),
  ),
});

/** Some of the fields of one kind of event. Each combination of their values is a feature. */
export type Template = v.InferOutput<typeof metaSchema>["templates"][number];

export function mixKey(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) + 1;
}

/** The features of a log-linear model and their parameters. */
export class LogLinearModel {
  readonly templates: Template[];
  /** Every value that some feature has, sorted. */
  readonly values: Strings;
  /** Each feature's λ: higher is better. */
  readonly parameters: Float64Array;
  /** Each feature's key: its template, then its values. */
  private readonly keys: Int32Array;
  private readonly keyStart: Int32Array;
  /** A hash table of features, with open addressing. */
  private readonly slots: Int32Array;
  private readonly byKind: Record<EventKind, number[]>;

  constructor(part: Part) {
    const templates = (this.templates = part.meta(metaSchema).templates);
    const inRange = templates.every(({ kind, fields }) =>
      fields.every((n) => n in EVENT_FIELDS[kind]),
    );
    part.check(inRange, "a template names an unknown field");
    this.values = part.strings("values");
    this.parameters = part.floats("parameters");
    part.check(this.parameters.every(Number.isFinite), "a parameter is not a number");
    this.keys = part.ints("keys");
    this.keyStart = part.offsets("keys.start", this.parameters.length, this.keys.length);
    this.slots = part.indexes("slots", undefined, this.parameters.length, NONE);
    const { length } = this.slots;
    part.check(
      (length & (length - 1)) === 0 && this.slots.includes(NONE),
      "the index is malformed",
    );
    const numbers = [...templates.keys()];
    this.byKind = Object.fromEntries(
      EVENT_KINDS.map((kind) => [kind, numbers.filter((n) => templates[n]!.kind === kind)]),
    ) as Record<EventKind, number[]>;
  }

  templatesOf(kind: EventKind): readonly number[] {
    return this.byKind[kind];
  }

  /** The feature that a template finds in an event's values, or `NONE` if the model lacks it. */
  find(template: number, event: readonly { readonly id: number }[]): number {
    const { keys, slots } = this;
    const { fields } = this.templates[template]!;
    let hash = mixKey(0, template);
    for (let n = 0; n < fields.length; n++) {
      const { id } = event[fields[n]!]!;
      if (id === NONE) return NONE;
      hash = mixKey(hash, id);
    }
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== NONE; slot = (slot + 1) & mask) {
      const start = this.keyStart[slots[slot]!]!;
      if (keys[start] !== template) continue;
      let n = 0;
      while (n < fields.length && keys[start + 1 + n] === event[fields[n]!]!.id) n++;
      if (n === fields.length) return slots[slot]!;
    }
    return NONE;
  }
}
