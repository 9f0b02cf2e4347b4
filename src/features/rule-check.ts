import type { Budget } from "../budget.ts";
import type { FeatureCheck } from "../chart/backbone.ts";
import { NONE, Rows } from "../support/rows.ts";
import { Tuples } from "../support/tuples.ts";
import { AT_ROOT, type Restrictor } from "./copier.ts";
import { EARLY, place } from "./feature-rules.ts";
import { QuickCheck, type Vector } from "./quick-check.ts";
import { FAIL, type Structure } from "./records.ts";
import type { RuleInstances } from "./rule-instances.ts";
import type { Unifier } from "./unifier.ts";

const STEPS_PER_QUICK_CHECK = 0.5;
const STEPS_PER_LOOKUP = 1;
/** In place of a position: the step that finishes a rule. */
const FINISH = -1;

/**
 * Unification as the chart engines use it. A rule in progress is its structure less the daughters
 * that it has matched, and a phrase is its left side alone. Equal structures are the same number,
 * so each step is worked out once, whatever spans it is met on.
 */
export class RuleCheck implements FeatureCheck {
  private readonly unifier: Unifier;
  private readonly quickCheck: QuickCheck;
  /** By the daughter's kind or, where kinds are only categories, by its place among the symbols. */
  private readonly daughterVectors: Int32Array;
  private readonly phraseVectors = new Map<Structure, Vector>();
  private lastPhrase = FAIL;
  private lastVector = NONE;
  private readonly steps: Tuples;
  private readonly results: Rows;
  private readonly restrictors: Restrictor[] = [];

  /** With `anyStart`, a sentence need not have the features that the grammar's start asks for. */
  constructor(
    readonly instances: RuleInstances,
    readonly structures: Int32Array,
    readonly anyStart: boolean,
    private readonly budget: Budget,
  ) {
    this.unifier = instances.unifier;
    this.quickCheck = new QuickCheck(instances.rules.quickCheck, this.unifier);
    const { kinds, symbols } = instances.rules.backbone;
    this.daughterVectors = budget.ints(Math.max(kinds, symbols.length), NONE);
    this.steps = new Tuples(budget);
    this.results = new Rows(1, budget);
  }

  mayFit(rule: number, position: number, phrase: Structure): boolean {
    if (phrase === NONE) return true;
    this.budget.spend(STEPS_PER_QUICK_CHECK);
    return this.quickCheck.compatible(this.daughterVector(rule, position), this.vectorOf(phrase));
  }

  advance(rule: number, position: number, progress: Structure, phrase: Structure): Structure {
    const state = progress === NONE ? this.structures[rule]! : progress;
    if (phrase === NONE) return state;
    return this.mayFit(rule, position, phrase) ? this.step(state, position, phrase) : NONE;
  }

  finish(rule: number, progress: Structure): Structure {
    return this.step(progress === NONE ? this.structures[rule]! : progress, FINISH, NONE);
  }

  isSentence(phrase: Structure): boolean {
    if (this.anyStart) return true;
    const matched = this.step(this.structures.at(-1)!, 0, phrase);
    return matched !== FAIL && this.step(matched, FINISH, NONE) !== FAIL;
  }

  private step(state: Structure, position: number, phrase: Structure): Structure {
    const { instances, results, steps } = this;
    this.budget.spend(STEPS_PER_LOOKUP);
    const known = steps.find(state, position, phrase, 0);
    if (known !== NONE) return results.get(known, 0);
    const { freshNames } = instances;
    const result = position === FINISH ? this.leftSide(state) : this.match(state, position, phrase);
    // An `@x` must come out different next time.
    if (instances.freshNames === freshNames) {
      results.set(results.add(), 0, result);
      steps.intern(state, position, phrase, 0);
    }
    return result;
  }

  private match(state: Structure, position: number, phrase: Structure): Structure {
    const { unifier, instances } = this;
    unifier.begin();
    const rule = unifier.open(state);
    const daughter = instances.daughter(rule, position);
    if (!unifier.unify(daughter, unifier.open(phrase))) return FAIL;
    // A cycle in the daughter must fail too, or the order of matching would decide the parses.
    if (instances.rules.mayCycle && unifier.copy(daughter) === FAIL) return FAIL;
    return unifier.copy(rule, this.without(position));
  }

  private leftSide(state: Structure): Structure {
    const { unifier, instances } = this;
    unifier.begin();
    const rule = unifier.open(state);
    return instances.evaluate(rule, EARLY) ? unifier.copy(instances.mother(rule)) : FAIL;
  }

  private without(position: number): Restrictor {
    const feature = place(1 + position);
    return (this.restrictors[position] ??= new Uint8Array(feature + 1).fill(AT_ROOT, feature));
  }

  private daughterVector(rule: number, position: number): Vector {
    const { unifier, instances, daughterVectors } = this;
    const { kinds, categories, start, symbolKind } = instances.rules.backbone;
    const symbol = start[rule]! + position;
    const at = kinds > categories ? symbolKind[symbol]! : symbol;
    if (daughterVectors[at] === NONE) {
      unifier.begin();
      const daughter = instances.daughter(unifier.open(this.structures[rule]!), position);
      daughterVectors[at] = this.quickCheck.vector(daughter);
    }
    return daughterVectors[at]!;
  }

  /** One phrase is usually tried against many rules in a row. */
  private vectorOf(phrase: Structure): Vector {
    if (phrase === this.lastPhrase) return this.lastVector;
    let vector = this.phraseVectors.get(phrase);
    if (vector === undefined) {
      this.unifier.begin();
      vector = this.quickCheck.vector(this.unifier.open(phrase));
      this.phraseVectors.set(phrase, vector);
    }
    this.lastPhrase = phrase;
    return (this.lastVector = vector);
  }
}
