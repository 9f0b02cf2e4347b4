import type { Budget } from "../../budget.ts";
import type { Expectation, Prefixes, Wanted } from "../../forest/prefixes.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { IncrementalSearch } from "./incremental.ts";

/** Answers questions about beginnings with the incremental search. */
export class IncrementalPrefixes implements Prefixes {
  private readonly searches: IncrementalSearch[] = [];

  constructor(
    private readonly lattice: Lattice,
    private readonly begin: (wanted: Wanted[]) => IncrementalSearch,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  get items(): number {
    return this.searches.reduce((sum, { items }) => sum + items, 0);
  }

  furthest(): number {
    const { lattice } = this;
    let search: IncrementalSearch | undefined;
    this.budget.attempt(() => {
      search = this.begin([]);
      search.hurry(1);
      while (lattice.ahead(search.furthest) < lattice.lastReachable && search.step());
    }, this.budget.left / 8);
    return search?.furthest ?? 0;
  }

  *expect(wanted: Wanted[], hasty: boolean): Generator<Expectation> {
    const search = this.begin(wanted);
    this.searches.push(search);
    if (hasty) search.hurry(1);
    for (let told = 0; stepUntilMore(search, told);) yield search.expectations[told++]!;
  }
}

function stepUntilMore(search: IncrementalSearch, told: number): boolean {
  while (search.expectations.length === told) if (!search.step()) return false;
  return true;
}
