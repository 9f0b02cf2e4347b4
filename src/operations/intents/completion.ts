/** What `complete` offers for a slot: its entries, or the kind of thing that fills it. */
import type { Budget } from "../../budget.ts";
import { append } from "../../support/lists.ts";
import type { NumberRange, SlotTerminal } from "../../tables/intents.ts";
import type { Input } from "../../text/input.ts";
import type { Completion, Slot } from "../replies.ts";
import { passes } from "./context.ts";
import { describeEntry, type EntryWording } from "./entry-wording.ts";
import { fillersBegun } from "./half-typed.ts";
import type { Listing } from "./listings.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { FOREIGN_CHARACTER_WEIGHT, WILDCARD_WEIGHT } from "./weights.ts";

/** In characters. */
const LONGEST_NUMBER = 32;

type Offer = Omit<Completion, "start" | "end">;

export class SlotCompleter {
  /** By position, the entries that the rest of the text begins, lightest first. */
  private readonly begun = new Map<number, Listing[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly input: Input,
    private readonly wording: EntryWording,
    private readonly budget: Budget,
  ) {}

  complete(
    terminal: number,
    from: number,
    limit: number,
  ): { slot?: Slot; entries?: Offer[]; weight?: number } {
    const slot = this.vocabulary.tables.slotOf(terminal);
    if (slot === undefined) {
      const texts = fillersBegun(this.vocabulary, this.input, from, this.budget);
      return {
        entries: texts.map((text) => ({ text, weight: text.length * FOREIGN_CHARACTER_WEIGHT })),
      };
    }
    const { name } = slot;
    const list = this.vocabulary.listOf(slot);
    if (list?.kind === "wildcard") {
      const weight = WILDCARD_WEIGHT + (this.input.length - from) * FOREIGN_CHARACTER_WEIGHT;
      return { slot: { name, type: "text" }, weight };
    }
    if (list?.kind !== "range") return { entries: this.entries(slot, from, limit) };
    if (!this.beginsNumber(from, list.range)) return {};
    return { slot: { name, type: "number", min: list.range.from, max: list.range.to } };
  }

  private entries(slot: SlotTerminal, from: number, limit: number): Offer[] {
    const byKey = new Map<string, Listing[]>();
    let count = 0;
    for (const listing of this.begunAt(from)) {
      const { key, slots } = listing;
      this.budget.spend(0.2 + slots.length / 20);
      if (!slots.includes(slot) || !passes(slot.tests, listing.entry.context)) continue;
      append(byKey, key, listing);
      // One more than is listed shows that the text can go on, and whether the last has a namesake.
      if (++count > limit) break;
    }
    return [...byKey.values()].flatMap((namesakes) =>
      namesakes.map((listing) => this.offer(listing, namesakes, slot.name)),
    );
  }

  /** Entries with one text get labels, as they would in a question. */
  private offer({ entry, weight }: Listing, namesakes: Listing[], slot: string): Offer {
    this.budget.spend(namesakes.length * 4);
    const { text } = entry;
    const value = entry.value ?? text;
    const others = namesakes.map((other) => other.entry).filter((other) => other !== entry);
    const label = others.length > 0 ? describeEntry(entry, others, this.wording) : entry.label;
    return { text, weight, slot, value, ...(label !== undefined && { label }) };
  }

  private begunAt(from: number): Listing[] {
    const { begun, vocabulary, input } = this;
    if (!begun.has(from)) begun.set(from, vocabulary.listings.begun(input, from));
    return begun.get(from)!;
  }

  private beginsNumber(from: number, range: NumberRange): boolean {
    const { input, budget } = this;
    if (from === input.length) return true;
    const typed = input.folded.slice(from, from + LONGEST_NUMBER);
    if (/^-?[\d.,]*$/.test(typed)) return range.digits && !(Number.parseInt(typed) > range.to);
    const reader = this.vocabulary.own.numbers[range.language ?? -1];
    return range.words && reader !== undefined && reader.canBegin(input, from, budget);
  }
}
