/** Which fields can be empty, and what can begin what: the tables of `src/tables/left-corners.ts`. */
import { emptyLists, isNew } from "../collections.ts";
import { type Numbered, terminalOf } from "../numbered.ts";
import type { Production, Sequence } from "../pmcfg.ts";
import { Numbering, runColumns } from "../tables/columns.ts";
import type { Columns } from "../tables/write-envelope.ts";
import type { Terminals } from "../tables/write-lexicon.ts";
import { productiveSymbols, type Rule } from "./least-weights.ts";

/**
 * Reports each terminal and each field of an argument that can come first in a sequence, and says
 * whether the sequence can be empty. `argument` says the same of that field.
 */
export function firstSymbols(
  sequence: Sequence,
  terminals: Terminals,
  terminal: (terminal: number) => void,
  argument: (argument: number, field: number) => boolean,
): boolean {
  return sequence.every((symbol) => {
    if (symbol.kind === "joint") return true;
    if (symbol.kind === "argument") return argument(symbol.argument, symbol.field);
    if (symbol.kind === "choice") {
      const empties = symbol.options.map((run) => firstSymbols(run, terminals, terminal, argument));
      return empties.includes(true);
    }
    terminal(terminalOf(symbol, terminals)!);
    return false;
  });
}

/** A field of a production, where the fields of all categories are numbered in one run. */
export interface FieldRule {
  parent: number;
  sequence: Sequence;
  /** The number of each argument's first field. */
  args: number[];
}

/** For each of `count` fields, 1 if it can be empty. */
export function nullableFields(
  count: number,
  rules: Iterable<FieldRule>,
  terminals: Terminals,
): Uint8Array {
  const wordless: Rule[] = [];
  for (const { parent, sequence, args } of rules) {
    const children: number[] = [];
    const supposeEmpty = (argument: number, field: number): boolean => {
      children.push(args[argument]! + field);
      return true;
    };
    if (firstSymbols(sequence, terminals, () => {}, supposeEmpty))
      wordless.push({ parent, children });
  }
  return productiveSymbols(count, wordless);
}

export function leftCornerColumns(grammar: Numbered): Columns {
  const { terminals } = grammar;
  const { bases, count } = numberCorners(grammar);
  const productions = distinctByFamily(grammar.productions, bases);
  const nullable = nullableFields(count, fieldRules(productions, bases), terminals);
  const parents = emptyLists(count + terminals.count);
  for (const { parent, sequence, args } of fieldRules(productions, bases)) {
    const link = (child: number): boolean => {
      if (parents[child]!.at(-1) !== parent) parents[child]!.push(parent);
      return nullable[child] === 1;
    };
    firstSymbols(
      sequence,
      terminals,
      (terminal) => link(count + terminal),
      (argument, field) => link(args[argument]! + field),
    );
  }
  const distinct = parents.map((row) => (row.length > 1 ? [...new Set(row)] : row));
  return { cornerBase: bases, nullable, ...runColumns("cornerParents", distinct) };
}

/** Made one at a time, since a large grammar has millions. */
function* fieldRules(productions: Production[], bases: Int32Array): Generator<FieldRule> {
  for (const production of productions) {
    const args = production.args.map((argument) => bases[argument]!);
    for (const [field, sequence] of production.fields.entries()) {
      yield { parent: bases[production.category]! + field, sequence, args };
    }
  }
}

function numberCorners({ categories }: Numbered): { bases: Int32Array; count: number } {
  const familyBases = new Map<string, number>();
  let count = 0;
  const bases = Int32Array.from(categories, ({ family, fields }) => {
    const key = `${family} ${fields}`;
    const known = family === undefined ? undefined : familyBases.get(key);
    if (known !== undefined) return known;
    familyBases.set(key, count);
    count += fields;
    return count - fields;
  });
  return { bases, count };
}

function distinctByFamily(productions: Production[], bases: Int32Array): Production[] {
  const yields = new Numbering<Production["fields"]>();
  const seen = new Set<string>();
  return productions.filter(({ category, fields, args }) => {
    if (fields.length === 1) return true;
    const key = [yields.of(fields), bases[category], ...args.map((arg) => bases[arg])].join();
    return isNew(seen, key);
  });
}
