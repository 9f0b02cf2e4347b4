/** From a plan to the best parses, with an honest account of what is proven about them. */
import type { Budget } from "../budget.ts";
import { chargeForShowing, type Derivation, derive } from "../forest/derivation.ts";
import type { Forest } from "../forest/forest.ts";
import { Fingerprint } from "../forest/identity.ts";
import { KBest, type Ranked } from "../forest/k-best.ts";
import { Order } from "../forest/order.ts";
import type { Search } from "../forest/search.ts";
import { offerExemplar } from "../support/exemplars.ts";
import type { Reading } from "../text/read-text.ts";
import { type Filter, phraseConstraints, skipLimit } from "./constraints.ts";
import type { Plan, Session } from "./formalism.ts";
import type { Status } from "./replies.ts";
import type { ParseRequest } from "./requests.ts";

/** Weights are proven to within this. */
const TOLERANCE = 1e-9;
/** Kept back from the search for each word of each parse, so that a parse found can be shown. */
const REPLY_STEPS_PER_WORD = 100;
const LEAST_GROWTH = 300;

export interface Found {
  derivation: Derivation;
  weight: number;
}

/**
 * The `k` best parses of a request's text. Repairs are tried only if no parse explains every word,
 * which one that hides words in a wildcard does not.
 */
export function findParses(plan: Plan, request: ParseRequest, budget: Budget): Finding {
  const plain = new Finding(plan, request, {}, budget);
  const { skip = 0, spelling = false } = request.repair ?? {};
  if ((skip === 0 && !spelling) || plain.explainsEveryWord) return plain;
  if (plain.status === "budget") {
    // Its bound says nothing of the parses that repairs would allow.
    plain.doubt(plan.least);
    return plain;
  }
  const repaired = new Finding(plan, request, { skip, spelling }, budget);
  const better = repaired.status === "ok" || plain.status !== "ok" ? repaired : plain;
  better.items = plain.items + repaired.items;
  if (better === plain) plain.doubt(repaired.lowerBound);
  return better;
}

/** One search of one reading of the text. */
export class Finding {
  /** Absent if the budget did not even cover reading the text. */
  session: Session | undefined;
  /** Absent if it could not begin, or had no need to. */
  search: Search | undefined;
  readonly parses: Found[] = [];
  /** Whether `parses` are proven to be the k best, or all there are. */
  optimal = false;
  items = 0;
  private readonly filters: Filter[] = [];
  private ranked: { forest: Forest; parse: Ranked }[] = [];
  /** Whether the search came to its own end. */
  private ended = false;
  private proven: number;
  private latest: { whole: Forest; edges: number; order: Order } | undefined;

  constructor(
    plan: Plan,
    { k = 1, constraints = [] }: ParseRequest,
    reading: Reading,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    this.proven = plan.least;
    budget.attempt(() => {
      const session = (this.session = plan.open(reading, budget));
      if (reading.skip) this.filters.push(skipLimit(reading.skip, session.lattice, budget));
      if (constraints.length > 0)
        this.filters.push(phraseConstraints(constraints, session, budget));
      if (session.lattice.connected) this.run(session, k);
      else this.ended = this.optimal = true;
    });
    if (this.parses.length < this.ranked.length) this.optimal = false;
  }

  get status(): Status {
    if (this.parses.length > 0) return "ok";
    if (!this.ended || this.ranked.length > 0) return "budget";
    return this.search?.pruned ? "pruned" : "no-parse";
  }

  /** No parse weighs less. -Infinity if nothing is known. */
  get lowerBound(): number {
    const best = this.ranked[0]?.parse.weight ?? Infinity;
    // The same sum, taken in another order, differs in its last bits.
    if (best <= this.proven + TOLERANCE) return best < Infinity ? best : 0;
    return this.proven;
  }

  get explainsEveryWord(): boolean {
    const hides = ({ words, args }: Derivation): boolean =>
      words.some((edge) => this.session!.lattice.edges[edge]!.match.catchAll) ||
      args.some((child) => child !== undefined && hides(child));
    return this.parses.length > 0 && !hides(this.parses[0]!.derivation);
  }

  /** Withdraws the proof, since a wider search was stopped at this bound. */
  doubt(bound: number): void {
    this.optimal = false;
    this.proven = Math.min(this.proven, bound);
  }

  /**
   * Grows the forest for at most so many more steps, and gives the allowed part of it, which has
   * every parse if `complete`. Undefined if the budget ends first.
   */
  grow(steps = Infinity): { order: Order; complete: boolean } | undefined {
    const { search, budget } = this;
    if (search === undefined || !this.ended) return undefined;
    let order: Order | undefined;
    const before = search.items;
    const until = budget.spent + steps;
    budget.attempt(() => {
      while (budget.spent < until && search.step());
      order = this.allowed(search.forest);
    });
    this.items += search.items - before;
    return order && { order, complete: search.bound === Infinity && !search.pruned };
  }

  private run(session: Session, k: number): void {
    const { budget } = this;
    const perParse =
      (session.lattice.words.length + 2) * (session.replySteps ?? REPLY_STEPS_PER_WORD);
    const forReply = Math.min(perParse * k, budget.left / 3);
    const forFinish = Math.min(session.finish?.steps ?? 0, budget.left / 3);
    this.ended = budget.attempt(() => {
      this.search = session.search();
      this.prove(this.search, k);
    }, forReply + forFinish);
    this.items = this.search?.items ?? 0;
    if (!this.ended) this.salvage(session, k, forReply / k);
    for (const { forest, parse } of this.ranked) {
      const derivation = derive(forest, parse, budget);
      chargeForShowing(derivation, budget);
      this.parses.push({ derivation, weight: parse.weight });
    }
  }

  /** Grows the forest until no parse outside it could be among the `k` best in it. */
  private prove(search: Search, k: number): void {
    const { budget } = this;
    const began = budget.spent;
    do this.raiseBound(search, Infinity);
    while (!search.forest.hasParse && search.step() && !search.forest.hasParse);
    for (;;) {
      const exact = this.rank(search.forest, k);
      this.raiseBound(search, this.ranked[0]?.parse.weight);
      const last = this.ranked[k - 1]?.parse.weight ?? Infinity;
      if (last <= search.bound + TOLERANCE) {
        this.optimal = exact && !search.pruned;
        return;
      }
      if (search.hasty && last < Infinity) return;
      // Ranking costs as much as the forest is large, so let the forest grow by half each time.
      const until = budget.spent + Math.max(LEAST_GROWTH, (budget.spent - began) / 2);
      let more = true;
      while (more && search.bound < last - TOLERANCE && budget.spent < until) more = search.step();
      if (!more && search.bound < Infinity) return void this.rank(search.forest, k);
    }
  }

  /** The search's bound speaks of what is not in the forest, and `best` of what is. */
  private raiseBound({ bound, pruned }: Search, best = Infinity): void {
    if (!pruned) this.proven = Math.max(this.proven, Math.min(bound, best));
  }

  /** Ranks the parses in a forest as it stands, and says whether the ranking is exact. */
  private rank(whole: Forest, k: number): boolean {
    if (!whole.hasParse) return true;
    const { budget } = this;
    const { identity, printer = identity && Fingerprint.printer(identity) } = this.session!;
    const order = this.allowed(whole);
    const { forest } = order;
    const best = new KBest(order, k > 1 ? printer : undefined, budget);
    const ranked: typeof this.ranked = [];
    while (ranked.length < k) {
      const parse = best.get(ranked.length);
      if (parse === undefined) break;
      ranked.push({ forest, parse });
      if (ranked.length >= this.ranked.length) this.ranked = ranked;
    }
    return best.exact;
  }

  /** The part of a forest that the request allows, worked out again only if the forest has grown. */
  private allowed(whole: Forest): Order {
    if (this.latest?.whole !== whole || this.latest.edges !== whole.edgeCount) {
      const forest = this.filters.reduce((part, filter) => filter(part), whole);
      this.latest = { whole, edges: whole.edgeCount, order: new Order(forest, this.budget) };
    }
    return this.latest.order;
  }

  /** After the exact search was stopped: whatever it had, or else whatever a finish can find. */
  private salvage(session: Session, k: number, forReply: number): void {
    const { budget, search: stopped } = this;
    budget.attempt(() => {
      if (stopped !== undefined && this.ranked.length === 0) this.rank(stopped.forest, 1);
      if (this.ranked.length > 0) return;
      for (const search of session.finish?.searches(stopped) ?? []) {
        this.finishWith(search);
        if (this.ranked.length > 0) return;
      }
    }, forReply);
    const best = this.ranked[0]?.parse.weight ?? Infinity;
    this.optimal = k === 1 && best < Infinity && best <= this.proven + TOLERANCE;
  }

  private finishWith(search: Search): void {
    const { budget } = this;
    for (let more = true; more && this.ranked.length === 0;) {
      // Parses that the filters turn away must not be ranked again after every step.
      const until = search.forest.hasParse ? budget.spent + budget.left / 4 : 0;
      do this.items++;
      while ((more = search.step()) && (!search.forest.hasParse || budget.spent < until));
      this.rank(search.forest, 1);
    }
  }
}
