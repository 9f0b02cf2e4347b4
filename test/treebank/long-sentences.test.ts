import { expect, test } from "vitest";
import { DEFAULT_BUDGET } from "../../src/operations/operation.ts";
import { ask } from "../support/ask.ts";
import { grammarAt } from "../support/grammars.ts";

const CLAUSES = [
  "the ferry left the harbour at dawn",
  "and the passengers who had waited all night on the cold stone steps went below",
  "while the crew , tired after a week of storms , stayed on the deck",
  "because the captain had told them that another wind was coming from the north",
  "although nobody in the village believed that it would reach the islands before the evening",
  "and the children watched the birds follow the boat across the bay",
];

test("a long sentence is proven at the default budget, and a longer one still has a parse", () => {
  const english = ask(grammarAt("grammars/english"));
  const words = CLAUSES.join(" ").split(" ");
  const parse = (length: number) =>
    english.parse({ text: `${words.slice(0, length).join(" ")} .`, budget: DEFAULT_BUDGET });
  expect(parse(40)).toMatchObject({ status: "ok", optimal: true });
  for (let length = 44; length < 76; length += 4)
    expect(parse(length).status, `${length}`).toBe("ok");
  expect(parse(76)).toMatchObject({ status: "ok", optimal: false });
});

test("a small ambiguous grammar is proven well past 64 words", () => {
  const { parse } = ask(grammarAt("grammars/attachment"));
  const text = `I saw the man${" with the telescope".repeat(30)}`;
  expect(parse({ text, budget: DEFAULT_BUDGET })).toMatchObject({ status: "ok", optimal: true });
});
