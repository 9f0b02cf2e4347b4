/** Request fields that arrive as strings: in a query, or as flags of a command. */
import * as v from "valibot";
import type { RequestSchema } from "../operations/operation.ts";

/** A request from names and their values. What fits no field is kept, for validation to name. */
export function requestFromStrings(
  { entries }: RequestSchema,
  fields: Iterable<[name: string, values: string[]]>,
): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [
      name,
      Object.hasOwn(entries, name) ? readField(entries[name]!, values) : values,
    ]),
  );
}

/** The first reading that the field accepts: the string itself, JSON, or a list of strings. */
function readField(field: v.GenericSchema, values: string[]): unknown {
  if (values.length > 1) return values;
  const text = values[0]!;
  if (v.safeParse(field, text).success) return text;
  const value = jsonOr(text);
  if (v.safeParse(field, value).success) return value;
  if (field.expects.includes("Array") && !text.startsWith("[")) return text.split(",");
  return field.expects.includes("string") && typeof value !== "object" ? text : value;
}

function jsonOr(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
