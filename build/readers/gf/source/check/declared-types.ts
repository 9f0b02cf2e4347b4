/** Checks the judgements that define a type: `param` and `lincat`. */
import { isParameterType } from "../evaluate/parameters.ts";
import { ANY, type ParameterType, type Type, withinLimit } from "../evaluate/values.ts";
import type { Judgement, Term } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { checkType } from "./terms.ts";
import { isOpen, isSort, showType } from "./types.ts";

export function checkParameter(
  context: Context,
  judgement: Judgement & { kind: "param" },
): ParameterType {
  if (judgement.constructors.length === 0) {
    context.fail("undefined-name", judgement.at, `"${judgement.name}" has no constructors`);
  }
  const checkArgument = (term: Term): Type => {
    const { type } = checkType(context, term);
    if (!isParameterType(type) && !isOpen(type)) {
      const message = `a constructor takes parameters, but this is ${showType(type)}`;
      context.fail("type", term.at, message);
    }
    return type;
  };
  const constructors = judgement.constructors.map(({ name, args }) => {
    return { name: name.text, args: args.map(checkArgument) };
  });
  return withinLimit({ kind: "parameterType", name: judgement.name, constructors });
}

export function checkLincat(context: Context, term: Term): Type {
  const { type } = checkType(context, term);
  const wrong = illegalPart(type);
  if (!wrong) return type;
  const message = `a lincat holds strings, parameters, records and tables over parameters, but not ${showType(wrong)}`;
  return isOpen(wrong) ? ANY : context.fail("type", term.at, message).type;
}

function illegalPart(type: Type): Type | undefined {
  if (type.kind === "recordType") return [...type.fields.values()].map(illegalPart).find(Boolean);
  if (type.kind === "tableType") {
    if (isOpen(type.domain)) return type.domain;
    return isParameterType(type.domain) ? illegalPart(type.range) : type;
  }
  return isSort(type, "Str") || isParameterType(type) ? undefined : type;
}
