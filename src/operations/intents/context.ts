/** Conditions on the caller's context, and on the contexts of list entries. */
import type { Budget } from "../../budget.ts";
import type { IntentTables, Test } from "../../tables/intents.ts";
import type { Context } from "../../tables/list-entries.ts";
import { wholeText } from "../../text/input.ts";
import { phraseKey } from "../../text/phrases.ts";
import type { ParseRequest } from "../requests.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A fact, which may be wrapped as `{"value": …}`. Null counts as absent. */
export function factOf(context: Context | undefined, key: string): unknown {
  if (context === undefined || !Object.hasOwn(context, key)) return undefined;
  const fact = context[key];
  return (isRecord(fact) && Object.hasOwn(fact, "value") ? fact.value : fact) ?? undefined;
}

export function passes(tests: readonly Test[], context: Context | undefined): boolean {
  return tests.every(({ key, mode, values }) => {
    const fact = factOf(context, key);
    if (fact === undefined) return mode !== "must";
    return mode !== "absent" && (values?.includes(fact) ?? true) !== (mode === "not");
  });
}

/** The productions whose conditions the request does not meet, or whose list it replaces. */
export function closedProductions(
  { guarded }: IntentTables,
  request: ParseRequest,
  budget: Budget,
): Set<number> {
  const { context, lists = {} } = request;
  let spoken: string | undefined;
  const says = (keyword: string): boolean => {
    spoken ??= ` ${phraseKey(wholeText(request), budget)} `;
    budget.spend(1 + spoken.length / 50);
    return spoken.includes(` ${keyword} `);
  };
  const closed = new Set<number>();
  budget.spend(guarded.length / 2);
  for (const { production, mark } of guarded) {
    const isOpen =
      mark.kind === "intent"
        ? passes(mark.tests, context) && (mark.keywords?.some(says) ?? true)
        : !(mark.kind === "value" && Object.hasOwn(lists, mark.list));
    if (!isOpen) closed.add(production);
  }
  return closed;
}
