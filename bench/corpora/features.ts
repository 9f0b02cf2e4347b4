/** The Alvey grammar, and NLTK's small grammars in all three of its formats. */
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { GrammarError } from "../../build/diagnostics.ts";
import type { Parse, ParseReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { expressionsOf, parseFully, type Sentence } from "../charts/corpus.ts";
import { canonical } from "../charts/logic.ts";
import { everyNth, readJsonLines } from "../measure.ts";
import { type CheckOptions, isClose, Tally } from "../tally.ts";

interface Loading {
  grammar: string;
  loads: boolean;
  start?: string;
}

interface SmallCase extends Sentence {
  grammar: string;
  viterbi_prob?: number;
  inside_prob?: number;
  parses?: { tree: string; root: object }[];
}

/** Its logic is of another kind, which the reader refuses by name. */
const REFUSED = "small/book/drt.fcfg";
const MOST_PARSES = 1000;

export function check(options: CheckOptions): Tally {
  const folder = join(options.corpora, "features");
  const tally = new Tally();
  const alvey = grammarAt(join(folder, "alvey.fcfg"));
  const sentences = readJsonLines<Sentence>(join(folder, "alvey.jsonl"));
  for (const engine of ["left-corner", "glr", "astar"]) {
    for (const { id, tokens, count } of everyNth(sentences, options.sample ? 8 : 1)) {
      const found = parseFully(alvey, { tokens, engine, count: true }).count;
      tally.expect(found === String(count), `${id}, ${engine}: ${found} parses, not ${count}`);
    }
  }

  const cases = readJsonLines<SmallCase>(join(folder, "small.jsonl"));
  for (const loading of readJsonLines<Loading>(join(folder, "small-load.jsonl"))) {
    const grammar = checkLoading(folder, loading, tally);
    for (const engine of grammar?.manifest.engines ?? []) {
      for (const row of cases.filter((one) => one.grammar === loading.grammar)) {
        const request = { tokens: row.tokens, engine, count: true, k: MOST_PARSES };
        const reply = parseFully(grammar!, { ...request, include: ["probability"] });
        tally.expect(
          agrees(reply, row),
          () => `${row.id}, ${engine}: ${JSON.stringify(reply.parses)}`,
        );
      }
    }
  }
  return tally;
}

function checkLoading(folder: string, row: Loading, tally: Tally): Grammar | undefined {
  try {
    const grammar = grammarAt(join(folder, row.grammar));
    tally.expect(row.loads && grammar.manifest.starts[0] === row.start, `${row.grammar} loads`);
    return grammar;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const byName = row.grammar === REFUSED && error.message.includes("DRS");
    tally.expect(!row.loads || byName, `${row.grammar} is refused: ${error.message}`);
    return undefined;
  }
}

function agrees(reply: ParseReply, row: SmallCase): boolean {
  const { parses, count, failure } = reply;
  if (count !== String(parses.length)) return false;
  if (row.unknown && !isDeepStrictEqual(failure?.unknown, row.unknown)) return false;
  if (row.parses !== undefined) return featuresAgree(parses, row.parses);
  if (!isDeepStrictEqual(expressionsOf(reply), row.trees ?? [])) return false;
  const [best] = parses;
  if (best === undefined || row.viterbi_prob === undefined) return true;
  const share = row.viterbi_prob / row.inside_prob!;
  return isClose(best.weight, -Math.log(row.viterbi_prob)) && isClose(best.probability, share);
}

/** We count derivations, and NLTK merges those whose rules come out alike. So either count will do. */
function featuresAgree(parses: Parse[], expected: { tree: string; root: object }[]): boolean {
  const wanted = expected.map(({ tree, root }) => `${tree} ${canonical(root)}`).sort();
  const merged = new Map(parses.map((parse) => [JSON.stringify(parse.tree), parse]));
  return [parses, [...merged.values()]].some((list) => {
    const found = list.map(({ expression, tree }) => {
      const root = { "*type*": tree.label, ...(tree.features as object) };
      return `${expression} ${canonical(root)}`;
    });
    return isDeepStrictEqual(found.sort(), wanted);
  });
}
