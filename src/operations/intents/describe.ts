/** How a question names an intent or a slot's value: in the least words that set it apart. */
import type { Budget } from "../../budget.ts";
import type { IntentTables, Mark } from "../../tables/intents.ts";
import { describeEntry, type EntryWording, shown } from "./entry-wording.ts";
import type { MeaningIdentity, Spoken } from "./identity.ts";
import type { IntentMeaning, MeaningPart } from "./meaning.ts";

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
  const others = namesakes.flatMap((other) => other.entry ?? []);
  const name = entry === undefined ? typed : describeEntry(entry, others, wording);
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
  meanings: (IntentMeaning | undefined)[],
  tables: IntentTables,
  text: string,
  wording: EntryWording,
): string[] | undefined {
  // From another start category than the default, a parse may have no intent.
  if (!meanings.every((meaning) => meaning !== undefined)) return undefined;
  const intents = meanings.map(({ intent }) => tables.describe(intent));
  const pieces = meanings.map(({ parts }) =>
    innermost(parts).map(({ slot, start, end }) =>
      wording.withDetail(`“${text.slice(start, end)}”`, inWords(slot!)),
    ),
  );
  const oneIntent = intents.every((intent) => intent === intents[0]);
  const own = pieces.map((all) =>
    all.filter((piece) => !pieces.every((others) => others.includes(piece))).join(", "),
  );
  const labels = intents.map((intent, n) =>
    oneIntent ? own[n] || intent : [intent, own[n]].filter(Boolean).join(": "),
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

/** "start_minutes" as "start minutes". */
function inWords(slot: string): string {
  return slot.replace(/^@/, "").replaceAll("_", " ");
}
