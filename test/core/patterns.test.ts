import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, OutOfBudget } from "../../src/budget.ts";
import { Matcher } from "../../src/support/patterns/matcher.ts";
import { Program } from "../../src/support/patterns/program.ts";

const matchAll = (source, text, steps = Infinity) =>
  Budget.run(steps, 2 ** 26, (budget) => new Matcher(budget).matchAll(new Program(source), text));

const byHost = (source, text) =>
  Array.from(text.matchAll(new RegExp(source, "dgu")), ({ indices }) =>
    Array.from(indices).flatMap((span) => span ?? [-1, -1]),
  );

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const character = oneOf("a", "b", " ", ".", "[ab]", "[^a\\]]", "\\w", "\\p{L}", "\\u{61}", "\\(");
const quantifier = oneOf("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,}", "{0,2}?");
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((all) => all.join("|")),
  branch: fc.array(tie("term"), { maxLength: 3 }).map((terms) => terms.join("")),
  term: fc.oneof(
    { maxDepth: 3 },
    joined(character, quantifier),
    oneOf("^", "$", "\\b", "\\1", "\\k<name>"),
    joined(oneOf("(", "(?:"), tie("pattern"), oneOf(")"), quantifier),
    joined(oneOf("(?=", "(?!", "(?<=", "(?<!"), tie("pattern"), oneOf(")")),
  ),
}));

test("finds the matches and groups that the host's regular expressions find", () => {
  const text = fc.string({ unit: oneOf("a", "b", " ", "("), maxLength: 6 });
  fc.assert(
    fc.property(pattern, pattern, text, (first, second, subject) => {
      const source = `(?<name>${first})${second}`;
      expect(matchAll(source, subject)).toEqual(byHost(source, subject));
    }),
    { numRuns: 500 },
  );
});

test.each([".", "(?<=.)a", "(?<=🦔)", "\\ud83e\\udd94+", "[^a]", ""])(
  "/%s/ takes a surrogate pair as one character",
  (source) => {
    const text = "🦔a🦔🦔";
    expect(matchAll(source, text)).toEqual(byHost(source, text));
  },
);

test.each(["(a+)+b", "(a|a)*b", "a*a*a*a*b", "(?=(a*)*b)", "(a*)\\1\\1b"])(
  "/%s/ is stopped by the budget",
  (source) => {
    expect(() => matchAll(source, "a".repeat(2000), 40_000)).toThrow(OutOfBudget);
  },
);

test.each([
  ["(a{100}){200}", "it repeats too much"],
  [`${"(".repeat(200)}a${")".repeat(200)}`, "nested more than 100 deep"],
])("a pattern that is too large is refused (%#)", (source, cause) => {
  expect(() => new Program(source)).toThrow(cause);
});
