/** Every English and German test of Home Assistant's, from its templates unchanged. */
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { agrees, intentsFolder, readCases } from "../chat/home-assistant.ts";
import { everyNth } from "../measure.ts";
import { type CheckOptions, Tally } from "../tally.ts";

const SAMPLE_EVERY = 5;

export function check(options: CheckOptions): Tally {
  const tally = new Tally();
  const grammar = grammarAt(intentsFolder(options.corpora));
  const cases = ["en", "de"].flatMap((lang) => readCases(options.corpora, lang));
  for (const one of everyNth(cases, options.sample ? SAMPLE_EVERY : 1)) {
    const { status, optimal, parses } = parse.run(grammar, one.request, EDGE_ALLOWANCE);
    const meaning = parses[0]?.meaning as IntentMeaning | undefined;
    tally.expect(optimal && agrees(meaning, one), () => {
      const found = meaning ? JSON.stringify({ ...meaning, parts: undefined }) : status;
      const wanted = `${one.intent} ${one.combination} ${JSON.stringify(one.slots)}`;
      return `"${one.request.text}": ${found}, not ${wanted}`;
    });
  }
  return tally;
}
