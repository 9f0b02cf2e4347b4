import { expect, test } from "vitest";
import { readModel } from "../conformance/notation.ts";
import { Subject } from "../conformance/subject.ts";
import { ask } from "../support/ask.ts";

const BUDGET = 300_000;

function dialogue(rules: string, text: string) {
  const { disambiguate } = ask(new Subject(readModel(rules), "terms").grammar, BUDGET);
  return (answers: string[] = []) => disambiguate({ text, answers, threshold: 1 });
}

test.each([
  ["a unary rule", "S -> S : 0 @ 1\nS -> : x @ 1", "x"],
  ["empty phrases side by side", "S -> S S : 0 1 @ 2\nS -> : @ 1", ""],
  ["a rule with an empty phrase", "S -> S A : 0 1 @ 1\nS -> : x\nA -> :", "x"],
  ["a discontinuous phrase", "S -> A : 0.0 0.1\nA -> A : 0.0 , 0.1 @ 1\nA -> : x , y @ 1", "x y"],
])("readings that differ only in their turns round %s get a question", (_, rules, text) => {
  const run = dialogue(rules, text);
  const { status, optimal, question } = run();
  expect({ status, optimal }).toEqual({ status: "ok", optimal: false });
  const [first, second] = question!.options.map(({ answer }) => run([answer]).readings[0]);
  expect(first.weight).toBeLessThan(second.weight);
});

test("a cycle above the phrase in question leaves its options exact", () => {
  const rules = "S -> S : 0 @ 3\nS -> N : 0 y\nS -> V : 0 y @ 0.5\nN -> : x\nV -> : x";
  const { optimal, question } = dialogue(rules, "x y")();
  expect(optimal).toBe(true);
  expect(question!.options[0].probability).toBeCloseTo(1 / (1 + Math.exp(-0.5)), 9);
});

test("so does a cycle that takes in no empty phrase, where the question is about one", () => {
  const rules = "S -> S : 0 @ 3\nS -> A : 0 x\nS -> B : 0 x @ 0.5\nA -> :\nB -> :";
  const { optimal, question } = dialogue(rules, "x")();
  expect(optimal).toBe(true);
  expect(question!.options).toHaveLength(2);
});

test("a list of empty phrases that doubles at each rule stops at the budget", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `E${n} -> E${n + 1} E${n + 1} : 0 1 @ 1`);
  const rules = ["S -> A : 0", "S -> B : 0", "S -> E0 : 0", "A -> :", "B -> :", "E40 -> :"];
  const { disambiguate } = ask(new Subject(readModel([...rules, ...doubling].join("\n"))).grammar);
  const { status, readings } = disambiguate({ text: "", k: 2, budget: BUDGET });
  expect(status).toBe("budget");
  expect(readings).toHaveLength(2);
});
