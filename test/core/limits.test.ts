import { expect, test } from "vitest";
import { perform } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE, LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { stepsToDecode } from "../../src/worker/json-steps.ts";
import { grammarFrom } from "../support/grammar.ts";
import { grammarAt } from "../support/grammars.ts";

const list = (length: number, item: unknown) => Array.from({ length }, () => item);
const nested = (depth: number) => JSON.parse("[".repeat(depth) + "]".repeat(depth));
const span = { from: 0, to: 1 };

const chain = grammarFrom("S -> 'w' S | 'w'");
const search = grammarAt("grammars/search");
const orders = grammarAt("src/worker/warm-up/orders");

function refusalOf(grammar, request: object, allowance = LOCAL_ALLOWANCE) {
  try {
    return void perform(grammar, { text: "w", ...request }, allowance);
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

const ample = { budget: 1e9 };
const label = (entry: unknown) => ({ lists: { label: [entry] } });

test.each([
  ["text", 100_000, chain, (n) => ({ text: "w".repeat(n) })],
  ["text", 100_000, chain, (n) => ({ text: undefined, tokens: ["w".repeat(n - 2), "w"] })],
  ["tokens", 20_000, chain, (n) => ({ text: undefined, tokens: list(n, "w") })],
  ["k", 1_000, chain, (k) => ({ k })],
  ["include", 100, chain, (n) => ({ include: list(n, "features") })],
  ["constraints", 500, chain, (n) => ({ constraints: list(n, span) })],
  ["limit", 10_000, chain, (limit) => ({ op: "complete", limit })],
  ["reply", 1_000, chain, (n) => ({ op: "disambiguate", reply: "w".repeat(n) })],
  ["depth of the tree", 1_500, chain, (n) => ({ text: "w ".repeat(n), engine: "glr", ...ample })],
  ["list entries", 100_000, search, (n) => ({ lists: { label: list(n, "w") } })],
  ["text or label", 1_000, search, (n) => label("w".repeat(n))],
  ["text or label", 1_000, search, (n) => label({ text: "w", label: "w".repeat(n) })],
  ["nesting", 32, search, (n) => label({ text: "w", value: nested(n) })],
  ["to", 200, orders, (n) => ({ op: "translate", to: list(n, "fr") })],
  ["prefer", 32, orders, (n) => ({ op: "translate", prefer: list(n, "formal") })],
])("%s may reach %i, and is refused by name past that", (name, limit, grammar, request) => {
  expect(refusalOf(grammar, request(limit))).toBeUndefined();
  expect(refusalOf(grammar, request(limit + 1))).toMatch(new RegExp(`^limit: .*${name}.*${limit}`));
});

test("a list that is too long is refused before its items are read", () => {
  expect(refusalOf(chain, { op: "disambiguate", answers: list(201, null) })).toMatch(/^limit/);
});

test("a lattice of too many edges is refused by name", () => {
  const runs = Array.from({ length: 12 }, (_, n) => `'${"w ".repeat(n)}w'`);
  const overlapping = grammarFrom(`S -> ${runs.join(" | ")}`);
  const refusal = refusalOf(overlapping, { text: "w ".repeat(50_000), ...ample });
  expect(refusal).toMatch(/^limit: .*lattice.*500000/);
});

const withValues = (count: number, length: number) => ({
  text: "zed issues",
  k: count,
  lists: { label: list(count, 0).map((_, n) => ({ text: "zed", value: `${n}`.repeat(length) })) },
  budget: 500_000,
});
const LITTLE_MEMORY = { ...LOCAL_ALLOWANCE, memory: 2_000_000 };

test("a reply that is too large loses its last parses, and its proof", () => {
  const whole = perform(search, withValues(4, 100_000), LOCAL_ALLOWANCE);
  expect([whole.parses.length, whole.optimal]).toEqual([4, true]);
  const cut = perform(search, withValues(4, 100_000), LITTLE_MEMORY);
  expect([cut.parses, cut.optimal]).toEqual([whole.parses.slice(0, 2), false]);
});

test("a reply in which not even one parse fits is refused by name", () => {
  const refusal = refusalOf(search, withValues(1, 300_000), LITTLE_MEMORY);
  expect(refusal).toMatch(/^limit: The size of the reply.*500000/);
});

test("steps that the host has used come off the ceiling", () => {
  const steps = (used: number) =>
    perform(chain, { text: "w ".repeat(900) }, { ...EDGE_ALLOWANCE, used }).stats.steps;
  expect(steps(0)).toBeGreaterThan(20_000);
  expect(steps(30_000)).toBeLessThanOrEqual(10_000);
});

const cost = (value: unknown, most = Infinity) =>
  stepsToDecode(Buffer.from(JSON.stringify(value)), most);

test("a body is priced by its structure, and not by what its strings hold", () => {
  const many = (item: (n: number) => unknown) => Array.from({ length: 1000 }, (_, n) => item(n));
  const alike = cost(many((n) => ({ text: `${n}` })));
  const unlike = many((n) => ({ [`t${n}`]: "" }));
  expect(cost(unlike)).toBeGreaterThan(3 * alike);
  expect(cost(JSON.stringify(unlike))).toBeLessThan(alike / 3);
  expect(cost(unlike, 1000)).toBeLessThan(1020);
});

test("a completion gives a reply wherever its budget ends", () => {
  const questions = grammarAt("grammars/questions");
  for (let budget = 1; budget < 1_500; budget += 7) {
    const { stats } = perform(questions, { op: "complete", text: "Which", budget }, EDGE_ALLOWANCE);
    expect(stats.steps).toBeLessThanOrEqual(budget);
  }
});
