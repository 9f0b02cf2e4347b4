/** The grammars that the budget is audited on, each with sentences that it can parse. */
import { join } from "node:path";
import { compile, findSources } from "../../build/compile.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import type { Tables } from "../../build/tables/assemble.ts";
import { compileFiles } from "../../test/support/grammars.ts";
import { readJsonLines } from "../measure.ts";

export interface Subject {
  tables: Tables;
  /** Requests with `text`, and whatever else the text needs, such as `lang` or `lists`. */
  sentences: Sentence[];
}

export type Sentence = { text: string } & Record<string, unknown>;

/** Grammars made to be as costly as their kind allows, with a text for each. */
const DEVISED: [file: string, source: string, text: string][] = [
  ["catalan.cfg", "X -> X X | X X X | 'w'", "w w w w w w w w w w w w"],
  ["cycles.pcfg", "X -> X X [0.3] | Y [0.4] | 'w' [0.2] | [0.1]\nY -> X [1]", "w w w w w w w w"],
  ["deep.cfg", "X -> 'w' X | 'w'", "w w w w w w w w w w w w w w w w w w w w"],
  ["growing.fcfg", "S -> X\nX[F=[G=?x, H=?x]] -> X[F=?x]\nX[F=a] -> 'w' | X X", "w w"],
  ["omega.fcfg", "S[SEM=<?x(?x)>] -> X[SEM=?x]\nX[SEM=<\\F.F(F,F)>] -> 'w'", "w"],
];

/** In the corpora: a grammar, and the oracle that has its sentences. */
const REAL: [source: string, oracle: string][] = [
  ["treebank/grammars/gum-h1v2.rules", "treebank/oracle/gum-h1v2.dev.jsonl"],
  ["treebank/grammars/gum-nary.nrules", "treebank/oracle/gum-nary.dev.jsonl"],
  ["treebank/grammars/ptb-h1v2.rules", "treebank/oracle/ptb-h1v2.dev.jsonl"],
  ["treebank/grammars/alpino-h2v1.rules", "treebank/oracle/alpino-h2v1.dev.jsonl"],
  ["treebank/grammars/alpino-nary.nrules", "treebank/oracle/alpino-nary.dev.jsonl"],
  ["cfg/atis.cfg", "cfg/atis.jsonl"],
  ["features/alvey.fcfg", "features/alvey.jsonl"],
  ["gf/grammars/NL4.pgf", "gf/oracle/NL4.parse.jsonl"],
  ["gf/grammars/ResourceDemoWeighted.pgf", "gf/oracle/ResourceDemoWeighted.parse.jsonl"],
  ["hpsg/matrix-wh-dev-rus", "hpsg/matrix-wh-dev-rus/suite.jsonl"],
];

interface OracleRow {
  text?: string;
  tags?: string[];
  tokens?: string[] | number;
  lang?: string;
  cat?: string;
}

/** The bundled grammars, and those made to be costly. */
export function* ownSubjects(): Generator<Subject> {
  for (const source of findSources(join(PACKAGE_ROOT, "grammars"))) {
    const { tables } = compile(source);
    const sentences = tables.manifest.examples.flatMap(({ op, text, lang, lists, context }) =>
      text === undefined || op === "complete" ? [] : { text, lang, lists, context },
    );
    yield { tables, sentences: spread(sentences) };
  }
  for (const [file, source, text] of DEVISED) {
    const { tables } = compileFiles({ [file]: source }, file);
    yield { tables, sentences: [{ text }] };
  }
}

export function* subjects(corpora: string): Generator<Subject> {
  yield* ownSubjects();
  for (const [source, oracle] of REAL) {
    const sentences = readJsonLines<OracleRow>(join(corpora, oracle)).map((row) => ({
      text: row.text ?? (row.tags ?? (row.tokens as string[])).join(" "),
      lang: row.lang,
      start: row.cat,
    }));
    yield { tables: compile(join(corpora, source)).tables, sentences: spread(sentences) };
  }
}

/** A sentence of middling length, a long one and the longest. */
function spread(sentences: Sentence[]): Sentence[] {
  const byLength = sentences.toSorted((a, b) => a.text.length - b.text.length);
  return [0.4, 0.8, 1].map((share) => byLength[Math.floor(share * (byLength.length - 1))]!);
}
