import type { Budget } from "../../budget.ts";
import type { Chart, Task } from "../../chart/chart.ts";
import { Lookahead } from "../../chart/lookahead.ts";
import { Shelves } from "../../chart/shelves.ts";
import { FAIL, type Structure } from "../../features/records.ts";
import type { RuleCheck } from "../../features/rule-check.ts";
import type { Expectation, Prefixes, Wanted } from "../../forest/prefixes.ts";
import { Agenda } from "../../support/agenda.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { NONE } from "../../support/rows.ts";
import { firstAtLeast } from "../../support/sorted.ts";
import { Tuples } from "../../support/tuples.ts";
import { hasBit, type PredictionTable } from "../../tables/chart.ts";
import { Endings } from "./endings.ts";
import { Goals } from "./goals.ts";
import { LeftCornerParser } from "./left-corner.ts";

const STEPS_PER_GOAL = 6;
const STEPS_PER_CORNER_TEST = 1 / 16;
const STEPS_PER_CORNER_WORD = 1 / 32;
const STEPS_PER_RULE = 0.6;
const STEPS_PER_CANDIDATE = 3;
const STEPS_PER_SYMBOL = 1 / 8;
const BYTES_PER_CANDIDATE = 100;
/** Among equals the shallowest goal comes first, or the walk would be lost in left recursion. */
const DEPTH_WEIGHT = 1e-10;

/** A phrase that some sentence needs at a node. */
interface Goal {
  node: number;
  category: number;
  features: Structure;
  /** The least that the rest of that sentence weighs. */
  outside: number;
  /** Its kind, and how many goals at the same node lie above it. */
  kind: number;
  depth: number;
}

/** A rule that has read up to a node, and may or may not meet its goal. */
interface Candidate {
  goal: Goal;
  rule: number;
  progress: Structure;
  position: number;
  node: number;
  /** Of the best such sentence; until it is on the agenda, of what the rule has read. */
  weight: number;
}

/** What one walk down the chart looks for, and what it has yet to try. */
interface Walk {
  /** `at` is an index into the backbone's symbols. */
  isWanted(at: number, node: number): boolean;
  candidates: Candidate[];
  agenda: Agenda;
  goals: Tuples;
}

/**
 * The beginnings of sentences under a feature grammar. The left-corner chart checks features only
 * bottom up, so an item in it may disagree with the words before it. This walks down from the
 * start category, best first, and passes each context's features to the items below it. Where
 * the tables allow, `Endings` also makes sure that what is begun can be finished.
 */
export class FeaturePrefixes implements Prefixes {
  private readonly parser: LeftCornerParser;
  private readonly chart: Chart;
  private readonly goals: Goals;
  private readonly endings: Endings | undefined;
  /** Items by their start and their rule's category. */
  private readonly begun: Shelves;
  private readonly scratch: Int32Array;
  private filed = 0;
  private reached = 0;

  constructor(
    private readonly task: Task,
    private readonly prediction: PredictionTable,
    private readonly check: RuleCheck,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    const openTask = { ...task, features: check, isOpen: () => true };
    this.parser = new LeftCornerParser(openTask, prediction, budget);
    this.chart = this.parser.chart;
    this.goals = new Goals(check, budget);
    this.begun = new Shelves(budget);
    this.scratch = budget.ints(prediction.corners.words);
    const { derivable } = check.instances.rules;
    this.endings = derivable && new Endings(task, this.chart, check, derivable, budget);
  }

  get items(): number {
    return this.chart.size;
  }

  /** Keeps half the budget back for the words that are expected there. */
  furthest(): number {
    if (!this.budget.attempt(() => this.fillChart())) return this.parser.reached;
    this.budget.attempt(() => {
      const lookahead = this.lookahead(() => false);
      const { categories, symbols, symbolKind } = this.task.backbone;
      const walk = this.begin(
        (at, node) =>
          node > this.reached ||
          (symbols[at]! < categories && lookahead.canBegin(symbolKind[at]!, node)),
      );
      while (walk.agenda.size > 0 && this.reached < this.parser.reached) this.take(walk);
    }, this.budget.left / 2);
    return this.reached;
  }

  *expect(wanted: Wanted[]): Iterable<Expectation> {
    this.fillChart();
    const { categories, terminals, symbols, symbolKind } = this.task.backbone;
    const ranges = new Map(wanted.map((range) => [range.node, range]));
    const lookahead = this.lookahead((node) => ranges.has(node));
    const given = new Set<number>();
    const walk = this.begin((at, node) => {
      const terminal = symbols[at]! - categories;
      if (terminal < 0) return lookahead.canBegin(symbolKind[at]!, node);
      const range = ranges.get(node);
      const inRange = range !== undefined && terminal >= range.low && terminal < range.high;
      return inRange && !given.has(node * terminals + terminal);
    });
    while (walk.agenda.size > 0) {
      const expectation = this.take(walk);
      if (expectation === undefined) continue;
      given.add(expectation.node * terminals + expectation.terminal);
      yield expectation;
    }
  }

  private lookahead(isOpen: (node: number) => boolean): Lookahead {
    return new Lookahead(this.task.table, this.task.lattice, isOpen, this.budget);
  }

  private fillChart(): void {
    const { chart } = this;
    const { dots, backbone } = this.task;
    while (this.parser.step()) {
      for (; this.filed < chart.size; this.filed++) {
        const entry = this.filed;
        if (chart.isItem(entry)) {
          const rule = dots.someRule(chart.dot(entry));
          this.begun.add(chart.startOf(entry), backbone.category[rule]!, entry);
          this.endings?.noteItem(entry);
        } else if (chart.isSentence(entry)) this.reached = chart.end;
      }
    }
  }

  private begin(isWanted: Walk["isWanted"]): Walk {
    const { budget } = this;
    const walk = {
      isWanted,
      candidates: [],
      agenda: new Agenda(budget),
      goals: new Tuples(budget),
    };
    const { start } = this.task;
    const features = this.goals.ofSentence();
    this.pursue(walk, { node: 0, category: start, features, outside: 0, kind: start, depth: 0 });
    return walk;
  }

  /** A new goal can be met by any item that starts at its node, or by any rule not yet begun. */
  private pursue(walk: Walk, goal: Goal): void {
    const { chart, begun } = this;
    const { dots, backbone } = this.task;
    const { node, category, features } = goal;
    const known = walk.goals.count;
    if (walk.goals.intern(node, category, features, 0) < known) return;
    const first = firstAtLeast(backbone.category, 0, backbone.rules, category);
    const end = firstAtLeast(backbone.category, first, backbone.rules, category + 1);
    this.budget.spend(STEPS_PER_GOAL + (end - first) * STEPS_PER_CORNER_TEST);
    const corners = this.cornersOf(goal.kind);
    // Ties are taken last first, so this offers words in the order of the grammar.
    for (let rule = end - 1; rule >= first; rule--) {
      if (!hasBit(corners, 0, backbone.ruleKind[rule]!)) continue;
      this.offer(walk, { goal, rule, progress: NONE, position: 0, node, weight: 0 });
    }
    for (let at = begun.first(node, category); at !== NONE; at = begun.next(at)) {
      const item = begun.entry(at);
      const dot = chart.dot(item);
      const candidate = {
        goal,
        rule: dots.someRule(dot),
        progress: chart.features(item),
        position: dots.position[dot]! + 1,
        node: chart.endOf(item),
        weight: chart.weight(item),
      };
      if (hasBit(corners, 0, backbone.ruleKind[candidate.rule]!)) this.offer(walk, candidate);
    }
  }

  private cornersOf(kind: number): Int32Array {
    const { corners, setOf } = this.prediction;
    corners.addTo(this.scratch.fill(0), 0, setOf[kind]!);
    this.budget.spend(corners.words * STEPS_PER_CORNER_WORD);
    return this.scratch;
  }

  private offer(walk: Walk, candidate: Candidate): void {
    const { backbone } = this.task;
    const { least } = this.check.instances.rules;
    const { goal, rule, position, node } = candidate;
    const [next, end] = [backbone.start[rule]! + position, backbone.start[rule + 1]!];
    this.budget.spend(STEPS_PER_RULE);
    if (next === end || !walk.isWanted(next, node)) return;
    this.budget.spend(STEPS_PER_CANDIDATE + (end - next) * STEPS_PER_SYMBOL);
    this.budget.claim(BYTES_PER_CANDIDATE);
    candidate.weight += goal.outside + backbone.weight[rule]!;
    for (let at = next; at < end; at++) candidate.weight += least[backbone.symbols[at]!] ?? 0;
    const isDeeper = node === goal.node && backbone.symbols[next]! < backbone.categories;
    const key = candidate.weight + (isDeeper ? (goal.depth + 1) * DEPTH_WEIGHT : 0);
    walk.agenda.push(key, walk.candidates.push(candidate) - 1);
  }

  /** Tries the best candidate. One that goes on with a word gives that word. */
  private take(walk: Walk): Expectation | undefined {
    const { backbone } = this.task;
    const candidate = walk.candidates[walk.agenda.pop()]!;
    const at = backbone.start[candidate.rule]! + candidate.position;
    if (!walk.isWanted(at, candidate.node)) return undefined;
    if (backbone.symbols[at]! >= backbone.categories) return this.expectWord(candidate, at);
    this.descend(walk, candidate, at);
    return undefined;
  }

  private expectWord(candidate: Candidate, at: number): Expectation | undefined {
    const { backbone } = this.task;
    const { goal, rule, progress, node, weight } = candidate;
    const isLast = at + 1 === backbone.start[rule + 1];
    if (!this.goals.admits(goal.features, rule, progress, isLast)) return undefined;
    if (!this.canEnd(candidate)) return undefined;
    this.reached = Math.max(this.reached, node);
    return { terminal: backbone.symbols[at]! - backbone.categories, node, weight };
  }

  /** Makes a goal of the phrase that a candidate needs next. */
  private descend(walk: Walk, candidate: Candidate, at: number): void {
    const { goals } = this;
    const { symbols, symbolKind } = this.task.backbone;
    const { goal, rule, progress, position, node, weight } = candidate;
    const below = goals.below(goal.features, rule, progress, position);
    if (below === FAIL || (node > this.reached && !this.canEnd(candidate))) return;
    this.reached = Math.max(this.reached, node);
    const category = symbols[at]!;
    const depth = node === goal.node ? goal.depth + 1 : 0;
    const features = depth > 0 ? goals.restricted(below) : below;
    const outside = weight - this.check.instances.rules.least[category]!;
    this.pursue(walk, { node, category, features, outside, kind: symbolKind[at]!, depth });
  }

  private canEnd({ goal, rule, position, progress }: Candidate): boolean {
    return this.endings?.exist(rule, position, progress, goal.node) ?? true;
  }
}
