/**
 * Weights from a dependency treebank (Horák, Kadlec and Smrž, section 2). Pruning constraints leave
 * some of each sentence's parses, and each rule is counted as often as it is expected in those.
 * Repeating that with the new weights is the inside-outside algorithm.
 */
import { Budget } from "../../../src/budget.ts";
import { countDerivations } from "../../../src/forest/count.ts";
import { insideWeights, outsideWeights } from "../../../src/forest/inside.ts";
import type { Order } from "../../../src/forest/order.ts";
import { findParses } from "../../../src/operations/find.ts";
import { planFor } from "../../../src/operations/formalisms.ts";
import type { ParseRequest } from "../../../src/operations/requests.ts";
import { NONE } from "../../../src/support/rows.ts";
import type { Grammar } from "../../../src/tables/grammar.ts";
import { GENEROUS_ALLOWANCE } from "../../examples.ts";
import { numberGrammar } from "../../numbered.ts";
import { grammarOf } from "../models.ts";
import type { PhraseLearner } from "./phrase-learner.ts";

/** A sentence's tokens, and the constraints that its dependency tree gives. */
export type Constrained = Pick<ParseRequest, "tokens" | "constraints">;

/** What became of the sentences. */
export interface PruningTally {
  used: number;
  /** The grammar has no parse at all. */
  unparsed: number;
  /** It has none that meets the constraints. */
  contradicted: number;
  overBudget: number;
  /** For each sentence used whose parses can be counted, the share that the constraints leave. */
  sharesLeft: number[];
}

type Outcome<T> = T | "no-parse" | "budget";

export function learnFromConstraints(
  learner: PhraseLearner,
  sentences: readonly Constrained[],
  rounds: number,
  onProgress?: (share: number) => void,
): PruningTally {
  const tally: PruningTally = {
    used: 0,
    unparsed: 0,
    contradicted: 0,
    overBudget: 0,
    sharesLeft: [],
  };
  let usable = sentences;
  for (let round = 0; round < rounds; round++) {
    const model = learner.model();
    const grammar = grammarOf(model, "grammar");
    const inModel = new Map(model.productions.map((production, n) => [production, n]));
    const indexes = numberGrammar(model).productions.map((production) => inModel.get(production)!);
    learner.counts.fill(0);
    usable = usable.filter((request, n, all) => {
      const left = withForest(grammar, request, (order, budget) => {
        for (const [production, times] of expectations(order, budget)) {
          learner.counts[indexes[production]!]! += times;
        }
        return round === 0 ? countDerivations(order, budget) : 0n;
      });
      if (round === 0) {
        record(tally, left, withForest(grammar, { tokens: request.tokens }, countDerivations));
      }
      onProgress?.((round + (n + 1) / all.length) / rounds);
      return left !== "no-parse" && left !== "budget";
    });
  }
  return tally;
}

type Count = Outcome<bigint | "infinite">;

function record(tally: PruningTally, left: Count, all: Count): void {
  if (left === "budget") tally.overBudget++;
  else if (left === "no-parse") tally[all === "no-parse" ? "unparsed" : "contradicted"]++;
  else tally.used++;
  if (typeof left === "bigint" && typeof all === "bigint") {
    // Either count may be too large for a double.
    tally.sharesLeft.push(Number((left << 200n) / all) / 2 ** 200);
  }
}

function withForest<T>(
  grammar: Grammar,
  request: Constrained,
  use: (order: Order, budget: Budget) => T,
): Outcome<T> {
  const { defaultBudget, memory } = GENEROUS_ALLOWANCE;
  return Budget.run(defaultBudget, memory, (budget) => {
    const counting = { ...request, count: true };
    const finding = findParses(planFor(grammar, counting), counting, budget);
    if (finding.status === "no-parse") return "no-parse";
    const whole = finding.grow();
    let outcome: Outcome<T> = "budget";
    if (whole?.complete) budget.attempt(() => (outcome = use(whole.order, budget)));
    return outcome;
  });
}

/** How often each edge that names a production is expected to occur in a parse. */
function* expectations(
  order: Order,
  budget: Budget,
): Generator<[production: number, times: number]> {
  const { forest, nodes, size } = order;
  // Each category's probabilities sum to 1, so the sum over parses has a limit.
  const inside = insideWeights(order, budget)!;
  const outside = outsideWeights(order, inside, budget);
  const insideOf = (tail: number): number => (tail < 0 ? 0 : inside[tail]!);
  for (const node of nodes.subarray(0, size)) {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      if (forest.production(edge) === NONE) continue;
      const through =
        outside[node]! +
        forest.weight(edge) +
        insideOf(forest.left(edge)) +
        insideOf(forest.right(edge));
      yield [forest.production(edge), Math.exp(inside[forest.root]! - through)];
    }
  }
}
