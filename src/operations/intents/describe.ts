/** How a question names an intent or a slot's value: in the least words that set it apart. */
import type { Budget } from "../../budget.ts";
import type { Mark } from "../../tables/intents.ts";
import type { Entry } from "../../tables/list-entries.ts";
import { factOf } from "./context.ts";
import type { MeaningIdentity, Spoken } from "./identity.ts";
import type { MeaningPart } from "./meaning.ts";

/** The keys of a context that say where something is. */
const PLACE_KEYS = new Set(["area", "room", "floor", "location"]);

/** Patterns with `{name}` and `{detail}`, for an entry in a place and for one with any other detail. */
export interface EntryWording {
  inPlace(name: string, detail: string): string;
  withDetail(name: string, detail: string): string;
}

export function describe(
  identity: number,
  { subjects }: MeaningIdentity,
  wording: EntryWording,
  budget: Budget,
): string | undefined {
  const subject = subjects.get(identity);
  if (subject === undefined) return undefined;
  if (!("typed" in subject)) return describeMark(subject, wording);
  budget.spend(10 + subjects.size * 2);
  const rivals = [...subjects.values()].filter(
    (other): other is Spoken => "typed" in other && isRival(other, subject),
  );
  const { entry, slot, typed } = subject;
  const namesakes = rivals.filter((rival) => rival.slot === slot);
  const name =
    entry === undefined
      ? typed
      : describeEntry(
          entry,
          namesakes.flatMap((other) => other.entry ?? []),
          wording,
        );
  const isPlain = entry === undefined || name === entry.text;
  return isPlain && namesakes.length < rivals.length
    ? wording.withDetail(name, inWords(slot))
    : name;
}

/** Whether the same words mean something else in one than in the other. */
function isRival(one: Spoken, other: Spoken): boolean {
  return one.typed === other.typed && (one.slot !== other.slot || one.entry !== other.entry);
}

/**
 * Names readings that divide the text differently, each by the slots that only it has. Undefined
 * unless that tells them all apart, as where they differ only in a slot's value.
 */
export function contrast(
  readings: { description: string; parts: MeaningPart[] }[],
  text: string,
  wording: EntryWording,
): string[] | undefined {
  const pieces = readings.map(({ parts }) =>
    innermost(parts).map(({ slot, start, end }) =>
      wording.withDetail(`“${text.slice(start, end)}”`, inWords(slot!)),
    ),
  );
  const oneIntent = readings.every(({ description }) => description === readings[0]!.description);
  const own = pieces.map((all) =>
    all.filter((piece) => !pieces.every((others) => others.includes(piece))).join(", "),
  );
  const labels = readings.map(({ description }, n) =>
    oneIntent ? own[n] || description : [description, own[n]].filter(Boolean).join(": "),
  );
  return new Set(labels).size === labels.length ? labels : undefined;
}

function innermost(parts: MeaningPart[]): MeaningPart[] {
  return parts.flatMap((part) => (part.parts ? innermost(part.parts) : part));
}

function describeMark(mark: Mark, wording: EntryWording): string | undefined {
  if (mark.kind === "intent") return mark.description;
  if (mark.kind === "block") return undefined;
  const slot = inWords(mark.slot);
  return "value" in mark ? wording.withDetail(shown(mark.value), slot) : slot;
}

/** An entry's label, or its text with what tells it from others that have the same text. */
export function describeEntry(entry: Entry, namesakes: Entry[], wording: EntryWording): string {
  const { text, label, context = {}, value } = entry;
  const twins = namesakes.filter((other) => other.label === label);
  if (namesakes.length === 0 || (label !== undefined && twins.length === 0)) return label ?? text;
  const keys = Object.keys(context).filter((key) => factOf(context, key) !== undefined);
  const differs = (key: string, other: Entry): boolean =>
    factOf(other.context, key) !== factOf(context, key);
  const telling = keys.filter((key) => namesakes.some((other) => differs(key, other)));
  const place = telling.find((key) => PLACE_KEYS.has(key));
  if (place !== undefined && label === undefined && twins.every((twin) => differs(place, twin))) {
    return wording.inPlace(text, shown(factOf(context, place)));
  }
  const details = telling.map((key) => factOf(context, key));
  const isClear = twins.every((twin) => telling.some((key) => differs(key, twin)));
  if ((!isClear || details.length === 0) && (value ?? text) !== text) details.push(value);
  const name = label ?? text;
  return details.length > 0 ? wording.withDetail(name, details.map(shown).join(", ")) : name;
}

function shown(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}

/** "start_minutes" as "start minutes". */
function inWords(slot: string): string {
  return slot.replace(/^@/, "").replaceAll("_", " ");
}
