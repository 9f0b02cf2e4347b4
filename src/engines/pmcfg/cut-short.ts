import { type Derivation, derive } from "../../forest/derivation.ts";
import { KBest } from "../../forest/k-best.ts";
import { Order } from "../../forest/order.ts";
import { NONE } from "../../support/rows.ts";
import { argumentOf } from "../../tables/symbols.ts";
import type { Deduction } from "./deduction.ts";

const STEPS_PER_LINK = 0.5;

/**
 * The best derivation of an item and of the items that first predicted it, as if each ended where
 * it stands. It takes over the forest's root, so the search must not go on afterwards.
 */
export function cutShort(search: Deduction, last: number): Derivation {
  const { active, goals, links, forest, rules, budget } = search;
  let phrase = NONE;
  for (let item = last; ;) {
    const goal = active.goal(item);
    const category = rules.categoryOf(search.bindings.production(active.binding(item)));
    const read = forest.addPartial();
    search.attach(item, read);
    const node = forest.addPhrase(category, goals.start(goal), active.position(last));
    const slot = phrase === NONE ? NONE : argumentOf(rules.symbols[active.dot(item)]!);
    forest.addEdge(node, read, phrase, 0, NONE, slot);
    phrase = node;
    if (goal === 0) break;
    for (let link = goals.waiting(goal); link !== NONE; link = links.next(link)) {
      budget.spend(STEPS_PER_LINK);
      item = links.value(link);
    }
  }
  forest.replaceRoot(phrase);
  return derive(forest, new KBest(new Order(forest, budget), undefined, budget).get(0)!, budget);
}
