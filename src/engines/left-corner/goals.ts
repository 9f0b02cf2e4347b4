import type { Budget } from "../../budget.ts";
import { EARLY } from "../../features/feature-rules.ts";
import { FAIL, leaf, type Structure } from "../../features/records.ts";
import type { RuleCheck } from "../../features/rule-check.ts";
import { VARIABLE } from "../../features/values.ts";
import type { Arc, Node } from "../../features/workspace.ts";
import { NONE } from "../../support/rows.ts";

/** Left recursion could deepen a goal for ever, so a prediction keeps only this many levels. */
const PREDICTED_DEPTH = 6;

/** A goal is the features that its context asks of a phrase. These are passed top down. */
export class Goals {
  private readonly shallow = new Map<Structure, Structure>();

  constructor(
    private readonly check: RuleCheck,
    private readonly budget: Budget,
  ) {}

  ofSentence(): Structure {
    const { instances, structures, anyStart } = this.check;
    if (anyStart) return leaf(VARIABLE);
    const { unifier } = instances;
    unifier.begin();
    return unifier.copy(instances.daughter(unifier.open(structures.at(-1)!), 0));
  }

  /** Whether a rule in progress, whose next symbol is a word, can meet a goal. */
  admits(goal: Structure, rule: number, progress: Structure, isLast: boolean): boolean {
    const { instances } = this.check;
    const { unifier } = instances;
    unifier.begin();
    const instance = this.open(rule, progress);
    if (isLast && !instances.evaluate(instance, EARLY)) return false;
    return unifier.unify(instances.mother(instance), unifier.open(goal));
  }

  /** What a rule in progress asks of its next daughter if it is to meet a goal, or FAIL. */
  below(goal: Structure, rule: number, progress: Structure, position: number): Structure {
    const { instances } = this.check;
    const { unifier } = instances;
    unifier.begin();
    const instance = this.open(rule, progress);
    if (!unifier.unify(instances.mother(instance), unifier.open(goal))) return FAIL;
    return unifier.copy(instances.daughter(instance, position));
  }

  /** The same goal, less what lies deep in it. */
  restricted(goal: Structure): Structure {
    const { unifier } = this.check.instances;
    if (unifier.store.sizeOf(goal) <= PREDICTED_DEPTH) return goal;
    let cut = this.shallow.get(goal);
    if (cut === undefined) {
      unifier.begin();
      cut = unifier.copy(this.top(unifier.open(goal), PREDICTED_DEPTH, new Map()));
      this.shallow.set(goal, cut);
    }
    return cut;
  }

  private open(rule: number, progress: Structure): Node {
    const { instances, structures } = this.check;
    return instances.unifier.open(progress === NONE ? structures[rule]! : progress);
  }

  private top(node: Node, depth: number, copies: Map<Node, Node>): Node {
    const { unifier } = this.check.instances;
    const arcs = unifier.arcsOf(node);
    this.budget.spend(1);
    if (arcs.length === 0) return node;
    if (depth === 0) return unifier.create(VARIABLE);
    if (!copies.has(node)) {
      const kept = arcs.map(([feature, value]): Arc => [
        feature,
        this.top(value, depth - 1, copies),
      ]);
      copies.set(node, unifier.create(unifier.typeOf(node), kept));
    }
    return copies.get(node)!;
  }
}
