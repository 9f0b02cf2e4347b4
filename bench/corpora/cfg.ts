/** Moore's benchmark grammars, a treebank grammar, and faults that other parsers' users met. */
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { openTables } from "../../build/tables/assemble.ts";
import type { ParseReply, Tree } from "../../src/operations/replies.ts";
import { compileFiles, grammarAt } from "../../test/support/grammars.ts";
import { CHART_ENGINES, expressionsOf, parseFully, type Sentence } from "../charts/corpus.ts";
import { everyNth, readJsonLines } from "../measure.ts";
import { type CheckOptions, isClose, Tally } from "../tally.ts";

interface Report {
  id: string;
  format: string;
  grammar: string;
  input: string;
  expected: Record<string, unknown>;
}

const SAMPLED_TREEBANK_SENTENCES = 4;

export function check({ corpora, sample }: CheckOptions): Tally {
  const tally = new Tally();
  for (const name of ["atis", "commandtalk"]) {
    const rows = readJsonLines<Sentence>(join(corpora, `cfg/${name}.jsonl`));
    checkCounts(join(corpora, `cfg/${name}.cfg`), everyNth(rows, sample ? 4 : 1), tally);
  }
  const rows = readJsonLines<Sentence & { best_logprob: number }>(
    join(corpora, "cfg/ptb-sample.jsonl"),
  ).slice(0, sample ? SAMPLED_TREEBANK_SENTENCES : undefined);
  checkCounts(join(corpora, "cfg/ptb-sample.cfg"), rows, tally);
  const weighted = grammarAt(join(corpora, "cfg/ptb-sample.pcfg"));
  for (const engine of CHART_ENGINES) {
    for (const { id, tokens, best_logprob } of rows) {
      const { parses, optimal } = parseFully(weighted, { tokens, engine });
      tally.expect(
        optimal && isClose(parses[0]?.weight, -best_logprob),
        `${id}, ${engine}: weight`,
      );
    }
  }
  for (const report of readJsonLines<Report>(join(corpora, "reports/reports.jsonl"))) {
    checkReport(report, tally);
  }
  return tally;
}

function checkCounts(path: string, rows: Sentence[], tally: Tally): void {
  const grammar = grammarAt(path);
  for (const engine of CHART_ENGINES) {
    for (const { id, tokens, count, trees, unknown = [] } of rows) {
      const reply = parseFully(grammar, { tokens, engine, count: true, k: trees?.length ?? 1 });
      tally.expect(reply.count === count, `${id}, ${engine}: ${reply.count} parses, not ${count}`);
      if (trees !== undefined) {
        tally.expect(isDeepStrictEqual(expressionsOf(reply), trees), `${id}, ${engine}: trees`);
      }
      if (unknown.length > 0) {
        const named = new Set(reply.failure?.unknown);
        tally.expect(isDeepStrictEqual(named, new Set(unknown)), `${id}, ${engine}: unknown words`);
      }
    }
  }
}

function checkReport({ id, format, grammar: text, input, expected }: Report, tally: Tally): void {
  const file = `report.${format}`;
  const { tables, warnings } = compileFiles({ [file]: text }, file);
  const grammar = openTables(tables);
  const messages = warnings.map(({ message }) => message).join("\n");
  for (const engine of grammar.manifest.engines) {
    const reply = parseFully(grammar, { tokens: input.split(" "), engine, count: true, k: 2 });
    for (const [key, value] of Object.entries(expected)) {
      tally.expect(meets(key, value, reply, messages), `${id}, ${engine}: ${key}`);
    }
  }
}

function meets(key: string, value: unknown, reply: ParseReply, warnings: string): boolean {
  const [best] = reply.parses;
  switch (key) {
    case "count":
      return reply.count === String(value);
    case "trees":
      return isDeepStrictEqual(expressionsOf(reply), value);
    case "accepted":
      return (reply.status === "ok") === value;
    case "smallest_tree":
      return best?.expression === value;
    case "unknown":
      return isDeepStrictEqual(reply.failure?.unknown, value);
    case "start":
      return reply.failure?.category === value;
    case "viterbi_prob":
    case "weight_if_accepted":
      return isClose(best?.weight, -Math.log(value as number));
    case "error":
    case "category":
    case "sum":
      return warnings.includes(String(value));
    case "node_features":
      return Object.entries(value as object).every(([label, features]) =>
        isDeepStrictEqual(best && nodeLabelled(best.tree, label)?.features, features),
      );
    default:
      return false;
  }
}

function nodeLabelled(tree: Tree, label: string): Tree | undefined {
  if (tree.label === label) return tree;
  return tree.children.map((child) => nodeLabelled(child, label)).find(Boolean);
}
