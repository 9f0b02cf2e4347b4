import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nullableSymbols } from "../../build/chart/backbone.ts";
import { rankCategories } from "../../build/chart/corners.ts";
import { forAll } from "../conformance/random-grammars.ts";
import { allSentences, compiled, expressions, grammarOf, parsed, partsNeeded } from "./support.ts";

const ENGINES = ["head", "left-corner", "glr"];

const ATTACHMENT = `
S -> NP VP [1]
VP -> V NP [0.6] | VP PP [0.4]
NP -> Det N [0.5] | NP PP [0.2] | 'kim' [0.3]
PP -> P NP [1]
Det -> 'the' [1]
N -> 'owl' [0.5] | 'lens' [0.5]
V -> 'saw' [1]
P -> 'with' [1]`;

test(
  "whatever the heads, the engines agree with pmcfg, empty rules and cycles included",
  { timeout: 600_000 },
  () => {
    const name = fc.constantFrom("S", "A", "B");
    const right = fc.array(fc.oneof(name, fc.constantFrom("'a'", "'b'")), { maxLength: 4 });
    const rules = fc.array(fc.tuple(name, right, fc.nat(3)), { minLength: 3, maxLength: 8 });
    const outcome = ({ status, count, failure }) => ({
      status,
      count,
      failure: failure && { ...failure, expected: failure.expected.toSorted() },
    });
    const agree = (drawn) => {
      const lines = drawn.map(([left, symbols]) => `${left} -> ${symbols.join(" ")}`);
      const heads = Object.fromEntries(lines.map((line, at) => [line, 1 + drawn[at][2]]));
      const grammar = grammarOf("cfg", lines.join("\n"), { heads });
      for (const sentence of allSentences(["a", "b"], 4).map((words) => words.join(" "))) {
        const expected = outcome(parsed(grammar, sentence, { engine: "pmcfg", count: true }));
        for (const engine of ENGINES) {
          const found = outcome(parsed(grammar, sentence, { engine, count: true }));
          expect(found, `${lines.join("\n")}\n"${sentence}" ${engine}`).toEqual(expected);
        }
      }
    };
    forAll(rules, 25, agree);
  },
);

describe.each(ENGINES)("%s", (engine) => {
  test("a beam that cuts anything gives up proof and count, and one that cuts nothing does not", () => {
    const grammar = grammarOf(
      "pcfg",
      "S -> A 'x' [0.5] | B 'x' [0.5]\nA -> 'w' [0.9]\nB -> 'w' [0.1]",
    );
    const run = (beam) => parsed(grammar, "w x", { engine, beam, k: 2, count: true });
    for (const beam of [{ size: 1 }, { width: 1 }]) {
      expect(expressions(run(beam))).toEqual(["(S (A w) x)"]);
      expect(run(beam).optimal).toBe(false);
      expect(run(beam).count).toBeUndefined();
    }
    expect(run({ size: 2, width: 3 })).toMatchObject({ optimal: true, count: "2" });
  });

  test("a beam that leaves no parse says so", () => {
    const grammar = grammarOf(
      "pcfg",
      "S -> A 'x' 'y' [0.5] | B 'x' [0.5]\nA -> 'w' [0.9]\nB -> 'w' [0.1]",
    );
    expect(parsed(grammar, "w x", { engine, beam: { size: 1 } }).status).toBe("pruned");
  });

  test("finds the largest part that parses", () => {
    const text = "well kim saw saw the the owl um";
    const reply = parsed(grammarOf("pcfg", ATTACHMENT), text, {
      engine,
      repair: { skip: 5 },
      beam: { size: 3 },
    });
    expect(expressions(reply)).toEqual(["(S (NP kim) (VP (V saw) (NP (Det the) (N owl))))"]);
    expect(reply.parses[0].repairs).toHaveLength(4);
  });

  test("work grows in step with an unambiguous text, recursing either way", () => {
    for (const rule of ["S -> S 'a' | 'b'", "S -> 'a' S | 'b'"]) {
      const grammar = grammarOf("cfg", rule);
      const steps = (length) => {
        const words = [...Array(length).fill("a"), "b"];
        const text = (rule.startsWith("S -> S") ? words.reverse() : words).join(" ");
        const reply = parsed(grammar, text, { engine, count: true });
        expect(reply.count).toBe("1");
        return reply.stats.steps;
      };
      expect(steps(1000)).toBeLessThan(11 * steps(100));
    }
  });

  test("loads the shared parts and its own, and no other engine's", () => {
    const { tables } = compiled("pcfg", ATTACHMENT);
    const needed = (request) =>
      partsNeeded(tables, { text: "kim", ...request })
        .map((name) => name.split("/")[1])
        .filter((kind) => ["chart", "heads", "prediction", "slr"].includes(kind));
    const own = { head: ["heads"], "left-corner": [], glr: ["slr"] }[engine];
    expect(needed({ engine })).toEqual(["chart", "prediction", ...own]);
    expect(needed({ engine: "pmcfg" })).toEqual([]);
  });

  test("stops at the budget", () => {
    const reply = parsed(grammarOf("cfg", "X -> X X | 'w'"), "w ".repeat(300), {
      engine,
      count: true,
      budget: 30_000,
    });
    expect(reply.count).toBeUndefined();
    expect(reply.stats.steps).toBeLessThanOrEqual(30_000);
  });
});

describe("dependencies", () => {
  const arcs = (grammar, text, request = {}) => {
    const words = text.split(" ");
    const { parses } = parsed(grammar, text, { include: ["dependencies"], k: 20, ...request });
    return parses.map(({ dependencies }) =>
      dependencies
        .map(({ dependent, head, label }) => `${words[dependent]}:${label}<${words[head] ?? ""}`)
        .join(" "),
    );
  };

  test("follow heads guessed from the names of categories", () => {
    expect(arcs(grammarOf("pcfg", ATTACHMENT), "kim saw the owl with kim")).toEqual([
      "kim:NP<saw saw:S< the:Det<owl owl:NP<saw with:PP<saw kim:NP<with",
      "kim:NP<saw saw:S< the:Det<owl owl:NP<saw with:PP<owl kim:NP<with",
    ]);
  });

  test("follow the heads in grammar.json", () => {
    const heads = { "NP -> Det N": 1, S: ["Aux", "NP"], VP: -1 };
    expect(arcs(grammarOf("pcfg", ATTACHMENT, { heads }), "kim saw the owl")).toEqual([
      "kim:S< saw:V<the the:VP<kim owl:N<the",
    ]);
  });

  test("derivations with the same dependencies are listed once, as the best of them", () => {
    const grammar = grammarOf(
      "pcfg",
      "N -> Adj N [0.3] | N PP [0.2] | 'owl' [0.5]\nAdj -> 'old' [1]\nPP -> 'there' [1]",
    );
    const reply = parsed(grammar, "old old owl there", {
      include: ["dependencies"],
      k: 5,
      count: true,
    });
    expect(reply).toMatchObject({ optimal: true, count: "3", stats: { engine: "head" } });
    expect(reply.parses).toHaveLength(1);
  });

  test("an empty head gives way to its neighbour, and a cycle adds no trees", () => {
    const grammar = grammarOf("cfg", "S -> A V B | S\nV ->\nA -> 'a'\nB -> 'b'", {
      heads: { S: "V" },
    });
    expect(arcs(grammar, "a b")).toEqual(["a:A<b b:S<"]);
  });

  test("a head that names nothing draws a warning", () => {
    const { warnings } = compiled("pcfg", ATTACHMENT, { heads: { Vp: "V" } });
    expect(warnings).toMatchObject([{ code: "unused-head", hint: 'Did you mean "VP"?' }]);
  });
});

test("a category ranks above every child that can span all its words", () => {
  const [top, solid, gap, empty, ring, word] = [0, 1, 2, 3, 4, 5];
  const rules = [
    [top, gap, solid, gap],
    [solid, top, top],
    [solid, word],
    [gap, empty, empty],
    [empty],
    [ring, top],
    [top, ring],
  ].map(([category, ...symbols]) => ({ category, symbols }));
  const backbone = { categories: 5, terminals: 1, rules, start: top };
  const rank = rankCategories(backbone, nullableSymbols(backbone));
  expect(rank[top]).toBeGreaterThan(rank[solid]);
  expect(rank[gap]).toBeGreaterThan(rank[empty]);
  expect(rank[ring]).toBe(rank[top]);
});

test("a grammar whose SLR table is exponential is built without glr, and says so", () => {
  const indexes = [...Array(18).keys()];
  const others = (index) => indexes.filter((other) => other !== index);
  const lines = indexes.map(
    (i) =>
      `S -> A${i}\nA${i} -> 'end${i}' | ${others(i)
        .map((j) => `'w${j}' A${i}`)
        .join(" | ")}`,
  );
  const { tables, warnings } = compiled("cfg", lines.join("\n"));
  expect(warnings.map(({ code }) => code)).toEqual(["no-glr-table"]);
  expect(tables.manifest.engines).toContain("left-corner");
  expect(tables.manifest.engines).not.toContain("glr");
});

test("grammar.json can leave glr out, and then nothing is said", () => {
  const { tables, warnings } = compiled("pcfg", ATTACHMENT, { glr: false });
  expect(warnings).toEqual([]);
  expect(tables.manifest.engines).not.toContain("glr");
});
