/** The description at `/openapi.json`. */
import type { JsonSchema } from "@valibot/to-json-schema";
import release from "../../../generated/release.js";
import { operations } from "../../operations/index.ts";
import type { Operation } from "../../operations/operation.ts";
import { requestJsonSchema } from "../json-schema.ts";
import { libreTranslatePaths } from "./libretranslate.ts";
import { REPLY_SCHEMAS } from "./replies.ts";
import {
  call,
  GRAMMAR_NAME,
  INTEGER,
  json,
  listOf,
  named,
  object,
  pathParameter,
  STRING,
} from "./schema.ts";

const TABLES = { "application/octet-stream": {} };

/** `base` is where the service is mounted. */
export function describeApi(base: string, needsKey: boolean): object {
  const requests = operations.map((operation) => [
    `${operation.name}Request`,
    requestJsonSchema(operation),
  ]);
  return {
    openapi: "3.1.0",
    info: { title: "hedgerow", version: release, description: "Grammar-based parsing." },
    servers: [{ url: base }],
    security: needsKey ? [{ key: [] }] : [],
    paths: {
      ...fixedPaths(),
      ...Object.fromEntries(operations.map(operationPath)),
      ...libreTranslatePaths(),
    },
    components: {
      schemas: { ...REPLY_SCHEMAS, ...Object.fromEntries(requests) },
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
    },
  };
}

function fixedPaths(): object {
  const list = object({ grammars: listOf(named("Grammar")) }, { unavailable: listOf(STRING) });
  const budget = object({ default: INTEGER, ceiling: INTEGER });
  const health = object({ status: STRING, release: STRING, budget });
  return {
    "/health": {
      get: {
        ...call("health", "The release and the budgets in force.", json(health)),
        security: [],
      },
    },
    "/v1/grammars": { get: call("listGrammars", "Lists the grammars.", json(list)) },
    "/v1/grammars/{name}": {
      parameters: [GRAMMAR_NAME],
      get: call("describeGrammar", "Describes a grammar.", json(named("Grammar"))),
    },
    "/v1/grammars/{name}/tables": {
      parameters: [GRAMMAR_NAME],
      get: call("getManifest", "A version's manifest, for a runtime in the page.", TABLES),
    },
    "/v1/grammars/{name}/tables/{hash}": {
      parameters: [GRAMMAR_NAME, pathParameter("hash", "A part's hash, from the manifest.")],
      get: call("getPart", "One part of a version's tables.", TABLES),
    },
  };
}

function operationPath(operation: Operation): [string, object] {
  const { name, summary } = operation;
  const reply = json(named(`${name}Reply`));
  const requestBody = { required: true, content: json(named(`${name}Request`)) };
  const parameters = queryParameters(requestJsonSchema(operation));
  return [
    `/v1/grammars/{name}/${name}`,
    {
      parameters: [GRAMMAR_NAME],
      post: { ...call(name, summary, reply), requestBody },
      get: { ...call(`${name}ByQuery`, summary, reply), parameters },
    },
  ];
}

function queryParameters({ properties = {}, required = [] }: JsonSchema): object[] {
  return Object.entries(properties as Record<string, JsonSchema>)
    .filter(([, { type }]) => type !== undefined && type !== "object" && type !== "array")
    .map(([name, { description, ...schema }]) => ({
      name,
      in: "query",
      required: required.includes(name),
      description,
      schema,
    }));
}
