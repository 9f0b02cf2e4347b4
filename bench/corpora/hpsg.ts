/** Readings, derivations, predicates and MRSs against the gold ones of the seven TDL suites. */
import { isDeepStrictEqual } from "node:util";
import { LIMITS } from "../../src/limits.ts";
import type { Meaning } from "../../src/operations/hpsg/mrs.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { shapeOf } from "../hpsg/mrs-shape.ts";
import { readSuites, type SuiteItem } from "../hpsg/suites.ts";
import { everyNth } from "../measure.ts";
import { type CheckOptions, Tally } from "../tally.ts";

const BUDGET = 1e9;
const SAMPLE_EVERY = 8;

export function check(options: CheckOptions): Tally {
  const tally = new Tally();
  for (const { folder, items } of readSuites(options.corpora)) {
    const grammar = grammarAt(folder);
    for (const item of everyNth(items, options.sample ? SAMPLE_EVERY : 1)) {
      const request = { text: item.input, k: LIMITS.k, count: true, budget: BUDGET };
      compare(item, parse.run(grammar, request, LOCAL_ALLOWANCE), tally);
    }
  }
  return tally;
}

function compare(item: SuiteItem, reply: ParseReply, tally: Tally): void {
  const same = (what: string, found: unknown, gold: unknown): void =>
    tally.expect(
      isDeepStrictEqual(found, gold),
      () => `${item.id} ${what}: ${JSON.stringify(found)}, not ${JSON.stringify(gold)}`,
    );
  const expressions = reply.parses.map(({ expression }) => expression);
  same(
    "tokens",
    reply.tokens.map(({ text }) => text),
    item.tokens,
  );
  same("readings", [reply.count, reply.optimal], [String(item.readings), true]);
  same("derivations", expressions.toSorted(), item.results.map((one) => one.derivation).sort());
  for (const { derivation, predicates, mrs } of item.results) {
    if (predicates === undefined || mrs === undefined) continue;
    const meaning = reply.parses[expressions.indexOf(derivation)]?.meaning as Meaning | undefined;
    same(
      "predicates",
      meaning?.predicates.map((one) => one.predicate).sort(),
      predicates.toSorted(),
    );
    const found = meaning?.mrs;
    tally.expect(
      found !== undefined && shapeOf(found) === shapeOf(mrs),
      `${item.id} MRS: ${found}, not ${mrs}`,
    );
  }
}
