/** Writes the part that `src/tables/projection.ts` reads. */
import { IMPOSSIBLE, type ProjectionMeta } from "../../src/tables/projection.ts";
import { coreOf } from "../analyses/core.ts";
import { clamp, insideProgram } from "../analyses/inside-program.ts";
import { emptyWeights, quantise } from "../analyses/inside-terms.ts";
import { ProjectedGrammar, type ProjectedRule } from "../analyses/projection.ts";
import { isWord } from "../analyses/shapes.ts";
import { tuneShares } from "../analyses/tune-shares.ts";
import type { Numbered } from "../numbered.ts";
import type { Production } from "../pmcfg.ts";
import { runColumns } from "./columns.ts";
import type { Columns, PartContent } from "./write-envelope.ts";

/** Undefined where the projection does not apply, or would not fit 16 bits. */
export function projectionPart(grammar: Numbered): PartContent | undefined {
  const projected = ProjectedGrammar.of(grammar);
  if (projected === undefined || projected.symbolCount >= IMPOSSIBLE) return undefined;
  tuneShares(projected, grammar, (trial) => partOf(trial, grammar, undefined));
  return partOf(projected, grammar, coreOf(grammar));
}

/** The part for the shares as they stand. */
export function partOf(
  projected: ProjectedGrammar,
  grammar: Numbered,
  core: Set<Production> | undefined,
): PartContent | undefined {
  const { rules } = projected;
  const empty = emptyWeights(projected);
  const inCore = ({ production }: ProjectedRule): boolean =>
    production.args.length === 0 || core!.has(production);
  const selections = core === undefined ? [rules] : [rules, rules.filter(inCore)];
  const programs = selections.map((some) => insideProgram(projected, some, empty));
  if (programs.includes(undefined)) return undefined;

  const meta: ProjectionMeta = {
    terminals: grammar.terminals.count,
    phrasalRules: rules.filter(isPhrasal).length,
    discontinuous: rules.some(({ production }) => production.fields.length > 1),
    core: core !== undefined,
  };
  const columns: Columns = {
    tail: Uint16Array.from(projected.tails),
    emptyWeight: Uint16Array.from(empty, clamp),
    symbolBase: projected.symbolBases,
    ...ruleColumns(rules, grammar.categories.length),
    ...seedColumns(projected, grammar.terminals.count),
  };
  programs.forEach((program, n) => {
    for (const [name, column] of Object.entries(program!)) {
      columns[`${n === 0 ? "whole" : "core"}.${name}`] = column;
    }
  });
  return { meta, columns };
}

function isPhrasal({ production }: ProjectedRule): boolean {
  return production.args.length > 0;
}

function ruleColumns(given: readonly ProjectedRule[], categories: number): Columns {
  const rules = [...given.filter(isPhrasal), ...given.filter((rule) => !isPhrasal(rule))];
  const phrasalBase = new Int32Array(categories);
  const lexicalBase = new Int32Array(categories);
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index]!;
    (isPhrasal(rule) ? phrasalBase : lexicalBase)[rule.production.category] = index;
  }
  return {
    phrasalBase,
    lexicalBase,
    head: Uint16Array.from(rules, ({ first }) => first),
    rest: Uint16Array.from(rules, ({ rest }) => rest),
    share: Float64Array.from(rules, ({ share }) => share),
  };
}

function seedColumns({ rules, terminalSymbols }: ProjectedGrammar, terminals: number): Columns {
  const symbols: number[][] = Array.from({ length: terminals }, () => []);
  const weights: number[][] = Array.from({ length: terminals }, () => []);
  const add = (terminal: number, symbol: number, weight: number): void => {
    symbols[terminal]!.push(symbol);
    weights[terminal]!.push(clamp(quantise(weight)));
  };
  for (const [terminal, symbol] of terminalSymbols) add(terminal, symbol, 0);
  for (const { terminal, parent, share } of rules.filter(isWord)) add(terminal!, parent, share);
  return { ...runColumns("seeds", symbols), seedWeight: Uint16Array.from(weights.flat()) };
}
