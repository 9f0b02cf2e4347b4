/** Which sign makes each rule worth a look: the tables of `src/tables/triggers.ts`. */
import { emptyLists, reachable } from "../collections.ts";
import { type Numbered, terminalOf } from "../numbered.ts";
import { runColumns } from "../tables/columns.ts";
import type { Columns } from "../tables/write-envelope.ts";
import { type FieldRule, firstSymbols, nullableFields } from "./left-corners.ts";
import { canMatch } from "./usage.ts";

/** Productions share their fields in the tables, and these lists do not: this bounds their size. */
const MOST_RULES = 400_000;

interface Rule extends FieldRule {
  production: number;
  field: number;
}

export function triggersFit({ productions }: Numbered): boolean {
  return productions.reduce((sum, { fields }) => sum + fields.length, 0) <= MOST_RULES;
}

export function triggerColumns(grammar: Numbered): Columns {
  const { terminals } = grammar;
  const { rules, nonterminals } = splitFields(grammar);
  const emptyFields = nullableFields(nonterminals, rules, terminals);
  const emptyRules = new Int32Array(Math.ceil(rules.length / 32));
  const lists = emptyLists<Rule>(nonterminals + terminals.count);
  const askedFor = findReachable(rules, nonterminals, grammar);
  const needs = rules.map(({ sequence, args }) =>
    sequence.flatMap((symbol) => {
      if (symbol.kind === "argument") {
        const sign = args[symbol.argument]! + symbol.field;
        return emptyFields[sign] === 1 ? [] : sign;
      }
      const terminal = terminalOf(symbol, terminals);
      return terminal === undefined ? [] : nonterminals + terminal;
    }),
  );
  const uses = new Int32Array(lists.length);
  for (const signs of needs) for (const sign of signs) uses[sign]!++;
  /** A text is likelier to lack a given word than a kind of phrase, and one that few rules need. */
  const rarer = (a: number, b: number): number => {
    const ofOneKind = a < nonterminals === b < nonterminals;
    if (!ofOneKind) return Math.max(a, b);
    return uses[a]! < uses[b]! ? a : b;
  };

  rules.forEach((rule, number) => {
    const first = new Set<number>();
    const canBeEmpty = firstSymbols(
      rule.sequence,
      terminals,
      (terminal) => first.add(nonterminals + terminal),
      (argument, field) => {
        first.add(rule.args[argument]! + field);
        return emptyFields[rule.args[argument]! + field] === 1;
      },
    );
    if (canBeEmpty) emptyRules[number >> 5]! |= 1 << number;
    if (rule.args.length === 0 || !askedFor.has(rule.parent) || !canMatch(rule.sequence)) return;
    const needed = needs[number]!;
    for (const sign of needed.length > 0 ? [needed.reduce(rarer)] : first) lists[sign]!.push(rule);
  });
  return { emptyFields, emptyRules, ...runColumns("triggers", lists.map(encodeRun)) };
}

/** The rules in the order of their numbers: by category, then by field, then by production. */
function splitFields({ categories, byCategory }: Numbered): {
  rules: Rule[];
  nonterminals: number;
} {
  let nonterminals = 0;
  const bases = categories.map(({ fields }) => (nonterminals += fields) - fields);
  const rules: Rule[] = [];
  let first = 0;
  byCategory.forEach((own, category) => {
    const args = own.map((production) => production.args.map((argument) => bases[argument]!));
    for (let field = 0; field < categories[category]!.fields; field++) {
      const parent = bases[category]! + field;
      own.forEach(({ fields }, n) => {
        rules.push({
          production: first + n,
          field,
          parent,
          sequence: fields[field]!,
          args: args[n]!,
        });
      });
    }
    first += own.length;
  });
  return { rules, nonterminals };
}

/** The nonterminals that a search can ask for. It may start from any category of one field. */
function findReachable(rules: Rule[], nonterminals: number, grammar: Numbered): Set<number> {
  const own = emptyLists<Rule>(nonterminals);
  const starts = new Set<number>();
  for (const rule of rules) {
    own[rule.parent]!.push(rule);
    if (grammar.productions[rule.production]!.fields.length === 1) starts.add(rule.parent);
  }
  return reachable(starts, function* (parent) {
    for (const { sequence, args } of own[parent]!) {
      for (const symbol of sequence) {
        if (symbol.kind === "argument") yield args[symbol.argument]! + symbol.field;
      }
    }
  });
}

/** A run begins at field 0. */
function encodeRun(rules: Rule[]): number[] {
  const run: number[] = [];
  let current = 0;
  for (const { production, field } of rules.toSorted((a, b) => a.field - b.field)) {
    if (field !== current) run.push(~field);
    current = field;
    run.push(production);
  }
  return run;
}
