import * as v from "valibot";
import { HedgerowError, nearest, quote } from "../errors.ts";
import type { RequestSchema } from "./operation.ts";

/** Checks a request, naming the field at fault. */
export function validate<S extends RequestSchema>(schema: S, request: unknown): v.InferOutput<S> {
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    throw new HedgerowError(
      "bad-request",
      "A request must be a JSON object.",
      'Try {"text": "…"}.',
    );
  }
  for (const [field, value] of Object.entries(request)) {
    if (!Object.hasOwn(schema.entries, field)) throw unknownField(field, schema);
    // The schema would check every item of a list before its length.
    const most = Array.isArray(value) ? longestOf(schema.entries[field]!) : Infinity;
    if (value?.length > most) throw tooLarge(field, `a length of ${value.length}`, most);
  }
  const result = v.safeParse(schema, request, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? "";
  if (issue.type === "max_length" || issue.type === "max_value") {
    const measure = issue.type === "max_length" ? "a length of " : "";
    throw tooLarge(field, measure + issue.received, Number(issue.requirement));
  }
  if (issue.expected === "never") {
    throw new HedgerowError("unknown-field", `Unknown field ${quote(field)}.`);
  }
  throw new HedgerowError("bad-field", `Field ${quote(field)}: ${issue.message.slice(0, 200)}.`);
}

/** The greatest length that a field's schema allows. */
function longestOf(schema: object): number {
  const { type, requirement, wrapped, pipe = [] } = schema as Layer;
  if (type === "max_length") return requirement!;
  return Math.min(...(wrapped ? [wrapped] : pipe).map(longestOf));
}

interface Layer {
  type: string;
  requirement?: number;
  wrapped?: Layer;
  pipe?: Layer[];
}

function unknownField(field: string, { entries }: RequestSchema): HedgerowError {
  const known = Object.keys(entries);
  return new HedgerowError(
    "unknown-field",
    `Unknown field ${quote(field)}; the nearest known one is "${nearest(field, known)}".`,
    `The fields are: ${known.join(", ")}.`,
  );
}

function tooLarge(field: string, size: string, limit: number): HedgerowError {
  return new HedgerowError("limit", `Field ${quote(field)} has ${size}; the limit is ${limit}.`);
}

export function requireOneText({ text, tokens }: { text?: string; tokens?: string[] }): void {
  if ((text === undefined) !== (tokens === undefined)) return;
  throw new HedgerowError("bad-field", 'A request must have either "text" or "tokens".');
}
