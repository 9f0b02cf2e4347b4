import { describe, expect, test } from "vitest";
import { brief, errorsOf } from "../readers/folders.ts";
import { asked, compiled, expressions, grammarOf, nextWords, parsed } from "./support.ts";

const fcfg = (...lines) => grammarOf("fcfg", lines.join("\n"));

const AGREEMENT = [
  "S[SEM=<?np(?vp)>] -> NP[NUM=?n, SEM=?np] VP[NUM=?n, SEM=?vp]",
  "NP[NUM=?n, SEM=<?det(?noun)>] -> Det[NUM=?n, SEM=?det] N[NUM=?n, SEM=?noun]",
  "VP[NUM=?n, SEM=?v] -> V[NUM=?n, SEM=?v]",
  "Det[NUM=sg, SEM=<\\P Q.all x.(P(x) -> Q(x))>] -> 'every' | 'Every'",
  "Det[SEM=<\\P Q.exists x.(P(x) & Q(x))>] -> 'some'",
  "N[NUM=sg, SEM=<owl>] -> 'owl'",
  "N[NUM=pl, SEM=<owl>] -> 'owls'",
  "V[NUM=sg, SEM=<hoot>] -> 'hoots'",
  "V[NUM=pl, SEM=<hoot>] -> 'hoot'",
  "V[SEM=<leave>] -> 'left'",
];

describe.each(["left-corner", "glr", "astar"])("%s", (engine) => {
  const run = (grammar, text, request = {}) =>
    parsed(grammar, text, { engine, count: true, ...request });

  test("gives the meaning, and the final features of every node", () => {
    const [{ meaning, tree }] = run(fcfg(...AGREEMENT), "some owls left").parses;
    expect(meaning).toEqual({ sem: "exists x.(owl(x) & leave(x))" });
    const [np, vp] = tree.children;
    expect(np.children[0].features.NUM).toBe("pl");
    expect(vp.children[0].features).toEqual({ NUM: "pl", SEM: { $logic: "leave" } });
  });

  test("says where agreement fails, and what would have agreed", () => {
    const { status, failure } = run(fcfg(...AGREEMENT), "some owls hoots");
    expect(status).toBe("no-parse");
    expect(failure).toMatchObject({ start: 10, end: 15, expected: ["hoot", "left"] });
  });

  test.each([
    ["a value of another type", "A[F=1]", "A[F='1']", 0],
    ["quotes round a word", "A[F=sg]", 'A[F="sg"]', 1],
    ["a sign and a constant", "A[+F, -G]", "A[F=True, G=False]", 1],
    ["open structures", "A[F=[P=1]]", "A[F=[Q=2]]", 1],
    ["an atom and an empty structure", "A[F=a]", "A[F=[]]", 0],
    ["names of nested categories", "A[F=x_1[+g]]", "A[F=x_2[+g]]", 0],
    ["a shared structure", "A[F=[P=1], G=[P=2]]", "A[F=(1)[], G->(1)]", 0],
    ["lists item by item", "A[F=[?x, b]]", "A[F=[a, ?y]]", 1],
    ["lists of different lengths", "A[F=[a]]", "A[F=[a, b]]", 0],
    ["tuples in order", "A[F=(a, b)]", "A[F=(b, a)]", 0],
    ["a concatenation", "A[F=(a, b, c)]", "A[F=((a, b) + (/) + c)]", 1],
    ["sets in any order", "A[F={a, b}]", "A[F={{b} + a + b}]", 1],
    ["logic up to renaming", "A[F=<\\x.run(x)>]", "A[F=<\\y.run(y)>]", 1],
    ["different logic", "A[F=<run(x)>]", "A[F=<run(y)>]", 0],
    ["a gap and none", "A", "A/B", 0],
    ["a gap of any name", "A/?x", "A/B", 1],
    ["a structure inside itself", "A[F=?x, G=[H=?x]]", "A[F=?y, G=?y]", 0],
  ])("unifies %s", (_, wanted, given, count) => {
    expect(run(fcfg(`S -> ${wanted}`, `${given} -> 'a'`), "a").count).toBe(String(count));
  });

  test("threads a gap down to its trace", () => {
    const grammar = fcfg(
      "S -> NP VP | 'who' S/NP",
      "S/?x -> NP VP/?x",
      "VP -> 'saw' NP",
      "VP/?x -> 'saw' NP/?x",
      "NP -> 'kim'",
      "NP/NP ->",
    );
    expect(expressions(run(grammar, "who kim saw"))).toEqual([
      "(S who (S (NP kim) (VP saw (NP))))",
    ]);
    expect(run(grammar, "kim saw").count).toBe("0");
    expect(run(grammar, "who kim saw kim").count).toBe("0");
  });

  test("a cycle in the backbone that features break has finitely many parses", () => {
    const cycle = ["S -> A", "A[N=2] -> B[N=1]", "B[N=3] -> A[N=2]", "A[N=4] -> B[N=3]"];
    expect(run(fcfg(...cycle, "B[N=1] -> 'a'"), "a").count).toBe("2");
    expect(run(fcfg(...cycle, "B[N=1] -> 'a' | A[N=4]"), "a").count).toBe("infinite");
  });

  test("meanings do not stop packing", () => {
    const grammar = fcfg("X[SEM=<join(?a,?b)>] -> X[SEM=?a] X[SEM=?b]", "X[SEM=<leaf>] -> 'w'");
    const reply = run(grammar, "w ".repeat(20), { k: 2 });
    expect(reply.count).toBe("1767263190");
    expect(reply.parses[0].meaning).not.toEqual(reply.parses[1].meaning);
    expect(reply.stats.steps).toBeLessThan(120_000);
  });

  test.each([
    ["structures", "S -> A[F=[G=end]]", "A[F=[G=?x]] -> A[F=?x]", "A[F=start] -> 'a'"],
    ["tuples", "S -> A[F=end]", "A[F=(?x + ?x)] -> A[F=?x]", "A[F=start] -> 'a'"],
    ["terms", "S -> A[F=<end>]", "A[F=<more(?x)>] -> A[F=?x]", "A[F=<start>] -> 'a'"],
    ["meanings", "S[SEM=<?x(?x)>] -> A[SEM=?x]", "A[SEM=<\\P.P(P,P)>] -> 'a'"],
  ])("%s that grow without end stop at the budget", (_, ...lines) => {
    const reply = run(fcfg(...lines, "A[F=end] -> 'b'"), "a", { budget: 50_000 });
    expect(reply).toMatchObject({ status: "budget", optimal: false, parses: [] });
    expect(reply.stats.steps).toBeLessThanOrEqual(50_000);
  });

  test("a structure as deep as the text is long does not overflow the stack", () => {
    const grammar = fcfg("S -> A[N=[M=?n]]", "A[N=[M=?n]] -> A[N=?n] 'a'", "A[N=0] -> 'a'");
    const reply = run(grammar, "a ".repeat(220), { budget: 1e9 });
    expect(reply.count).toBe("1");
    expect(JSON.stringify(reply)).toContain('{"$deeper":true}');
  });

  test("skips the fewest words that leave a sentence which agrees, with or without a beam", () => {
    for (const beam of [false, { size: 2 }, { width: 1 }]) {
      const reply = run(fcfg(...AGREEMENT), "um every owls owl hoot hoots", {
        repair: { skip: 4 },
        beam,
      });
      expect(reply.parses[0].meaning.sem).toBe("all x.(owl(x) -> hoot(x))");
      expect(reply.parses[0].repairs.map(({ text }) => text)).toEqual(["um", "owls", "hoot"]);
    }
  });

  test("applies constraints", () => {
    const grammar = fcfg("X[F=?f] -> X[F=?f] X[F=?f]", "X[F=1] -> 'w'");
    const reply = run(grammar, "w w w w", { constraints: [{ from: 1, to: 3, label: "X" }] });
    expect(reply.count).toBe("2");
  });

  test("starts from any category, which then needs no features", () => {
    const grammar = fcfg("%start S[+TOP]", "S[-TOP] -> N", "N[F=1] -> 'n'");
    expect(run(grammar, "n").count).toBe("0");
    expect(expressions(run(grammar, "n", { start: "N" }))).toEqual(["(N n)"]);
  });
});

test("counts derivations, but a rule written twice or in another case once", () => {
  const count = (lines, text) => parsed(fcfg(...lines), text, { count: true }).count;
  expect(count(["S -> A[F=?x] | A[F=1]", "A[F=1] -> 'a'"], "a")).toBe("2");
  expect(count(["S -> A", "A[F=1, G=2] -> 'a'", "A[G=2, F=1] -> 'a'"], "a")).toBe("1");
  expect(count(AGREEMENT, "Every owl hoots.")).toBe("1");
});

test("@x differs at each use of its rule, and collections are spliced", () => {
  const grammar = fcfg(
    "S[SEM=[CORE=<see(?a,?b)>, STORE=(?s + ?t)]] -> N[SEM=[CORE=?a, STORE=?s]] N[SEM=[CORE=?b, STORE=?t]]",
    "N[SEM=[CORE=<@x>, STORE=(<bo(owl,@x)>)]] -> 'owl'",
  );
  expect(parsed(grammar, "owl owl").parses[0].meaning.sem).toEqual({
    CORE: "see(@x1,@x2)",
    STORE: ["bo(owl,@x1)", "bo(owl,@x2)"],
  });
});

test("a meaning takes in a value that comes down from a parent", () => {
  const grammar = fcfg("S[SEM=?v] -> V[N=sg, SEM=?v]", "V[N=?n, SEM=<left(?n)>] -> 'left'");
  expect(parsed(grammar, "left").parses[0].meaning.sem).toBe("left(sg)");
});

test("completion keeps to agreement, in a half-typed word too", () => {
  const grammar = fcfg(...AGREEMENT);
  expect(nextWords(grammar, "every ")).toEqual(["owl"]);
  expect(nextWords(grammar, "some owls ")).toEqual(["hoot", "left"]);
  expect(nextWords(grammar, "some owl ho")).toEqual(["hoots"]);
});

test("completion ends where left recursion deepens its goals", () => {
  const grammar = fcfg("S -> A[F=0]", "A[F=?x] -> A[F=[G=?x]] 'more'", "A -> 'a'");
  expect(nextWords(grammar, "")).toEqual(["a"]);
  expect(nextWords(grammar, "a more ")).toEqual(["more"]);
});

test("asks which sense of a word is meant, and keeps to the answer", () => {
  const grammar = fcfg(
    "S[SEM=<find(?n)>] -> 'find' N[SEM=?n]",
    "N[NUM=sg, SEM=<shore>] -> 'bank'",
    "N[NUM=sg, SEM=<lender>] -> 'bank'",
  );
  const { options } = asked(grammar, "find bank").question;
  expect(options.map(({ label }) => label).sort()).toEqual(["SEM: lender", "SEM: shore"]);
  const { answer } = options.find(({ label }) => label === "SEM: shore");
  const { readings } = asked(grammar, "find bank", { answers: [answer] });
  expect(readings.map(({ meaning }) => meaning.sem)).toEqual(["find(shore)"]);
});

test("fragments keep their features and meanings", () => {
  const { status, parses } = parsed(fcfg(...AGREEMENT), "hoot every owl", {
    repair: { fragments: true },
  });
  expect(status).toBe("partial");
  expect(parses[0].fragments[1].meaning.sem).toBe("\\Q.all x.(owl(x) -> Q(x))");
});

test("a weighted grammar is parsed by A*, which a projection that keeps more makes keener", () => {
  const text = [
    "S -> X[C=good] [1]",
    "X[C=?c, D=?d] -> X[C=?c, D=?d] X[C=?c, D=?e] [0.5] | X[C=?c, D=?e] X[C=?c, D=?d] 'end' [0.1]",
    "X[C=good, D=1] -> 'w' [0.01]",
    "X[C=bad, D=2] -> 'w' [0.9]",
  ].join("\n");
  const [keen, blunt] = [["C"], []].map((projection) => {
    const reply = parsed(grammarOf("fcfg", text, { projection }), "w ".repeat(8));
    expect(reply).toMatchObject({ optimal: true, stats: { engine: "astar", estimate: "coarse" } });
    expect(reply.parses[0].weight).toBeCloseTo(-Math.log(0.5 ** 7 * 0.01 ** 8));
    return reply.stats;
  });
  expect(keen.steps).toBeLessThan(blunt.steps);
});

test("a request that no engine can serve is refused by name", () => {
  const grammar = fcfg(...AGREEMENT);
  expect(() => parsed(grammar, "", { engine: "head" })).toThrow(/left-corner, glr, astar/);
  expect(() => parsed(grammar, "", { engine: "glr", estimate: "coarse" })).toThrow(/astar/);
  expect(() => parsed(grammar, "", { estimate: "sx" })).toThrow(/"sx"/);
  expect(() => parsed(grammar, "", { start: "Np" })).toThrow(/no category "Np"/);
});

test("reports every mistake with its place", () => {
  const text = [
    "S[F=1, F=2] -> A",
    "A[F] -> 'a'",
    "A[F=1 -> 'a'",
    "A[F=<run(x>] -> 'a'",
    "A[F->(1)] -> 'a'",
    "?x -> 'a'",
    "A/ -> 'a'",
    "A[F=<DRS([x],[])>] -> 'a'",
    `A${"[F=".repeat(5000)}`,
  ].join("\n");
  expect(errorsOf(() => compiled("fcfg", text)).map(brief)).toEqual([
    "test.fcfg:1:8 syntax",
    "test.fcfg:2:4 syntax",
    "test.fcfg:3:7 syntax",
    "test.fcfg:4:11 bad-logic",
    "test.fcfg:5:6 syntax",
    "test.fcfg:6:1 syntax",
    "test.fcfg:7:3 syntax",
    "test.fcfg:8:6 bad-logic",
    "test.fcfg:9:605 too-deep",
  ]);
});

test("warns of a projected feature that the grammar lacks", () => {
  const { warnings } = compiled("fcfg", AGREEMENT.join("\n"), { projection: ["NUMB"] });
  expect(warnings).toMatchObject([{ code: "unknown-feature", hint: 'Did you mean "NUM"?' }]);
});

test.each(["left-corner", "glr", "astar"])("%s claims nothing false at any budget", (engine) => {
  const grammar = fcfg(
    "X[F=?f, SEM=<join(?a,?b)>] -> X[F=?f, SEM=?a] X[SEM=?b] [0.3]",
    "X[F=1, SEM=<one>] -> 'w' [0.2]",
    "X[F=2, SEM=<two>] -> 'w' [0.5]",
  );
  const run = (budget) => parsed(grammar, "w w w w", { engine, budget, k: 2, count: true });
  const truth = run(1e6);
  const statuses = new Set();
  for (let budget = 1; budget < 3 * truth.stats.steps; budget += 97) {
    const { status, optimal, lowerBound, parses, count = truth.count } = run(budget);
    statuses.add(status);
    expect(count).toBe("80");
    expect(lowerBound).toBeLessThanOrEqual(truth.parses[0].weight + 1e-9);
    if (optimal) expect(parses[1].weight).toBeCloseTo(truth.parses[1].weight);
  }
  expect(statuses).toEqual(new Set(["budget", "ok"]));
});

test("A* proves the best parse of a weighted grammar whose structures grow without end", () => {
  const grammar = fcfg("S -> A[F=[G=[G=?x]]]", "A[F=[G=?x]] -> A[F=?x] [0.5]", "A[F=0] -> 'a'");
  const reply = parsed(grammar, "a", { budget: 20_000 });
  expect(reply.optimal).toBe(true);
  expect(expressions(reply)).toEqual(["(S (A (A (A a))))"]);
});
