/** Parses a treebank's sentences, and scores the parses against its trees. */
import type { Allowance } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { dependenciesOf } from "../treebank/dependencies.ts";
import { type Analysis, nodesOf, positionsOf, type Sentence, tagsOf } from "../treebank/tree.ts";
import { constraintsOf, type Guideline } from "./guidelines.ts";
import { analysisOf, type Reader } from "./parse-treebank.ts";
import { AttachmentScore, BracketScore, percent } from "./score.ts";

export interface EvaluationOptions {
  /** Fields of `parse` for every sentence, such as `budget` and `heuristic`. */
  request?: Partial<ParseRequest>;
  allowance: Allowance;
  /** Also scores the parses against the constraints that these make. */
  guidelines?: Guideline[];
  onParse?: (sentence: Sentence, parse: Analysis | undefined) => void;
  onProgress?: (share: number) => void;
}

/** Counts of sentences, and scores in percent. */
export interface Scores {
  sentences: number;
  parsed: number;
  /** Those whose parse is proven to be the best. */
  optimal: number;
  precision: number;
  recall: number;
  f1: number;
  exactMatch: number;
  tagging: number;
  /** Unlabelled and labelled attachment, against a dependency treebank. */
  uas?: number;
  las?: number;
  /** The share of the guidelines' constraints that the parses meet. */
  constraintsMet?: number;
  steps: number;
}

export function evaluate(
  reader: Reader,
  sentences: readonly Sentence[],
  options: EvaluationOptions,
): Scores {
  const tally = new ScoreTally(options.guidelines);
  const counts = { parsed: 0, optimal: 0, steps: 0 };
  const totalWork = sentences.reduce((sum, sentence) => sum + workOf(sentence), 0);
  const givesArcs =
    reader.grammar.manifest.formalism === "hpsg" || options.request?.engine === "head";
  let work = 0;
  for (const sentence of sentences) {
    const include = givesArcs && sentence.dependencies ? ["dependencies"] : undefined;
    const request = { ...options.request, include, tokens: reader.tokensOf(sentence) };
    const { parses, optimal, stats } = parse.run(reader.grammar, request, options.allowance);
    const found = parses[0] && analysisOf(parses[0], sentence, reader);
    tally.add(sentence, found);
    counts.steps += stats.steps;
    if (found) counts.parsed++;
    if (found && optimal) counts.optimal++;
    options.onParse?.(sentence, found);
    options.onProgress?.((work += workOf(sentence)) / totalWork);
  }
  const { steps, ...outcomes } = counts;
  return { sentences: sentences.length, ...outcomes, ...tally.result, steps };
}

/** Long sentences take far longer, and an estimate of the time left should know that. */
function workOf({ words }: Sentence): number {
  return words.length ** 2;
}

class ScoreTally {
  private readonly brackets = new BracketScore();
  private attachments: AttachmentScore | undefined;
  private readonly tags = { all: 0, right: 0 };
  private readonly constraints = { all: 0, met: 0 };

  constructor(private readonly guidelines?: Guideline[]) {}

  add(gold: Sentence, found: Analysis | undefined): void {
    this.brackets.add(gold, found);
    const foundTags = found ? tagsOf(found) : [];
    this.tags.all += gold.words.length;
    this.tags.right += tagsOf(gold).filter((tag, n) => tag === foundTags[n]).length;
    if (gold.dependencies) {
      this.attachments ??= new AttachmentScore();
      this.attachments.add(gold.dependencies, found && dependenciesOf(found));
    }
    if (this.guidelines) this.addConstraints(gold, found, this.guidelines);
  }

  get result(): Omit<Scores, "sentences" | "parsed" | "optimal" | "steps"> {
    const { tags, constraints } = this;
    return {
      ...this.brackets.result,
      tagging: percent(tags.right, tags.all),
      ...this.attachments?.result,
      ...(this.guidelines && { constraintsMet: percent(constraints.met, constraints.all) }),
    };
  }

  private addConstraints(
    gold: Sentence,
    found: Analysis | undefined,
    guidelines: Guideline[],
  ): void {
    const phrases = (found ? nodesOf(found.tree) : []).map((node) => ({
      node,
      positions: positionsOf(node),
    }));
    for (const { from, to, label } of constraintsOf(gold, guidelines)) {
      const met = phrases.some(
        ({ node, positions }) =>
          (label ?? node.label) === node.label &&
          positions.length === to - from &&
          positions[0] === from &&
          positions.at(-1) === to - 1,
      );
      this.constraints.all++;
      if (met) this.constraints.met++;
    }
  }
}
