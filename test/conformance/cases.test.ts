import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { modelFrom } from "../support/grammar.ts";
import { readModel } from "./notation.ts";
import { type Shown, Subject } from "./subject.ts";

interface Expected {
  request: ParseRequest;
  status?: string;
  parses?: string[];
  probabilities?: number[];
  shares?: (number | null)[];
  count?: string;
  failure?: object;
}

interface Case {
  name: string;
  cfg?: string;
  model?: string;
  shown?: Shown;
  replies: Expected[];
}

const cases: Case[] = parseYaml(readFileSync(new URL("cases.yaml", import.meta.url), "utf8"));

function roughly(values: (number | null)[]) {
  return values.map((value) => (value === null ? undefined : expect.closeTo(value, 6)));
}

describe.each(cases)("$name", ({ cfg, model, shown, replies }) => {
  const subject = new Subject(cfg === undefined ? readModel(model!) : modelFrom(cfg), shown);

  test.each(replies)("$request", ({ request, parses, probabilities, shares, ...members }) => {
    for (const way of subject.ways(request.start)) {
      const reply = subject.parse({ ...request, ...way });
      const found = {
        ...reply,
        parses: reply.parses.map(({ expression }) => expression),
        probabilities: reply.parses.map(({ weight }) => Math.exp(-weight)),
        shares: reply.parses.map(({ probability }) => probability),
      };
      expect(found, JSON.stringify(way)).toMatchObject({
        status: "ok",
        optimal: true,
        ...members,
        ...(parses && { parses }),
        ...(probabilities && { probabilities: roughly(probabilities) }),
        ...(shares && { shares: roughly(shares) }),
      });
    }
  });
});

test("a context-free grammar is run by every engine, with every estimate", () => {
  const ways = new Subject(modelFrom("S -> S S [0.4] | 'x' [0.6]")).ways();
  expect(ways.map(({ engine, estimate }) => [engine, estimate].join(" ").trim())).toEqual(
    expect.arrayContaining([
      "pmcfg inside",
      "pmcfg projection",
      "astar none",
      "astar sx",
      "astar coarse",
      "head",
      "left-corner",
      "glr",
    ]),
  );
});
