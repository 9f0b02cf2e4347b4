import type { Beam } from "../../chart/beam.ts";
import type { Forest } from "../../forest/forest.ts";
import type { Search } from "../../forest/search.ts";

/** Searches with each beam in turn, until one leaves a parse or cuts nothing. */
export class Widening implements Search {
  private current: Search;
  private tried = 1;
  private earlierItems = 0;

  constructor(
    private readonly beams: readonly (Beam | undefined)[],
    private readonly searchWith: (beam: Beam | undefined) => Search,
  ) {
    this.current = searchWith(beams[0]);
  }

  get forest(): Forest {
    return this.current.forest;
  }

  get items(): number {
    return this.earlierItems + this.current.items;
  }

  get bound(): number {
    return this.current.bound;
  }

  get pruned(): boolean {
    return this.current.pruned === true;
  }

  step(): boolean {
    const { current } = this;
    if (current.step()) return true;
    if (current.forest.hasParse || !current.pruned || this.tried === this.beams.length) {
      return false;
    }
    this.earlierItems += current.items;
    this.current = this.searchWith(this.beams[this.tried++]);
    return true;
  }
}
