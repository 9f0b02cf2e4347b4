import type { Budget } from "../../budget.ts";
import { lengthOf } from "../../chart/backbone.ts";
import type { Chart, Task } from "../../chart/chart.ts";
import { Shelves } from "../../chart/shelves.ts";
import type { Derivable } from "../../features/feature-rules.ts";
import type { RuleCheck } from "../../features/rule-check.ts";
import { NONE, Rows } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";

const STEPS_PER_STATE = 2;

/** A state is a rule in progress, or a phrase, that starts at some node and ends past the text. */
const RULE = 0;
const POSITION = 1;
const FEATURES = 2;
const START = 3;
/** In place of a position: the state is a phrase, and has its category in place of a rule. */
const PHRASE = -1;

const VERDICT = 0;
/** The state from which the current search came to it. */
const PARENT = 1;

const UNKNOWN = 0;
/** Seen by the current search, or by one that failed. */
const SEEN = 1;
const ALIVE = 2;

/**
 * Whether a rule in progress can still become part of a sentence, given any further words. It fills
 * the rest of the rule with phrases that the grammar can derive, hands the result to the items and
 * rules that could take it, and so on up to the start category.
 */
export class Endings {
  /** Items by their end and the category that they need. */
  private readonly waiting: Shelves;
  /** Numbered alike. */
  private readonly states: Tuples;
  private readonly notes: Rows;
  private open: number[] = [];
  private seen: number[] = [];
  private found = NONE;
  private ranOut = false;

  constructor(
    private readonly task: Task,
    private readonly chart: Chart,
    private readonly check: RuleCheck,
    private readonly derivable: Derivable,
    private readonly budget: Budget,
  ) {
    this.waiting = new Shelves(budget);
    this.states = new Tuples(budget);
    this.notes = new Rows(2, budget);
  }

  noteItem(item: number): void {
    const { chart } = this;
    const { dots } = this.task;
    const move = dots.firstRight[chart.dot(item)]!;
    this.waiting.add(chart.endOf(item), dots.symbol[move]!, item, move);
  }

  exist(rule: number, position: number, progress: number, start: number): boolean {
    const { notes } = this;
    // What an earlier search saw is dead only if that search ran out.
    if (!this.ranOut) this.forgetSeen();
    this.ranOut = false;
    this.open = [];
    this.seen = [];
    this.found = NONE;
    this.reach(NONE, rule, position, progress, start);
    while (this.found === NONE && this.open.length > 0) this.expand(this.open.pop()!);
    for (let state = this.found; state !== NONE; state = notes.get(state, PARENT)) {
      notes.set(state, VERDICT, ALIVE);
    }
    this.ranOut = this.found === NONE;
    return !this.ranOut;
  }

  private forgetSeen(): void {
    for (const state of this.seen) {
      if (this.notes.get(state, VERDICT) === SEEN) this.notes.set(state, VERDICT, UNKNOWN);
    }
  }

  private reach(
    parent: number,
    rule: number,
    position: number,
    features: number,
    start: number,
  ): void {
    const { notes } = this;
    this.budget.spend(STEPS_PER_STATE);
    const state = this.states.intern(rule, position, features, start);
    if (state === notes.count) notes.set(notes.add(), VERDICT, UNKNOWN);
    const verdict = notes.get(state, VERDICT);
    if (verdict === SEEN || this.found !== NONE) return;
    notes.set(state, PARENT, parent);
    if (verdict === ALIVE) this.found = state;
    else {
      notes.set(state, VERDICT, SEEN);
      this.seen.push(state);
      this.open.push(state);
    }
  }

  private expand(state: number): void {
    const { states } = this;
    const rule = states.get(state, RULE);
    const position = states.get(state, POSITION);
    const features = states.get(state, FEATURES);
    const start = states.get(state, START);
    if (position === PHRASE) this.handUp(state, rule, features, start);
    else this.fill(state, rule, position, features, start);
  }

  /** Gives a rule's next place every phrase that the grammar can derive, or finishes the rule. */
  private fill(
    state: number,
    rule: number,
    position: number,
    progress: number,
    start: number,
  ): void {
    const { backbone } = this.task;
    if (position === lengthOf(backbone, rule)) {
      const phrase = this.check.finish(rule, progress);
      if (phrase !== NONE) this.reach(state, backbone.category[rule]!, PHRASE, phrase, start);
      return;
    }
    const symbol = backbone.symbols[backbone.start[rule]! + position]!;
    const phrases = symbol < backbone.categories ? this.derivable(symbol) : [NONE];
    for (const phrase of phrases) this.advance(state, rule, position, progress, phrase, start);
  }

  /** Gives a phrase to every rule that it could begin, and to every item that waits for it. */
  private handUp(state: number, category: number, phrase: number, start: number): void {
    const { chart, waiting } = this;
    const { dots } = this.task;
    if (category === this.task.start && start === 0 && this.check.isSentence(phrase)) {
      this.found = state;
      return;
    }
    for (let dot = dots.firstAnchored(category); dots.isAnchored(dot, category); dot++) {
      this.advance(state, dots.someRule(dot), 0, NONE, phrase, start);
    }
    // Last, so that they are tried first: they lead towards the start of the text.
    for (let at = waiting.first(start, category); at !== NONE; at = waiting.next(at)) {
      const item = waiting.entry(at);
      const rule = dots.someRule(waiting.dot(at));
      const position = dots.position[waiting.dot(at)]!;
      this.advance(state, rule, position, chart.features(item), phrase, chart.startOf(item));
    }
  }

  private advance(
    state: number,
    rule: number,
    position: number,
    progress: number,
    phrase: number,
    start: number,
  ): void {
    const next = this.check.advance(rule, position, progress, phrase);
    if (next !== NONE) this.reach(state, rule, position + 1, next, start);
  }
}
