import type { Budget } from "../../budget.ts";
import type { FeatureCheck } from "../../chart/backbone.ts";
import { Shelves } from "../../chart/shelves.ts";
import { Forest } from "../../forest/forest.ts";
import type { Search } from "../../forest/search.ts";
import { Stepwise } from "../../forest/stepwise.ts";
import { Agenda } from "../../support/agenda.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import { Outline } from "./outline.ts";

const STEPS_PER_OFFER = 3;
const STEPS_PER_POP = 3;

const COARSE = 0;
const FEATURES = 1;

const NODE = 0;
const FINISHED = 1;

/**
 * A* for a weighted feature grammar, with an attribute projection as its estimate (Skórzewski,
 * section III C). The text is first parsed in full with fewer features. Every true derivation has
 * a twin of the same weight in that forest, so the outside weights there are a consistent estimate.
 * An item here is a node of that forest together with all the features that it left out.
 */
export class RefiningSearch extends Stepwise {
  readonly forest: Forest;
  private outline: Outline | undefined;
  private refined = 0;
  /** Numbered alike. A row's weight is the item's best so far. */
  private readonly keys: Tuples;
  private readonly rows: Rows;
  private readonly finished: Shelves;
  private readonly agenda: Agenda;

  /**
   * `coarse` must read each rule from left to right, and share no partial node between rules.
   * Without `estimates` it only filters, and the search is uniform-cost.
   */
  constructor(
    private readonly coarse: Search,
    private readonly check: FeatureCheck,
    private readonly estimates: boolean,
    private readonly budget: Budget,
  ) {
    super();
    this.forest = new Forest(budget);
    this.keys = new Tuples(budget);
    this.rows = new Rows(2, budget);
    this.finished = new Shelves(budget);
    this.agenda = new Agenda(budget);
  }

  get items(): number {
    return this.coarse.items + this.refined;
  }

  get pruned(): boolean {
    return this.coarse.pruned ?? false;
  }

  protected override advance(): number {
    if (this.outline !== undefined) this.combine(this.outline, this.agenda.pop());
    else if (this.coarse.step()) return this.bound;
    else this.scan();
    return Math.max(this.bound, this.agenda.least);
  }

  /** Scan: from a coarse edge A -> words, deduce [A, f] with the features that its rule gives. */
  private scan(): void {
    const outline = new Outline(this.coarse.forest, this.estimates, this.budget);
    for (const edge of outline.axioms) this.offer(outline, edge, NONE, NONE);
    this.outline = outline;
  }

  /**
   * Combine: from [B, f], a finished [C, g] and a coarse edge A -> B C or A -> C B, deduce [A, h] if
   * the rule unifies them to h. An item comes off the agenda with its final weight.
   */
  private combine(outline: Outline, item: number): void {
    const { rows, finished } = this;
    this.budget.spend(STEPS_PER_POP);
    if (rows.get(item, FINISHED) === 1) return;
    rows.set(item, FINISHED, 1);
    this.refined++;
    const node = this.keys.get(item, COARSE);
    finished.add(node, 0, item);
    const { users, forest: coarse } = outline;
    for (let use = users.first(node, 0); use !== NONE; use = users.next(use)) {
      const edge = users.entry(use);
      const isLeft = coarse.left(edge) === node;
      const other = isLeft ? coarse.right(edge) : coarse.left(edge);
      if (other < 0) {
        this.offer(outline, edge, isLeft ? item : NONE, isLeft ? NONE : item);
        continue;
      }
      for (let at = finished.first(other, 0); at !== NONE; at = finished.next(at)) {
        const partner = finished.entry(at);
        this.offer(outline, edge, isLeft ? item : partner, isLeft ? partner : item);
      }
    }
  }

  /** Follows one edge of the coarse forest, with items in place of the tails that are nodes. */
  private offer(outline: Outline, edge: number, left: number, right: number): void {
    const { forest, rows } = this;
    const coarse = outline.forest;
    const head = outline.headOf(edge);
    this.budget.spend(STEPS_PER_OFFER);
    if (head === coarse.root) {
      if (this.check.isSentence(this.featuresOf(right))) forest.accept(rows.get(right, NODE));
      return;
    }
    const features = this.unify(outline, edge, left, right);
    if (features === NONE) return;
    const item = this.itemFor(coarse, head, features);
    const leftTail = left === NONE ? coarse.left(edge) : rows.get(left, NODE);
    const rightTail = right === NONE ? coarse.right(edge) : rows.get(right, NODE);
    forest.copyEdge(coarse, edge, rows.get(item, NODE), leftTail, rightTail);
    const weight = coarse.weight(edge) + this.weightOf(left) + this.weightOf(right);
    if (weight >= rows.weight(item)) return;
    rows.setWeight(item, weight);
    this.agenda.push(weight + outline.outside(head), item);
  }

  private unify(outline: Outline, edge: number, left: number, right: number): number {
    const { check } = this;
    const coarse = outline.forest;
    const rule = outline.ruleOf(edge);
    const position = outline.positionOf(edge);
    let progress = NONE;
    if (coarse.left(edge) !== NONE) {
      // A rule's first symbol is its edge's only tail, on the left.
      const before = position === 0 ? NONE : this.featuresOf(left);
      const phrase = this.featuresOf(position === 0 ? left : right);
      progress = check.advance(rule, position, before, phrase);
      if (progress === NONE) return NONE;
    }
    return coarse.production(edge) === NONE ? progress : check.finish(rule, progress);
  }

  private itemFor(coarse: Forest, node: number, features: number): number {
    const { rows, forest } = this;
    const item = this.keys.intern(node, features, 0, 0);
    if (item < rows.count) return item;
    const own = forest.copyNode(coarse, node);
    rows.set(rows.add(Infinity), NODE, own);
    rows.set(item, FINISHED, 0);
    return item;
  }

  private featuresOf(item: number): number {
    return item === NONE ? NONE : this.keys.get(item, FEATURES);
  }

  private weightOf(item: number): number {
    return item === NONE ? 0 : this.rows.weight(item);
  }
}
