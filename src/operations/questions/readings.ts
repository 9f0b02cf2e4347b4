import type { Budget } from "../../budget.ts";
import { chargeForShowing, derive } from "../../forest/derivation.ts";
import type { Forest } from "../../forest/forest.ts";
import { Fingerprint } from "../../forest/identity.ts";
import { insideWeights } from "../../forest/inside.ts";
import { KBest, type Ranked } from "../../forest/k-best.ts";
import type { Order } from "../../forest/order.ts";
import { forestOf } from "../../forest/select.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import type { Found } from "../find.ts";
import type { Session } from "../formalism.ts";
import { present } from "../present.ts";
import type { Parse } from "../replies.ts";
import { Totals } from "../totals.ts";

/** Where a meaning is known only once a parse is shown, so many parses are compared. */
const COMPARED = 24;
/** Endless parses that are all equally likely have no probabilities, so the smallest stand in. */
const SMALLEST = 100;
/** The share of the budget that is kept back while finding whether a sum round a cycle has a limit. */
const KEPT_FROM_SUMMING = 0.8;
const SAME_PROBABILITY = 1e-12;

interface Reading extends Found {
  parse: Parse;
  probability: number;
}

/** The likeliest distinct meanings in a forest. */
export class Readings {
  readonly best: Reading[];
  /** Whether `best` has every reading. */
  readonly all: boolean;

  /** Lists `k` readings, or two if `k` is less, as far as there are so many. */
  constructor(
    readonly order: Order,
    k: number,
    session: Session,
    budget: Budget,
  ) {
    offerExemplar(this);
    const totals = new Totals(order, session.identity, budget);
    const ranking = rank(order, session, budget);
    const byMeaning = new Map<string | number, Reading>();
    let wanted = Math.max(k, 2);
    let listed = 0;
    for (; listed < wanted; listed++) {
      const next = ranking.get(listed);
      if (next === undefined) break;
      const found = { derivation: derive(order.forest, next, budget), weight: next.weight };
      chargeForShowing(found.derivation, budget);
      const parse = present(session, found);
      const shownOnly = session.identity?.ordered !== false && parse.meaning !== undefined;
      if (shownOnly) wanted = Math.max(k, COMPARED);
      const key = shownOnly ? meaningKey(parse.meaning!) : listed;
      if (!byMeaning.has(key)) byMeaning.set(key, { ...found, parse, probability: 0 });
      byMeaning.get(key)!.probability += totals.probability(found) ?? 0;
    }
    this.all = ranking.get(listed) === undefined;
    const likelier = (a: Reading, b: Reading): number =>
      Math.abs(a.probability - b.probability) < SAME_PROBABILITY
        ? 0
        : b.probability - a.probability;
    this.best = [...byMeaning.values()].sort(likelier);
  }
}

function meaningKey(meaning: { mrs?: unknown }): string {
  return JSON.stringify(meaning.mrs ?? meaning);
}

function rank(order: Order, { identity }: Session, budget: Budget): KBest {
  return new KBest(order, identity && Fingerprint.printer(identity), budget);
}

/** The forest itself if its probabilities have a sum; otherwise, a forest of its smallest parses. */
export function summable(order: Order, session: Session, budget: Budget): Forest {
  if (order.cycles.size === 0) return order.forest;
  let converges = false;
  const sum = (): void => void (converges = insideWeights(order, budget) !== undefined);
  budget.attempt(sum, budget.left * KEPT_FROM_SUMMING);
  return converges ? order.forest : smallest(order, session, budget);
}

/** What stands in for a forest of endlessly many parses. */
export function smallest(order: Order, session: Session, budget: Budget): Forest {
  const ranking = rank(order, session, budget);
  const parses: Ranked[] = [];
  while (parses.length < SMALLEST) {
    const next = ranking.get(parses.length);
    if (next === undefined) break;
    parses.push(next);
  }
  return forestOf(order.forest, parses, budget);
}
