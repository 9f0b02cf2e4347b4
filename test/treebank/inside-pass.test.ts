/** The kernel against plain Viterbi, on texts long enough to cross its blocks of 32 nodes. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ProjectedGrammar } from "../../build/analyses/projection.ts";
import { numberGrammar } from "../../build/numbered.ts";
import { Budget, OutOfBudget } from "../../src/budget.ts";
import { InsidePass } from "../../src/engines/pmcfg/inside-pass.ts";
import { Arena } from "../../src/engines/pmcfg/kernel/arena.ts";
import { loadKernel } from "../../src/engines/pmcfg/kernel/kernel.ts";
import { planFor } from "../../src/operations/formalisms.ts";
import { NOTHING, Projection } from "../../src/tables/projection.ts";
import { readModel } from "../conformance/notation.ts";
import { forAll, subjectOf, trials, WORDS } from "../conformance/random-grammars.ts";
import { Subject } from "../conformance/subject.ts";

const AMPLE = 1e9;
/** The most that rounding may lose for each word. */
const ROUNDING = 0.08;
/** Any text has phrases everywhere with these, by left and by right recursion. */
const RECURSIVE = ["S -> S S : 0 1 @ 0.9", "S -> S : 0 y @ 0.2", "S -> : x @ 0.3", "S -> : y @ 1"];

function passOver(subject: Subject, text: string, budget: Budget) {
  const { lattice } = planFor(subject.grammar, { text }).open({}, budget);
  const projection = subject.grammar.view("default/projection", Projection);
  const pass = (above?) => new InsidePass(projection, projection.whole, lattice, budget, above);
  return { lattice, pass, root: projection.symbol(0, 0) };
}

/** `weights[start][end][symbol]`, with each span's rules repeated until none gains. */
function viterbi(projected: ProjectedGrammar, { edges, end: last }) {
  const suffixes = projected.tails.flatMap((rest, parent) =>
    rest === NOTHING ? [] : { parent, first: projected.heads[parent], rest, share: 0 },
  );
  const words = projected.rules.filter((rule) => rule.first === NOTHING && rule.terminal >= 0);
  const rules = [...projected.rules.filter((rule) => !words.includes(rule)), ...suffixes];
  const weights = Array.from({ length: last + 1 }, () => []);
  for (let start = last; start >= 0; start--) {
    for (let end = start; end <= last; end++) {
      const cell = (weights[start][end] = new Float64Array(projected.symbolCount).fill(Infinity));
      const lower = (symbol, weight) => weight < cell[symbol] && (cell[symbol] = weight) >= 0;
      if (start === end) cell[NOTHING] = 0;
      for (const { terminal } of edges.filter(({ from, to }) => from === start && to === end)) {
        lower(projected.terminalSymbols.get(terminal), 0);
        for (const rule of words) if (rule.terminal === terminal) lower(rule.parent, rule.share);
      }
      const apply = ({ parent, first, rest, share }) => {
        let best = Infinity;
        for (let split = start; split <= end; split++) {
          best = Math.min(best, weights[start][split][first] + weights[split][end][rest]);
        }
        return lower(parent, share + best);
      };
      while (rules.filter(apply).length > 0);
    }
  }
  return weights;
}

test.each(["context-free", "long terminals", "linear"] as const)(
  "every cell is its Viterbi weight, rounded down: %s",
  (family) => {
    const words = fc.constantFrom(7, 31, 32, 33, 64, 70).chain((length) => {
      return fc.array(fc.constantFrom(...WORDS), { minLength: length, maxLength: length });
    });
    forAll(fc.tuple(trials(family), words), 8, ([trial, tokens]) => {
      const subject = subjectOf({ ...trial, grammar: [trial.grammar, ...RECURSIVE].join("\n") });
      const projected = ProjectedGrammar.of(numberGrammar(subject.model))!;
      // Past these, a term or a cell means "at least this".
      const cap = trial.grammar.includes("@ 70") ? 31 : 112;
      Budget.run(AMPLE, AMPLE, (budget) => {
        const { lattice, pass } = passOver(subject, tokens.join(" "), budget);
        const chart = pass().run();
        viterbi(projected, lattice).forEach((row, start) =>
          row.forEach((cell, end) =>
            cell.forEach((exact, symbol) => {
              const found = chart.weight(symbol, start, end);
              const least =
                exact === Infinity ? exact : Math.min(exact, cap) - ROUNDING * (end - start + 1);
              if (found <= exact + 1e-9 && found >= least) return;
              assert.fail(`symbol ${symbol} from ${start} to ${end}: ${found} for ${exact}`);
            }),
          ),
        );
      });
    });
  },
);

const LONG_TEXT = Array.from({ length: 300 }, (_, n) => WORDS[(n * n) % 7 < 2 ? 1 : 0]).join(" ");

test("a pass that cannot fit gives up early, and a narrowing one still spans the text", () => {
  const subject = new Subject(readModel(RECURSIVE.join("\n")));
  const attempt = (steps: number, way: "run" | "runNarrowing") =>
    Budget.run(AMPLE, AMPLE, (budget) => {
      const { lattice, pass, root } = passOver(subject, LONG_TEXT, budget);
      const before = budget.spent;
      let weight = NaN;
      const run = () => (weight = pass()[way]().weight(root, 0, lattice.end));
      budget.attempt(run, budget.left - steps);
      return { weight, spent: budget.spent - before };
    });
  const whole = attempt(AMPLE / 2, "run");
  const steps = whole.spent / 2;
  expect(attempt(steps, "run").weight).toBeNaN();
  expect(attempt(steps, "run").spent).toBeLessThan(steps * 0.8);
  expect(attempt(steps, "runNarrowing").weight).toBeGreaterThanOrEqual(whole.weight);
  expect(attempt(steps, "runNarrowing").weight).toBeLessThan(Infinity);
});

test("a chart outlives a pass that is put above it", () => {
  const subject = new Subject(readModel(RECURSIVE.join("\n")));
  Budget.run(AMPLE, AMPLE, (budget) => {
    const { pass, root } = passOver(subject, "x y x x", budget);
    const chart = pass().run();
    const before = chart.weight(root, 0, 4);
    passOver(subject, LONG_TEXT, budget).pass(chart).run();
    chart.open();
    expect(chart.weight(root, 0, 4)).toBe(before);
    expect(chart.findSplits(root, root, 0, 4)).toBe(3);
  });
});

test("a memory that has grown large is not kept for the next request", () => {
  const take = (megabytes: number) =>
    Budget.run(AMPLE, AMPLE, (budget) => Arena.of(budget).take(megabytes * 2 ** 20));
  const before = loadKernel();
  take(6);
  expect(loadKernel()).toBe(before);
  take(9);
  expect(loadKernel().memory.buffer.byteLength).toBeLessThan(2 * 2 ** 20);
});

test("a chart's memory is counted, and once", () => {
  const subject = new Subject(readModel(RECURSIVE.join("\n")));
  const run = (budget: Budget) => passOver(subject, LONG_TEXT, budget).pass().run();
  const peak = Budget.run(AMPLE, AMPLE, (budget) => (run(budget), budget.peakBytes));
  const twice = Budget.run(AMPLE, AMPLE, (budget) => (run(budget), run(budget), budget.peakBytes));
  expect(twice).toBeLessThan(peak * 1.5);
  expect(peak).toBeGreaterThan(300 * 300);
  expect(() => Budget.run(AMPLE, peak - 1000, run)).toThrow(OutOfBudget);
});
