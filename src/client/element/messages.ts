import type { Slot } from "../../operations/replies.ts";

/** Everything that the element says. */
export interface Messages {
  /** The name of the list, for a screen reader. */
  suggestions: string;
  /** Read out when the list changes. */
  count(count: number): string;
  /** The hint for something open-ended that may come next. */
  slot(slot: Slot): string;
  /** When the text has left the grammar. */
  stuck(word: string): string;
  unavailable: string;
}

export const ENGLISH: Messages = {
  suggestions: "Suggestions",
  count: (count) => (count === 1 ? "1 suggestion." : `${count} suggestions.`),
  slot({ name, type, min, max }) {
    if (min !== undefined && max !== undefined) return `${name}: a number from ${min} to ${max}`;
    if (type === "text") return `${name}: any words`;
    return name === type ? `any ${name}` : `${name}: any ${type}`;
  },
  stuck: (word) => `“${word}” does not fit here.`,
  unavailable: "Suggestions are not available.",
};
