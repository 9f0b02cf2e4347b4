/** The operations as tools of the Model Context Protocol, over stateless Streamable HTTP. */
import type { CallToolResult, Server, Tool } from "@modelcontextprotocol/server";
import release from "../../generated/release.js";
import { HedgerowError, quote } from "../errors.ts";
import { findOperation } from "../operations/dispatch.ts";
import { operations } from "../operations/index.ts";
import type { Operation } from "../operations/operation.ts";
import { decodeJson, readBody } from "./body.ts";
import { type AppContext, findTarget } from "./context.ts";
import { nameError } from "./failure.ts";
import { requestJsonSchema } from "./json-schema.ts";
import { listGrammars, runOperation } from "./operations.ts";

type Sdk = typeof import("./mcp-sdk.ts");

const INSTRUCTIONS =
  "These tools parse text with grammars, deterministically. Call " +
  'list_grammars first. A status of "no-parse" is proof that the text is outside the grammar. ' +
  'If disambiguate returns a question, put it to the user and call again with the chosen "answer" ' +
  'added to "answers", or with their own words as "reply".';

const ANNOTATIONS = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

const LIST_TOOL: Tool = {
  name: "list_grammars",
  description: "Lists the grammars, with their languages, start categories and example requests.",
  inputSchema: { type: "object", properties: {} },
  annotations: ANNOTATIONS,
};

let tools: Tool[] | undefined;

export async function answerMcp(c: AppContext): Promise<Response> {
  const request = c.req.raw;
  // On demand: setting the SDK up takes as long as all the rest of the Worker's own code.
  const sdk = await import("./mcp-sdk.ts");
  const hosts = [...sdk.localhostAllowedOrigins(), ...namedHosts(c.get("settings").origins)];
  const refusal = sdk.originValidationResponse(request, hosts);
  if (refusal !== undefined) return c.newResponse(refusal.body, refusal);
  const parsedBody = request.method === "POST" ? await readMessage(c, sdk) : undefined;
  if (parsedBody instanceof Response) return parsedBody;
  const handler = sdk.createMcpHandler(() => createServer(c, sdk), { maxSubscriptions: 0 });
  const response = await handler.fetch(request, { parsedBody });
  // Read whole, so that the work is done by the time the log line is written.
  return c.newResponse(response.body === null ? null : await response.arrayBuffer(), response);
}

/** MCP requires that a page be refused unless its origin is named, so `*` does not count here. */
function namedHosts(origins: string[]): string[] {
  return origins.filter((origin) => origin !== "*").map((origin) => new URL(origin).hostname);
}

/** One message. A batch is refused: it would spend many budgets in one request. */
async function readMessage(c: AppContext, { ProtocolErrorCode }: Sdk): Promise<unknown> {
  const refuse = (code: number, message: string): Response =>
    c.json({ jsonrpc: "2.0", id: null, error: { code, message } }, 400);
  const bytes = await readBody(c);
  try {
    const message = decodeJson(c, bytes);
    if (!Array.isArray(message)) return message;
    return refuse(ProtocolErrorCode.InvalidRequest, "Send one message a request, not a batch.");
  } catch (error) {
    return refuse(ProtocolErrorCode.ParseError, nameError(c, error).message);
  }
}

function createServer(c: AppContext, sdk: Sdk): Server {
  const server = new sdk.Server(
    { name: "hedgerow", version: release },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler("tools/list", () => ({
    tools: (tools ??= [LIST_TOOL, ...operations.map(toolFor)]),
  }));
  server.setRequestHandler("tools/call", async ({ params: { name, arguments: fields = {} } }) => {
    if (![LIST_TOOL, ...operations].some((tool) => tool.name === name)) {
      throw new sdk.ProtocolError(
        sdk.ProtocolErrorCode.InvalidParams,
        `There is no tool ${quote(name)}.`,
      );
    }
    try {
      return resultOf(await callTool(c, name, fields));
    } catch (error) {
      // A result and not a protocol error, so that the model reads the hint and can try again.
      return { ...resultOf({ error: nameError(c, error).toJSON() }), isError: true };
    }
  });
  return server;
}

async function callTool(
  c: AppContext,
  name: string,
  { grammar, ...request }: Record<string, unknown>,
): Promise<object> {
  if (name === LIST_TOOL.name) return listGrammars(c);
  if (typeof grammar !== "string") {
    const hint = `The tool ${LIST_TOOL.name} gives the names.`;
    throw new HedgerowError("bad-field", 'Field "grammar" must name a grammar.', hint);
  }
  return runOperation(c, await findTarget(c, grammar), findOperation(name), request);
}

function resultOf(value: object): CallToolResult {
  return { content: [{ type: "text", text: JSON.stringify(value) }], structuredContent: value };
}

function toolFor(operation: Operation): Tool {
  const { properties, required = [], ...schema } = requestJsonSchema(operation);
  const grammar = { type: "string", description: "The grammar's name, or name@version." };
  const inputSchema = {
    ...schema,
    properties: { grammar, ...properties },
    required: ["grammar", ...required],
  } as Tool["inputSchema"];
  const { name, summary: description } = operation;
  return { name, description, inputSchema, annotations: ANNOTATIONS };
}
