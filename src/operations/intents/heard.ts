/** What was found at an open terminal of an intent grammar: the `value` of its match. */
import type { Budget } from "../../budget.ts";
import type { SlotTerminal } from "../../tables/intents.ts";
import type { Entry } from "../../tables/list-entries.ts";
import type { Match } from "../../text/matches.ts";
import { passes } from "./context.ts";
import type { Listing } from "./listings.ts";

export type Heard =
  | { kind: "entry"; listing: Listing }
  | { kind: "number"; value: number; inWords: boolean; slots: SlotTerminal[] }
  /** Only marks a place inside a word at which a wildcard could begin or end. */
  | { kind: "seam" }
  | { kind: "text" };

/** Undefined for a template's own text, and for a skip word. */
export function heardIn({ value }: Match): Heard | undefined {
  return value as Heard | undefined;
}

export function entryIn(match: Match): Entry | undefined {
  const heard = heardIn(match);
  return heard?.kind === "entry" ? heard.listing.entry : undefined;
}

/** An entry is found under any terminal of its list. */
export function matchOf(listing: Listing): Pick<Match, "terminal" | "weight" | "value"> {
  const value: Heard = { kind: "entry", listing };
  return { terminal: listing.slots[0]!.terminal, weight: listing.weight, value };
}

export function slotsTaking(heard: Heard, budget: Budget): readonly SlotTerminal[] {
  if (heard.kind !== "entry") return heard.kind === "number" ? heard.slots : [];
  const { slots, entry } = heard.listing;
  budget.spend(slots.length);
  return slots.filter(({ tests }) => passes(tests, entry.context));
}
