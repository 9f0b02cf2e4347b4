/** Compares a compiled GF grammar with the recorded answers of GF's C runtime. */
import { existsSync } from "node:fs";
import { HedgerowError } from "../../src/errors.ts";
import { complete } from "../../src/operations/complete.ts";
import { linearize } from "../../src/operations/linearize.ts";
import { LOCAL_ALLOWANCE, type Operation } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Reply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { readJsonLines } from "../measure.ts";

export const AMPLE_BUDGET = 200_000_000;

/** The C runtime adds weights in 32-bit floats. */
const TOLERANCE = 1e-3;
const LISTED_PARSES = 10;

export interface ParseRow {
  kind: string;
  lang: string;
  cat: string;
  text: string;
  tokens: number;
  status: "ok" | "rejected" | "incomplete" | "timeout";
  count?: number;
  capped?: boolean;
  top?: number[];
  best?: string;
  source?: string;
  trees?: string[];
  peerFault?: boolean;
}

interface Wordings {
  text?: string;
  variants?: string[];
  capped?: boolean;
  status?: string;
}

export interface LinearizeRow {
  tree: string;
  cat: string;
  lin: Record<string, Wordings>;
  peerFault?: boolean;
}

interface Completions {
  status: string;
  count: number;
  tokens: string[];
}

export interface CompleteRow extends Completions {
  lang: string;
  cat: string;
  text: string;
  prefix: string;
  repaired?: Completions;
  peerFault?: boolean;
}

/** One answer that was compared. */
export interface Comparison {
  operation: "parse" | "linearize" | "complete";
  /** In the oracle's file, from 1. */
  line: number;
  lang: string;
  input: string;
  /** How we differ, if we do. */
  difference: string | undefined;
}

export function ask<R extends Reply>(grammar: Grammar, operation: Operation<R>, fields: object): R {
  return operation.run(grammar, { budget: AMPLE_BUDGET, ...fields }, LOCAL_ALLOWANCE);
}

/** The rows of `stem.operation.jsonl` where the peer is not known to be at fault, with their lines. */
export function rowsOf<Row extends { peerFault?: boolean }>(
  stem: string,
  operation: Comparison["operation"],
  every = 1,
): [line: number, row: Row][] {
  const path = `${stem}.${operation}.jsonl`;
  // Some grammars have no completions on record. Any other file that is missing is an error.
  if (operation === "complete" && !existsSync(path)) return [];
  return readJsonLines<Row>(path)
    .map((row, n): [number, Row] => [n + 1, row])
    .filter(([line, row]) => !row.peerFault && (line - 1) % every === 0);
}

/** The row that a comparison was made with. */
export function rowOf(stem: string, { operation, line }: Comparison): unknown {
  return readJsonLines(`${stem}.${operation}.jsonl`)[line - 1];
}

/** Goes through one row in `every` of an oracle, leaving out languages that the grammar lacks. */
export function* compareWithOracle(
  grammar: Grammar,
  stem: string,
  every = 1,
): Generator<Comparison> {
  const languages = new Set(grammar.manifest.languages.map(({ name }) => name));
  for (const [line, { tree, lin }] of rowsOf<LinearizeRow>(stem, "linearize", every)) {
    for (const [lang, theirs] of Object.entries(lin)) {
      if (!languages.has(lang) || theirs.status === "timeout") continue;
      const difference = refusalOr(() => compareWordings(grammar, tree, lang, theirs));
      yield { operation: "linearize", line, lang, input: tree, difference };
    }
  }
  for (const [line, row] of rowsOf<ParseRow>(stem, "parse", every)) {
    if (!languages.has(row.lang) || row.status === "timeout") continue;
    const difference = refusalOr(() => compareParses(grammar, row));
    yield { operation: "parse", line, lang: row.lang, input: row.text, difference };
  }
  for (const [line, row] of rowsOf<CompleteRow>(stem, "complete", every)) {
    if (!languages.has(row.lang)) continue;
    const difference = refusalOr(() => compareCompletions(grammar, row));
    yield { operation: "complete", line, lang: row.lang, input: row.text + row.prefix, difference };
  }
}

function refusalOr(compare: () => string | undefined): string | undefined {
  try {
    return compare();
  } catch (error) {
    if (error instanceof HedgerowError) return `refused: ${error.message}`;
    throw error;
  }
}

function compareWordings(
  grammar: Grammar,
  expression: string,
  lang: string,
  { text, variants = text === undefined ? [] : [text], capped }: Wordings,
): string | undefined {
  const reply = ask(grammar, linearize, { expression, to: [lang], strict: true });
  const ours = reply.variants[lang]!;
  const partial = reply.truncated !== undefined;
  return compareSets(ours, variants, {
    extra: capped === true,
    missing: partial && capped === true,
  });
}

function compareParses(grammar: Grammar, row: ParseRow): string | undefined {
  const { text, lang, cat: start, top = [], capped = false } = row;
  const request = { text, lang, start, strict: true, k: LISTED_PARSES, count: !capped };
  const { status, optimal, parses, count } = ask(grammar, parse, request);
  if (status !== (row.status === "ok" ? "ok" : "no-parse")) return `${status}, not ${row.status}`;
  if (status !== "ok") return undefined;
  if (!optimal) return "not proven best";
  // Where the peer stopped early, its later weights are only upper bounds.
  const wrong = top.findIndex((weight, n) => {
    const excess = (parses[n]?.weight ?? Infinity) - weight;
    return (capped && n > 0 ? excess : Math.abs(excess)) > TOLERANCE;
  });
  if (wrong >= 0) return `parse ${wrong + 1} weighs ${parses[wrong]?.weight}, not ${top[wrong]}`;
  if (capped) return undefined;
  if (count !== String(row.count)) return `${count} trees, not ${row.count}`;
  const trees = row.count === 1 ? [row.best!] : row.trees;
  const ours = parses.map((found) => found.expression);
  return trees && compareSets(ours, trees, {});
}

function compareCompletions(grammar: Grammar, row: CompleteRow): string | undefined {
  const { tokens, count } = row.repaired ?? row;
  const text = row.text + row.prefix;
  const request = { text, lang: row.lang, start: row.cat, strict: true, limit: 10_000 };
  const reply = ask(grammar, complete, request);
  // We also offer pieces to glue onto a finished word, where the peer says only that glue may come.
  const ours = reply.completions.flatMap((one) => (one.start === row.text.length ? one.text : []));
  return compareSets(ours, tokens, { extra: count > tokens.length });
}

function compareSets(
  ours: string[],
  theirs: string[],
  allowed: { extra?: boolean; missing?: boolean },
): string | undefined {
  const missing = allowed.missing ? [] : theirs.filter((one) => !ours.includes(one));
  const extra = allowed.extra ? [] : ours.filter((one) => !theirs.includes(one));
  if (missing.length + extra.length === 0) return undefined;
  return `missing ${JSON.stringify(missing.slice(0, 3))}, extra ${JSON.stringify(extra.slice(0, 3))}`;
}
