/** What needs the whole forest: how many parses there are, and how probable each is. */
import type { Budget } from "../budget.ts";
import { countDerivations } from "../forest/count.ts";
import { distinctParses } from "../forest/distinct.ts";
import type { Identity } from "../forest/identity.ts";
import { insideWeights } from "../forest/inside.ts";
import { countMeanings, meaningWeight } from "../forest/meanings.ts";
import { Order } from "../forest/order.ts";
import { offerExemplar } from "../support/exemplars.ts";
import type { Found } from "./find.ts";

export class Totals {
  private distinct: Order | undefined;
  private total: number | undefined;

  constructor(
    private readonly order: Order,
    private readonly identity: Identity | undefined,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  count(): bigint | "infinite" {
    const { identity, budget } = this;
    if (identity?.ordered === false) return countMeanings(this.order, identity, budget);
    return countDerivations(this.parses(), budget);
  }

  /** Minus the log of the sum of all parses' probabilities, or NaN if that has no limit. */
  weight(): number {
    const parses = this.parses();
    return (this.total ??= insideWeights(parses, this.budget)?.[parses.forest.root] ?? NaN);
  }

  /** A parse's share of that sum. */
  probability({ derivation, weight }: Found): number | undefined {
    const { order, identity, budget } = this;
    if (Number.isNaN(this.weight())) return undefined;
    const own =
      identity?.ordered === false ? meaningWeight(order, identity, derivation, budget) : weight;
    return Math.min(1, Math.exp(this.weight() - own));
  }

  /** Repeats of one tree count once. Derivations of one meaning stay, as their probabilities add. */
  private parses(): Order {
    const { order, identity, budget } = this;
    if (!identity?.ordered) return order;
    return (this.distinct ??= new Order(distinctParses(order, identity, budget), budget));
  }
}
