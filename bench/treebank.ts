/** The five treebank grammars of the corpora, and the right answers for their dev sentences. */
import { join } from "node:path";
import { compile } from "../build/compile.ts";
import { openTables, type Tables } from "../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../src/operations/operation.ts";
import { parse } from "../src/operations/parse.ts";
import type { ParseReply } from "../src/operations/replies.ts";
import type { ParseRequest } from "../src/operations/requests.ts";
import type { Grammar } from "../src/tables/grammar.ts";
import { readJsonLines } from "./measure.ts";
import { isClose } from "./tally.ts";

export const TREEBANK_GRAMMARS = [
  "gum-h1v2",
  "gum-nary",
  "ptb-h1v2",
  "alpino-h2v1",
  "alpino-nary",
] as const;

/** More steps than any dev sentence needs. */
export const AMPLE_BUDGET = 2_000_000_000;

export interface Sentence {
  id: string;
  tags: string[];
  weight: number | null;
  parsers: Record<string, { cpuMs?: number } | undefined>;
}

export class TreebankGrammar {
  readonly tables: Tables;
  readonly grammar: Grammar;
  readonly sentences: Sentence[];

  constructor(
    readonly corpora: string,
    readonly name: string,
    extension = name.endsWith("nary") ? "nrules" : "rules",
  ) {
    this.tables = compile(this.file(extension)).tables;
    this.grammar = openTables(this.tables);
    this.sentences = this.oracle("dev");
  }

  /** The dev sentences that have a parse. */
  get parsable(): Sentence[] {
    return this.sentences.filter(({ weight }) => weight !== null);
  }

  file(extension: string): string {
    return join(this.corpora, "treebank/grammars", `${this.name}.${extension}`);
  }

  oracle<Row>(kind: "dev" | "dev.top10"): Row[] {
    return readJsonLines(join(this.corpora, "treebank/oracle", `${this.name}.${kind}.jsonl`));
  }

  parse(tokens: string[], options: ParseRequest = {}, allowance = LOCAL_ALLOWANCE): ParseReply {
    return parse.run(this.grammar, { tokens, ...options }, allowance);
  }
}

/** Where no weight is right, there must be no parse. */
export function sameWeight(found: number | undefined, right: number | null): boolean {
  return right === null ? found === undefined : isClose(found, right);
}

/** The same words with three pairs of neighbours swapped, evenly spread. */
export function swapped(tags: readonly string[]): string[] {
  const result = [...tags];
  for (const quarter of tags.length > 1 ? [1, 2, 3] : []) {
    const at = Math.floor(((tags.length - 1) * quarter) / 4);
    [result[at], result[at + 1]] = [result[at + 1]!, result[at]!];
  }
  return result;
}
