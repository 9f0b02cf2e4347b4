/** The entries that can fill one request's slots: the grammar's own, and the request's. */
import type { Budget } from "../../budget.ts";
import type { SlotTerminal } from "../../tables/intents.ts";
import type { Entry, ListEntries } from "../../tables/list-entries.ts";
import type { Input } from "../../text/input.ts";
import { PhraseTrie } from "../../text/phrase-trie.ts";
import { type Found, type PassOver, Phrases, readKey } from "../../text/phrases.ts";

const STEPS_PER_LISTING = 2;
const BYTES_PER_LISTING = 200;
const STEPS_TO_DECODE = 25;

/** An entry, ready to be found. */
export interface Listing {
  readonly key: string;
  readonly weight: number;
  readonly entry: Entry;
  /** The slots that its list fills. */
  readonly slots: readonly SlotTerminal[];
}

/** Completion looks at many and offers few, so the entry is decoded only on demand. */
class StoredListing implements Listing {
  readonly key: string;
  readonly weight: number;
  private decoded: Entry | undefined;

  constructor(
    private readonly stored: ListEntries,
    private readonly index: number,
    readonly slots: readonly SlotTerminal[],
    private readonly budget: Budget,
  ) {
    this.key = stored.keys.get(index);
    this.weight = stored.weight(index);
    budget.spend(STEPS_PER_LISTING + this.key.length / 8);
    budget.claim(BYTES_PER_LISTING);
  }

  get entry(): Entry {
    if (this.decoded === undefined && !this.stored.remembers) this.budget.spend(STEPS_TO_DECODE);
    return (this.decoded ??= this.stored.entry(this.index));
  }
}

export class Listings {
  readonly given: Phrases<Listing>;
  /** One object for each entry, since they are told apart by identity. */
  private readonly opened = new Map<number, Listing>();

  /** `slotsOf` gives the slots that one of the grammar's lists fills, unless it is replaced. */
  constructor(
    readonly stored: ListEntries,
    private readonly slotsOf: (list: number) => readonly SlotTerminal[] | undefined,
    given: Listing[],
    private readonly budget: Budget,
  ) {
    this.given = new Phrases(given);
  }

  /** Reports each entry that the input has at `from`. */
  find(input: Input, from: number, found: Found<Listing>, passOver: PassOver): void {
    const { stored, budget } = this;
    const candidates = new PhraseTrie(stored.keys, input, budget).whole(from, passOver);
    for (const listing of this.own(candidates)) {
      const { read, to } = readKey(listing.key, input, from, passOver);
      if (read === listing.key.length) found(listing, to);
    }
    this.given.find(input, from, budget, found, passOver);
  }

  /** The entries that the rest of the input begins, lightest first. */
  begun(input: Input, from: number): Listing[] {
    const { stored, budget } = this;
    const candidates = new PhraseTrie(stored.keys, input, budget).begun(from);
    const all = this.own(candidates).concat(this.given.items);
    budget.spend(all.length / 2.5);
    const begun = all.filter(({ key }) => readKey(key, input, from).to === input.length);
    budget.spend(begun.length * (1 + (input.length - from) / 8));
    return begun.sort((a, b) => a.weight - b.weight);
  }

  /** One of the grammar's own entries, if it still counts. */
  at(index: number): Listing | undefined {
    const { stored, opened } = this;
    const slots = this.slotsOf(stored.lists[index]!);
    if (slots !== undefined && !opened.has(index)) {
      opened.set(index, new StoredListing(stored, index, slots, this.budget));
    }
    return opened.get(index);
  }

  /** In the order in which the grammar gives them. */
  private own(indexes: Set<number>): Listing[] {
    if (indexes.size === 0) return [];
    const { ranks } = this.stored;
    this.budget.spend((indexes.size * Math.log2(indexes.size)) / 6);
    return [...indexes]
      .sort((a, b) => ranks[a]! - ranks[b]!)
      .flatMap((index) => this.at(index) ?? []);
  }
}
