/** What can fill the slots of one request: the grammar's own lists, with the request's over them. */
import type { Budget } from "../../budget.ts";
import { append } from "../../support/lists.ts";
import { partName } from "../../tables/grammar.ts";
import {
  FILLER,
  INTENTS_PART,
  IntentTables,
  type List,
  type NumberRange,
  type SlotTerminal,
} from "../../tables/intents.ts";
import { NumberReader } from "../../text/numbers/words.ts";
import { phraseKey, Phrases } from "../../text/phrases.ts";
import type { Loaded } from "../pmcfg/notation.ts";
import { type Listing, Listings } from "./listings.ts";
import { checkContext, readEntry } from "./request-lists.ts";

interface RangeSlot {
  slot: SlotTerminal;
  range: NumberRange;
}

/** The part that does not depend on the request, and so is made once. */
class OwnLists {
  readonly fillers: Phrases<{ key: string; text: string }>;
  readonly numbers: NumberReader[];
  readonly slotsByList = new Map<number, SlotTerminal[]>();
  private readonly slotsByName = new Map<string, SlotTerminal[]>();

  constructor({ content }: IntentTables) {
    for (const slot of content.slots) {
      append(this.slotsByList, slot.list, slot);
      append(this.slotsByName, content.lists[slot.list]!.name, slot);
    }
    const texts = new Map(content.skipWords.map((text) => [phraseKey(text), text]));
    this.fillers = new Phrases(Array.from(texts, ([key, text]) => ({ key, text })));
    this.numbers = content.numbers.map((language) => new NumberReader(language));
  }

  /** A request's entries. All are checked, even those of a list that fills no slot here. */
  listingsOf(lists: Record<string, unknown[]>, budget: Budget): Listing[] {
    const given: Listing[] = [];
    for (const [list, entries] of Object.entries(lists)) {
      const slots = this.slotsByName.get(list) ?? [];
      for (let index = 0; index < entries.length; index++) {
        const entry = readEntry(entries[index], list, index, budget);
        if (slots.length === 0) continue;
        given.push({ key: phraseKey(entry.text, budget), weight: entry.weight ?? 0, entry, slots });
      }
    }
    return given;
  }
}

const ownLists = new WeakMap<IntentTables, OwnLists>();
const vocabularies = new WeakMap<Loaded, Vocabulary>();

export function tablesOf({ grammar, language }: Loaded): IntentTables {
  return grammar.view(partName(language.name, INTENTS_PART), IntentTables);
}

export class Vocabulary {
  readonly tables: IntentTables;
  readonly own: OwnLists;
  readonly listings: Listings;
  readonly ranges: RangeSlot[] = [];
  readonly wildcards: SlotTerminal[] = [];
  /** The terminal of skip words, or -1. */
  readonly filler: number;
  private readonly replaced: Set<string>;

  /** A request's lists are read once, however often its text is. */
  static of(context: Loaded, budget: Budget): Vocabulary {
    if (!vocabularies.has(context)) vocabularies.set(context, new Vocabulary(context, budget));
    return vocabularies.get(context)!;
  }

  private constructor(context: Loaded, budget: Budget) {
    const tables = (this.tables = tablesOf(context));
    if (!ownLists.has(tables)) ownLists.set(tables, new OwnLists(tables));
    this.own = ownLists.get(tables)!;
    this.filler = context.lexicon.open(FILLER);
    checkContext(context.request.context, budget);

    const lists = (context.request.lists ?? {}) as Record<string, unknown[]>;
    this.replaced = new Set(Object.keys(lists));
    const given = this.own.listingsOf(lists, budget);
    const slotsOf = (list: number): SlotTerminal[] | undefined =>
      this.listOf({ list }) && this.own.slotsByList.get(list);
    this.listings = new Listings(tables.entries, slotsOf, given, budget);

    budget.spend(tables.content.slots.length / 2);
    for (const slot of tables.content.slots) {
      const list = this.listOf(slot);
      if (list?.kind === "range") this.ranges.push({ slot, range: list.range });
      else if (list?.kind === "wildcard") this.wildcards.push(slot);
    }
  }

  /** The grammar's list for a slot, unless the request has put one in its place. */
  listOf(slot: Pick<SlotTerminal, "list">): List | undefined {
    const list = this.tables.content.lists[slot.list]!;
    return this.replaced.has(list.name) ? undefined : list;
  }
}
