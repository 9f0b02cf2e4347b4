import type { Budget } from "../../budget.ts";
import type { Cell, Cells, Group, Item } from "./cell.ts";
import type { Application, Classes, Expectation, SignClass } from "./classes.ts";
import type { Packer } from "./packer.ts";
import type { Rule } from "./tables/grammar.ts";

export const STEPS_PER_SPLIT = 0.5;
const STEPS_PER_PAIR = 1.2;

/**
 * Goes through the ways to fill a rule's daughters, cheapest test first: cells, then the key
 * daughter's class, then the other classes by the quick check, then unification, and last the items.
 */
export class Combiner {
  private readonly budget: Budget;
  /** The mother's cell, the daughters chosen so far, and the node at which each ends. */
  private cell!: Cell;
  private readonly groups: Group[] = [];
  private readonly bounds: number[] = [];

  constructor(
    private readonly classes: Classes,
    private readonly cells: Cells,
    private readonly packer: Packer,
  ) {
    this.budget = classes.signs.budget;
  }

  /** Adds to `cell` all that a rule makes there with its first daughter in `first`. */
  combine(cell: Cell, rule: Rule, first: Cell): void {
    this.cell = cell;
    this.chooseCells(rule, [first]);
  }

  /** Finds a cell for each further daughter, each with some group that may fill it. */
  private chooseCells(rule: Rule, chosen: Cell[]): void {
    const index = chosen.length;
    const slot = rule.firstSlot + index;
    const from = (this.bounds[index - 1] = chosen[index - 1]!.to);
    if (index === rule.arity - 1) {
      const last = this.cells.inColumn(from);
      if (last?.bySlot.has(slot)) this.chooseKey(rule, [...chosen, last]);
      return;
    }
    for (const next of this.cells.from(from)) {
      this.budget.spend(2 * STEPS_PER_SPLIT);
      if (next.to < this.cell.to && next.bySlot.has(slot)) {
        this.chooseCells(rule, [...chosen, next]);
      }
    }
  }

  private chooseKey(rule: Rule, daughters: Cell[]): void {
    const candidates = daughters.map(({ bySlot }, index) => bySlot.get(rule.firstSlot + index)!);
    this.budget.spend(2 + candidates[rule.key]!.length * STEPS_PER_SPLIT);
    for (const key of candidates[rule.key]!) {
      const expectation = this.classes.expect(rule, key.sign);
      if (expectation === null) continue;
      this.groups[rule.key] = key;
      this.chooseOthers(rule, candidates, expectation, 0);
    }
  }

  private chooseOthers(
    rule: Rule,
    candidates: Group[][],
    expectation: Expectation,
    next: number,
  ): void {
    const index = next === rule.key ? next + 1 : next;
    if (index === rule.arity) return this.apply(rule, expectation);
    const { quickCheck } = this.classes.signs;
    const wanted = expectation.vectors[index]!;
    this.budget.spend(candidates[index]!.length * STEPS_PER_PAIR);
    for (const group of candidates[index]!) {
      if (!quickCheck.compatible(wanted, group.sign.vector)) continue;
      this.groups[index] = group;
      this.chooseOthers(rule, candidates, expectation, index + 1);
    }
  }

  private apply(rule: Rule, expectation: Expectation): void {
    const signs: SignClass[] = [];
    for (let index = 0; index < rule.arity; index++) signs.push(this.groups[index]!.sign);
    this.budget.spend(STEPS_PER_PAIR);
    const application = this.classes.apply(rule, expectation, signs);
    if (application === null || !this.packer.keeps(application.mother, this.cell)) return;
    this.chooseItems(application, []);
  }

  /** One unification serves every choice of items from the chosen groups. */
  private chooseItems(application: Application, daughters: Item[]): void {
    const { items } = this.groups[daughters.length]!;
    for (const item of items) {
      if (daughters.push(item) < application.rule.arity) this.chooseItems(application, daughters);
      else this.packer.addPhrase(this.cell, application, daughters, this.bounds);
      daughters.pop();
    }
  }
}
