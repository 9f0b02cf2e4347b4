/** What `complete` offers for a slot: its entries, or the kind of thing that fills it. */
import type { Budget } from "../../budget.ts";
import { append } from "../../support/lists.ts";
import type { Entry, NumberRange, SlotTerminal } from "../../tables/intents.ts";
import type { Input } from "../../text/input.ts";
import { readKey } from "../../text/phrases.ts";
import type { Completion, Slot } from "../replies.ts";
import { passes } from "./context.ts";
import { describeEntry, type EntryWording } from "./describe.ts";
import { fillersBegun } from "./half-typed.ts";
import type { Listing, Vocabulary } from "./vocabulary.ts";
import { FOREIGN_CHARACTER_WEIGHT, WILDCARD_WEIGHT } from "./weights.ts";

type Offer = Omit<Completion, "start" | "end">;

export class SlotCompleter {
  private all: Listing[] | undefined;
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
    const byKey = new Map<string, Entry[]>();
    let count = 0;
    for (const { key, entry, slots } of this.begunAt(from)) {
      this.budget.spend(0.2 + slots.length / 20);
      if (!slots.includes(slot) || !passes(slot.tests, entry.context)) continue;
      append(byKey, key, entry);
      // One more than is listed shows that the text can go on, and whether the last has a namesake.
      if (++count > limit) break;
    }
    return [...byKey.values()].flatMap((namesakes) =>
      namesakes.map((entry) => this.offer(entry, namesakes, slot.name)),
    );
  }

  /** Entries with one text get labels, as they would in a question. */
  private offer(entry: Entry, namesakes: Entry[], slot: string): Offer {
    this.budget.spend(namesakes.length * 4);
    const { text, weight = 0 } = entry;
    const value = entry.value ?? text;
    const others = namesakes.filter((other) => other !== entry);
    const label = others.length > 0 ? describeEntry(entry, others, this.wording) : entry.label;
    return { text, weight, slot, value, ...(label !== undefined && { label }) };
  }

  private begunAt(from: number): Listing[] {
    const { input, budget } = this;
    let begun = this.begun.get(from);
    if (begun !== undefined) return begun;
    this.all ??= this.vocabulary.listings(budget);
    budget.spend(this.all.length / 3);
    begun = this.all.filter(({ key }) => readKey(key, input, from).to === input.length);
    budget.spend(begun.length * (1 + (input.length - from) / 8));
    begun.sort((a, b) => (a.entry.weight ?? 0) - (b.entry.weight ?? 0));
    this.begun.set(from, begun);
    return begun;
  }

  private beginsNumber(from: number, range: NumberRange): boolean {
    const { input, budget } = this;
    if (from === input.length) return true;
    const typed = input.folded.slice(from, from + 32);
    if (/^-?[\d.,]*$/.test(typed)) return range.digits && !(Number.parseInt(typed) > range.to);
    const reader = this.vocabulary.own.numbers[range.language ?? -1];
    return range.words && reader !== undefined && reader.canBegin(input, from, budget);
  }
}
