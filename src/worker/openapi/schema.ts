/** Pieces of JSON Schema and of OpenAPI. */
export const STRING = { type: "string" };
export const INTEGER = { type: "integer" };
export const NUMBER = { type: "number" };
export const BOOLEAN = { type: "boolean" };
export const OBJECT = { type: "object" };
export const ANYTHING = {};

/** It allows other fields, since a later release may add some. */
export function object(required: object, optional: object = {}): object {
  const properties = { ...required, ...optional };
  return { ...OBJECT, properties, required: Object.keys(required), additionalProperties: true };
}

export function listOf(items: object): object {
  return { type: "array", items };
}

export function recordOf(values: object): object {
  return { ...OBJECT, additionalProperties: values };
}

export function named(schema: string): object {
  return { $ref: `#/components/schemas/${schema}` };
}

export function json(schema: object): object {
  return { "application/json": { schema } };
}

export function call(
  operationId: string,
  summary: string,
  content: object,
  error = named("Error"),
): object {
  const responses = {
    200: { description: "The answer.", content },
    default: { description: "The request cannot be served.", content: json(error) },
  };
  return { operationId, summary, responses };
}

export function pathParameter(name: string, description: string): object {
  return { name, in: "path", required: true, description, schema: STRING };
}

export const GRAMMAR_NAME = pathParameter(
  "name",
  "A grammar's name, or name@version to pin a version.",
);
