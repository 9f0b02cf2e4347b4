/** Every English and German test of Home Assistant's, from its templates unchanged. */
import { compile } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import { agrees, intentsFolder, readCases } from "../chat/home-assistant.ts";
import { Tally } from "../tally.ts";

const SAMPLE_EVERY = 5;

export async function check(options: { corpora: string; sample: boolean }): Promise<Tally> {
  const tally = new Tally();
  const grammar = openTables(compile(intentsFolder(options.corpora)).tables);
  const cases = ["en", "de"].flatMap((lang) => readCases(options.corpora, lang));
  for (const one of cases.filter((_, n) => !options.sample || n % SAMPLE_EVERY === 0)) {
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
