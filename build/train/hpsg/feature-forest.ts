import type { Event } from "../../../src/engines/hpsg/scoring.ts";
import type { Order } from "../../../src/forest/order.ts";
import { NONE } from "../../../src/support/rows.ts";
import type { LogLinearModel } from "../../../src/tables/log-linear.ts";
import { Numbering, offsetsOf } from "../../tables/columns.ts";

/** One way to build a node: from earlier nodes, with some events. */
interface Way {
  tails: number[];
  events: readonly Event[];
}

/**
 * A feature forest (Miyao and Tsujii 2002): the useful part of a packed forest, laid out to be
 * weighed again under each new set of parameters. Its terms are the events, whose scores are sums
 * of parameters, and then the nodes, tails first. A way's score is a sum of earlier terms.
 */
export class FeatureForest {
  private readonly features: Int32Array;
  private readonly featureStart: Int32Array;
  private readonly wayStart: Int32Array;
  private readonly terms: Int32Array;
  private readonly termStart: Int32Array;

  /** The ways of each node. The last node is the root. */
  private constructor(nodes: Way[][], model: LogLinearModel) {
    const ways = nodes.flat();
    const events = new Numbering<Event>();
    for (const way of ways) for (const event of way.events) events.of(event);
    const firstNode = events.values.length;
    [this.features, this.featureStart] = laidOut(events.values, ({ kind, values }, add) => {
      for (const template of model.templatesOf(kind)) {
        const feature = model.find(template, values);
        if (feature !== NONE) add(feature);
      }
    });
    [this.terms, this.termStart] = laidOut(ways, (way, add) => {
      for (const event of way.events) add(events.of(event));
      for (const tail of way.tails) add(firstNode + tail);
    });
    this.wayStart = offsetsOf(nodes);
  }

  /** From a forest with no cycles, whose productions are numbers in `recorded`. */
  static of(
    order: Order,
    recorded: readonly (readonly Event[])[],
    model: LogLinearModel,
  ): FeatureForest {
    const { forest } = order;
    const numbers = new Int32Array(forest.nodeCount);
    const nodes: Way[][] = [];
    for (const node of order.nodes.subarray(0, order.size)) {
      const ways: Way[] = [];
      for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
        const tails = [forest.left(edge), forest.right(edge)].filter((tail) => tail >= 0);
        const events = recorded[forest.production(edge)] ?? [];
        ways.push({ tails: tails.map((tail) => numbers[tail]!), events });
      }
      const { tails, events } = ways[0]!;
      const isAlias = ways.length === 1 && tails.length === 1 && events.length === 0;
      numbers[node] = isAlias ? tails[0]! : nodes.push(ways) - 1;
    }
    return new FeatureForest(nodes, model);
  }

  /** One derivation, given as its events. */
  static single(events: Event[], model: LogLinearModel): FeatureForest {
    return new FeatureForest([[{ tails: [], events }]], model);
  }

  /** Gives ln Z, and adds each feature's expected count, times `factor`, to the gradient. */
  weigh(parameters: Float64Array, factor: number, gradient: Float64Array): number {
    const { features, featureStart } = this;
    const eventCount = featureStart.length - 1;
    const scores = new Float64Array(eventCount + this.wayStart.length - 1);
    for (let event = 0; event < eventCount; event++) {
      for (let at = featureStart[event]!; at < featureStart[event + 1]!; at++) {
        scores[event]! += parameters[features[at]!]!;
      }
    }
    const counts = this.outside(this.inside(scores, eventCount), scores.length, eventCount);
    for (let event = 0; event < eventCount; event++) {
      for (let at = featureStart[event]!; at < featureStart[event + 1]!; at++) {
        gradient[features[at]!]! += factor * counts[event]!;
      }
    }
    return scores.at(-1)!;
  }

  /** Fills in the nodes' scores, and gives each way's share of its node. */
  private inside(scores: Float64Array, firstNode: number): Float64Array {
    const { wayStart, terms, termStart } = this;
    const shares = new Float64Array(termStart.length - 1);
    for (let node = 0; node < wayStart.length - 1; node++) {
      const first = wayStart[node]!;
      const end = wayStart[node + 1]!;
      let best = -Infinity;
      for (let way = first; way < end; way++) {
        let score = 0;
        for (let at = termStart[way]!; at < termStart[way + 1]!; at++) score += scores[terms[at]!]!;
        shares[way] = score;
        if (score > best) best = score;
      }
      let total = 0;
      for (let way = first; way < end; way++) total += shares[way] = Math.exp(shares[way]! - best);
      for (let way = first; way < end; way++) shares[way]! /= total;
      scores[firstNode + node] = best + Math.log(total);
    }
    return shares;
  }

  /** How often each term is expected to occur in a parse. */
  private outside(shares: Float64Array, termCount: number, firstNode: number): Float64Array {
    const { wayStart, terms, termStart } = this;
    const counts = new Float64Array(termCount);
    counts[termCount - 1] = 1;
    for (let node = wayStart.length - 2; node >= 0; node--) {
      for (let way = wayStart[node]!; way < wayStart[node + 1]!; way++) {
        const count = counts[firstNode + node]! * shares[way]!;
        for (let at = termStart[way]!; at < termStart[way + 1]!; at++) counts[terms[at]!]! += count;
      }
    }
    return counts;
  }
}

/** Each item's numbers end to end, and where each item's begin. */
function laidOut<T>(
  items: readonly T[],
  numbersOf: (item: T, add: (value: number) => void) => void,
): [values: Int32Array, start: Int32Array] {
  const values: number[] = [];
  const start = new Int32Array(items.length + 1);
  items.forEach((item, index) => {
    numbersOf(item, (value) => values.push(value));
    start[index + 1] = values.length;
  });
  return [Int32Array.from(values), start];
}
