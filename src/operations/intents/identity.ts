/** Which derivations mean the same, and how a question names the parts in which they differ. */
import type { Budget } from "../../budget.ts";
import type { Identity } from "../../forest/identity.ts";
import { hashOf } from "../../support/hash.ts";
import type { IntentTables, Mark } from "../../tables/intents.ts";
import type { Context, Entry } from "../../tables/list-entries.ts";
import type { Lattice } from "../../text/lattice.ts";
import { factOf } from "./context.ts";
import { entryIn } from "./heard.ts";
import { valueOf } from "./meaning.ts";

const STEPS_PER_IDENTITY = 14;
const STEPS_PER_CHARACTER = 0.15;

/** A slot's value, as it was said. */
export interface Spoken {
  slot: string;
  value: unknown;
  typed: string;
  entry: Entry | undefined;
}

/** An identity is a hash of what a part means, so it is the same in every request. */
export class MeaningIdentity implements Identity {
  readonly ordered = false;
  /** What the identities that have been asked for stand for. */
  readonly subjects = new Map<number, Mark | Spoken>();
  private readonly ofMarks = new Map<Mark, number>();
  private readonly ofEdges = new Map<number, number>();
  private readonly firstPlaces = new Map<Entry, number>();

  constructor(
    private readonly tables: IntentTables,
    private readonly lattice: Lattice,
    private readonly context: Context | undefined,
    private readonly budget: Budget,
  ) {}

  production(production: number): number {
    const mark = this.tables.markOf(production);
    if (mark === undefined || mark.kind === "block") return 0;
    if (!this.ofMarks.has(mark)) this.ofMarks.set(mark, this.identify(this.gist(mark), mark));
    return this.ofMarks.get(mark)!;
  }

  word(edge: number): number {
    const { lattice, tables } = this;
    const { terminal, match } = lattice.edges[edge]!;
    if (match.value === undefined) return 0;
    if (!this.ofEdges.has(edge)) {
      const slot = tables.slotOf(terminal)!;
      const entry = entryIn(match);
      const value = valueOf(edge, slot, lattice, tables);
      const spoken = { slot: slot.name, value, typed: lattice.textOf(edge), entry };
      const gist = slotGist(slot.name, value, entry);
      if (entry && tables.repeats && this.firstPlaceOf(entry) < match.from) gist.push(match.from);
      this.ofEdges.set(edge, this.identify(gist, spoken));
    }
    return this.ofEdges.get(edge)!;
  }

  /** A bag has no order, so "call Sam and call Sam" needs each Sam to say which mention it is. */
  private firstPlaceOf(entry: Entry): number {
    if (this.firstPlaces.size === 0) {
      this.budget.spend(this.lattice.edges.length / 2);
      for (const { match } of this.lattice.edges.toReversed()) {
        const found = entryIn(match);
        if (found !== undefined) this.firstPlaces.set(found, match.from);
      }
    }
    return this.firstPlaces.get(entry)!;
  }

  private gist(mark: Exclude<Mark, { kind: "block" }>): unknown[] {
    if (mark.kind === "intent") return [mark.intent];
    if (mark.kind === "context") return slotGist(mark.slot, factOf(this.context, mark.key));
    return "value" in mark ? slotGist(mark.slot, mark.value) : [mark.slot, mark.kind];
  }

  private identify(gist: unknown[], subject: Mark | Spoken): number {
    const text = JSON.stringify(gist);
    this.budget.spend(STEPS_PER_IDENTITY + text.length * STEPS_PER_CHARACTER);
    const identity = hashOf(text) >>> 1 || 1;
    if (!this.subjects.has(identity) || "typed" in subject) this.subjects.set(identity, subject);
    return identity;
  }
}

/** Two devices may have one name and one value, and differ only in their label or context. */
function slotGist(slot: string, value: unknown, entry?: Entry): unknown[] {
  return [slot, value, entry?.label, entry?.context];
}
