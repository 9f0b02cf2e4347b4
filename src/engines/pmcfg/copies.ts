/** What to mind where a grammar reads one field of a phrase more than once. */
import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Goals, Phrases } from "./chart.ts";

const STEPS_PER_LOOK = 0.2;

export class Copies {
  constructor(
    private readonly goals: Goals,
    private readonly phrases: Phrases,
    private readonly lattice: Lattice,
    private readonly budget: Budget,
  ) {}

  /** A copy of a literal must repeat its text, as a copy of any other terminal does by itself. */
  agrees(goal: number, edge: number): boolean {
    const { lattice, goals, phrases } = this;
    const { terminal } = lattice.edges[edge]!;
    if (goals.source(goal) >= 0 || !lattice.lexicon.isOpen(terminal)) return true;
    const original = this.earlierReading(~goals.source(goal), goals.field(goal));
    if (original === NONE) return true;
    const from = lattice.ahead(goals.start(phrases.goal(original)));
    for (let other = lattice.firstEdge(from); other < lattice.firstEdge(from + 1); other++) {
      this.budget.spend(STEPS_PER_LOOK);
      const { to, terminal: found } = lattice.edges[other]!;
      if (to === phrases.end(original) && found === terminal && lattice.sameText(edge, other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether this field of a phrase has been read as empty at this very position. */
  wasEmptyAt(phrase: number, field: number, position: number): boolean {
    const earlier = this.earlierReading(phrase, field);
    return earlier !== NONE && this.goals.start(this.phrases.goal(earlier)) === position;
  }

  /** The phrase as it stood when this field of it was last read, or NONE if it never was. */
  private earlierReading(phrase: number, field: number): number {
    const { goals, phrases } = this;
    for (let source = ~phrase; source < 0; source = goals.source(phrases.goal(~source))) {
      this.budget.spend(STEPS_PER_LOOK);
      if (goals.field(phrases.goal(~source)) === field) return ~source;
    }
    return NONE;
  }
}
