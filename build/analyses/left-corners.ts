/** Which fields can be empty, and what can begin what: the tables of `src/tables/left-corners.ts`. */
import { type Numbered, terminalOf } from "../numbered.ts";
import type { Production, Sequence } from "../pmcfg.ts";
import { Numbering, runColumns } from "../tables/columns.ts";
import type { Columns } from "../tables/write-envelope.ts";
import type { Terminals } from "../tables/write-lexicon.ts";
import { leastWeights, type WeightedRule } from "./least-weights.ts";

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

export function leftCornerColumns(grammar: Numbered): Columns {
  const { terminals } = grammar;
  const { bases, count } = numberCorners(grammar);
  const productions = distinctByFamily(grammar.productions, bases);
  const eachField = (visit: (corner: number, field: Sequence, args: number[]) => void): void => {
    for (const { category, fields, args } of productions) {
      const argBases = args.map((argument) => bases[argument]!);
      fields.forEach((field, n) => visit(bases[category]! + n, field, argBases));
    }
  };

  const emptyRules: WeightedRule[] = [];
  eachField((parent, field, args) => {
    const children: number[] = [];
    const need = (argument: number, n: number): boolean => children.push(args[argument]! + n) > 0;
    if (firstSymbols(field, terminals, () => {}, need)) {
      emptyRules.push({ parent, children, weight: 0 });
    }
  });
  const nullable = Uint8Array.from(leastWeights(count, emptyRules), (w) => (w === 0 ? 1 : 0));

  const parents: number[][] = Array.from({ length: count + terminals.count }, () => []);
  eachField((corner, field, args) => {
    const link = (child: number): boolean => {
      if (parents[child]!.at(-1) !== corner) parents[child]!.push(corner);
      return nullable[child] === 1;
    };
    firstSymbols(
      field,
      terminals,
      (terminal) => link(count + terminal),
      (argument, n) => link(args[argument]! + n),
    );
  });
  const distinct = parents.map((row) => (row.length > 1 ? [...new Set(row)] : row));
  return { cornerBase: bases, nullable, ...runColumns("cornerParents", distinct) };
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
    return !seen.has(key) && seen.add(key);
  });
}
