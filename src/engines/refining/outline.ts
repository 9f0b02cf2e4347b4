import type { Budget } from "../../budget.ts";
import { Shelves } from "../../chart/shelves.ts";
import { type Forest, PARTIAL } from "../../forest/forest.ts";
import { Order } from "../../forest/order.ts";
import { Viterbi } from "../../forest/viterbi.ts";
import { Agenda } from "../../support/agenda.ts";
import { NONE } from "../../support/rows.ts";

const STEPS_PER_EDGE = 1.5;
const STEPS_TO_MEASURE_EDGE = 0.25;

/** The part of a coarse forest that lies under its root, ready to be walked from the words up. */
export class Outline {
  /** The edges that have no node among their tails. */
  readonly axioms: number[] = [];
  /** For each node, the edges that have it as a tail. */
  readonly users: Shelves;
  private readonly heads: Int32Array;
  /** For each partial node, the rule that it is part of. */
  private readonly rules: Int32Array;
  /** For each partial node, how many symbols it has read. */
  private readonly lengths: Int32Array;
  private readonly outsides: Float64Array;

  constructor(
    readonly forest: Forest,
    private readonly estimates: boolean,
    private readonly budget: Budget,
  ) {
    this.users = new Shelves(budget);
    this.heads = budget.ints(forest.edgeCount);
    this.rules = budget.ints(forest.nodeCount, NONE);
    this.lengths = budget.ints(forest.nodeCount);
    this.outsides = budget.floats(forest.nodeCount, Infinity);
    this.measurePartials();
    this.descend(new Viterbi(new Order(forest, budget), budget).weight);
  }

  headOf(edge: number): number {
    return this.heads[edge]!;
  }

  ruleOf(edge: number): number {
    const named = this.forest.production(edge);
    return named === NONE ? this.rules[this.headOf(edge)]! : named;
  }

  /** The position in its rule of the symbol that an edge adds. */
  positionOf(edge: number): number {
    const left = this.forest.left(edge);
    return left < 0 ? 0 : this.lengths[left]!;
  }

  /** The least that the rest of a parse around this node can weigh. */
  outside(node: number): number {
    return this.estimates ? this.outsides[node]! : 0;
  }

  /** A node is made after the tails of its first edge, and all its edges add the same position. */
  private measurePartials(): void {
    const { forest } = this;
    for (let node = forest.root + 1; node < forest.nodeCount; node++) {
      if (forest.category(node) !== PARTIAL) continue;
      let oldest = forest.firstEdge(node);
      for (let edge = oldest; edge !== NONE; edge = forest.nextEdge(edge)) oldest = edge;
      this.lengths[node] = this.positionOf(oldest) + 1;
    }
    this.budget.spend(forest.edgeCount * STEPS_TO_MEASURE_EDGE);
  }

  /** Dijkstra's algorithm from the root down, which is right round cycles too. */
  private descend(inside: Float64Array): void {
    const { forest, outsides, budget } = this;
    const agenda = new Agenda(budget);
    const done = budget.ints(forest.nodeCount);
    const reach = (tail: number, edge: number, outside: number): void => {
      if (tail < 0) return;
      this.users.add(tail, 0, edge);
      if (forest.category(tail) === PARTIAL) this.rules[tail] = this.ruleOf(edge);
      if (outside < outsides[tail]!) agenda.push((outsides[tail] = outside), tail);
    };
    agenda.push((outsides[forest.root] = 0), forest.root);
    while (agenda.size > 0) {
      const node = agenda.pop();
      if (done[node]!++ > 0) continue;
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        budget.spend(STEPS_PER_EDGE);
        this.heads[edge] = node;
        const [left, right] = [forest.left(edge), forest.right(edge)];
        const above = outsides[node]! + forest.weight(edge);
        reach(left, edge, above + (right < 0 ? 0 : inside[right]!));
        reach(right, edge, above + (left < 0 ? 0 : inside[left]!));
        if (left < 0 && right < 0) this.axioms.push(edge);
      }
    }
  }
}
