/** Runs a concrete syntax's rules on stand-ins for their arguments. */
import { cached } from "../../../collections.ts";
import { SOURCE_LIMITS } from "../../../limits.ts";
import { Mistake, placeOf, type Position } from "../../../mistakes.ts";
import type { AbstractFunction, ArgumentType, GfSequence } from "../pgf.ts";
import type { Definitions } from "./check/definitions.ts";
import type { Decide } from "./evaluate/parameters.ts";
import { expectKind, type Lazy, lazy, STR, type Type, type Value } from "./evaluate/values.ts";
import { isBuiltIn } from "./library.ts";
import type { Definition, Module } from "./modules.ts";
import { type Features, flatten, type Phrase, standIn } from "./phrases.ts";

/** One way in which a rule can come out. */
export interface Outcome extends Phrase {
  /** For each argument, the features that the rule looked at and what it took them to be. */
  needs: Features[];
  /** Which variants were chosen. */
  variant: string;
}

export interface RuleType {
  args: { type: Type; binds: number }[];
  result: Type;
}

/** What an outcome counts for besides its fields. */
const SIZE_OF_OUTCOME = 10;

export function linType(
  definitions: Definitions,
  concrete: Module,
  fun: AbstractFunction,
): RuleType {
  const argument = ({ category, binds }: ArgumentType): RuleType["args"][number] => {
    return { type: definitions.lincat(concrete, category), binds: binds?.length ?? 0 };
  };
  return { args: fun.args.map(argument), result: definitions.lincat(concrete, fun.category) };
}

export function lindefType(lincat: Type): RuleType {
  return { args: [{ type: STR, binds: 0 }], result: lincat };
}

export function linrefType(lincat: Type): RuleType {
  return { args: [{ type: lincat, binds: 0 }], result: STR };
}

/** Nothing, if the rule has an error that has been reported already. */
export function outcomesOf(definitions: Definitions, rule: Definition, type: RuleType): Outcome[] {
  const { evaluator } = definitions;
  const { choices } = evaluator;
  const { at } = rule;
  const term = definitions.termOf(rule);
  const outcomes: Outcome[] = [];
  if (!term) return outcomes;
  const run = (): void => {
    const needs = type.args.map((): Features => new Map());
    let value = evaluator.evaluate(term, undefined);
    for (const [argument, { type: lincat, binds }] of type.args.entries()) {
      const need = needs[argument]!;
      const decide: Decide = (path, count) => cached(need, path, () => choices.pick(count));
      const field = (index: number): GfSequence => [{ kind: "argument", argument, field: index }];
      const phrase = standIn(lincat, { field, decide, at });
      value = expectKind(value, "function", at).apply(withVariables(phrase, argument, binds, at));
    }
    const phrase = flatten(value, type.result, at);
    outcomes.push({ ...phrase, needs, variant: choices.variantKey });
    if (outcomes.length * (phrase.fields.length + SIZE_OF_OUTCOME) > SOURCE_LIMITS.gfRuleSize) {
      const hint = "Variants in different fields multiply. Put them around the whole record.";
      const message = `this rule has over ${outcomes.length - 1} outcomes`;
      throw new Mistake("too-large", at, message, hint);
    }
  };
  evaluator.restart();
  try {
    definitions.unlessStuck(() => choices.explore(run));
  } catch (error) {
    throw error instanceof Mistake ? blame(error, rule) : error;
  }
  return outcomes;
}

/** Adds the fields `$0`, `$1` and so on to a higher-order argument. */
function withVariables(phrase: Lazy, argument: number, binds: number, at: Position): Lazy {
  if (binds === 0 || phrase().kind !== "record") return phrase;
  return lazy((): Value => {
    const fields = new Map(expectKind(phrase(), "record", at).fields);
    for (let variable = 0; variable < binds; variable++) {
      const symbols: GfSequence = [{ kind: "variable", argument, variable }];
      fields.set(`$${variable}`, () => ({ kind: "string", symbols }));
    }
    return { kind: "record", fields };
  });
}

/** An oper fails because of what a rule gave it, so the message names both. */
function blame(problem: Mistake, rule: Definition): Mistake {
  const { code, at, message, hint } = problem;
  const what = `${rule.judgement.kind} ${rule.name}`;
  if (isBuiltIn(at.file) || code === "too-large") {
    return new Mistake(code, rule.at, `in ${what}: ${message}`, hint);
  }
  const { line } = placeOf(rule.at);
  return new Mistake(code, at, `in ${what} (${rule.module.name}, line ${line}): ${message}`, hint);
}
