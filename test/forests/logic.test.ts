import { expect, test } from "vitest";
import { Budget, OutOfBudget } from "../../src/budget.ts";
import { printTerm, termKey } from "../../src/features/logic/print.ts";
import { readTerm } from "../../src/features/logic/read.ts";
import { reduce } from "../../src/features/logic/reduce.ts";

const normal = (term, fill?) => reduce(term, fill, new Budget(5_000_000, 2 ** 30));

test.each([
  ["a or b and not c", "(a | (b & -c))"],
  ["a ^ b ^ (c ^ d)", "(a & b & c & d)"],
  ["a => b implies c", "((a -> b) -> c)"],
  ["a -> b iff c", "((a -> b) <-> c)"],
  ["x != y & !P(x)", "(-(x = y) & -P(x))"],
  ["forall x.P(x) & Q(x)", "(all x1.P(x1) & Q(x))"],
  ["some x.exist y.x == y", "exists x y.(x = y)"],
  ["\\x.\\y.(see(x)(y))", "\\x y.see(x,y)"],
  ["\\x y.see(x,y)(kim)(lee)", "see(kim,lee)"],
  ["\\P.P(kim)(\\x.(run(x) & fall(x)))", "(run(kim) & fall(kim))"],
  ["(\\x y.see(x,y))(y)", "\\y1.see(y,y1)"],
  ["\\y.((\\x.exists y.see(x,y))(y))", "\\y.exists y1.see(y,y1)"],
  ["(\\P.kim)((\\Q.Q(Q))(\\Q.Q(Q)))", "kim"],
])("%s reduces to %s", (text, expected) => {
  expect(printTerm(normal(readTerm(text)))).toBe(expected);
});

test("what fills a slot is not captured by the binders around it", () => {
  const term = normal(readTerm("all x.(P(x) -> ?body)"), () => readTerm("run(x)"));
  expect(printTerm(term)).toBe("all x1.(P(x1) -> run(x))");
});

test("terms have the same key only if they differ in the names of bound variables alone", () => {
  const key = (text) => termKey(readTerm(text));
  expect(key("\\x.all y.see(x,y)")).toBe(key("\\y.all z.see(y,z)"));
  expect(key("\\x.all y.see(x,y)")).not.toBe(key("\\x.all y.see(y,x)"));
  expect(key("run(x)")).not.toBe(key("run(y)"));
});

test("a term with no normal form runs out of budget", () => {
  expect(() => normal(readTerm("(\\P.P(P))(\\P.P(P))"))).toThrow(OutOfBudget);
});

test("a term 65,536 deep is reduced and printed", () => {
  const twice = "(\\F x.F(F(x)))";
  const term = normal(readTerm(`${twice}${twice}${twice}${twice}(next)(zero)`));
  expect(printTerm(term)).toBe(`${"next(".repeat(65_536)}zero${")".repeat(65_536)}`);
});

test.each([
  ["x(y)", 0, /individual variable/],
  ["\\dog.dog", 1, /expected a variable/],
  ["run(x", 5, /expected "," or "\)"/],
  ["(run x)", 5, /expected "\)"/],
  ["a &", 3, /it ends here/],
  ["DRS([x],[dog(x)])", 0, /DRS/],
  ["(".repeat(5000), 200, /nested/],
])("mistake %# is refused at its place", (text, offset, message) => {
  expect(() => readTerm(text)).toThrow(message);
  expect(() => readTerm(text)).toThrow(expect.objectContaining({ offset }));
});
