import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { operations } from "../../src/operations/index.ts";
import { until } from "../support/cli.ts";
import { startWorker } from "../support/worker.ts";

const KEY = { Authorization: "Bearer sesame" };
const TEXT = "I saw the man on the hill with the telescope";

let worker;
beforeAll(async () => {
  worker = await startWorker(["grammars/attachment", "grammars/assistant"], {
    vars: { API_KEYS: "sesame" },
  });
});
afterAll(() => worker.stop());

describe.each(["legacy", "auto"])("the official client, negotiating as %j", (mode) => {
  async function connect() {
    const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
    const options = { requestInit: { headers: KEY } };
    await client.connect(new StreamableHTTPClientTransport(new URL("/mcp", worker.url), options));
    onTestFinished(() => client.close());
    const call = (name, fields) => client.callTool({ name, arguments: fields });
    return { client, call };
  }

  test("it lists a tool for each operation, with the operation's fields", async () => {
    const { client } = await connect();
    expect(client.getProtocolEra()).toBe(mode === "auto" ? "modern" : "legacy");
    const { tools } = await client.listTools();
    for (const { name, request } of operations) {
      const { inputSchema } = tools.find((tool) => tool.name === name);
      const fields = ["grammar", ...Object.keys(request.entries)];
      expect(Object.keys(inputSchema.properties)).toEqual(fields);
    }
  });

  test("a call gives the HTTP route's reply, and is logged", async () => {
    const { call } = await connect();
    const { grammars } = (await call("list_grammars")).structuredContent;
    expect(grammars.map(({ name }) => name).sort()).toEqual(["assistant", "attachment"]);
    const result = await call("parse", { grammar: "attachment", text: TEXT });
    const { body } = await worker.post("/v1/grammars/attachment/parse", { text: TEXT }, KEY);
    expect([result.structuredContent, JSON.parse(result.content[0].text)]).toEqual([body, body]);
    await until(() => worker.logs.some((line) => /"outcome":"ok".*"route":"\/mcp"/.test(line)));
  });

  test("truthful answers settle an ambiguous text on each of its readings", async () => {
    const { call } = await connect();
    const settle = async (answers) => {
      const fields = { grammar: "attachment", text: TEXT, threshold: 1, answers };
      const { question, readings } = (await call("disambiguate", fields)).structuredContent;
      if (question === undefined) return readings.map(({ expression }) => expression);
      const branches = question.options.map(({ answer }) => settle([...answers, answer]));
      return (await Promise.all(branches)).flat();
    };
    const { parses } = (await call("parse", { grammar: "attachment", text: TEXT, k: 9 }))
      .structuredContent;
    expect(parses).toHaveLength(5);
    expect((await settle([])).sort()).toEqual(parses.map(({ expression }) => expression).sort());
  });

  test("a person's reply settles a command that names two devices", async () => {
    const { call } = await connect();
    const command = { grammar: "assistant", text: "turn on the reading light" };
    const asked = (await call("disambiguate", command)).structuredContent;
    expect(asked.question.options).toHaveLength(2);
    const reply = "the one in the study";
    const settled = (await call("disambiguate", { ...command, reply })).structuredContent;
    expect(settled.question).toBeUndefined();
    expect(settled.readings.map(({ meaning }) => meaning.slots.name)).toEqual([
      "study reading light",
    ]);
  });

  test("a faulty call is a result with a hint; an unknown tool is a protocol error", async () => {
    const { call } = await connect();
    const faults = [{ text: TEXT }, { grammar: "atachment" }, { grammar: "attachment", txet: "" }];
    for (const fields of faults) {
      const { isError, structuredContent } = await call("parse", fields);
      expect([isError, typeof structuredContent.error.hint]).toEqual([true, "string"]);
    }
    await expect(call("sing", {})).rejects.toThrow("no tool");
  });
});

test("pages of unnamed origins, batches and broken JSON are refused", async () => {
  const list = { jsonrpc: "2.0", id: 1, method: "tools/list" };
  const send = async (body, extra = {}) => {
    const accept = "application/json, text/event-stream";
    const headers = { ...KEY, "Content-Type": "application/json", Accept: accept, ...extra };
    return (await worker.fetch("/mcp", { method: "POST", headers, body })).status;
  };
  expect(await send(JSON.stringify(list), { Origin: "http://localhost:6274" })).toBe(200);
  expect(await send(JSON.stringify(list), { Origin: "https://other.example" })).toBe(403);
  expect([await send(JSON.stringify([list, list])), await send("{")]).toEqual([400, 400]);
  expect((await worker.fetch("/mcp", { headers: KEY })).status).toBe(405);
});
