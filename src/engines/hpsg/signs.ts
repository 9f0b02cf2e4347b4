import type { Budget } from "../../budget.ts";
import { daughtersOf, itemsOf } from "../../features/lists.ts";
import { QuickCheck, type Vector } from "../../features/quick-check.ts";
import { FAIL, type Structure } from "../../features/records.ts";
import { Unifier } from "../../features/unifier.ts";
import type { Node } from "../../features/workspace.ts";
import { NONE } from "../../support/rows.ts";
import type { HpsgTables, Rule } from "./tables/grammar.ts";

const STEPS_PER_FILTER = 0.1;
const STEPS_PER_CHECK = 0.7;

/** A rule whose daughters have been unified with signs. Its nodes last until the next one. */
export interface Instance {
  mother: Node;
  /** The rule's own daughters, and the roots of the signs that were opened for them. */
  slots: Node[];
  signs: Node[];
}

/** One request's unifier, with what it needs to know about the geometry of signs. */
export class Signs {
  readonly unifier: Unifier;
  readonly quickCheck: QuickCheck;
  private readonly relationsPath: number[];

  constructor(
    readonly tables: HpsgTables,
    readonly budget: Budget,
  ) {
    this.unifier = new Unifier(tables.types, budget, tables.structures);
    this.quickCheck = new QuickCheck(tables.quickCheckPaths, this.unifier, tables.slotVectors);
    const { semantics } = tables.meta;
    this.relationsPath = semantics ? tables.path([...semantics.path, "RELS"]) : [FAIL];
  }

  /** Starts afresh on one structure. */
  open(structure: Structure): Node {
    this.unifier.begin();
    return this.unifier.open(structure);
  }

  /** The rule filter, then the quick check. `producer` made the sign; it is `NONE` for an entry. */
  mayFill(slot: number, vector: Vector, producer: number): boolean {
    const { tables } = this;
    const mayFeed = producer === NONE || tables.mayFeed(producer, slot);
    this.budget.spend(mayFeed ? STEPS_PER_CHECK : STEPS_PER_FILTER);
    if (!mayFeed) return false;
    return this.quickCheck.compatible(slot * tables.quickCheckPaths.checked.length, vector);
  }

  /**
   * Unifies the daughters of a rule, whole or packed, with signs, the key first. A sign that is
   * `FAIL` is left open.
   */
  instantiate(rule: Rule, form: Structure, daughters: readonly Structure[]): Instance | undefined {
    const { unifier } = this;
    const mother = this.open(form);
    const slots = daughtersOf(unifier, mother, this.tables.lists);
    if (slots.length !== rule.arity) return undefined;
    const signs = slots.slice();
    for (let n = 0; n < rule.arity; n++) {
      const index = (rule.key + n) % rule.arity;
      if (daughters[index] === FAIL) continue;
      signs[index] = unifier.open(daughters[index]!);
      if (!unifier.unify(signs[index], slots[index]!)) return undefined;
    }
    return { mother, slots, signs };
  }

  /** Whether a sign unifies with one of these roots. */
  isComplete(sign: Structure, roots: readonly Structure[]): boolean {
    const { unifier } = this;
    return roots.some((root) => {
      const node = this.open(sign);
      return unifier.unify(node, unifier.open(root)) && unifier.copy(node) !== FAIL;
    });
  }

  /** The elementary predications of a sign that has not been restricted. */
  relationsOf(sign: Node): Node[] {
    const { unifier } = this;
    return itemsOf(unifier, unifier.followPath(sign, this.relationsPath), this.tables.lists);
  }
}
