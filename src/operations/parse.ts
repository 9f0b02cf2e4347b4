import type { Budget } from "../budget.ts";
import type { Grammar } from "../tables/grammar.ts";
import { explainRefusal } from "./failure.ts";
import { type Finding, findParses } from "./find.ts";
import type { Plan } from "./formalism.ts";
import { planFor } from "./formalisms.ts";
import { findFragments } from "./fragments.ts";
import { type Operation, signature, withBudget } from "./operation.ts";
import { present } from "./present.ts";
import type { Parse, ParseReply } from "./replies.ts";
import { needsWholeForest, type ParseRequest, parseRequest } from "./requests.ts";
import { Totals } from "./totals.ts";
import { validate } from "./validate.ts";

export const parse: Operation<ParseReply> = {
  name: "parse",
  summary: "The best parses of a text, proven to be the best where the budget allows.",
  request: parseRequest,
  run(grammar, input, allowance) {
    const request = validate(parseRequest, input);
    const plan = planFor(grammar, request);
    return withBudget(request, allowance, (budget) => answer(grammar, plan, request, budget));
  },
};

type Outcome = Pick<
  ParseReply,
  "status" | "optimal" | "lowerBound" | "parses" | "count" | "failure"
>;

function answer(grammar: Grammar, plan: Plan, request: ParseRequest, budget: Budget): ParseReply {
  const finding = findParses(plan, request, budget);
  const { session } = finding;
  const { status, optimal, lowerBound, ...rest } =
    finding.status === "no-parse"
      ? refusal(finding, plan, request, budget)
      : account(finding, request, budget);
  return {
    status,
    optimal,
    ...(Number.isFinite(lowerBound) && { lowerBound }),
    tokens: session?.lattice.tokens() ?? [],
    ...rest,
    stats: {
      engine: session?.engine ?? plan.engine,
      ...(session?.estimate && { estimate: session.estimate }),
      steps: budget.steps,
      items: finding.items,
    },
    grammar: signature(grammar),
  };
}

function account(finding: Finding, request: ParseRequest, budget: Budget): Outcome {
  const { lowerBound, session } = finding;
  const parses: Parse[] = [];
  const shown = budget.attempt(() => {
    for (const found of finding.parses) parses.push(present(session!, found));
  });
  const status = shown || parses.length > 0 ? finding.status : "budget";
  const outcome: Outcome = { status, optimal: finding.optimal && shown, lowerBound, parses };
  const probabilities = request.include?.includes("probability") === true;
  const whole = status === "ok" && needsWholeForest(request) ? finding.grow() : undefined;
  if (!whole?.complete) return outcome;
  const totals = new Totals(whole.order, session!.identity, budget);
  budget.attempt(() => {
    if (request.count) outcome.count = String(totals.count());
    for (const [rank, shownParse] of probabilities ? parses.entries() : []) {
      const probability = totals.probability(finding.parses[rank]!);
      if (probability !== undefined) shownParse.probability = probability;
    }
  });
  return outcome;
}

function refusal(finding: Finding, plan: Plan, request: ParseRequest, budget: Budget): Outcome {
  const session = finding.session!;
  const pieces = request.repair?.fragments && findFragments(session, finding.search, budget);
  return {
    status: pieces ? "partial" : "no-parse",
    optimal: !pieces,
    parses: pieces ? [pieces] : [],
    ...(request.count && { count: "0" }),
    failure: explainRefusal(session, plan, request, budget),
  };
}
