/** The engines that find all parses, on a context-free grammar's `Rules`. */
import type { Backbone } from "../../chart/backbone.ts";
import { dependenciesOf } from "../../engines/head/dependencies.ts";
import { dependencyPrinter } from "../../engines/head/dependency-prints.ts";
import { DeadEnd } from "../../engines/left-corner/dead-end.ts";
import type { Rules } from "../../tables/rules.ts";
import {
  argumentOf,
  ARGUMENT,
  END,
  kindOfSymbol,
  operandOf,
  TERMINAL,
} from "../../tables/symbols.ts";
import { type ChartEngine, ChartParsers, chartParts } from "../chart-parsers.ts";
import type { Engine } from "./engine.ts";
import type { Loaded } from "./notation.ts";

const headEngine: Engine = {
  ...chartEngine("head"),
  printer: (context, lattice) =>
    wantsDependencies(context) ? dependencyPrinter(lattice) : undefined,
  extras(context, lattice, derivation) {
    if (!wantsDependencies(context)) return {};
    const parsers = parsersOf(context);
    const dependencies = dependenciesOf(derivation, {
      backbone: parsers.backbone,
      headOf: parsers.anchors("head"),
      label: (category) => context.rules.treeLabel(category),
      lattice,
    });
    return { dependencies };
  },
};

export const chartEngines: Engine[] = [chartEngine("left-corner"), headEngine, chartEngine("glr")];

function chartEngine(name: ChartEngine): Engine {
  return {
    name,
    estimates: [],
    parts: (language) => chartParts(name, language),
    prefixes(context, lattice, budget) {
      if (context.rules.weighted) return undefined;
      const parsers = parsersOf(context);
      const task = parsers.task("left-corner", { lattice, start: context.start });
      return new DeadEnd(task, parsers.prediction, budget);
    },
    search(context, lattice, budget) {
      const { start, request } = context;
      return parsersOf(context).begin(
        name,
        { lattice, start, beam: request.beam || undefined },
        budget,
      );
    },
  };
}

function wantsDependencies({ request }: Loaded): boolean {
  return request.include?.includes("dependencies") === true;
}

function parsersOf({ grammar, language, rules }: Loaded): ChartParsers {
  return ChartParsers.of(
    rules,
    () => new ChartParsers(grammar, language.name, backboneOf(rules), true),
  );
}

function backboneOf(rules: Rules): Backbone {
  const { categoryCount: categories, productionCount: count } = rules;
  const category = new Int32Array(count);
  const weight = new Float64Array(count);
  const start = new Int32Array(count + 1);
  const symbols: number[] = [];
  for (let rule = 0; rule < count; rule++) {
    for (let at = rules.field(rule, 0); rules.symbols[at] !== END; at++) {
      const symbol = rules.symbols[at]!;
      if (kindOfSymbol(symbol) === TERMINAL) symbols.push(categories + operandOf(symbol));
      if (kindOfSymbol(symbol) === ARGUMENT) symbols.push(rules.argument(rule, argumentOf(symbol)));
    }
    category[rule] = rules.categoryOf(rule);
    weight[rule] = rules.weight(rule);
    start[rule + 1] = symbols.length;
  }
  const sizes = { categories, kinds: categories, terminals: rules.terminalCount, rules: count };
  const packed = Int32Array.from(symbols);
  return {
    ...sizes,
    category,
    weight,
    start,
    symbols: packed,
    ruleKind: category,
    symbolKind: packed,
  };
}
