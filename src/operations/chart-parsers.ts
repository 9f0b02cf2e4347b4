/** Sets up the three engines that find all parses, for context-free and feature grammars alike. */
import type { Budget } from "../budget.ts";
import { type Backbone, lengthOf } from "../chart/backbone.ts";
import type { Task } from "../chart/chart.ts";
import { Dots } from "../chart/dots.ts";
import type { ChartParser } from "../chart/parser.ts";
import { GlrParser } from "../engines/glr/glr.ts";
import { Followers, LeftContext } from "../engines/head/left-context.ts";
import { HeadParser } from "../engines/head/head.ts";
import { LeftCornerParser } from "../engines/left-corner/left-corner.ts";
import {
  CHART_PART,
  ChartTable,
  HEADS_PART,
  HeadTable,
  PREDICTION_PART,
  PredictionTable,
  type SizedPart,
} from "../tables/chart.ts";
import { type Grammar, partName, type View } from "../tables/grammar.ts";
import { SLR_PART, SlrTable } from "../tables/slr.ts";

export type ChartEngine = "head" | "left-corner" | "glr";

/** What a request adds to the tables to make a task. */
export type Job = Omit<Task, "backbone" | "table" | "dots">;

const OWN_PARTS = { head: HEADS_PART, "left-corner": PREDICTION_PART, glr: SLR_PART };

/** The parts that an engine needs besides the words and the rules. Predictions explain failures. */
export function chartParts(engine: ChartEngine, language: string): string[] {
  const kinds = new Set([CHART_PART, PREDICTION_PART, OWN_PARTS[engine]]);
  return Array.from(kinds, (kind) => partName(language, kind));
}

const prepared = new WeakMap<object, ChartParsers>();

/** One language's tables for these engines. */
export class ChartParsers {
  private readonly dots = new Map<ChartEngine, Dots>();
  private followers: Followers | undefined;

  /** Rules that have features cannot `shareItems`. */
  constructor(
    private readonly grammar: Grammar,
    private readonly language: string,
    readonly backbone: Backbone,
    private readonly shareItems: boolean,
  ) {}

  /** Makes them once, and keeps them for as long as these rules are loaded. */
  static of(rules: object, make: () => ChartParsers): ChartParsers {
    if (!prepared.has(rules)) prepared.set(rules, make());
    return prepared.get(rules)!;
  }

  get prediction(): PredictionTable {
    return this.view(PREDICTION_PART, PredictionTable);
  }

  begin(engine: ChartEngine, job: Job, budget: Budget): ChartParser {
    const task = this.task(engine, job);
    if (engine === "head") return new HeadParser(task, budget, this.leftContext(task, budget));
    if (engine === "glr") return new GlrParser(task, this.view(SLR_PART, SlrTable), budget);
    return new LeftCornerParser(task, this.prediction, budget);
  }

  task(engine: ChartEngine, job: Job): Task {
    const { backbone } = this;
    let dots = this.dots.get(engine);
    if (dots === undefined) {
      dots = new Dots(backbone, this.anchors(engine), this.shareItems);
      this.dots.set(engine, dots);
    }
    const { features, lattice, start, beam, schedule, isOpen } = job;
    const table = this.view(CHART_PART, ChartTable);
    return { backbone, table, dots, features, lattice, start, beam, schedule, isOpen };
  }

  /** For each rule, the position of the symbol at which an engine begins it. */
  anchors(engine: ChartEngine): (rule: number) => number {
    const last = (rule: number): number => Math.max(0, lengthOf(this.backbone, rule) - 1);
    if (engine !== "head") return engine === "glr" ? last : () => 0;
    const { heads } = this.view(HEADS_PART, HeadTable);
    return (rule) => Math.min(heads[rule]!, last(rule));
  }

  /** Under a beam there is none: the beam ranks all the phrases of a span. */
  private leftContext(task: Task, budget: Budget): LeftContext | undefined {
    if (task.beam !== undefined) return undefined;
    this.followers ??= new Followers(this.backbone);
    return new LeftContext(task, this.prediction, this.followers, budget);
  }

  private view<T extends SizedPart>(kind: string, view: View<T>): T {
    return this.grammar.view(partName(this.language, kind), view).checkedAgainst(this.backbone);
  }
}
