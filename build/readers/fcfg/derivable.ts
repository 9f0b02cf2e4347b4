/** Every set of features that a phrase can have, whatever its words. Completion looks ahead by it. */
import { AT_ROOT } from "../../../src/features/copier.ts";
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Unifier } from "../../../src/features/unifier.ts";
import { EARLY, place } from "../../../src/features/feature-rules.ts";
import type { Backbone } from "../../chart/backbone.ts";
import { emptyLists, isNew } from "../../collections.ts";

/** Steps after which the sets are taken to be endless, or too large to be of use. */
const MOST_STEPS = 2_000_000;
const MOST_OF_A_CATEGORY = 500;

interface Progress {
  rule: number;
  position: number;
  structure: Structure;
}

/** By category. Undefined if there are too many, or if they depend on formulas. */
export function derivableFeatures(
  { categories, rules }: Backbone,
  structures: Structure[],
  unifier: Unifier,
): Structure[][] | undefined {
  const phrases = emptyLists(categories);
  const waiting = emptyLists<Progress>(categories);
  const pending = rules.map((_, rule) => ({ rule, position: 0, structure: structures[rule]! }));
  const seen = new Set<string>();
  const advance = ({ rule, position, structure }: Progress, phrase: Structure): void => {
    unifier.begin();
    const root = unifier.open(structure);
    const feature = place(1 + position);
    if (!unifier.unify(unifier.follow(root, feature), unifier.open(phrase))) return;
    const next = unifier.copy(root, new Uint8Array(feature + 1).fill(AT_ROOT, feature));
    if (next === FAIL || !isNew(seen, `${rule} ${position} ${next}`)) return;
    pending.push({ rule, position: position + 1, structure: next });
  };

  const hasFormulas = (structure: Structure): boolean => {
    unifier.begin();
    return unifier.follow(unifier.open(structure), EARLY) !== FAIL;
  };
  if (structures.some(hasFormulas)) return undefined;
  const limit = unifier.budget.spent + MOST_STEPS;
  // An array's iterator also visits what is added on the way.
  for (const progress of pending) {
    if (unifier.budget.spent > limit) return undefined;
    const { category, symbols } = rules[progress.rule]!;
    const next = symbols[progress.position];
    if (next === undefined) {
      unifier.begin();
      const phrase = unifier.copy(unifier.follow(unifier.open(progress.structure), place(0)));
      if (phrases[category]!.includes(phrase)) continue;
      if (phrases[category]!.push(phrase) > MOST_OF_A_CATEGORY) return undefined;
      for (const other of waiting[category]!) advance(other, phrase);
    } else if (next < categories) {
      waiting[next]!.push(progress);
      for (const phrase of phrases[next]!) advance(progress, phrase);
    } else pending.push({ ...progress, position: progress.position + 1 });
  }
  return phrases;
}
