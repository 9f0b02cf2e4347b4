/** The list entries that a word may be a misspelling of. */
import type { Budget } from "../../budget.ts";
import type { Spellable, Spellables } from "../../text/respell.ts";
import { matchOf } from "./heard.ts";
import type { Listing, Listings } from "./listings.ts";

export function spellables(listings: Listings, budget: Budget): Spellables[] {
  const { keys, ranks } = listings.stored;
  const { items } = listings.given;
  budget.spend(items.length / 4);
  return [
    { keys, ranks, at: (index) => spellable(listings.at(index)) },
    { keys: items.map(({ key }) => key), at: (index) => spellable(items[index]) },
  ];
}

function spellable(listing: Listing | undefined): Spellable | undefined {
  return listing && { text: listing.entry.text, ...matchOf(listing) };
}
