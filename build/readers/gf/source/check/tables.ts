/** Checks tables, selections and anything else that has several branches. */
import { match } from "../evaluate/match.ts";
import { countValues, isParameterType, showValue, undecided } from "../evaluate/parameters.ts";
import { ANY, type Type } from "../evaluate/values.ts";
import type { Pattern, Term, TermOf } from "../syntax/tree.ts";
import type { Checked, Context } from "./context.ts";
import { checkPattern } from "./patterns.ts";
import { check, checkType, elaborate } from "./terms.ts";
import { commonType, fits, isOpen, isVague, showType } from "./types.ts";

/** Checks terms of which any one may be the result, and finds the type that they share. */
export function checkAlternatives(
  options: { context: Context; term: Term }[],
  expected: Type,
): { terms: Term[]; type: Type } {
  let shared: Type = { kind: "sort", sort: "Error" };
  const terms = options.map(({ context, term }) => {
    const checked = elaborate(context, term, isOpen(expected) ? shared : expected);
    const common = commonType(shared, checked.type);
    if (!common) {
      const wanted = fits(shared, expected) ? shared : expected;
      return context.conform(checked, wanted, term.at).term;
    }
    shared = common;
    return checked.term;
  });
  return { terms, type: shared };
}

export function checkTable(context: Context, term: TermOf<"table">, expected: Type): Checked {
  const wanted = expected.kind === "tableType" ? expected : { domain: ANY, range: ANY };
  let domain = term.domain ? checkType(context, term.domain).type : wanted.domain;
  for (const { pattern } of term.cases) {
    if (!isVague(domain)) break;
    domain =
      commonType(domain, checkPattern(context.tentatively(), pattern, domain).type) ?? domain;
  }
  const before = context.complaints.length;
  const patterns = term.cases.map(({ pattern }) => checkPattern(context, pattern, domain));
  const resolved = patterns.map(({ pattern }) => pattern);
  if (context.complaints.length === before) checkCoverage(context, term, resolved, domain);
  const bodies = term.cases.map(({ body }, n) => ({ context: patterns[n]!.context, term: body }));
  const { terms, type: range } = checkAlternatives(bodies, wanted.range);
  const cases = terms.map((body, n) => ({ pattern: resolved[n]!, body }));
  return {
    term: { kind: "table", at: term.at, cases },
    type: { kind: "tableType", domain, range },
  };
}

/** Tries the patterns on a value that is decided only as far as they look. */
function checkCoverage(context: Context, table: Term, patterns: Pattern[], domain: Type): void {
  if (!isParameterType(domain) || hasIntegers(domain)) return;
  const { evaluator, scope } = context;
  let missing: string | undefined;
  context.definitions.unlessStuck(() => {
    evaluator.choices.explore(() => {
      if (missing !== undefined) return;
      const value = undecided(domain, "", (_, count) => evaluator.choices.pick(count));
      if (patterns.every((pattern) => match(evaluator, pattern, value, scope) === false)) {
        missing = showValue(value());
      }
    });
  });
  if (missing !== undefined) context.fail("missing-case", table.at, `no case matches ${missing}`);
}

/** The checker knows only a bound for an integer, so such cases are checked as they are used. */
function hasIntegers(type: Type): boolean {
  return type.kind === "recordType"
    ? [...type.fields.values()].some(hasIntegers)
    : type.kind === "ints";
}

export function checkValueTable(
  context: Context,
  term: TermOf<"valueTable">,
  expected: Type,
): Checked {
  const domain = checkType(context, term.domain);
  const options = term.values.map((value) => ({ context, term: value }));
  const wanted = expected.kind === "tableType" ? expected.range : ANY;
  const { terms: values, type: range } = checkAlternatives(options, wanted);
  const count = countValues(domain.type);
  if (!isOpen(domain.type) && count !== values.length) {
    const message = `${showType(domain.type)} has ${count} values, but this table lists ${values.length}`;
    return context.fail("type", term.at, message);
  }
  const type: Type = { kind: "tableType", domain: domain.type, range };
  return { term: { ...term, domain: domain.term, values }, type };
}

export function checkSelection(context: Context, term: TermOf<"select">, expected: Type): Checked {
  if (term.table.kind === "table" && !term.table.domain) {
    const key = check(context, term.key);
    const wanted: Type = { kind: "tableType", domain: key.type, range: expected };
    const table = checkTable(context, term.table, wanted);
    const type = table.type.kind === "tableType" ? table.type.range : ANY;
    return { term: { ...term, table: table.term, key: key.term }, type };
  }
  const table = elaborate(context, term.table, { kind: "tableType", domain: ANY, range: expected });
  const known = table.type.kind === "tableType" ? table.type : undefined;
  const key = check(context, term.key, known?.domain);
  if (!known && !isOpen(table.type)) {
    const message = `"!" selects from a table, but this is ${showType(table.type)}`;
    const tableField = table.type.kind === "recordType" && table.type.fields.has("s");
    const hint = tableField ? 'Did you mean its field ".s"?' : undefined;
    return context.fail("type", term.at, message, hint);
  }
  return { term: { ...term, table: table.term, key: key.term }, type: known?.range ?? ANY };
}
