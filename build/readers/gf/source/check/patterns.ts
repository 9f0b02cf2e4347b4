import { didYouMean } from "../../../../../src/errors.ts";
import { ANY, INT, recordType, STR, type Type } from "../evaluate/values.ts";
import { type Definition, lookUp, namesIn } from "../modules.ts";
import type { Pattern, PatternOf, Term } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { check } from "./terms.ts";
import { commonType, fits, isOpen, isSort, showType } from "./types.ts";

export interface CheckedPattern {
  pattern: Pattern;
  /** What it matches, as far as the pattern or the expected type shows. */
  type: Type;
  /** With the pattern's variables. */
  context: Context;
}

export function checkPattern(context: Context, pattern: Pattern, expected: Type): CheckedPattern {
  const matching = (type: Type, result = pattern, inner = context): CheckedPattern => {
    if (fits(type, expected)) return { pattern: result, type, context: inner };
    const message = `this pattern matches ${showType(type)}, but the value is ${showType(expected)}`;
    context.fail("type", pattern.at, message);
    return { pattern: result, type: ANY, context: inner };
  };
  switch (pattern.kind) {
    case "name":
      return checkName(context, pattern, expected);
    case "alias": {
      const inner = checkPattern(context, pattern.pattern, expected);
      const bound = inner.context.bind(pattern.variable, isOpen(expected) ? inner.type : expected);
      return { pattern: { ...pattern, pattern: inner.pattern }, type: inner.type, context: bound };
    }
    case "record":
      return checkRecord(context, pattern, expected);
    case "string":
    case "character":
      return matching(STR);
    case "number":
      return matching(isSort(expected, "Float") ? expected : INT);
    case "either":
      return checkEither(context, pattern, expected);
    case "sequence": {
      const left = checkPattern(context, pattern.left, STR);
      const right = checkPattern(left.context, pattern.right, STR);
      return matching(STR, { ...pattern, left: left.pattern, right: right.pattern }, right.context);
    }
    case "repeat":
    case "not": {
      const inner = checkPattern(context, pattern.pattern, pattern.kind === "not" ? expected : STR);
      return matching(inner.type, { ...pattern, pattern: inner.pattern });
    }
    case "macro": {
      const wanted: Type = { kind: "patternType", matches: expected };
      const { term, type } = check(context, pattern.term, wanted);
      return matching(type.kind === "patternType" ? type.matches : ANY, { ...pattern, term });
    }
    default:
      return matching(expected);
  }
}

/** Only the variables that every option binds can be used. */
function checkEither(
  context: Context,
  pattern: PatternOf<"either">,
  expected: Type,
): CheckedPattern {
  const options = pattern.options.map((option) => checkPattern(context, option, expected));
  const outer = [...context.variables()].length;
  const bound = options.map((option) => [...option.context.variables()].reverse().slice(outer));
  const inner = bound[0]!
    .filter(({ name }) => bound.every((locals) => locals.some((local) => local.name === name)))
    .reduce((result, { name, type }) => result.bind(name, type), context);
  const type = options.reduce((all, option) => commonType(all, option.type) ?? all, expected);
  return {
    pattern: { ...pattern, options: options.map((option) => option.pattern) },
    type,
    context: inner,
  };
}

function checkRecord(
  context: Context,
  pattern: PatternOf<"record">,
  expected: Type,
): CheckedPattern {
  const types = new Map(expected.kind === "recordType" ? expected.fields : []);
  let inner = context;
  const fields = pattern.fields.map(({ label, pattern: part }) => {
    if (!types.has(label) && !isOpen(expected)) {
      const message = `the value is ${showType(expected)}, which has no field "${label}"`;
      context.fail("type", part.at, message);
    }
    const checked = checkPattern(inner, part, types.get(label) ?? ANY);
    inner = checked.context;
    types.set(label, checked.type);
    return { label, pattern: checked.pattern };
  });
  return { pattern: { ...pattern, fields }, type: recordType(types), context: inner };
}

function checkName(context: Context, pattern: PatternOf<"name">, expected: Type): CheckedPattern {
  const { at, name, args } = pattern;
  const constructors = constructorsNamed(context, pattern).map((definition) => {
    return {
      type: context.definitions.parameterType(definition),
      index: definition.constructorIndex!,
    };
  });
  const found = constructors.find(({ type }) => type === expected) ?? constructors[0];
  const types = found?.type.constructors[found.index]?.args ?? [];
  let inner = context;
  const parts = args.map((arg, n) => {
    const checked = checkPattern(inner, arg, types[n] ?? ANY);
    inner = checked.context;
    return checked.pattern;
  });
  const anything: Pattern = { kind: "wildcard", at };

  if (!found && pattern.module === undefined && args.length === 0) {
    warnOfMisspelling(context, pattern, expected);
    const variable: Pattern = { kind: "alias", at, variable: name, pattern: anything };
    return checkPattern(context, variable, expected);
  }
  if (!found) {
    const hint = didYouMean(name, namesIn(context.module));
    context.fail("undefined-name", at, `there is no constructor "${name}"`, hint);
  } else if (!fits(found.type, expected)) {
    const message = `"${name}" belongs to ${found.type.name}, but the value is ${showType(expected)}`;
    context.fail("type", at, message);
  } else if (types.length !== args.length) {
    context.fail("type", at, `"${name}" has ${types.length} arguments, not ${args.length}`);
  } else {
    const result: Pattern = { kind: "parameter", at, index: found.index, args: parts };
    return { pattern: result, type: found.type, context: inner };
  }
  return { pattern: anything, type: ANY, context: inner };
}

function constructorsNamed(context: Context, { module, name }: PatternOf<"name">): Definition[] {
  const found =
    module === undefined
      ? lookUp(context.module, name)
      : [context.module.qualifiers.get(module)?.definitions.get(name) ?? []].flat();
  return found.filter(({ constructorIndex }) => constructorIndex !== undefined);
}

/** A misspelt constructor is a variable, which silently matches everything. */
function warnOfMisspelling(context: Context, { name, at }: PatternOf<"name">, type: Type): void {
  if (type.kind !== "parameterType" || !/^\p{Lu}./u.test(name)) return;
  const message = `"${name}" is not a constructor of ${type.name} here, so it matches every value`;
  const known = type.constructors.map((constructor) => constructor.name);
  context.warn("variable-pattern", at, message, didYouMean(name, known));
}

/** In `pre`, a bare name stands for the prefixes that it is defined as. */
export function checkPrefixPattern(context: Context, pattern: Pattern): Pattern {
  const { at } = pattern;
  if (pattern.kind === "either") {
    return {
      ...pattern,
      options: pattern.options.map((each) => checkPrefixPattern(context, each)),
    };
  }
  if (pattern.kind === "macro") return { ...pattern, term: check(context, pattern.term).term };
  if (pattern.kind !== "name") return checkPattern(context, pattern, STR).pattern;
  const first: Term = { kind: "name", at, name: pattern.module ?? pattern.name };
  const term: Term = pattern.module
    ? { kind: "project", at, record: first, label: pattern.name }
    : first;
  return { kind: "macro", at, term: check(context, term).term };
}
