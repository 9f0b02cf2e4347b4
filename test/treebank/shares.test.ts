import fc from "fast-check";
import { expect, test } from "vitest";
import { Dice, Drawer } from "../../build/analyses/draw.ts";
import { ProjectedGrammar } from "../../build/analyses/projection.ts";
import { tuneShares } from "../../build/analyses/tune-shares.ts";
import { numberGrammar } from "../../build/numbered.ts";
import { partOf } from "../../build/tables/write-projection.ts";
import { Budget } from "../../src/budget.ts";
import { NOTHING } from "../../src/tables/projection.ts";
import { readModel } from "../conformance/notation.ts";
import { assertBoundRises } from "../conformance/priorities.ts";
import { Subject } from "../conformance/subject.ts";

const WORDS = "abcde".split("");

/** Each pair of words can stand round a gap, at a weight that no price for each word can match. */
function pairs(weigh = (left: number, right: number) => 1.5 + ((left * 7 + right * right) % 5)) {
  return WORDS.flatMap((left, l) =>
    WORDS.map((right, r) => `Pair -> : ${left} , ${right} @ ${weigh(l, r)}`),
  );
}

/** A word alone is cheap if it is early in the alphabet, so the pairs matter for the late ones. */
const SENTENCES = [
  ...WORDS.map((word, n) => `S -> S : ${word} 0 @ ${1.5 + n}`),
  "S -> Pair S : 0.0 1 0.1 @ 0.7",
  "S -> : x @ 2",
];

const GRAMMARS = {
  plain: [...SENTENCES, ...pairs()],
  "with a cycle of no weight": [
    ...SENTENCES,
    ...pairs(),
    "Pair -> Twin : 0.0 , 0.1",
    "Twin -> Pair : 0.0 , 0.1",
  ],
  "with empty fields": [...SENTENCES, ...pairs(), "Pair -> : , @ 1", "Pair -> : a , @ 1"],
  "whose trees seldom end": [
    "S -> S S : 0 1",
    "S -> Pair : 0.0 x 0.1 @ 40",
    ...pairs(),
    "S -> : x @ 40",
  ],
  "with vast weights": [...SENTENCES, ...pairs((left, right) => 1e4 * (1 + left + right))],
  "with a large lexicon": [
    ...SENTENCES,
    ...pairs(),
    "S -> Noun S : 0 1 @ 2",
    ...Array.from({ length: 500 }, (_, n) => `Noun -> : noun${n} @ ${Math.log(7 * (n + 1))}`),
  ],
  "of three fields": [
    ...SENTENCES,
    ...pairs(),
    "S -> Three : 0.0 x 0.1 0.2 @ 1",
    ...WORDS.map((word, n) => `Three -> Pair : 0.1 , ${word} , 0.0 @ ${1 + n / 3}`),
  ],
};

function project(lines: string[], tuned = true) {
  const grammar = numberGrammar(readModel(lines.join("\n")));
  const projected = ProjectedGrammar.of(grammar)!;
  const writes: number[] = [];
  const write = (trial) => {
    writes.push(trial.rules.length);
    return partOf(trial, grammar, undefined);
  };
  if (tuned) tuneShares(projected, grammar, write);
  return { grammar, projected, writes, shares: projected.rules.map(({ share }) => share) };
}

/** The projection's best weight, by plain recursion. No rule may be unary or empty. */
function bound({ grammar, projected }: ReturnType<typeof project>, sentence: number[]) {
  const known = new Map<string, number>();
  const pair = (first: number, rest: number, start: number, end: number) => {
    let best = Infinity;
    for (let split = start + 1; split < end; split++) {
      best = Math.min(best, inside(first, start, split) + inside(rest, split, end));
    }
    return best;
  };
  const inside = (symbol: number, start: number, end: number): number => {
    const word = end === start + 1 ? sentence[start] : -1;
    if (projected.terminalSymbols.get(word) === symbol) return 0;
    const key = `${symbol} ${start} ${end}`;
    if (known.has(key)) return known.get(key)!;
    const tail = projected.tails[symbol];
    let best = tail === NOTHING ? Infinity : pair(projected.heads[symbol], tail, start, end);
    for (const { parent, first, rest, terminal, share } of projected.rules) {
      if (parent !== symbol) continue;
      if (first !== NOTHING) best = Math.min(best, share + pair(first, rest, start, end));
      else if (terminal === word) best = Math.min(best, share);
    }
    known.set(key, best);
    return best;
  };
  return inside(projected.symbolBases[grammar.start], 0, sentence.length);
}

test.each(Object.entries(GRAMMARS))("shares are sound in a grammar %s", (_, lines) => {
  const { grammar, projected, shares, writes } = project(lines);
  expect(writes).not.toEqual([]);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
  for (const production of grammar.productions) {
    const own = projected.rules.filter((rule) => rule.production === production);
    expect(own.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(production.weight, 9);
  }

  const subject = new Subject(readModel(lines.join("\n")), "terms");
  const words = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 });
  for (const [before, after] of fc.sample(fc.tuple(words, words), 10)) {
    const text = [...before, "x", ...after].join(" ");
    const best = subject.parse({ text, estimate: "inside" }).parses[0]?.weight ?? Infinity;
    const found = subject.parse({ text, estimate: "projection" }).parses[0]?.weight ?? Infinity;
    expect(found).toBeCloseTo(best, 6);
    assertBoundRises(subject, { text, estimate: "projection" }, best);
  }
});

test.each(["plain", "with a large lexicon"])(
  "tuning raises the bound on unseen text: %s",
  (name) => {
    const [before, after] = [project(GRAMMARS[name], false), project(GRAMMARS[name])];
    expect(Math.max(...after.writes)).toBeLessThan(100);
    const drawer = new Drawer(before.grammar, new Dice(2));
    const budget = new Budget(Infinity, Infinity);
    const drawn = Array.from({ length: 200 }, () => drawer.sentence(14, budget));
    const sentences = drawn.filter(({ length }) => length >= 5);
    const gains = sentences.map((sentence) => bound(after, sentence) - bound(before, sentence));
    expect(sentences.length).toBeGreaterThan(50);
    expect(gains.reduce((sum, gain) => sum + gain) / gains.length).toBeGreaterThan(0.1);
  },
);

test("tuning gives the same shares every time, whatever ran before", () => {
  const { shares } = project(GRAMMARS.plain);
  project(GRAMMARS["of three fields"]);
  expect(project(GRAMMARS.plain).shares).toEqual(shares);
  expect(shares).not.toEqual(project(GRAMMARS.plain, false).shares);
});

test.each([
  ["context-free", pairs().map((line) => line.replace("Pair", "S").replace(",", ""))],
  ["unweighted", [...SENTENCES, ...pairs(() => 0)]],
  ["small", [...SENTENCES, ...pairs().slice(0, 5)]],
])("a grammar that is %s costs no tuning", (_, lines) => {
  expect(project(lines).writes).toEqual([]);
});

test("sentences are drawn by their probability, with each field in its place", () => {
  const lines = [
    "S -> P : 0.1 x 0.0",
    "P -> : a , b @ 1000",
    `P -> : c , d @ ${1000 + Math.log(3)}`,
  ];
  const grammar = numberGrammar(readModel(lines.join("\n")));
  const drawer = new Drawer(grammar, new Dice(1));
  const budget = new Budget(Infinity, Infinity);
  const drawn = Array.from({ length: 2000 }, () => drawer.sentence(3, budget).join());
  const share = (text: string) => {
    const wanted = text.split(" ").map((word) => grammar.terminals.written(word));
    return drawn.filter((one) => one === wanted.join()).length / drawn.length;
  };
  expect(share("b x a")).toBeCloseTo(0.75, 1);
  expect(share("d x c")).toBeCloseTo(0.25, 1);
  expect(drawer.sentence(2, budget)).toEqual([]);
});
