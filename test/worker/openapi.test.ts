import { expect, test } from "vitest";
import { operations } from "../../src/operations/index.ts";
import { describeApi } from "../../src/worker/openapi/document.ts";
import { serve } from "../compatibility/exchanges.ts";
import { record } from "../compatibility/record.ts";

const api = describeApi("", false);
const { schemas } = api.components;

const IS = {
  integer: Number.isInteger,
  array: Array.isArray,
  null: (value) => value === null,
  object: (value) => value?.constructor === Object,
};

/** Stricter than JSON Schema in one way: a field that the description lacks is a fault. */
function faults(schema, value, path = ""): string[] {
  if (schema.$ref) return faults(schemas[schema.$ref.split("/").at(-1)], value, path);
  if (schema.anyOf)
    return schema.anyOf.some((one) => faults(one, value).length === 0) ? [] : [path];
  if (schema.enum) return schema.enum.includes(value) ? [] : [path];
  if (!schema.type) return [];
  const fits = [schema.type].flat().some((type) => IS[type]?.(value) ?? typeof value === type);
  if (!fits) return [`${path} is not ${schema.type}`];
  if (schema.items) return value.flatMap((item) => faults(schema.items, item, `${path}[]`));
  if (!schema.additionalProperties) return [];
  const missing = (schema.required ?? []).filter((key) => !(key in value));
  const fields = Object.entries(value).flatMap(([key, item]) => {
    const field = schema.properties ? schema.properties[key] : schema.additionalProperties;
    return field ? faults(field, item, `${path}.${key}`) : [`${path}.${key} is not described`];
  });
  return [...missing.map((key) => `${path}.${key} is missing`), ...fields];
}

test("it has every field of every request, and no dangling reference", () => {
  for (const { name, request } of operations) {
    expect(Object.keys(schemas[`${name}Request`].properties)).toEqual(Object.keys(request.entries));
  }
  const references = [...JSON.stringify(api).matchAll(/"\$ref":"[^"]*\/(\w+)"/g)];
  expect(references.length).toBeGreaterThan(operations.length);
  for (const [, name] of references) expect(schemas).toHaveProperty(name);
});

test("real replies of every route have just the fields that it describes", async () => {
  const { kv, exchanges } = await record();
  const { ask } = serve(kv);
  const unvisited = new Set(Object.keys(api.paths));
  for (const call of exchanges) {
    const route = Object.keys(api.paths).find((path) =>
      new RegExp(`^${path.replace(/{\w+}/g, "[^/]+")}(\\?|$)`).test(call.path),
    );
    if (route === undefined) continue;
    unvisited.delete(route);
    const { status, reply } = await ask(call);
    const { responses } = api.paths[route][call.body === undefined ? "get" : "post"];
    const { schema = {} } = Object.values((responses[status] ?? responses.default).content)[0];
    expect.soft(faults(schema, reply), call.path).toEqual([]);
  }
  expect([...unvisited]).toEqual([]);
});
