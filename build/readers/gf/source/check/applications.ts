/** Checks names and applications, and chooses among the meanings of an overloaded name. */
import { didYouMean } from "../../../../../src/errors.ts";
import type { Position } from "../../../../mistakes.ts";
import { ANY, type Type } from "../evaluate/values.ts";
import { preludeHint } from "../library.ts";
import { type Definition, lookUp, type Module, namesIn } from "../modules.ts";
import type { Term, TermOf } from "../syntax/tree.ts";
import { type Checked, type Context, unknown } from "./context.ts";
import { check, elaborate } from "./terms.ts";
import { isOpen, isVague, misfit, showType } from "./types.ts";

/** Whether a term names something that a module defines, as `f` or as `M.f`. */
export function isGlobal(context: Context, term: Term): boolean {
  if (term.kind === "name") return context.typeOf(term.name) === undefined;
  return qualifierOf(context, term) !== undefined;
}

/** In `x.y`, a variable `x` wins over a module, and so does a constant if the module lacks `y`. */
function qualifierOf(context: Context, term: Term): Module | undefined {
  if (term.kind !== "project" || term.record.kind !== "name") return undefined;
  const { name } = term.record;
  const module = context.typeOf(name) ? undefined : context.module.qualifiers.get(name);
  const isMeant = module?.definitions.has(term.label) || lookUp(context.module, name).length === 0;
  return isMeant ? module : undefined;
}

function meaningsOf(context: Context, term: Term): Definition[] {
  const module = qualifierOf(context, term);
  const name = term.kind === "project" ? term.label : (term as TermOf<"name">).name;
  const found = module ? [module.definitions.get(name) ?? []].flat() : lookUp(context.module, name);
  if (found.length === 0) {
    const locals = [...context.variables()].map((local) => local.name);
    const known = module ? module.definitions.keys() : [...locals, ...namesIn(context.module)];
    const message = module ? `"${module.name}" has no "${name}"` : `"${name}" is not defined`;
    const hint = (module ? undefined : preludeHint(name)) ?? didYouMean(name, known);
    context.fail("undefined-name", term.at, message, hint);
  }
  const meanings = found.flatMap((definition) => context.definitions.branches(definition));
  // Nothing is recursive, so a definition that uses its own name means another by it.
  return meanings.length > 1 ? meanings.filter((each) => each !== context.owner) : meanings;
}

export function checkApplication(
  context: Context,
  head: Term,
  args: Term[],
  expected: Type,
): Checked {
  if (head.kind === "apply") {
    return checkApplication(context, head.head, [...head.args, ...args], expected);
  }
  if (!isGlobal(context, head)) return applyTo(context, check(context, head), args);
  const meanings = meaningsOf(context, head);
  if (meanings.length > 1) return resolve(context, head.at, meanings, args, expected);
  const only = meanings[0]
    ? context.definitions.use(meanings[0], head.at, context)
    : unknown(head.at);
  return applyTo(context, only, args);
}

/** `done` holds the arguments that need no second check. */
function applyTo(
  context: Context,
  head: Checked,
  args: Term[],
  done: (Term | undefined)[] = [],
): Checked {
  if (args.length === 0) return head;
  let { type } = head;
  const terms: Term[] = [];
  for (const [index, arg] of args.entries()) {
    if (type.kind !== "functionType" && !isOpen(type)) {
      const message = `this is one argument too many: before it stands ${showType(type)}`;
      const hint = type.kind === "tableType" ? 'Select from a table with "!".' : undefined;
      return context.fail("type", arg.at, message, hint);
    }
    const known = type.kind === "functionType" ? type : undefined;
    const term = done[index] ?? check(context, arg, known?.domain).term;
    const value = context.evaluator.delay(term, context.scope);
    type = context.definitions.unlessStuck(() => known?.range(value)) ?? ANY;
    terms.push(term);
  }
  return { term: { kind: "apply", at: head.term.at, head: head.term, args: terms }, type };
}

/** The result's type decides only between meanings that fit the arguments equally well. */
const ARGUMENT_WEIGHT = 1000;
const PARTIAL_APPLICATION = 0.5;
/** Not Infinity, since the expected type may be no more than a guide. */
const WRONG_RESULT = 1e9;

function costOf(type: Type, args: Type[], expected: Type): number {
  let cost = 0;
  let rest = type;
  for (const arg of args) {
    if (rest.kind !== "functionType") return isOpen(rest) ? cost : Infinity;
    cost += misfit(arg, rest.domain) * ARGUMENT_WEIGHT;
    rest = rest.range(() => ANY);
  }
  const partial = rest.kind === "functionType" && expected.kind !== "functionType";
  if (partial) cost += PARTIAL_APPLICATION;
  return cost + Math.min(misfit(rest, expected), WRONG_RESULT);
}

function resolve(
  context: Context,
  at: Position,
  meanings: Definition[],
  args: Term[],
  expected: Type,
): Checked {
  const { definitions } = context;
  const sketches = args.map((arg) => {
    const trial = context.tentatively();
    const { term, type } = elaborate(trial, arg, ANY);
    return { term, type, certain: trial.complaints.length === 0 && !isVague(type) };
  });
  const types = sketches.map(({ type }) => type);
  const costs = meanings.map((meaning) => costOf(definitions.typeOf(meaning), types, expected));
  const least = Math.min(...costs);
  const best = meanings.filter((_, index) => costs[index] === least);
  const { name } = best[0]!;
  const signatures = (among: Definition[]): string =>
    among.map((meaning) => showType(definitions.typeOf(meaning))).join("; or ");

  if (least === Infinity) {
    const given = types.map((type) => showType(type, true)).join(", ");
    const message = `no "${name}" takes the arguments ${given}`;
    return context.fail("overload", at, message, `It is ${signatures(meanings)}.`);
  }
  // A module's own meaning comes first and wins quietly.
  const rivals = best.filter((meaning) => meaning.module !== best[0]!.module);
  const isOwn = context.module.definitions.get(name)?.module === best[0]!.module;
  if (best.length > 1 && !(isOwn && rivals.length === best.length - 1)) {
    const options =
      rivals.length > 0
        ? best.map(({ module }) => `${module.name}.${name}`).join(" or ")
        : signatures(best);
    context.warn("ambiguous-name", at, `"${name}" could be ${options}; the first is used`);
    if (context.tentative && isOpen(expected)) return unknown(at);
  }
  const doubtful = sketches.some(({ certain }) => !certain);
  // Leaving the second check to the outermost call keeps nested calls from doubling the work.
  if (doubtful && context.tentative) context.warn("doubtful", at, "to be checked again");
  const done = sketches.map(({ term, certain }) =>
    certain || context.tentative ? term : undefined,
  );
  return applyTo(context, definitions.use(best[0]!, at, context), args, done);
}
