import type { Budget } from "../../budget.ts";
import type { Beam } from "../../chart/beam.ts";
import type { Structure } from "../../features/records.ts";
import type { Forest } from "../../forest/forest.ts";
import { Stepwise } from "../../forest/stepwise.ts";
import type { Lattice } from "../../text/lattice.ts";
import { Cell, Cells } from "./cell.ts";
import type { Classes, SignClass } from "./classes.ts";
import { Combiner, STEPS_PER_SPLIT } from "./combiner.ts";
import { Pace } from "./pace.ts";
import { Packer, type PackerOptions } from "./packer.ts";
import { Prospects } from "./prospects.ts";
import type { HpsgTables } from "./tables/grammar.ts";
import { type Analysis, type Form, Words } from "./words.ts";

const STEPS_PER_CELL = 6;
const STEPS_PER_SLOT = 1 / 8;
const BYTES_PER_CELL = 500;

export interface CkyOptions extends PackerOptions {
  lattice: Lattice;
  analyses: readonly (Analysis | undefined)[];
  /** A parse must unify with one of these. */
  roots: readonly Structure[];
  /** Whether phrases are wanted even where no parse of the whole text is possible. */
  partial?: boolean;
  /** Whether the beam may be narrowed, should it not fit the budget. */
  paced?: boolean;
}

/**
 * CKY over equivalence classes of signs: Figure 2 of "Fast Parsing for Probabilistic Head-driven
 * Phrase Structure Grammars", for rules of any length. Unless the grammar's restrictor is harmless,
 * the forest may hold derivations that whole signs would not allow: see `Checked`.
 */
export class Cky extends Stepwise {
  readonly forest: Forest;
  readonly cells: Cells;
  private readonly tables: HpsgTables;
  private readonly budget: Budget;
  private readonly packer: Packer;
  private readonly words: Words;
  private readonly combiner: Combiner;
  private readonly hasUnaryRules: boolean;

  constructor(
    private readonly classes: Classes,
    private readonly options: CkyOptions,
  ) {
    super();
    const { signs } = classes;
    const { lattice, analyses, scoring } = options;
    this.tables = signs.tables;
    this.budget = signs.budget;
    this.bound = scoring ? -Infinity : 0;
    this.packer = new Packer(options, this.budget);
    this.forest = this.packer.forest;
    // A beam ranks every form, and a fragment may be any.
    const wantsAll = options.beam !== undefined || options.partial === true;
    const prospects = wantsAll ? undefined : new Prospects(signs.tables, this.budget);
    this.words = new Words(classes, this.packer, lattice, analyses, prospects);
    this.cells = new Cells(lattice.nodes.length);
    this.combiner = new Combiner(classes, this.cells, this.packer);
    this.hasUnaryRules = signs.tables.phraseRules.some(({ arity }) => arity === 1);
  }

  get items(): number {
    return this.packer.itemCount + this.words.count;
  }

  get pruned(): boolean {
    return this.packer.pruned;
  }

  /** The whole chart is one step, since nothing is known of the best parse before its last cell. */
  protected override advance(): number {
    const forms = this.words.forms(this.options.partial === true);
    let { beam } = this.options;
    const pace = beam && this.options.paced && new Pace(beam, forms.length - 1, this.budget);
    for (let to = 1; to < forms.length; to++) {
      if (pace) beam = pace.beamFor(to, this.pruned);
      this.cells.beginColumn();
      for (let from = to - 1; from >= 0; from--) {
        this.fillCell(new Cell(from, to), forms[to]!.get(from) ?? [], beam);
      }
    }
    return Infinity;
  }

  private fillCell(cell: Cell, forms: Form[], beam: Beam | undefined): void {
    const { budget } = this;
    const { lattice } = this.options;
    budget.spend(STEPS_PER_CELL);
    this.scan(cell, forms);
    for (const left of this.cells.from(cell.from)) this.combine(cell, left);
    if (cell.items.length === 0) return;
    if (this.hasUnaryRules) this.project(cell);
    budget.claim(BYTES_PER_CELL);
    // Nothing is built on the whole text, so a beam there could only lose parses.
    if (cell.from === 0 && cell.to === lattice.end) this.accept(cell);
    else {
      if (beam && cell.prune(beam, budget)) this.packer.pruned = true;
      cell.close(this.classes);
    }
    this.cells.add(cell);
  }

  /** Scan, the figure's diagonal: from a word F over [i, j], deduce η(F) in [i, j]. */
  private scan(cell: Cell, forms: Form[]): void {
    for (const form of forms) {
      if (this.packer.keeps(form.sign, cell)) this.packer.addWord(cell, form);
    }
  }

  /** Combine, the rest of its matrix: from F1 in [i, k] and F2 in [k, j], deduce η(r(F1, F2)). */
  private combine(cell: Cell, left: Cell): void {
    this.budget.spend(STEPS_PER_SPLIT);
    if (this.cells.from(left.to).length === 0) return;
    const adjacent = this.cells.inColumn(left.to) !== undefined;
    this.budget.spend(left.bySlot.size * STEPS_PER_SPLIT);
    for (const slot of left.bySlot.keys()) {
      const rule = this.tables.opened[slot];
      if (rule === undefined || rule.arity === 1 || (rule.arity === 2 && !adjacent)) continue;
      if (this.packer.admits(rule.id, cell.from, cell.to)) this.combiner.combine(cell, rule, left);
    }
  }

  /** Project: from F1 in [i, j] and F = r(F1), deduce η(F) in [i, j]. */
  private project(cell: Cell): void {
    const { classes, packer } = this;
    // The list grows as it is read.
    for (const item of cell.items) {
      const slots = classes.slotsFor(item.sign);
      this.budget.spend(slots.length * STEPS_PER_SLOT);
      for (const slot of slots) {
        const rule = this.tables.opened[slot];
        if (rule?.arity !== 1 || !packer.admits(rule.id, cell.from, cell.to)) continue;
        const application = classes.applyUnary(rule, item.sign);
        if (application === null || !packer.keeps(application.mother, cell)) continue;
        packer.addPhrase(cell, application, [item], []);
      }
    }
  }

  /** Accept: from F over the whole text, which unifies with a root, deduce a parse. */
  private accept(cell: Cell): void {
    const { signs } = this.classes;
    const complete = new Map<SignClass, boolean>();
    for (const item of cell.items) {
      const { sign } = item;
      if (!complete.has(sign)) {
        complete.set(sign, signs.isComplete(sign.structure, this.options.roots));
      }
      if (complete.get(sign)) this.packer.accept(item);
    }
  }
}
