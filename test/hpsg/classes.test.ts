import fc from "fast-check";
import { expect, test } from "vitest";
import { loadModel } from "../../build/train/hpsg/estimate.ts";
import { Budget } from "../../src/budget.ts";
import { HpsgParser } from "../../src/engines/hpsg/parser.ts";
import { Signs } from "../../src/engines/hpsg/signs.ts";
import { KBest } from "../../src/forest/k-best.ts";
import { Order } from "../../src/forest/order.ts";
import { loadHpsg } from "../../src/operations/hpsg/formalism.ts";
import { readSentence } from "../../src/operations/hpsg/sentence.ts";
import { EVENT_FIELDS, EVENT_KINDS } from "../../src/tables/log-linear.ts";
import { grammarAt } from "../support/grammars.ts";
import { gardenWith } from "./grammars.ts";
import { listParses } from "./oracle.ts";

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) => fc.tuple(...parts).map((words) => words.flat().join(" "));
const nounPhrase = fc.oneof(
  joined(oneOf("the", "a", "the old"), oneOf("fox", "duck", "watch", "mice")),
  oneOf("ducks", "red berries", "her", "they"),
);
const sentence = joined(
  nounPhrase,
  oneOf("saw", "watches", "watch", "tried to catch", "want to try to see", "ducked near"),
  nounPhrase,
  fc.array(joined(oneOf("with", "in"), nounPhrase), { maxLength: 2, size: "max" }),
);

/** A feature for every whole event, so that any field which a class forgot would show. */
const templates = EVENT_KINDS.map((kind) => ({ kind, fields: [...EVENT_FIELDS[kind].keys()] }));

const restrictors = [
  { name: "a harmless restrictor", extra: "", harmless: true },
  { name: "a restrictor that hides agreement", extra: " NUM CASE", harmless: false },
];

for (const { name, extra, harmless } of restrictors) {
  test(`packed scores equal those of listing every parse, under ${name}`, () => {
    const edit = (config) => config.replace("RELS HCONS", `RELS HCONS${extra}`);
    const { tables, lexicon, roots } = loadHpsg(
      grammarAt(gardenWith({ "ace/config.tdl": edit })),
      "default",
    );
    expect(tables.meta.restrictorIsHarmless).toBe(harmless);
    let ambiguous = 0;
    const parameters = fc.infiniteStream(fc.integer({ min: -300, max: 300 }));

    const agrees = (text, stream, budget) => {
      const read = readSentence({ text }, tables, lexicon, {}, budget);
      const parses = listParses(read, new Signs(tables, budget), roots);
      const features = new Map();
      for (const [kind, ...values] of parses.flat()) {
        const feature = {
          template: EVENT_KINDS.indexOf(kind),
          values,
          parameter: stream.next().value / 100,
        };
        features.set([kind, ...values].join("\t"), feature);
      }
      const weightOf = (events) =>
        events.reduce((sum, event) => sum - features.get(event.join("\t")).parameter, 0);
      const expected = parses.map(weightOf).sort((a, b) => a - b);

      const model = loadModel({ templates, features: [...features.values()] });
      const search = new HpsgParser(tables, model, { ...read, roots }, budget).search();
      while (search.step());
      const ranking = new KBest(new Order(search.forest, budget), undefined, budget);
      expected.forEach((weight, rank) => expect(ranking.get(rank)?.weight).toBeCloseTo(weight, 8));
      expect(ranking.get(expected.length)).toBeUndefined();
      if (expected.length > 1) ambiguous++;
    };

    fc.assert(
      fc.property(sentence, parameters, (text, stream) =>
        Budget.run(Infinity, 2 ** 28, (budget) => agrees(text, stream, budget)),
      ),
      {
        numRuns: 50,
        examples: [["they saw ducks with her in the watch", fc.sample(parameters, 1)[0]]],
      },
    );
    expect(ambiguous).toBeGreaterThan(0);
  });
}
