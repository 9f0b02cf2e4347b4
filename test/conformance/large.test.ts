/**
 * Grammars of a treebank's size and shape, whose bounded finish uses a core of the likeliest rules
 * and a window. They are beyond the oracle, so a proven reply stands in for it as to the best
 * weight, and every parse is checked against the model and the text.
 */
import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import type { Pmcfg } from "../../build/pmcfg.ts";
import { Projection } from "../../src/tables/projection.ts";
import { checkExact, checkHonest } from "./claims.ts";
import { readModel } from "./notation.ts";
import type { Truth } from "./oracle.ts";
import { forAll } from "./random-grammars.ts";
import { Subject } from "./subject.ts";

const TAGS = "abcdef".split("");
const PHRASES = ["S", ...Array.from({ length: 11 }, (_, n) => `P${n}`)];
const RULES_PER_PHRASE = 40;

/** The nth rule of a phrase has a probability of about 1 / 4n. */
function largeGrammar(seed: number, discontinuous: boolean) {
  const child = fc.constantFrom(...PHRASES, ...TAGS.map((tag) => `T${tag}`));
  const pairs = fc.uniqueArray(
    fc.tuple(child, child).map((pair) => pair.join(" ")),
    { minLength: RULES_PER_PHRASE, maxLength: RULES_PER_PHRASE },
  );
  const drawn = fc.sample(fc.noBias(pairs), { seed, numRuns: PHRASES.length });
  const lines = PHRASES.flatMap((phrase, n) => [
    ...drawn[n].map((pair, rank) => `${phrase} -> ${pair} : 0 1 @ ${Math.log(4 * (rank + 1))}`),
    `${phrase} -> T${TAGS[n % TAGS.length]} : 0 @ 2`,
    ...(discontinuous ? [`${phrase} -> Gap P${n % 3} : 0.0 1 0.1 @ 1.5`] : []),
  ]);
  // Rules common enough to be in the core, with which any text has a parse.
  for (const tag of TAGS) lines.push(`S -> T${tag} S : 0 1 @ 2.5`, `S -> T${tag} : 0 @ 2.5`);
  if (discontinuous)
    lines.push(...drawn[0].slice(0, 8).map((pair) => `Gap -> ${pair} : 0 , 1 @ 2`));
  return readModel([...lines, ...TAGS.map((tag) => `T${tag} -> : ${tag}`)].join("\n"));
}

/** The weight of a term, or Infinity unless it is a well-formed parse of the text. */
function weighTerm({ productions, start }: Pmcfg, text: string, term: string) {
  const labels = Array.from(term.matchAll(/\d+/g), Number);
  let weight = 0;
  const fieldsOf = (category: number): string[] => {
    const production = productions[labels.shift()!];
    weight += production.category === category ? production.weight : Infinity;
    const args = production.args.map(fieldsOf);
    return production.fields.map((field) =>
      field
        .map((one) => (one.kind === "argument" ? args[one.argument][one.field] : one.text))
        .join(" "),
    );
  };
  return fieldsOf(start)[0] === text ? weight : Infinity;
}

test.each([
  ["context-free", false, 40],
  ["discontinuous", true, 24],
] as const)("no budget makes the finish claim more than is true: %s", (_, discontinuous, words) => {
  const tags = fc.array(fc.constantFrom(...TAGS), { minLength: words, maxLength: words });
  let unproven = 0;
  forAll(fc.noShrink(fc.tuple(fc.nat(), tags)), 1, ([seed, tokens]) => {
    const subject = new Subject(largeGrammar(seed, discontinuous), "terms");
    assert.ok(subject.grammar.view("default/projection", Projection).core, "there is no core");
    const text = tokens.join(" ");
    const { parses } = subject.parse({ text, estimate: discontinuous ? "projection" : "coarse" });
    const truth: Truth = {
      best: () => parses,
      weigh: (term) => weighTerm(subject.model, text, term),
    };
    checkExact(subject, { text }, truth);
    for (const estimate of [undefined, "inside", discontinuous ? "projection" : "sx"] as const) {
      for (let budget = 8_000; budget < 130_000; budget = Math.ceil(budget * 1.25)) {
        const { status, optimal } = checkHonest(subject, { text, estimate, budget }, truth);
        if (status === "ok" && !optimal) unproven++;
      }
    }
  });
  assert.ok(unproven > 0, "the finish never found a parse");
});
