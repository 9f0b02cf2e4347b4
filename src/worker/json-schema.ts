import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import type { Operation } from "../operations/operation.ts";

/** An operation's request in JSON Schema, made from the definition that validates it. */
export function requestJsonSchema({ request }: Operation): JsonSchema {
  const { $schema: _dialect, ...schema } = toJsonSchema(request, {
    target: "draft-2020-12",
    typeMode: "input",
    // Checks written as functions have no JSON Schema. Requests use them for open-ended objects.
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema }) =>
      valibotSchema.type === "custom" ? { type: "object" } : undefined,
  });
  return schema;
}
