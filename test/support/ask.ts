import { complete, disambiguate, linearize, parse, translate } from "../../src/operations/index.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import type { Grammar } from "../../src/tables/grammar.ts";

export const AMPLE_BUDGET = 50_000_000;

/** A grammar's operations, with `defaultBudget` steps for a request that names no budget. */
export function ask(grammar: Grammar, defaultBudget = AMPLE_BUDGET) {
  const allowance = { ...LOCAL_ALLOWANCE, defaultBudget };
  return {
    parse: (request: object) => parse.run(grammar, request, allowance),
    complete: (request: object) => complete.run(grammar, request, allowance),
    disambiguate: (request: object) => disambiguate.run(grammar, request, allowance),
    translate: (request: object) => translate.run(grammar, request, allowance),
    linearize: (request: object) => linearize.run(grammar, request, allowance),
  };
}
