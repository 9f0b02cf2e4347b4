/**
 * The type checker. It is bidirectional: the expected type flows down, `ANY` where there is none,
 * and the actual type comes back. It resolves names and overloading on the way.
 */
import { didYouMean } from "../../../../../src/errors.ts";
import { isNew } from "../../../../collections.ts";
import {
  ANY,
  extendType,
  locked,
  lockedCategory,
  recordType,
  STR,
  type Type,
  TYPE,
} from "../evaluate/values.ts";
import { stringValue } from "../evaluate/strings.ts";
import type { Field, Term, TermOf } from "../syntax/tree.ts";
import { checkApplication, isGlobal } from "./applications.ts";
import type { Checked, Context } from "./context.ts";
import { checkPattern, checkPrefixPattern } from "./patterns.ts";
import { checkAlternatives, checkSelection, checkTable, checkValueTable } from "./tables.ts";
import { isOpen, isSort, opaque, showType } from "./types.ts";

const STRS: Type = { kind: "sort", sort: "Strs" };

export function check(context: Context, term: Term, expected: Type = ANY): Checked {
  return context.conform(elaborate(context, term, expected), expected, term.at);
}

/** Checks a term that stands for a type, and computes that type. */
export function checkType(context: Context, term: Term): Checked {
  const checked = check(context, term, TYPE).term;
  return { term: checked, type: context.definitions.computeType(checked, context) };
}

/** Like `check`, but `expected` only guides: the caller compares the types. */
export function elaborate(context: Context, term: Term, expected: Type): Checked {
  const { at } = term;
  if (isGlobal(context, term)) return checkApplication(context, term, [], expected);
  switch (term.kind) {
    case "name":
      return { term, type: context.typeOf(term.name)! };
    case "string":
      return { term: { kind: "value", at, value: stringValue(term.text) }, type: STR };
    case "number": {
      const whole = Number.isInteger(term.value);
      return {
        term,
        type: whole ? { kind: "ints", max: term.value } : { kind: "sort", sort: "Float" },
      };
    }
    case "apply":
      return checkApplication(context, term.head, term.args, expected);
    case "lambda":
      return checkLambda(context, term, expected);
    case "let": {
      const { term: bound, type } = checkField(context, term.binding, ANY);
      const value = context.evaluator.delay(bound, context.scope);
      const body = elaborate(context.bind(term.binding.label, type, value), term.body, expected);
      return {
        term: { ...term, binding: { ...term.binding, term: bound }, body: body.term },
        type: body.type,
      };
    }
    case "typed":
      return checkField(context, { ...term, label: "" }, ANY);
    case "record":
      return checkRecord(context, term, expected);
    case "project":
      return checkProjection(context, term);
    case "extend":
      return checkExtension(context, term, expected);
    case "lock": {
      const lincat = context.definitions.visibleLincat(context.module, term.category);
      const inner = elaborate(context, term.term, isOpen(expected) ? (lincat ?? ANY) : expected);
      return { term: { ...term, term: inner.term }, type: locked(inner.type, term.category) };
    }
    case "table":
      return checkTable(context, term, expected);
    case "valueTable":
      return checkValueTable(context, term, expected);
    case "select":
      return checkSelection(context, term, expected);
    case "concatenate":
    case "glue":
    case "strs": {
      const type = term.kind === "strs" ? STRS : STR;
      return {
        term: { ...term, parts: term.parts.map((part) => check(context, part, type).term) },
        type,
      };
    }
    case "variants": {
      const options = term.parts.map((part) => ({ context, term: part }));
      const { terms, type } = checkAlternatives(options, expected);
      return { term: { ...term, parts: terms }, type };
    }
    case "pre":
      return checkPre(context, term);
    case "pattern": {
      const matches = expected.kind === "patternType" ? expected.matches : ANY;
      const { pattern, type } = checkPattern(context, term.pattern, matches);
      return { term: { ...term, pattern }, type: { kind: "patternType", matches: type } };
    }
    case "hole":
      return context.fail("syntax", at, "a concrete syntax cannot leave this open");
    default:
      return { term: checkTypeForm(context, term), type: TYPE };
  }
}

function checkTypeForm(context: Context, term: Term): Term {
  const part = (type: Term): Term => check(context, type, TYPE).term;
  switch (term.kind) {
    case "recordType":
      checkLabels(context, term.fields);
      return {
        ...term,
        fields: term.fields.map((field) => ({ ...field, term: part(field.term) })),
      };
    case "tableType":
      return { ...term, domain: part(term.domain), range: part(term.range) };
    case "patternType":
      return { ...term, matches: part(term.matches) };
    case "functionType": {
      const domain = checkType(context, term.domain);
      const range = check(context.bind(term.variable, domain.type), term.range, TYPE).term;
      return { ...term, domain: domain.term, range };
    }
    default:
      return term;
  }
}

function checkLambda(context: Context, term: TermOf<"lambda">, expected: Type): Checked {
  if (expected.kind !== "functionType" && !isOpen(expected)) {
    const message = `there is no argument for "${term.variable}": expected ${showType(expected)}`;
    const hint = expected.kind === "tableType" ? 'A table is written "\\\\x => …".' : undefined;
    return context.fail("type", term.at, message, hint);
  }
  const known = expected.kind === "functionType" ? expected : undefined;
  const argument = opaque(term.variable);
  const inner = context.bind(term.variable, known?.domain ?? ANY, argument);
  const body = check(inner, term.body, known?.range(argument));
  const type: Type = known ?? { kind: "functionType", domain: ANY, range: () => body.type };
  return { term: { ...term, body: body.term }, type };
}

/** A field's own type, if it gives one, is the type that it has. */
function checkField(context: Context, field: Field, expected: Type): Checked {
  if (!field.type) return check(context, field.term, expected);
  const { type } = checkType(context, field.type);
  return { term: check(context, field.term, type).term, type };
}

function checkLabels(context: Context, fields: Field[]): void {
  const seen = new Set<string>();
  for (const { label, at } of fields) {
    if (isNew(seen, label)) continue;
    context.fail("duplicate-name", at, `the field "${label}" is given twice`);
  }
}

function checkRecord(context: Context, term: TermOf<"record">, expected: Type): Checked {
  if (term.fields.length === 0 && isSort(expected, "Type", "PType")) return { term, type: TYPE };
  checkLabels(context, term.fields);
  const wanted = expected.kind === "recordType" ? expected.fields : undefined;
  const fields = term.fields.flatMap((field) => {
    const type = wanted ? wanted.get(field.label) : ANY;
    const checked = type ? checkField(context, field, type) : checkSpareField(context, field);
    return checked ? [{ ...field, ...checked }] : [];
  });
  return {
    term: {
      ...term,
      fields: fields.map(({ at, label, term: value }) => ({ at, label, term: value })),
    },
    type: recordType(fields.map(({ label, type }) => [label, type])),
  };
}

/** GF does not check a field that the expected type lacks, so an ill-typed one is only left out. */
function checkSpareField(context: Context, field: Field): Checked | undefined {
  const before = context.complaints.length;
  const checked = checkField(context, field, ANY);
  const mistyped = context.complaints.slice(before).filter(({ code }) => code === "type");
  for (const complaint of mistyped) complaint.severity = "warning";
  return mistyped.length === 0 ? checked : undefined;
}

function checkProjection(context: Context, term: TermOf<"project">): Checked {
  const { label, at } = term;
  const { term: record, type } = check(context, term.record);
  if (isOpen(type)) return { term: { ...term, record }, type };
  const fields = type.kind === "recordType" ? type.fields : new Map<string, Type>();
  const field = lockedCategory(label) === undefined ? fields.get(label) : recordType([]);
  if (field) return { term: { ...term, record }, type: field };
  const message = `this is ${showType(type)}, which has no field "${label}"`;
  return context.fail("type", at, message, didYouMean(label, fields.keys()));
}

function checkExtension(context: Context, term: TermOf<"extend">, expected: Type): Checked {
  const right = elaborate(context, term.right, expected);
  const labels = right.type.kind === "recordType" ? [...right.type.fields.keys()] : undefined;
  const left = elaborate(context, term.left, without(expected, labels ?? []));
  const extended = { ...term, left: left.term, right: right.term, labels };
  if (isOpen(left.type) || isOpen(right.type)) return { term: extended, type: ANY };
  if (isSort(left.type, "Type", "PType") || isSort(right.type, "Type", "PType")) {
    return { term: extended, type: TYPE };
  }
  if (left.type.kind === "recordType" && right.type.kind === "recordType") {
    return { term: extended, type: extendType(left.type, right.type) };
  }
  const [wrong, at] = labels ? [left.type, term.left.at] : [right.type, term.right.at];
  return context.fail("type", at, `"**" joins records, but this is ${showType(wrong)}`);
}

function without(type: Type, labels: string[]): Type {
  if (type.kind !== "recordType") return type;
  return {
    ...type,
    fields: new Map([...type.fields].filter(([label]) => !labels.includes(label))),
  };
}

function checkPre(context: Context, term: TermOf<"pre">): Checked {
  const alternatives = term.alternatives.map(({ form, prefixes }) => ({
    form: check(context, form, STR).term,
    prefixes:
      prefixes.kind === "pattern"
        ? { ...prefixes, pattern: checkPrefixPattern(context, prefixes.pattern) }
        : check(context, prefixes).term,
  }));
  const otherwise = check(context, term.otherwise, STR).term;
  return { term: { ...term, otherwise, alternatives }, type: STR };
}
