import type { Budget } from "../budget.ts";
import { Display } from "./display.ts";
import { type FeatureRules, place, type ReadFormula } from "./feature-rules.ts";
import { reduce } from "./logic/reduce.ts";
import type { Term } from "./logic/term.ts";
import { FAIL } from "./records.ts";
import { Unifier } from "./unifier.ts";
import { LIST, UNTYPED, Values } from "./values.ts";
import type { Node } from "./workspace.ts";

const STEPS_PER_FORMULA = 20;
const STEPS_PER_ITEM = 3;

/** The rules of a feature grammar in use: their parts, and the values of their formulas. */
export class RuleInstances {
  readonly unifier: Unifier;
  readonly values: Values;
  /** How many `@x` variables have been given names of their own. */
  freshNames = 0;

  constructor(
    readonly rules: FeatureRules,
    private readonly budget: Budget,
  ) {
    this.unifier = new Unifier(UNTYPED, budget, rules.fixed);
    this.values = new Values(rules, budget);
  }

  mother(rule: Node): Node {
    return this.at(rule, 0);
  }

  daughter(rule: Node, position: number): Node {
    return this.at(rule, 1 + position);
  }

  /** Numbers `@x` variables from 1 during some work, whatever parsing has used. */
  withOwnNames<T>(work: () => T): T {
    const { freshNames } = this;
    this.freshNames = 0;
    try {
      return work();
    } finally {
      this.freshNames = freshNames;
    }
  }

  display(tagged: boolean): Display {
    return new Display(this.rules, this.unifier, this.values, tagged);
  }

  /** Works out a rule's `EARLY` or `LATE` formulas. False if a result clashes with another value. */
  evaluate(rule: Node, chain: number): boolean {
    const { unifier } = this;
    let fresh: Map<string, Term> | undefined;
    for (let at = unifier.follow(rule, chain); at !== FAIL; at = unifier.follow(at, chain)) {
      this.budget.spend(STEPS_PER_FORMULA);
      const formula = this.rules.formula(unifier.typeOf(at));
      const args = unifier.arcsOf(at).flatMap(([arc, node]) => (arc > place(0) ? [node] : []));
      const type =
        formula.kind === "logic"
          ? this.logic(formula, args, (fresh ??= new Map()))
          : this.collection(formula, args);
      if (!unifier.unify(this.at(at, 0), unifier.create(type))) return false;
    }
    return true;
  }

  private at(node: Node, index: number): Node {
    const part = this.unifier.follow(node, place(index));
    if (part === FAIL) this.rules.part.check(false, "a rule lacks one of its parts");
    return part;
  }

  private logic(
    { term, variables }: Extract<ReadFormula, { kind: "logic" }>,
    args: Node[],
    fresh: Map<string, Term>,
  ): number {
    const fill = (slot: string): Term => {
      const argument = args[variables.indexOf(slot)];
      if (argument !== undefined) return this.asTerm(argument, slot);
      if (!fresh.has(slot)) {
        fresh.set(slot, { kind: "name", name: slot.replace(/\d*$/, String(++this.freshNames)) });
      }
      return fresh.get(slot)!;
    };
    return this.values.typeOf({ kind: "logic", term: reduce(term, fill, this.budget) });
  }

  /** An atom is a constant. A variable that holds neither that nor logic stays as it is written. */
  private asTerm(node: Node, written: string): Term {
    const type = this.unifier.typeOf(node);
    const value = type > LIST ? this.values.get(type) : undefined;
    if (value?.kind === "logic") return value.term;
    return { kind: "name", name: value?.kind === "atom" ? String(value.atom) : written };
  }

  private collection(
    { kind, splices }: Exclude<ReadFormula, { kind: "logic" }>,
    args: Node[],
  ): number {
    const { values } = this;
    const items = args.flatMap((node) => {
      const type = this.unifier.typeOf(node);
      if (type <= LIST) {
        return values.typeOf({ kind: "frozen", json: this.display(true).node(node) });
      }
      const value = values.get(type);
      if (!splices || value.kind !== kind) return type;
      this.budget.spend(value.items.length * STEPS_PER_ITEM);
      return value.items;
    });
    return values.typeOf({ kind, items: kind === "set" ? [...new Set(items)] : items });
  }
}
