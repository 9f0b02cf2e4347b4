import * as v from "valibot";
import type { Budget } from "../budget.ts";
import { HedgerowError } from "../errors.ts";
import type { Expectation, Prefixes, Wanted } from "../forest/prefixes.ts";
import { LIMITS } from "../limits.ts";
import { offerExemplar } from "../support/exemplars.ts";
import { needsNoSpace } from "../text/fold.ts";
import type { Lattice } from "../text/lattice.ts";
import { walkLexicon } from "../text/matches.ts";
import type { Reading } from "../text/read-text.ts";
import { explainFailure } from "./failure.ts";
import { Finding } from "./find.ts";
import type { Plan, Session } from "./formalism.ts";
import { planFor } from "./formalisms.ts";
import { type Operation, signature, withBudget } from "./operation.ts";
import type { CompleteReply, Completion, Slot } from "./replies.ts";
import { budgetFields, optional, type ParseRequest, textFields, wholeNumber } from "./requests.ts";
import { validate } from "./validate.ts";

const completeRequest = v.strictObject({
  ...textFields,
  ...budgetFields,
  limit: optional(
    wholeNumber(0, LIMITS.completions),
    "The most completions to return. Default 10.",
  ),
});

/** An entry of a list may have begun this many words before the cursor. */
const WORDS_BACK = 8;
const STEPS_PER_COMPLETION = 20;

export const complete: Operation<CompleteReply> = {
  name: "complete",
  summary: "What can come next in a half-typed text, likeliest first.",
  request: completeRequest,
  run(grammar, input, allowance) {
    const { limit = 10, ...request } = validate(completeRequest, input);
    const plan = planFor(grammar, request);
    return withBudget(request, allowance, (budget) => {
      let found = new Completing(plan, request, {}, limit, budget);
      const { skip, spelling } = request.repair ?? {};
      if (found.status === "no-parse" && (skip || spelling)) {
        found = new Completing(plan, request, { skip, spelling }, limit, budget);
      }
      const { status, session, sentence, parts, items } = found;
      return {
        status,
        completions: found.best(),
        slots: [...found.slots.values()],
        parts,
        sentence,
        ...(status === "no-parse" && { failure: explainFailure(session!, plan.start, budget) }),
        stats: { engine: plan.engine, steps: budget.steps, items },
        grammar: signature(grammar),
      };
    });
  },
};

/** A node from which a terminal could run on past the cursor, and where its text would begin. */
interface Opening extends Wanted {
  position: number;
}

class Completing {
  session: Session | undefined;
  sentence = false;
  parts: object[] = [];
  items = 0;
  readonly slots = new Map<string, Slot>();
  private readonly completions = new Map<string, Completion>();
  private likeliest: Expectation | undefined;
  private leastWeight = Infinity;
  private readonly ended: boolean;

  constructor(
    plan: Plan,
    request: ParseRequest,
    reading: Reading,
    private readonly limit: number,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    let whole: Finding | undefined;
    const wholeEnded = budget.attempt(() => {
      whole = new Finding(plan, request, { ...reading, unfinished: true }, budget);
    }, budget.left / 2);
    const session = (this.session = whole?.session);
    const best = whole?.parses[0];
    this.sentence = best !== undefined;
    this.items = whole?.items ?? 0;
    if (session === undefined) {
      this.ended = false;
      return;
    }
    if (session.prefixes === undefined) {
      throw new HedgerowError(
        "unsupported-operation",
        "This kind of grammar cannot complete text.",
      );
    }
    let prefixes: Prefixes | undefined;
    const offered = budget.attempt(() => {
      prefixes = session.prefixes!();
      this.gather(session, prefixes);
      const derivation = best?.derivation ?? (session.parts && this.likeliest?.partial?.());
      if (derivation) this.parts = session.parts?.(derivation) ?? [];
    });
    this.items += prefixes?.items ?? 0;
    this.ended = offered && wholeEnded && whole?.status !== "budget";
  }

  get status(): "ok" | "no-parse" | "budget" {
    if (!this.ended) return "budget";
    return this.sentence || this.likeliest !== undefined ? "ok" : "no-parse";
  }

  best(): Completion[] {
    return [...this.completions.values()].sort(likeliestFirst).slice(0, this.limit);
  }

  private gather(session: Session, prefixes: Prefixes): void {
    const { lattice } = session;
    const { lexicon } = lattice;
    const openings = findOpenings(lattice, this.budget);
    const take = (expectation: Expectation): void => {
      const { position } = openings.get(expectation.node)!;
      const open = lexicon.isOpen(expectation.terminal);
      const extra = open
        ? this.takeOpen(session, expectation, position)
        : this.takeWritten(session, expectation, position);
      if (expectation.weight + extra >= this.leastWeight) return;
      this.leastWeight = expectation.weight + extra;
      this.likeliest = expectation;
    };
    let written = 0;
    for (const expectation of prefixes.expect([...openings.values()], false)) {
      const before = this.completions.size;
      take(expectation);
      if (!lexicon.isOpen(expectation.terminal)) written += this.completions.size - before;
      if (written < Math.max(1, this.limit)) continue;
      // Enough words; but every open terminal is to be told, however unlikely.
      if (lexicon.openNames.length === 0) return;
      const openOnly = Array.from(openings.keys(), (node) => ({ node, low: 0, high: 0 }));
      for (const open of prefixes.expect(openOnly, false)) take(open);
      return;
    }
  }

  /** This and `takeOpen` give what the text so far adds to the weight: Infinity if it does not fit. */
  private takeWritten(session: Session, { terminal, weight }: Expectation, from: number): number {
    const { input, lexicon } = session.lattice;
    const text = session.offer ? session.offer(terminal) : lexicon.text(terminal);
    if (!text) return Infinity;
    const typed = input.text.slice(input.startOffset(from)).replace(/\s+/g, " ").normalize("NFC");
    if (input.strict && !text.normalize("NFC").startsWith(typed)) return Infinity;
    this.add(session.lattice, from, { text, weight });
    return 0;
  }

  private takeOpen(session: Session, { terminal, weight }: Expectation, from: number): number {
    const { lattice } = session;
    const name = lattice.lexicon.text(terminal);
    const atCursor = from === lattice.input.length;
    const {
      slot,
      entries = [],
      weight: extra = 0,
    } = session.completeOpen?.(terminal, from, this.limit) ?? {
      slot: atCursor ? { name, type: name } : undefined,
    };
    if (slot !== undefined) this.slots.set(JSON.stringify(slot), slot);
    for (const entry of entries)
      this.add(lattice, from, { ...entry, weight: weight + entry.weight });
    return slot !== undefined || entries.length > 0 ? extra : Infinity;
  }

  private add({ input }: Lattice, from: number, offer: Omit<Completion, "start" | "end">): void {
    this.budget.spend(STEPS_PER_COMPLETION);
    const start = input.startOffset(from);
    const key = JSON.stringify([start, offer.text, offer.slot, offer.value, offer.label]);
    const { text, ...rest } = offer;
    if (offer.weight < (this.completions.get(key)?.weight ?? Infinity)) {
      this.completions.set(key, { text, start, end: input.text.length, ...rest });
    }
  }
}

/** The places from which the rest of the text could be the beginning of a terminal, by node. */
function findOpenings(lattice: Lattice, budget: Budget): Map<number, Opening> {
  const { input, lexicon, words } = lattice;
  const openings = new Map<number, Opening>();
  const recent = lexicon.openNames.length > 0 ? (words.at(-WORDS_BACK)?.from ?? 0) : Infinity;
  for (const position of lattice.starts) {
    const node = lattice.nodeAt(position);
    const { low, high } = walkLexicon(input, lexicon, position, budget);
    const useful = low < high || (position >= recent && !input.isGap(position));
    const taken = openings.get(node);
    if (useful && node >= 0 && (taken === undefined || low < high)) {
      openings.set(node, { node, low, high, position });
    }
  }
  const last = input.length - 1;
  const wordEnded = input.isGap(last) || (!input.strict && needsNoSpace(input.baseKind(last)));
  if (wordEnded || lexicon.spelling.joining !== "words") {
    const node = lattice.end;
    openings.set(node, { node, low: 0, high: lexicon.writtenCount, position: input.length });
  }
  return openings;
}

function likeliestFirst(a: Completion, b: Completion): number {
  if (Math.abs(a.weight - b.weight) > 1e-9) return a.weight - b.weight;
  return a.text < b.text ? -1 : 1;
}
