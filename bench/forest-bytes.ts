import { Budget } from "../src/budget.ts";
import { findParses } from "../src/operations/find.ts";
import { planFor } from "../src/operations/formalisms.ts";
import { LOCAL_ALLOWANCE } from "../src/operations/operation.ts";
import type { ParseRequest } from "../src/operations/requests.ts";
import type { Grammar } from "../src/tables/grammar.ts";

/** The working memory that growing a request's whole forest takes, as the budget counts it. */
export function forestBytes(
  grammar: Grammar,
  request: ParseRequest,
  allowance = LOCAL_ALLOWANCE,
): number {
  const plan = planFor(grammar, request);
  return Budget.run(allowance.maxBudget, allowance.memory, (budget) => {
    findParses(plan, request, budget).grow();
    return budget.peakBytes;
  });
}
