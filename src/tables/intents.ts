/** What an intent grammar has besides its words and rules: lists, slots and meanings. */
import * as v from "valibot";
import { ListEntries } from "./list-entries.ts";
import type { Part } from "./part.ts";

export const INTENTS_PART = "intents";
/** The open terminal that stands for any skip word. */
export const FILLER = "skip word";

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const names = v.array(v.string());

/**
 * A test of one key of a context. `must`: it is there, with one of `values` if they are given.
 * `may`: the same, or else it is absent. `not`: it has none of `values`. `absent`: it is not there.
 */
const testSchema = v.object({
  key: v.string(),
  mode: v.picklist(["must", "may", "not", "absent"]),
  values: v.optional(v.array(v.unknown())),
});

const valued = v.array(v.tuple([v.string(), v.number()]));

/** A language's numbers in words. */
const numberWordsSchema = v.object({
  /** Words that are added up: "seven", "twelve", "forty". */
  words: valued,
  /** Words that multiply what is before them: "hundred", "million". */
  scales: valued,
  /** What may stand between two parts, before the decimals, and before a negative number. */
  and: names,
  point: names,
  minus: names,
  /** Whether units come before tens, as in "einundzwanzig". */
  unitsFirst: v.boolean(),
  /** Whether parts may be written with no space between them. */
  joined: v.boolean(),
  /** The mark between thousands in digits. */
  thousands: v.optional(v.string()),
});
export type NumberWords = v.InferOutput<typeof numberWordsSchema>;

const rangeSchema = v.object({
  type: v.string(),
  from: v.number(),
  to: v.number(),
  step: v.number(),
  /** Into how many parts a whole number may be divided: 1, 2 or 10. */
  parts: v.number(),
  multiplier: v.number(),
  digits: v.boolean(),
  words: v.boolean(),
  /** An index into `numbers`, unless the list's language has no number words. */
  language: v.optional(index),
});

const listSchema = v.variant("kind", [
  v.object({ kind: v.literal("values"), name: v.string() }),
  v.object({ kind: v.literal("range"), name: v.string(), range: rangeSchema }),
  v.object({ kind: v.literal("wildcard"), name: v.string() }),
]);

/** What can stand beside a wildcard. */
const neighboursSchema = v.object({
  /** Terminals. `TEXT_EDGE` is the start or the end of the text. */
  before: v.array(v.number()),
  after: v.array(v.number()),
  /** Whether it can begin inside a word, and what can follow it inside one. */
  gluedBefore: v.boolean(),
  gluedAfter: v.array(v.number()),
});
export const TEXT_EDGE = -1;

/** One open terminal: a list, as templates use it to fill one slot under one condition. */
const slotSchema = v.object({
  terminal: index,
  name: v.string(),
  list: index,
  /** What an entry's context must pass. */
  tests: v.array(testSchema),
  /** For a wildcard: whether it is its template's first or last item, or in an embedded intent. */
  first: v.optional(v.boolean()),
  last: v.optional(v.boolean()),
  embedded: v.optional(v.boolean()),
  neighbours: v.optional(neighboursSchema),
});

/** What a production means. */
const markSchema = v.variant("kind", [
  // Over a whole intent. The request must pass `tests`, and its text have one of `keywords`.
  v.object({
    kind: v.literal("intent"),
    intent: v.string(),
    description: v.string(),
    tests: v.array(testSchema),
    keywords: v.optional(names),
  }),
  // At the end of a template: what its block says. `extras` go into the meaning as they are.
  v.object({ kind: v.literal("block"), repeatable: names, extras: v.unknown() }),
  // Empty phrases, one for each slot that is not spoken.
  v.object({ kind: v.literal("fixed"), slot: v.string(), value: v.unknown() }),
  v.object({ kind: v.literal("context"), slot: v.string(), key: v.string() }),
  // Over a slot that is filled by a group, by an embedded intent, or by a value that holds slots.
  v.object({ kind: v.literal("group"), slot: v.string(), repeatable: names }),
  v.object({ kind: v.literal("embedded"), slot: v.string() }),
  v.object({
    kind: v.literal("value"),
    slot: v.string(),
    list: v.string(),
    value: v.optional(v.unknown()),
  }),
]);

const contentSchema = v.object({
  lists: v.array(listSchema),
  slots: v.array(slotSchema),
  marks: v.array(markSchema),
  numbers: v.array(numberWordsSchema),
  skipWords: names,
  /** The slot whose entries are preferred to all else, the longer the better. */
  preferredSlot: v.string(),
});

export type Test = v.InferOutput<typeof testSchema>;
export type NumberRange = v.InferOutput<typeof rangeSchema>;
export type List = v.InferOutput<typeof listSchema>;
export type Neighbours = v.InferOutput<typeof neighboursSchema>;
export type SlotTerminal = v.InferOutput<typeof slotSchema>;
export type Mark = v.InferOutput<typeof markSchema>;
export type IntentContent = v.InferOutput<typeof contentSchema>;

/** The content is kept as JSON text, since values are the author's own and may have any key. */
export class IntentTables {
  readonly content: IntentContent;
  readonly entries: ListEntries;
  /** The productions that a request can rule out. */
  readonly guarded: { production: number; mark: Mark }[] = [];
  /** Whether any slot is repeatable, so that the order of values can matter. */
  readonly repeats: boolean;
  private readonly slots: Map<number, SlotTerminal>;
  private readonly markNumbers: Int32Array;

  constructor(part: Part) {
    const content = part.meta(v.pipe(v.string(), v.parseJson(), contentSchema));
    const { lists, slots, marks, numbers } = (this.content = content);
    this.entries = new ListEntries(part, lists.length);
    this.slots = new Map(slots.map((slot) => [slot.terminal, slot]));
    this.repeats = marks.some((mark) => "repeatable" in mark && mark.repeatable.length > 0);
    this.markNumbers = part.indexes("mark", undefined, marks.length, -1);
    const lacksWords = (list: List): boolean =>
      list.kind === "range" && (list.range.language ?? -1) >= numbers.length;
    const sound = slots.every(({ list }) => list < lists.length) && !lists.some(lacksWords);
    part.check(sound, "a slot or a list points out of range");
    for (let production = 0; production < this.markNumbers.length; production++) {
      const mark = this.markOf(production);
      if (mark?.kind === "intent" || mark?.kind === "value")
        this.guarded.push({ production, mark });
    }
  }

  markOf(production: number): Mark | undefined {
    const number = this.markNumbers[production] ?? -1;
    return number < 0 ? undefined : this.content.marks[number];
  }

  /** How a person would name an intent. */
  describe(intent: string): string {
    const own = this.content.marks.find((mark) => mark.kind === "intent" && mark.intent === intent);
    return own?.kind === "intent" ? own.description : intent;
  }

  slotOf(terminal: number): SlotTerminal | undefined {
    return this.slots.get(terminal);
  }
}
