/**
 * Splits the weight of each production of one category among its fields.
 *
 * Fields of different productions often project to the same rule, which can weigh no more than the
 * least of their shares. So what counts is a price for each distinct rule, such that no production's
 * rules together cost more than it does. The higher the prices, the closer the estimate.
 */
import { Numbering } from "../tables/columns.ts";
import type { ProjectedRule } from "./projection.ts";

const ROUNDS = 20;

/** `byField[r][n]` is field r of the category's nth production. */
export function shareWeights(byField: ProjectedRule[][]): void {
  const weights = byField[0]!.map(({ production }) => production.weight);
  const shapes = new Numbering<string>();
  const rules = weights.map((_, n) =>
    byField.map((own, field) => {
      const { first, rest, terminal } = own[n]!;
      return shapes.of(`${field} ${first} ${rest} ${terminal}`);
    }),
  );
  const surprise = surprises(rules, weights, shapes.values.length);
  const prices = new Float64Array(surprise.length);
  const slack = (n: number): number =>
    Math.max(
      0,
      rules[n]!.reduce((left, rule) => left - prices[rule]!, weights[n]!),
    );

  // Each round, every production offers its slack to the rules that can still rise, the rarer a
  // rule the more, and each rule takes the least that it is offered.
  let rising = surprise.map(() => true);
  for (let round = 0; round < ROUNDS; round++) {
    const offers = new Float64Array(prices.length).fill(Infinity);
    rules.forEach((own, n) => {
      const takers = own.filter((rule) => rising[rule]);
      const total = takers.reduce((sum, rule) => sum + surprise[rule]!, 0);
      for (const rule of takers) {
        offers[rule] = Math.min(offers[rule]!, (slack(n) * surprise[rule]!) / total);
      }
    });
    offers.forEach((offer, rule) => (prices[rule]! += offer < Infinity ? offer : 0));
    rising = Array.from(offers, (offer) => offer > 1e-3 && offer < Infinity);
  }

  // What is left goes on the first field, so that the search learns of it as early as it can.
  rules.forEach((own, n) => {
    own.forEach((rule, field) => (byField[field]![n]!.share = prices[rule]!));
    byField[0]![n]!.share += slack(n);
  });
}

/** For each rule, -ln of its probability among the rules of its field. Never quite 0. */
function surprises(rules: number[][], weights: number[], count: number): number[] {
  const masses = new Float64Array(count);
  let total = 0;
  rules.forEach((own, n) => {
    const mass = Math.max(Math.exp(-weights[n]!), Number.MIN_VALUE);
    for (const rule of own) masses[rule]! += mass;
    total += mass;
  });
  return Array.from(masses, (mass) => Math.max(0, Math.log(total) - Math.log(mass)) + 1e-3);
}
