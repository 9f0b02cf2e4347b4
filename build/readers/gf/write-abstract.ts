/** Writes the part that `src/tables/abstract-syntax.ts` describes. */
import { emptyLists } from "../../collections.ts";
import { byUnits, runColumns, stringColumns } from "../../tables/columns.ts";
import type { PartContent } from "../../tables/write-envelope.ts";
import type { Abstract } from "./pgf.ts";
import { weightOf } from "./probabilities.ts";

export function abstractPart(abstract: Abstract): PartContent {
  const functions = abstract.functions.toSorted((a, b) => byUnits(a.name, b.name));
  const parameters = functions.flatMap((fun) => fun.args);
  const mentioned = [
    ...functions.map((fun) => fun.category),
    ...parameters.flatMap(({ category, binds = [] }) => [category, ...binds]),
  ];
  const categories = [...new Set(mentioned)].sort(byUnits);
  const numbers = new Map(categories.map((category, number) => [category, number]));
  const numberOf = (category: string): number => numbers.get(category)!;

  const weights = Float64Array.from(functions, weightOf);
  const constants = emptyLists(categories.length);
  functions.forEach((fun, number) => {
    if (fun.args.length === 0) constants[numberOf(fun.category)]!.push(number);
  });
  for (const list of constants) list.sort((a, b) => weights[a]! - weights[b]!);

  const names = functions.map((fun) => fun.name);
  const argumentLists = functions.map((fun) => fun.args.map((arg) => numberOf(arg.category)));
  const bindLists = parameters.map(({ binds = [] }) => binds.map(numberOf));
  const columns = {
    ...stringColumns("functions", names),
    ...stringColumns("categories", categories),
    result: Int32Array.from(functions, (fun) => numberOf(fun.category)),
    weights,
    ...runColumns("parameters", argumentLists),
    ...runColumns("binds", bindLists),
    ...runColumns("constants", constants),
  };
  return { meta: {}, columns };
}
