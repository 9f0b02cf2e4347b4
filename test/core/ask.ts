import { complete, disambiguate, parse } from "../../src/operations/index.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import type { Grammar } from "../../src/tables/grammar.ts";

/** A grammar's operations, with budget to spare unless a request says otherwise. */
export function ask(grammar: Grammar) {
  const allowance = { ...LOCAL_ALLOWANCE, defaultBudget: 50_000_000 };
  return {
    parse: (request: object) => parse.run(grammar, request, allowance),
    complete: (request: object) => complete.run(grammar, request, allowance),
    disambiguate: (request: object) => disambiguate.run(grammar, request, allowance),
  };
}
