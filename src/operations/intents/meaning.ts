/** A derivation as an intent with slots. */
import type { Derivation } from "../../forest/derivation.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { append } from "../../support/lists.ts";
import type { IntentTables, Mark, SlotTerminal } from "../../tables/intents.ts";
import type { Context } from "../../tables/list-entries.ts";
import type { Lattice } from "../../text/lattice.ts";
import { factOf, isRecord } from "./context.ts";
import { entryIn, heardIn } from "./heard.ts";

export type Slots = Record<string, unknown>;

/** Something that was recognised. Offsets are into the request's own text. */
export interface MeaningPart {
  intent?: string;
  slot?: string;
  value?: unknown;
  /** A list entry's own. */
  label?: string;
  context?: Context;
  slots?: Slots;
  start: number;
  end: number;
  parts?: MeaningPart[];
}

export interface IntentMeaning {
  intent: string;
  slots: Slots;
  /** The text of each `{@capture}`. */
  captures?: Record<string, string>;
  /** What the template's block says. */
  combination?: string;
  response?: string;
  metadata?: unknown;
  parts: MeaningPart[];
}

/** What lies under one intent or group. */
interface Gathered {
  parts: MeaningPart[];
  marks: Mark[];
  /** The offsets of its words. `start` is Infinity while it has none. */
  start: number;
  end: number;
  /** The intent directly under it, if there is one. */
  inner?: Gathered & { intent: string };
}

/** The value that an edge gives its slot. */
export function valueOf(
  edge: number,
  slot: SlotTerminal,
  lattice: Lattice,
  tables: IntentTables,
): unknown {
  const { match } = lattice.edges[edge]!;
  const heard = heardIn(match)!;
  const list = tables.content.lists[slot.list]!;
  if (heard.kind === "number" && list.kind === "range") {
    // Rounding keeps 3 times 0.1 from being 0.30000000000000004.
    return Number((heard.value * list.range.multiplier).toPrecision(15));
  }
  const own = entryIn(match);
  if (own !== undefined && !own.asTyped) return own.value ?? own.text;
  const typed = match.respelt?.as ?? lattice.textOf(edge);
  return typed.replace(/\s+/g, " ");
}

export class Interpreter {
  constructor(
    private readonly tables: IntentTables,
    private readonly lattice: Lattice,
    private readonly context: Context | undefined,
  ) {
    offerExemplar(this);
  }

  /** Undefined if the derivation stops before any intent has begun. */
  meaningOf(derivation: Derivation): IntentMeaning | undefined {
    const { inner } = this.gather(derivation);
    return inner && { ...this.summarise(inner), parts: inner.parts };
  }

  private summarise(found: Gathered & { intent: string }): Omit<IntentMeaning, "parts"> {
    const block = found.marks.find((mark) => mark.kind === "block");
    const captures = found.parts
      .filter(({ slot }) => isCapture(slot!))
      .map(({ slot, start, end }) => [slot!.slice(1), this.lattice.input.text.slice(start, end)]);
    return {
      intent: found.intent,
      slots: this.slotsOf(found, block?.repeatable ?? []),
      ...(captures.length > 0 && { captures: Object.fromEntries(captures) }),
      ...(isRecord(block?.extras) && block.extras),
    };
  }

  /** A slot that is spoken hides one that is not, and a later one an earlier. */
  private slotsOf({ parts, marks }: Gathered, repeatable: string[]): Slots {
    const slots = new Map<string, unknown[]>();
    for (const { slot, value } of parts) {
      if (!isCapture(slot!)) append(slots, slot!, value);
    }
    for (const mark of marks) {
      if ((mark.kind !== "fixed" && mark.kind !== "context") || slots.has(mark.slot)) continue;
      const value = mark.kind === "fixed" ? mark.value : this.fact(parts, mark.key);
      const isMany = Array.isArray(value) && repeatable.includes(mark.slot);
      slots.set(mark.slot, isMany ? value : [value]);
    }
    return Object.fromEntries(
      Array.from(slots, ([slot, all]) => [slot, repeatable.includes(slot) ? all : all.at(-1)]),
    );
  }

  /** From the last entry whose context has it, or else from the request. */
  private fact(parts: MeaningPart[], key: string): unknown {
    const contexts = (part: MeaningPart): (Context | undefined)[] =>
      part.intent === undefined ? [part.context, ...(part.parts ?? []).flatMap(contexts)] : [];
    return [this.context, ...parts.flatMap(contexts)]
      .map((context) => factOf(context, key))
      .findLast((fact) => fact !== undefined);
  }

  private gather(derivation: Derivation): Gathered {
    const found: Gathered = { parts: [], marks: [], start: Infinity, end: 0 };
    const phrases = [derivation];
    for (const phrase of phrases) {
      for (const edge of phrase.words) this.addWord(edge, found);
      for (const child of phrase.args) {
        if (child === undefined) continue;
        const mark = this.tables.markOf(child.production);
        if (mark === undefined || !this.addPhrase(child, mark, found)) phrases.push(child);
      }
    }
    found.parts.sort((a, b) => a.start - b.start);
    return found;
  }

  private addWord(edge: number, found: Gathered): void {
    const { lattice, tables } = this;
    const { terminal, match } = lattice.edges[edge]!;
    const offsets = lattice.offsetsOf(edge);
    widen(found, offsets);
    const slot = tables.slotOf(terminal);
    if (slot === undefined) return;
    const { label, context } = entryIn(match) ?? {};
    found.parts.push({
      slot: slot.name,
      value: valueOf(edge, slot, lattice, tables),
      ...(label !== undefined && { label }),
      ...(context !== undefined && { context }),
      ...offsets,
    });
  }

  /** False if the phrase is no part of its own, so that its children are still to be gathered. */
  private addPhrase(phrase: Derivation, mark: Mark, found: Gathered): boolean {
    if (mark.kind === "block" || mark.kind === "fixed" || mark.kind === "context") {
      found.marks.push(mark);
      return false;
    }
    const own = this.gather(phrase);
    widen(found, own);
    if (mark.kind === "intent") found.inner = { ...own, intent: mark.intent };
    if (mark.kind === "intent" || own.start === Infinity) return true;

    const { start, end, parts, inner } = own;
    const { slot } = mark;
    const typed = this.lattice.input.text.slice(start, end);
    if (inner !== undefined) {
      const value = this.summarise(inner);
      const { intent, slots } = value;
      found.parts.push({ intent, slot, value, slots, start, end, parts: inner.parts });
    } else if (mark.kind === "group" && parts.length > 0) {
      const slots = this.slotsOf(own, mark.repeatable);
      found.parts.push({ slot, value: slots, slots, start, end, parts });
    } else {
      const value = (mark.kind === "value" ? mark.value : undefined) ?? typed;
      found.parts.push({ slot, value, start, end }, ...parts);
    }
    return true;
  }
}

function widen(found: Gathered, { start, end }: { start: number; end: number }): void {
  found.start = Math.min(found.start, start);
  found.end = Math.max(found.end, end);
}

function isCapture(slot: string): boolean {
  return slot.startsWith("@");
}
