/**
 * Splits the weight of each production among its fields.
 *
 * What counts is a price for each shape (`shapes.ts`), such that no production's shapes together
 * cost more than it weighs. Any such prices give a sound estimate, and the higher they are on the
 * shapes that sentences use, the closer it is.
 */
import { append } from "../../src/support/lists.ts";
import { addCount } from "../collections.ts";
import type { Production } from "../pmcfg.ts";
import { Numbering } from "../tables/columns.ts";
import type { ProjectedRule } from "./projection.ts";
import { type Shape, shapesOf } from "./shapes.ts";

const RAISING_ROUNDS = 20;
/** A price that gains less than this in a round has stopped rising. */
const LEAST_RISE = 1e-3;
const PROJECTING_ROUNDS = 20;
const LEAST_SURPRISE = 1e-3;

/** A production of several fields, with the rule for each and the number of that rule's shape. */
interface Split {
  weight: number;
  rules: ProjectedRule[];
  shapes: number[];
  /** How hard its weight holds their prices down: a Lagrange multiplier. */
  pressure: number;
}

export function isShared({ production }: ProjectedRule): boolean {
  return production.fields.length > 1;
}

/** The prices that are open to choice. Arrays of prices, and the like, run parallel to `shapes`. */
export class Shares {
  readonly shapes: Shape[];
  private readonly splits: Split[];

  /** Each production's rules must come in order of field. */
  constructor(shapeOf: Map<ProjectedRule, Shape>) {
    const byProduction = new Map<Production, ProjectedRule[]>();
    for (const rule of shapeOf.keys()) {
      if (isShared(rule)) append(byProduction, rule.production, rule);
    }
    const numbers = new Numbering<Shape>();
    this.splits = Array.from(byProduction, ([{ weight }, rules]) => {
      const shapes = rules.map((rule) => numbers.of(shapeOf.get(rule)!));
      return { weight, rules, shapes, pressure: 0 };
    });
    this.shapes = numbers.values;
  }

  /** For each shape, -ln of its probability among the rules of its field. Never quite 0. */
  surprises(): Float64Array {
    const masses = new Float64Array(this.shapes.length);
    const totals = new Map<number, number>();
    for (const { weight, shapes } of this.splits) {
      const mass = Math.max(Math.exp(-weight), Number.MIN_VALUE);
      for (const shape of shapes) {
        masses[shape]! += mass;
        addCount(totals, this.shapes[shape]!.parent, mass);
      }
    }
    return masses.map((mass, shape) => {
      const total = totals.get(this.shapes[shape]!.parent)!;
      return Math.max(0, Math.log(total) - Math.log(mass)) + LEAST_SURPRISE;
    });
  }

  /**
   * Raises sound prices until none can rise further. Each round, every production offers its slack
   * to the shapes that can still rise, by their claims, and each takes the least that it is offered.
   */
  raise(prices: Float64Array, claims: Float64Array): void {
    const rising = claims.slice();
    const offers = new Float64Array(prices.length);
    for (let round = 0; round < RAISING_ROUNDS; round++) {
      offers.fill(Infinity);
      for (const split of this.splits) {
        const total = sumOver(split, rising);
        if (total === 0) continue;
        const slack = slackOf(split, prices);
        for (const shape of split.shapes) {
          offers[shape] = Math.min(offers[shape]!, slack * (rising[shape]! / total));
        }
      }
      offers.forEach((offer, shape) => {
        if (rising[shape] === 0) return;
        prices[shape]! += offer;
        if (offer <= LEAST_RISE) rising[shape] = 0;
      });
    }
  }

  /**
   * Sound prices near to those wished for, where each gives way in proportion to its `give`. This is
   * Hildreth's method: the productions take turns to press their prices down to their weight, or to
   * ease off. It starts from the pressures of the last call.
   */
  nearest(wished: Float64Array, give: Float64Array): Float64Array {
    const pressed = wished.slice();
    const press = ({ shapes }: Split, by: number): void => {
      for (const shape of shapes) pressed[shape]! -= by * give[shape]!;
    };
    for (const split of this.splits) press(split, split.pressure);
    for (let round = 0; round < PROJECTING_ROUNDS; round++) {
      for (const split of this.splits) {
        let excess = -split.weight;
        for (const shape of split.shapes) excess += Math.max(0, pressed[shape]!);
        const more = Math.max(-split.pressure, excess / sumOver(split, give));
        split.pressure += more;
        press(split, more);
      }
    }
    return this.scaledToFit(pressed.map((price) => Math.max(0, price)));
  }

  /** What is left over goes on the first field, so that the search learns of it as early as it can. */
  assign(prices: Float64Array): void {
    this.shapes.forEach((shape, n) => (shape.price = prices[n]!));
    for (const split of this.splits) {
      split.rules.forEach((rule, field) => (rule.share = prices[split.shapes[field]!]!));
      split.rules[0]!.share += slackOf(split, prices);
    }
  }

  private scaledToFit(prices: Float64Array): Float64Array {
    const scaled = prices.slice();
    for (const split of this.splits) {
      const total = sumOver(split, prices);
      if (total <= split.weight) continue;
      for (const shape of split.shapes) {
        scaled[shape] = Math.min(scaled[shape]!, (prices[shape]! / total) * split.weight);
      }
    }
    return scaled;
  }
}

/** Gives the rules their shares from the weights alone: the rarer a shape, the dearer. */
export function shareWeights(rules: readonly ProjectedRule[]): void {
  const shares = new Shares(shapesOf(rules.filter(isShared)));
  const prices = new Float64Array(shares.shapes.length);
  shares.raise(prices, shares.surprises());
  shares.assign(prices);
}

function sumOver({ shapes }: Split, values: Float64Array): number {
  let sum = 0;
  for (const shape of shapes) sum += values[shape]!;
  return sum;
}

function slackOf(split: Split, prices: Float64Array): number {
  return Math.max(0, split.weight - sumOver(split, prices));
}
