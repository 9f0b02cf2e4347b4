import type { Budget } from "../../budget.ts";
import type { Structure } from "../../features/records.ts";
import type { Forest } from "../../forest/forest.ts";
import type { Search } from "../../forest/search.ts";
import type { Rule } from "./tables/grammar.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Cell, type Group, type Item } from "./cell.ts";
import type { Application, Classes, Expectation, SignClass } from "./classes.ts";
import { Packer, type PackerOptions } from "./packer.ts";
import { Prospects } from "./prospects.ts";
import { type Analysis, type Form, Words } from "./words.ts";

const STEPS_PER_CELL = 6;
const STEPS_PER_SPLIT = 0.5;
const STEPS_PER_PAIR = 1.2;
const BYTES_PER_CELL = 500;

export interface CkyOptions extends PackerOptions {
  lattice: Lattice;
  analyses: readonly (Analysis | undefined)[];
  /** A parse must unify with one of these. */
  roots: readonly Structure[];
  /** Whether phrases are wanted even where no parse of the whole text is possible. */
  partial?: boolean;
}

/**
 * CKY over equivalence classes of signs: Figure 2 of "Fast Parsing for Probabilistic Head-driven
 * Phrase Structure Grammars", for rules of any length. Unless the grammar's restrictor is harmless,
 * the forest may hold derivations that whole signs would not allow: see `Checked`.
 */
export class Cky implements Search {
  readonly forest: Forest;
  bound: number;
  /** The closed cells that begin at each node, shortest first. Empty ones are left out. */
  readonly cells: Cell[][];
  private readonly budget: Budget;
  private readonly packer: Packer;
  private readonly words: Words;
  /** The rule that each slot is the first daughter of. */
  private readonly opened: (Rule | undefined)[] = [];
  private readonly hasUnaryRules: boolean;
  /** The cells that end where the one being filled does, by where they begin. */
  private readonly column = new Map<number, Cell>();
  /** The daughters chosen so far, and the node at which each ends. */
  private readonly groups: Group[] = [];
  private readonly bounds: number[] = [];

  constructor(
    private readonly classes: Classes,
    private readonly options: CkyOptions,
  ) {
    const { signs } = classes;
    const { lattice, analyses, scoring } = options;
    this.budget = signs.budget;
    this.bound = scoring ? -Infinity : 0;
    this.packer = new Packer(options, this.budget);
    this.forest = this.packer.forest;
    // A beam ranks every form, and a fragment may be any.
    const wantsAll = options.beam !== undefined || options.partial === true;
    const prospects = wantsAll ? undefined : new Prospects(signs.tables, this.budget);
    this.words = new Words(classes, this.packer, lattice, analyses, prospects);
    this.cells = lattice.nodes.map(() => []);
    const { rules } = signs.tables;
    for (const rule of rules) this.opened[rule.firstSlot] = rule;
    this.hasUnaryRules = rules.some(({ kind, arity }) => kind === "phrase" && arity === 1);
  }

  get items(): number {
    return this.packer.itemCount + this.words.count;
  }

  get pruned(): boolean {
    return this.packer.pruned;
  }

  step(): boolean {
    if (this.bound === Infinity) return false;
    const forms = this.words.forms(this.options.partial === true);
    for (let to = 1; to < forms.length; to++) {
      this.column.clear();
      for (let from = to - 1; from >= 0; from--) {
        this.fillCell(new Cell(from, to), forms[to]!.get(from));
      }
    }
    this.bound = Infinity;
    return true;
  }

  private fillCell(cell: Cell, forms: Form[] = []): void {
    const { budget, packer } = this;
    budget.spend(STEPS_PER_CELL);
    for (const form of forms) if (this.keeps(form.sign, cell)) packer.addWord(cell, form);
    for (const left of this.cells[cell.from]!) this.combine(cell, left);
    if (cell.items.length === 0) return;
    if (this.hasUnaryRules) this.closeUnary(cell);
    // Nothing is built on the whole text, so a beam there could only lose parses.
    if (cell.from === 0 && cell.to === this.options.lattice.end) this.acceptComplete(cell);
    else if (this.options.beam && cell.prune(this.options.beam, budget)) packer.pruned = true;
    budget.claim(BYTES_PER_CELL);
    cell.close(this.classes);
    this.cells[cell.from]!.push(cell);
    this.column.set(cell.from, cell);
  }

  /** From F1 in [i, k], F2 in [k, j] and F = r(F1, F2), deduce η(F) in [i, j]. */
  private combine(cell: Cell, left: Cell): void {
    this.budget.spend(STEPS_PER_SPLIT);
    if (this.cells[left.to]!.length === 0) return;
    const adjacent = this.column.has(left.to);
    this.budget.spend(left.bySlot.size * STEPS_PER_SPLIT);
    for (const slot of left.bySlot.keys()) {
      const rule = this.opened[slot];
      if (rule === undefined || rule.arity === 1 || (rule.arity === 2 && !adjacent)) continue;
      if (this.packer.admits(rule.id, cell.from, cell.to)) this.chooseCells(cell, rule, [left]);
    }
  }

  /** Finds a cell for each further daughter, each with some group that may fill it. */
  private chooseCells(cell: Cell, rule: Rule, chosen: Cell[]): void {
    const index = chosen.length;
    const slot = rule.firstSlot + index;
    const from = (this.bounds[index - 1] = chosen[index - 1]!.to);
    if (index === rule.arity - 1) {
      const last = this.column.get(from);
      if (last?.bySlot.has(slot)) this.chooseKey(cell, rule, [...chosen, last]);
      return;
    }
    for (const next of this.cells[from]!) {
      this.budget.spend(2 * STEPS_PER_SPLIT);
      if (next.to < cell.to && next.bySlot.has(slot))
        this.chooseCells(cell, rule, [...chosen, next]);
    }
  }

  private chooseKey(cell: Cell, rule: Rule, daughters: Cell[]): void {
    const candidates = daughters.map(({ bySlot }, index) => bySlot.get(rule.firstSlot + index)!);
    this.budget.spend(2 + candidates[rule.key]!.length * STEPS_PER_SPLIT);
    for (const key of candidates[rule.key]!) {
      const expectation = this.classes.expect(rule, key.sign);
      if (expectation === null) continue;
      this.groups[rule.key] = key;
      this.chooseOthers(cell, rule, candidates, expectation, 0);
    }
  }

  private chooseOthers(
    cell: Cell,
    rule: Rule,
    candidates: Group[][],
    expectation: Expectation,
    next: number,
  ): void {
    const index = next === rule.key ? next + 1 : next;
    if (index === rule.arity) return this.apply(cell, rule, expectation);
    const { quickCheck } = this.classes.signs;
    const wanted = expectation.vectors[index]!;
    this.budget.spend(candidates[index]!.length * STEPS_PER_PAIR);
    for (const group of candidates[index]!) {
      if (!quickCheck.compatible(wanted, group.sign.vector)) continue;
      this.groups[index] = group;
      this.chooseOthers(cell, rule, candidates, expectation, index + 1);
    }
  }

  private apply(cell: Cell, rule: Rule, expectation: Expectation): void {
    const signs: SignClass[] = [];
    for (let index = 0; index < rule.arity; index++) signs.push(this.groups[index]!.sign);
    this.budget.spend(STEPS_PER_PAIR);
    const application = this.classes.apply(rule, expectation, signs);
    if (application === null || !this.keeps(application.mother, cell)) return;
    this.chooseItems(cell, application, []);
  }

  /** One unification serves every choice of items from the chosen groups. */
  private chooseItems(cell: Cell, application: Application, daughters: Item[]): void {
    const { items } = this.groups[daughters.length]!;
    for (const item of items) {
      if (daughters.push(item) < application.rule.arity)
        this.chooseItems(cell, application, daughters);
      else this.packer.addPhrase(cell, application, daughters, this.bounds);
      daughters.pop();
    }
  }

  /** Unary rules feed each other, so the list grows as it is read. */
  private closeUnary(cell: Cell): void {
    for (const item of cell.items) {
      const { sign } = item;
      const slots = this.classes.slotsFor(sign);
      this.budget.spend(slots.length / 8);
      for (const slot of slots) {
        const rule = this.opened[slot];
        if (rule?.arity !== 1 || !this.packer.admits(rule.id, cell.from, cell.to)) continue;
        const application = this.classes.applyUnary(rule, sign);
        if (application === null || !this.keeps(application.mother, cell)) continue;
        this.packer.addPhrase(cell, application, [item], this.bounds);
      }
    }
  }

  private acceptComplete(cell: Cell): void {
    const { signs } = this.classes;
    const complete = new Map<SignClass, boolean>();
    for (const item of cell.items) {
      const { sign } = item;
      if (!complete.has(sign))
        complete.set(sign, signs.isComplete(sign.structure, this.options.roots));
      if (complete.get(sign)) this.packer.accept(item);
    }
  }

  private keeps(sign: SignClass, { from, to }: Cell): boolean {
    return this.options.keeps?.(sign, from, to) ?? true;
  }
}
