import type { Budget } from "../../budget.ts";
import type { Beam } from "../../chart/beam.ts";
import { HeadParser } from "../../engines/head/head.ts";
import { FeaturePrefixes } from "../../engines/left-corner/prefixes.ts";
import { RefiningSearch } from "../../engines/refining/refining.ts";
import type { Detail, FeatureRules } from "../../features/feature-rules.ts";
import { RuleCheck } from "../../features/rule-check.ts";
import { RuleInstances } from "../../features/rule-instances.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Identity } from "../../forest/identity.ts";
import type { Prefixes } from "../../forest/prefixes.ts";
import type { Search } from "../../forest/search.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { ChartParsers, Job } from "../chart-parsers.ts";
import type { Finish, Session } from "../formalism.ts";
import type { Parse } from "../replies.ts";
import type { ParseRequest } from "../requests.ts";
import { contrastByFeatures } from "./contrast.ts";
import { presentWithFeatures } from "./present.ts";

export type FeatureEngine = "left-corner" | "glr" | "astar";

/** One request, with its grammar's tables. */
interface Loaded {
  engine: FeatureEngine;
  request: ParseRequest;
  rules: FeatureRules;
  parsers: ChartParsers;
  start: number;
}

/** Showing a word's share of the features costs about this much for each node of a rule. */
const REPLY_STEPS_PER_NODE = 12;
const LEAST_REPLY_STEPS = 600;
/** What a stopped search falls back on, narrowest first. */
const FINISH_BEAMS: Beam[] = [{ size: 2 }, { size: 8 }, { size: 32 }];

export class FeatureSession implements Session {
  readonly estimate: string | undefined;
  readonly identity: Identity | undefined;
  readonly finish: Finish | undefined;
  readonly replySteps: number;
  private readonly instances: RuleInstances;
  private readonly check: RuleCheck;

  constructor(
    private readonly loaded: Loaded,
    readonly lattice: Lattice,
    private readonly budget: Budget,
  ) {
    const { engine, request, rules } = loaded;
    this.instances = new RuleInstances(rules, budget);
    this.check = this.checkOf("decisive");
    this.estimate = engine === "astar" ? (request.estimate ?? "coarse") : undefined;
    this.identity = lattice.repaired || hasRivalWords(lattice) ? twinIdentity(rules) : undefined;
    this.replySteps = LEAST_REPLY_STEPS + REPLY_STEPS_PER_NODE * rules.meanSize;
    // Without weights a beam has nothing to go by.
    const canPrune = request.beam === undefined && (rules.weighted || lattice.repaired);
    this.finish = canPrune ? { steps: Infinity, searches: () => this.beamSearches() } : undefined;
  }

  search(): Search {
    const { engine, parsers, request } = this.loaded;
    const { budget, check } = this;
    const beam = request.beam || undefined;
    if (engine !== "astar") return parsers.begin(engine, this.job(check, beam), budget);
    const estimates = this.estimate !== "none";
    const projected = estimates ? this.checkOf("projected") : undefined;
    const coarse = parsers.begin("left-corner", this.job(projected, beam), budget);
    return new RefiningSearch(coarse, check, estimates, budget);
  }

  get categoryCount(): number {
    return this.loaded.rules.categoryNames.count;
  }

  label(category: number): string {
    return this.loaded.rules.categoryNames.get(category);
  }

  present(derivation: Derivation): Omit<Parse, "weight"> {
    const [from, to] = derivation.spans[0]!;
    const isWhole = from === 0 && to === this.lattice.end;
    const asSentence =
      isWhole && derivation.category === this.loaded.rules.start && !this.check.anyStart;
    return this.instances.withOwnNames(() =>
      presentWithFeatures(derivation, this.lattice, this.instances, asSentence),
    );
  }

  contrast(options: { phrase: Derivation | undefined }[]): string[] | undefined {
    const phrases = options.flatMap(({ phrase }) => phrase ?? []);
    if (phrases.length < options.length) return undefined;
    return contrastByFeatures(phrases.map((phrase) => this.present(phrase).tree));
  }

  prefixes(): Prefixes {
    const { parsers } = this.loaded;
    const task = parsers.task("left-corner", this.job(this.check));
    return new FeaturePrefixes(task, parsers.prediction, this.check, this.budget);
  }

  /** With each rule's first symbol as its head, the head-driven parser is plainly bottom up. */
  fragments(): { search: Search; accepts: () => boolean } {
    const task = this.loaded.parsers.task("left-corner", {
      ...this.job(this.check),
      isOpen: () => true,
    });
    return { search: new HeadParser(task, this.budget), accepts: () => true };
  }

  private *beamSearches(): Iterable<Search> {
    for (const beam of FINISH_BEAMS) {
      yield this.loaded.parsers.begin("left-corner", this.job(this.check, beam), this.budget);
    }
  }

  private checkOf(detail: Detail): RuleCheck {
    const { rules, start } = this.loaded;
    const anyStart = start !== rules.start;
    return new RuleCheck(this.instances, rules.structures[detail], anyStart, this.budget);
  }

  private job(features: RuleCheck | undefined, beam?: Beam): Job {
    return { features, lattice: this.lattice, start: this.loaded.start, beam };
  }
}

/** Whether two terminals match the same text, as 'every' and 'Every' do. */
function hasRivalWords({ edges, end }: Lattice): boolean {
  return new Set(edges.map(({ from, to }) => from * (end + 1) + to)).size < edges.length;
}

function twinIdentity({ twin }: FeatureRules): Identity {
  return { production: (rule) => twin[rule]! + 1, word: () => 0, ordered: true };
}
