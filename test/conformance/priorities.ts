import assert from "node:assert/strict";
import { Budget } from "../../src/budget.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { AMPLE_BUDGET } from "../support/ask.ts";
import { explaining } from "./claims.ts";
import type { Subject } from "./subject.ts";

const ROUNDING = 1e-9;

/**
 * Runs a search to its end and watches its bound. An inconsistent estimate shows here even where
 * it leaves the best weight right.
 */
export function assertBoundRises(subject: Subject, request: ParseRequest, best = Infinity) {
  const watch = (budget: Budget) => {
    const session = planFor(subject.grammar, request).open({ skip: request.repair?.skip }, budget);
    if (!session.lattice.connected) return;
    const search = session.search();
    let before = -Infinity;
    do {
      const { bound, forest } = search;
      assert.ok(bound >= before - ROUNDING, `the bound fell from ${before} to ${bound}`);
      assert.ok(forest.hasParse || bound <= best + ROUNDING, `the bound ${bound} passed ${best}`);
      before = bound;
    } while (search.step());
    assert.equal(search.bound, Infinity, "the search ended with its forest incomplete");
  };
  explaining({ request }, () => Budget.run(AMPLE_BUDGET, Infinity, watch));
}
