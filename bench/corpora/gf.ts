/** Compiled GF grammars against the answers of GF's C runtime, and against their own wordings. */
import { join } from "node:path";
import { linearize } from "../../src/operations/linearize.ts";
import { translate } from "../../src/operations/translate.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { isRightlyDisputed } from "../gf/disputes.ts";
import { ask, compareWithOracle, type ParseRow, rowsOf } from "../gf/oracle.ts";
import { type CheckOptions, Tally } from "../tally.ts";

const SAMPLED =
  "Zero Ticket Strings Nat Test Test.v1 Symbols Foods MiniLang Prima NL4 PhrasebookWeighted";
const OTHERS = "Phrasebook ResourceDemoWeighted ResourceDemo ResourceDemo.v1";
const SAMPLE_EVERY = 9;

export function check(options: CheckOptions): Tally {
  const tally = new Tally();
  const every = options.sample ? SAMPLE_EVERY : 1;
  for (const name of (options.sample ? SAMPLED : `${SAMPLED} ${OTHERS}`).split(" ")) {
    const oracle = name.replace(".v1", "");
    const stem = join(options.corpora, "gf/oracle", oracle);
    const grammar = grammarAt(join(options.corpora, `gf/grammars/${name}.pgf`));
    const counts = { linearize: 0, parse: 0, complete: 0, disputed: 0 };
    for (const comparison of compareWithOracle(grammar, stem, every)) {
      const { operation, line, lang, input, difference } = comparison;
      const disputed =
        difference !== undefined && isRightlyDisputed(grammar, oracle, stem, comparison);
      counts[disputed ? "disputed" : operation]++;
      tally.expect(
        difference === undefined || disputed,
        () => `${name} ${operation} line ${line}, ${lang} ${JSON.stringify(input)}: ${difference}`,
      );
    }
    const rows = rowsOf<ParseRow>(stem, "parse", every).map(([, row]) => row);
    const sentences = rows.filter(({ kind, status }) => kind === "generated" && status === "ok");
    for (const row of sentences) checkSurface(grammar, row, tally);
    console.log(`  ${name}: ${JSON.stringify({ ...counts, surface: sentences.length })}`);
  }
  return tally;
}

/** The text that we would show for a sentence's tree is translated with no language named. */
function checkSurface(grammar: Grammar, { source, lang, cat }: ParseRow, tally: Tally): void {
  const text = ask(grammar, linearize, { expression: source, to: [lang] }).texts[lang];
  if (typeof text !== "string") return tally.expect(false, `${lang} has no wording of ${source}`);
  const { status } = ask(grammar, translate, { text, start: cat, to: [lang] });
  tally.expect(status === "ok", () => `${lang}: ${status} for its own ${JSON.stringify(text)}`);
}
